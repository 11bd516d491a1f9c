package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;
import org.retroflux.model.quantity.Numbers;

/**
 * Brings the discretisation error of the readings within a tolerance, half of it for the time steps and half for the
 * mesh. Both errors are of second order and nearly independent, so each is estimated by Richardson's rule, and the steps
 * are settled first, while the mesh is still cheap.
 */
final class Refinement {
    private static final int ROUNDS = 10;
    private static final int MAX_FACTOR = 8;
    private static final int MAX_NODES = 5000;
    private static final double SPARE_STEPS = 200_000;

    /** The nodes times the steps that a run may take, for a linear model and for one that needs Newton's iteration. */
    private static final double LINEAR_EFFORT = 3e8;

    private static final double NONLINEAR_EFFORT = 4e7;

    /** However long the record, its steps and its mesh may each become this much finer. */
    private static final int ALWAYS_ALLOWED = 4;

    private final LayeredSolution original;
    private final Body body;
    private final double tolerance;
    private final Progress progress;

    /**
     * The outcome of comparing time steps with their halves.
     *
     * @param error that of the readings, in K
     * @param sources for each interval, how much the error of the field changes in it
     */
    private record StepError(double error, double[] sources) {}

    private record Refined<T>(T result, double error) {}

    Refinement(LayeredSolution original, double tolerance, Progress progress) {
        this.original = original;
        this.tolerance = tolerance;
        this.progress = progress;
        body = original.model().mesh().body();
    }

    LayeredSolution result() {
        Refined<TimeGrid> steps = refineSteps();
        LayeredModel model = original.model();
        Refined<LayeredSolution> mesh =
                refineMesh(steps.result() == model.grid() ? original : solve(model.mesh(), steps.result(), List.of()));
        double error = steps.error() + mesh.error();
        if (error <= tolerance) {
            return mesh.result();
        }
        Warning warning = new Warning(
                "resolution",
                "The mesh and the time steps reached their limit with an error of about " + Numbers.format(error, 2)
                        + " K in the readings, where " + Numbers.format(tolerance, 2) + " K was sought. A load or a "
                        + "property that changes very abruptly is the likely cause.");
        return solve(mesh.result().model().mesh(), steps.result(), List.of(warning));
    }

    private LayeredSolution solve(Mesh mesh, TimeGrid grid, List<Warning> shortcomings) {
        return LayeredModel.of(mesh, grid, shortcomings).solve(original.parameters(), progress);
    }

    private Refined<TimeGrid> refineSteps() {
        TimeGrid grid = original.model().grid();
        double limit = ALWAYS_ALLOWED * (double) body.timeGrid().steps() + SPARE_STEPS;
        double allowed = Double.POSITIVE_INFINITY;
        StepError found = compareWithHalves(grid);
        for (int round = 0; round < ROUNDS && found.error() > tolerance / 2; round++) {
            double[] sources = found.sources();
            // Errors add up over many intervals, so each round asks more of all of them than the last did.
            double worst = Math.min(Arrays.stream(sources).max().orElseThrow(), allowed);
            allowed = worst * Math.clamp(tolerance / 2 / found.error() / 2, 1.0 / (MAX_FACTOR * MAX_FACTOR), 0.25);
            int[] factors = factors(sources, allowed, grid, limit);
            if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
                continue;
            }
            grid = grid.divided(k -> factors[k]);
            found = compareWithHalves(grid);
        }
        return new Refined<>(grid, found.error());
    }

    /** Powers of two, so that few intervals differ; smaller ones than wanted if the steps would pass their limit. */
    private static int[] factors(double[] sources, double allowed, TimeGrid grid, double limit) {
        for (double eased = allowed; ; eased = Math.max(2 * eased, Double.MIN_NORMAL)) {
            int[] factors = new int[sources.length];
            double steps = 0;
            for (int k = 0; k < factors.length; k++) {
                factors[k] = 1;
                while (factors[k] < MAX_FACTOR && sources[k] > eased * factors[k] * factors[k]) {
                    factors[k] *= 2;
                }
                steps += (double) factors[k] * grid.steps(k);
            }
            if (steps <= Math.max(limit, grid.steps())) {
                return factors;
            }
        }
    }

    private StepError compareWithHalves(TimeGrid grid) {
        LayeredModel model = original.model();
        Mesh mesh = model.mesh();
        double[] scales = Sensors.scales(body.problem().readings(), original.readings());
        Stepper whole = new Stepper(mesh, grid, progress);
        Stepper halved = new Stepper(mesh, grid.divided(k -> 2), progress);
        double[] coarse = original.state(0);
        double[] fine = original.state(0);
        double[] difference = new double[mesh.size()];
        double[] sources = new double[grid.intervals()];
        double error = 0;
        for (int k = 0; k < sources.length; k++) {
            double[] from = original.unknowns(k);
            double[] to = original.unknowns(k + 1);
            whole.advance(k, from, to, coarse);
            halved.advance(k, from, to, fine);
            for (int i = 0; i < difference.length; i++) {
                sources[k] += Math.abs(coarse[i] - fine[i] - difference[i]);
                difference[i] = coarse[i] - fine[i];
            }
            for (int sensor = 0; sensor < mesh.sensors(); sensor++) {
                double change = model.reading(sensor, k + 1, coarse, to) - model.reading(sensor, k + 1, fine, to);
                error = Math.max(error, scales[sensor] * Math.abs(change) * 4 / 3);
            }
        }
        return new StepError(error, sources);
    }

    private Refined<LayeredSolution> refineMesh(LayeredSolution start) {
        Mesh mesh = start.model().mesh();
        TimeGrid grid = start.model().grid();
        double effort = body.is(Linearity.BILINEAR) ? LINEAR_EFFORT : NONLINEAR_EFFORT;
        double nodes = Math.min(effort / Math.max(grid.steps(), 1), MAX_NODES);
        int limit = Math.max((int) (nodes * mesh.division() / mesh.nodes()), ALWAYS_ALLOWED);

        int division = 2 * mesh.division();
        LayeredSolution finest = solve(new Mesh(body, division), grid, List.of());
        double error = error(start, finest);
        if (4 * error <= tolerance / 2 || division > limit) {
            return new Refined<>(start, 4 * error);
        }
        while (error > tolerance / 2 && 3 * division <= 2 * limit) {
            double factor = Math.clamp(1.1 * Math.sqrt(error / (tolerance / 2)), 1.5, MAX_FACTOR);
            division = Math.min((int) Math.ceil(division * factor), limit);
            LayeredSolution finer = solve(new Mesh(body, division), grid, List.of());
            error = error(finest, finer);
            finest = finer;
        }
        return new Refined<>(finest, error);
    }

    /** The error of the finer of two solutions that differ in their meshes. */
    private static double error(LayeredSolution coarse, LayeredSolution fine) {
        double ratio =
                (double) fine.model().mesh().division() / coarse.model().mesh().division();
        return Sensors.difference(fine.model().mesh().body().problem().readings(), fine.readings(), coarse.readings())
                / (ratio * ratio - 1);
    }
}
