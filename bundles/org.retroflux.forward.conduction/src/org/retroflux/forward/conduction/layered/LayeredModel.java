package org.retroflux.forward.conduction.layered;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;

/** A layered body on one mesh and one set of time steps. */
final class LayeredModel implements Reducible, Marching {
    private final Mesh mesh;
    private final TimeGrid grid;
    private final List<Warning> shortcomings;
    private final List<Gauge> gauges;
    private final Queue<Stepper> idleSteppers = new ConcurrentLinkedQueue<>();

    /** A model whose solutions all carry the given warnings about its resolution. */
    LayeredModel(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        this.mesh = mesh;
        this.grid = grid;
        this.shortcomings = shortcomings;
        gauges = Gauge.of(mesh);
    }

    Mesh mesh() {
        return mesh;
    }

    TimeGrid grid() {
        return grid;
    }

    List<Gauge> gauges() {
        return gauges;
    }

    List<Warning> shortcomings() {
        return shortcomings;
    }

    double[] times() {
        return mesh.body().times();
    }

    @Override
    public List<ParameterBlock> blocks() {
        List<UnknownQuantity> unknowns = mesh.body().problem().unknowns();
        int size = times().length;
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> new ParameterBlock(unknowns.get(i), ParameterBlock.Shape.HISTORY, i * size, size))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return gauges.stream().map(Gauge::output).toList();
    }

    @Override
    public boolean isLinear() {
        return mesh.body().is(Linearity.LINEAR);
    }

    @Override
    public double[] startingGuess() {
        return StartingGuess.of(blocks(), mesh.body().reference());
    }

    @Override
    public LayeredSolution solve(double[] parameters, Progress progress) {
        if (parameters.length != parameterCount()) {
            throw new IllegalArgumentException(parameters.length + " parameters for a model of " + parameterCount());
        }
        return new LayeredSolution(this, parameters, progress);
    }

    @Override
    public List<Fact> resolution() {
        Fact nodes = new Fact("nodes", mesh.nodes(), "");
        return grid.intervals() == 0 ? List.of(nodes) : List.of(nodes, new Fact("time steps", grid.steps(), ""));
    }

    @Override
    public StateSpace reduce(Solution about, Progress progress) {
        if (!(about instanceof LayeredSolution solution && solution.model() == this)) {
            throw new IllegalArgumentException("The solution belongs to another model");
        }
        return grid.intervals() == 0 ? new SteadyResponse(solution) : Reduction.of(solution, progress);
    }

    @Override
    public State start(double[] unknowns) {
        Stepper stepper = borrowStepper();
        double[] state = stepper.start(unknowns);
        idleSteppers.add(stepper);
        Extremes.check(mesh, times()[0], state);
        return new Snapshot(this, 0, state, unknowns.clone());
    }

    private Stepper borrowStepper() {
        Stepper idle = idleSteppers.poll();
        return idle != null ? idle : new Stepper(mesh, grid, Progress.NONE);
    }

    private record Snapshot(LayeredModel model, int k, double[] state, double[] unknowns) implements State {
        @Override
        public State advance(double[] from, double[] to) {
            if (k == model.grid.intervals()) {
                throw new IllegalStateException("The problem has no later time");
            }
            double[] next = state.clone();
            Stepper stepper = model.borrowStepper();
            stepper.advance(k, from, to, next);
            model.idleSteppers.add(stepper);
            Extremes.check(model.mesh, model.times()[k + 1], next);
            return new Snapshot(model, k + 1, next, to.clone());
        }

        @Override
        public double reading(int sensor) {
            return state[model.mesh.sensorState(sensor)];
        }

        @Override
        public double output(int index) {
            Gauge gauge = model.gauges.get(index);
            return gauge.rule().at(model.times()[k], gauge.pick(state), unknowns);
        }
    }
}
