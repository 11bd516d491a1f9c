package org.retroflux.forward.conduction.meshed;

import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.TimeGrid;

/** A meshed model whose unknowns have values of their own at each time. */
final class MarchingModel extends MeshedModel implements Reducible, Marching {
    /** Kept for their factors. */
    private final Deque<Stepper> idleSteppers = new ConcurrentLinkedDeque<>();

    MarchingModel(Discretisation body, int level, TimeGrid grid, List<Warning> shortcomings) {
        super(body, level, grid, shortcomings);
    }

    @Override
    public State start(double[] unknowns) {
        return new Snapshot(this, 0, new Stepper(this, Progress.NONE).start(unknowns), unknowns.clone());
    }

    @Override
    public StateSpace reduce(Solution about, Progress progress) {
        if (!(about instanceof MeshedSolution solution && solution.model() == this)) {
            throw new IllegalArgumentException("The solution belongs to another model");
        }
        return grid().intervals() == 0 ? new SteadyResponse(solution) : new ReducedBody(solution, progress);
    }

    private record Snapshot(MarchingModel model, int k, double[] state, double[] unknowns) implements State {
        @Override
        public State advance(double[] from, double[] to) {
            if (k == model.grid().intervals()) {
                throw new IllegalStateException("The problem has no later time");
            }
            Stepper stepper =
                    Objects.requireNonNullElseGet(model.idleSteppers.poll(), () -> new Stepper(model, Progress.NONE));
            double[] next = stepper.advance(k, from, to, state, stage -> {});
            model.idleSteppers.add(stepper);
            return new Snapshot(model, k + 1, next, to.clone());
        }

        @Override
        public double reading(int sensor) {
            Discretisation body = model.body();
            return body.fluxGauges().holds(sensor)
                    ? body.fluxGauges().at(body, k, unknowns, state).readings()[sensor]
                    : body.reading(sensor, state);
        }

        @Override
        public double output(int index) {
            return model.gauges().get(index).values(model.body().part().times()[k], unknowns, state)[0];
        }
    }
}
