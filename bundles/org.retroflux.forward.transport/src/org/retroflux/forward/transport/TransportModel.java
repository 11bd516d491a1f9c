package org.retroflux.forward.transport;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.stream.Flowing;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.RfxPackage.Literals;

/** A river on one mesh, with one time step. */
final class TransportModel implements Releasing, Flowing {
    /** The first steps are no longer than this share of the record, unless the readings are further apart. */
    private static final double LONGEST_STEP = 1 / 200.;

    private static final int LEAST_STEPS = 8;
    private static final int MOST_FIRST_STEPS = 4000;

    private final River river;
    private final Fineness fineness;
    private final Grid grid;
    private final Clock clock;
    private final List<Weights> gauges;
    private final Discharges discharges;
    private final double[] guess;
    private Stepper knownWater;

    private TransportModel(River river, Fineness fineness, Grid grid, int steps, double[] guess) {
        this.river = river;
        this.fineness = fineness;
        this.grid = grid;
        this.guess = guess;
        clock = new Clock(river.times(), steps);
        gauges = Gauges.of(river, grid);
        discharges = new Discharges(river, grid);
    }

    static TransportModel first(River river) {
        Mesh mesh = river.mesh(river.firstFineness());
        double[] guess = FirstGuess.of(river, mesh);
        Grid grid = new Grid(river, mesh, guess);
        double[] times = river.times();
        double span = times[times.length - 1] - times[0];
        double wanted = Math.max(Math.min(LONGEST_STEP * span, grid.passage()), span / MOST_FIRST_STEPS);
        int intervals = times.length - 1;
        int steps = Math.ceilDiv(intervals, Math.max((int) (wanted / span * intervals + 1e-9), 1));
        while (steps < LEAST_STEPS) {
            steps *= 2;
        }
        return new TransportModel(river, river.firstFineness(), grid, steps, guess);
    }

    /** The model that is twice as fine in one direction, and whose upwinding suits the parameters. */
    TransportModel halved(Fineness.Direction direction, double[] parameters) {
        Fineness finer = fineness.halved(direction);
        return direction == Fineness.Direction.TIME
                ? new TransportModel(river, finer, grid, 2 * clock.steps(), guess)
                : new TransportModel(
                        river, finer, new Grid(river, river.mesh(finer), parameters), clock.steps(), guess);
    }

    River river() {
        return river;
    }

    Grid grid() {
        return grid;
    }

    Clock clock() {
        return clock;
    }

    List<Weights> gauges() {
        return gauges;
    }

    /** What the sensors read for a unit of what the balance gives. */
    double recovery(double[] parameters) {
        return river.value(river.water(), Literals.WATER__RECOVERY, 0, parameters)
                .orElse(1.0);
    }

    Stepper stepper(double[] parameters) {
        return river.unknownProperties().isEmpty() ? knownWater() : new Stepper(grid, parameters, clock.step());
    }

    private synchronized Stepper knownWater() {
        if (knownWater == null) {
            knownWater = new Stepper(grid, guess, clock.step());
        }
        return knownWater;
    }

    @Override
    public List<ParameterBlock> blocks() {
        return river.blocks();
    }

    @Override
    public List<Output> outputs() {
        return discharges.outputs();
    }

    double[] output(int index, double[] parameters) {
        return discharges.output(index, parameters);
    }

    @Override
    public boolean isLinear() {
        return blocks().stream()
                .allMatch(block -> Discharges.isAmount(block.unknown().attribute()));
    }

    @Override
    public double[] startingGuess() {
        return guess.clone();
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return new TransportSolution(this, parameters.clone(), progress);
    }

    @Override
    public List<Fact> resolution() {
        return List.of(
                new Fact("elements", grid.mesh().cellCount(), ""),
                new Fact("nodes", grid.size(), ""),
                new Fact("time step", clock.step(), "s"));
    }

    @Override
    public List<Release> releases() {
        return discharges.releases();
    }

    @Override
    public double[] parameters(List<Found> found) {
        return discharges.parameters(found, guess);
    }

    @Override
    public Responses responses(Progress progress) {
        return new ResponseTable(this, progress);
    }

    @Override
    public int dimension() {
        return river.isMixed() ? 1 : 2;
    }

    @Override
    public BodyMesh body() {
        return PlainMesh.of(grid.mesh());
    }

    @Override
    public Waterway waterway() {
        return grid.reference();
    }

    @Override
    public int[] heldNodes() {
        return grid.heldNodes();
    }
}
