package org.retroflux.forward.conduction.layered;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.TimeGrid;

/** A layered model whose unknowns are all histories. */
final class MarchingModel extends LayeredModel implements Reducible, Marching {
    private final Queue<Stepper> idleSteppers = new ConcurrentLinkedQueue<>();

    MarchingModel(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        super(mesh, grid, shortcomings);
    }

    @Override
    public StateSpace reduce(Solution about, Progress progress) {
        if (!(about instanceof LayeredSolution solution && solution.model() == this)) {
            throw new IllegalArgumentException("The solution belongs to another model");
        }
        return grid().intervals() == 0 ? new SteadyResponse(solution) : Reduction.of(solution, progress);
    }

    @Override
    public State start(double[] unknowns) {
        Stepper stepper = borrowStepper();
        double[] state = stepper.start(unknowns);
        idleSteppers.add(stepper);
        Extremes.check(mesh(), times()[0], state);
        return new Snapshot(this, 0, state, unknowns.clone());
    }

    private Stepper borrowStepper() {
        Stepper idle = idleSteppers.poll();
        return idle != null ? idle : new Stepper(mesh(), grid(), Progress.NONE);
    }

    private record Snapshot(MarchingModel model, int k, double[] state, double[] unknowns) implements State {
        @Override
        public State advance(double[] from, double[] to) {
            if (k == model.grid().intervals()) {
                throw new IllegalStateException("The problem has no later time");
            }
            double[] next = state.clone();
            Stepper stepper = model.borrowStepper();
            stepper.advance(k, from, to, next);
            model.idleSteppers.add(stepper);
            Extremes.check(model.mesh(), model.times()[k + 1], next);
            return new Snapshot(model, k + 1, next, to.clone());
        }

        @Override
        public double reading(int sensor) {
            return model.reading(sensor, k, state, unknowns);
        }

        @Override
        public double output(int index) {
            Gauge gauge = model.gauges().get(index);
            return gauge.rule().at(model.times()[k], gauge.pick(state), unknowns);
        }
    }
}
