package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;
import org.retroflux.model.Layer;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/** A melting body on one mesh and one set of time steps. */
final class MeltingModel implements Marching {
    static final Measure FRONT = new Measure("front", "Depth of the melting front", "m");

    private final MovingMesh mesh;
    private final TimeGrid grid;
    private final List<Warning> shortcomings;
    private final List<Gauge> gauges = new ArrayList<>();

    /** One of the outputs of a face. */
    private record Gauge(Body.Face face, FaceOutput output) {}

    /** A model whose solutions all carry the given warnings about its resolution. */
    MeltingModel(MovingMesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        this.mesh = mesh;
        this.grid = grid;
        this.shortcomings = shortcomings;
        boolean simulated = mesh.body().problem().unknowns().isEmpty();
        for (Body.Face face : mesh.body().faces()) {
            if (simulated || face.condition().acting().stream().anyMatch(CaseValue::isUnknown)) {
                FaceOutput.of(face.condition(), simulated).forEach(output -> gauges.add(new Gauge(face, output)));
            }
        }
    }

    MovingMesh mesh() {
        return mesh;
    }

    TimeGrid grid() {
        return grid;
    }

    List<Warning> shortcomings() {
        return shortcomings;
    }

    List<Sensor> sensors() {
        return mesh.body().problem().readings().sensors();
    }

    @Override
    public List<ParameterBlock> blocks() {
        List<UnknownQuantity> unknowns = mesh.body().problem().unknowns();
        int size = mesh.body().times().length;
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> new ParameterBlock(unknowns.get(i), ParameterBlock.Shape.HISTORY, i * size, size))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        Layer layer = mesh.body().layer();
        Output front = new Output(
                Objects.requireNonNullElse(layer.getName(), layer.getMaterial().getName()), FRONT, -1);
        return Stream.concat(gauges.stream().map(gauge -> gauge.output().output()), Stream.of(front))
                .toList();
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public double[] startingGuess() {
        return Guess.of(mesh.body(), blocks());
    }

    @Override
    public MeltingSolution solve(double[] parameters, Progress progress) {
        if (parameters.length != parameterCount()) {
            throw new IllegalArgumentException(parameters.length + " parameters for a model of " + parameterCount());
        }
        return new MeltingSolution(this, parameters, progress);
    }

    @Override
    public List<Fact> resolution() {
        return List.of(new Fact("nodes", mesh.nodes(), ""), new Fact("time steps", grid.steps(), ""));
    }

    /** The contents at time k + 1, given those at k and the unknowns at both. The observer sees each solved stage. */
    Contents advance(int k, Contents start, double[] from, double[] to, Consumer<Balance> observer) {
        TimeStep step = new TimeStep();
        Contents contents = start;
        for (int index = 0; index < grid.steps(k); index++) {
            grid.describe(k, index, step);
            Balance first = stage(step, 0, from, to, List.of(contents)).solve();
            Balance second = stage(step, 1, from, to, List.of(contents, first.contents()))
                    .solve();
            observer.accept(first);
            observer.accept(second);
            contents = second.contents();
        }
        Plausibility.check(mesh, mesh.body().times()[k + 1], contents.state);
        return contents;
    }

    private Stage stage(TimeStep step, int index, double[] from, double[] to, List<Contents> earlier) {
        double[] unknowns = new double[from.length];
        step.interpolate(index, from, to, unknowns);
        boolean isEuler = index == 1 && vanishes(earlier.getFirst(), earlier.getLast());
        double[] factors = index == 0
                ? new double[] {1}
                : isEuler ? new double[] {0, 1} : new double[] {1 - Sdirk.BETA, Sdirk.BETA};
        return new Stage(
                mesh,
                step.time(index),
                step.weight() * (isEuler ? Sdirk.BETA : 1),
                step.share(index),
                unknowns,
                earlier,
                factors);
    }

    /**
     * Whether the second stage would extrapolate a zone to less than nothing. The step in which the front arrives at a side
     * then ends by backward Euler, which keeps the energy too.
     */
    private boolean vanishes(Contents start, Contents first) {
        Body body = mesh.body();
        double before = mesh.depth(start.state, mesh.front());
        double after = mesh.depth(first.state, mesh.front());
        double side = body.top() + (after > before ? body.thickness() : 0);
        return Sdirk.BETA * Math.abs(body.volume(before, after)) > Math.abs(body.volume(before, side));
    }

    /** An output at time k. */
    double output(int index, int k, double[] state, double[] unknowns) {
        if (index == gauges.size()) {
            return mesh.frontDepth(state);
        }
        Body.Face face = gauges.get(index).face();
        int node = mesh.node(face);
        double time = mesh.body().times()[k];
        double position = Bodies.coordinate(mesh.body().geometry(), mesh.depth(state, node));
        double netFlux = face.condition().isHeld()
                ? conducted(face, state)
                : face.condition().inflow(time, state[node], position, unknowns);
        return gauges.get(index).output().rule().at(time, state[node], position, unknowns, netFlux);
    }

    /** The flux from a face into its cell, which is too thin to store much of it. */
    private double conducted(Body.Face face, double[] state) {
        Solid solid = (face.isFar() ? mesh.zones().getLast() : mesh.zones().getFirst()).solid();
        int node = mesh.node(face);
        int inner = face.isFar() ? node - 1 : 1;
        double depth = mesh.depth(state, node);
        double width = mesh.depth(state, inner) - depth;
        return (solid.at(state[node]).potential() - solid.at(state[inner]).potential())
                / Math.abs(width)
                * mesh.body().area(depth + width / 2)
                / mesh.body().area(depth);
    }

    @Override
    public State start(double[] unknowns) {
        return new Snapshot(this, 0, new Contents(mesh, mesh.initialState()), unknowns.clone());
    }

    private record Snapshot(MeltingModel model, int k, Contents contents, double[] unknowns) implements State {
        @Override
        public State advance(double[] from, double[] to) {
            if (k == model.grid.intervals()) {
                throw new IllegalStateException("The problem has no later time");
            }
            return new Snapshot(model, k + 1, model.advance(k, contents, from, to, balance -> {}), to.clone());
        }

        @Override
        public double reading(int sensor) {
            return Probe.of(model.mesh, model.sensors().get(sensor), contents.state)
                    .reading();
        }

        @Override
        public double output(int index) {
            return model.output(index, k, contents.state, unknowns);
        }
    }
}
