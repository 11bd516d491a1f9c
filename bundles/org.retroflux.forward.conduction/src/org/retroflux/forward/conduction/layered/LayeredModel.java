package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.fem.lumped.Extents;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;

/** A layered body on one mesh and one set of time steps. */
sealed class LayeredModel implements ForwardModel, Extents permits MarchingModel, EvolvingModel {
    private final Mesh mesh;
    private final TimeGrid grid;
    private final List<Warning> shortcomings;
    private final List<Gauge> gauges;
    private final Map<Integer, Meter> meters;

    LayeredModel(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        this.mesh = mesh;
        this.grid = grid;
        this.shortcomings = shortcomings;
        gauges = Gauge.of(mesh);
        meters = Meter.ofFluxGauges(mesh);
    }

    /** A model of the right kind, whose solutions all carry the given warnings about its resolution. */
    static LayeredModel of(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        if (mesh.body().layout().blocks().stream().allMatch(block -> block.shape() == ParameterBlock.Shape.HISTORY)) {
            return new MarchingModel(mesh, grid, shortcomings);
        }
        return EvolvingModel.suits(mesh)
                ? new EvolvingModel(mesh, grid, shortcomings)
                : new LayeredModel(mesh, grid, shortcomings);
    }

    /** Those of the flux gauges, by the index of the sensor. */
    Map<Integer, Meter> meters() {
        return meters;
    }

    /** The nodes that the outputs and the flux gauges follow from, some of them several times. */
    IntStream gaugedNodes() {
        return Stream.concat(
                        gauges.stream().map(Gauge::nodes),
                        meters.values().stream().map(Meter::entries))
                .flatMapToInt(Arrays::stream);
    }

    /** What a sensor reads at time k. */
    double reading(int sensor, int k, double[] state, double[] unknowns) {
        Meter meter = meters.isEmpty() ? null : meters.get(sensor);
        return meter == null ? state[mesh.sensorState(sensor)] : meter.read(times()[k], state, unknowns);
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
        return mesh.body().layout().blocks();
    }

    @Override
    public double[] extents(int block) {
        double[] depths = mesh.body().layout().knots(block).depths();
        double[] extents = new double[Math.max(depths.length, 1)];
        Arrays.setAll(
                extents,
                i -> depths.length == 0
                        ? 1
                        : mesh.body()
                                .volume(
                                        (depths[Math.max(i - 1, 0)] + depths[i]) / 2,
                                        (depths[i] + depths[Math.min(i + 1, depths.length - 1)]) / 2));
        return extents;
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(
                        gauges.stream().map(Gauge::output),
                        Dependence.interiorOutputs(mesh.body().problem(), blocks()).stream())
                .toList();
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
}
