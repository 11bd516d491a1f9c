package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.numerics.optimise.GaussNewton;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * One obstacle of the shape that the case states, fitted to the readings by Gauss–Newton steps on the full model.
 *
 * @param change what it changes in the readings
 * @param covariance of x, y and the radius; NaN if the readings do not fix them
 */
record ObstacleFit(Ellipse shape, double[] change, double misfit, double[][] covariance) {

    private static final int MAX_STEPS = 20;

    /** Fits from a first shape, as far as the bounds allow that. */
    static ObstacleFit from(Ellipse start, ForwardModel model, Survey survey, Anomaly anomaly, Progress progress) {
        // The parameters are x, y and the radius, in the order of the case's attributes.
        List<UnknownQuantity> unknowns =
                model.blocks().stream().map(ParameterBlock::unknown).toList();
        double[] lower = unknowns.stream().mapToDouble(UnknownQuantity::min).toArray();
        double[] upper = unknowns.stream().mapToDouble(UnknownQuantity::max).toArray();
        lower[2] = Math.min(Math.max(lower[2], survey.terrain().cellSize() / 4), upper[2]);
        double[] first = {start.x(), start.y(), start.radius()};
        Arrays.setAll(first, i -> Math.clamp(first[i], lower[i], upper[i]));
        Map<double[], double[]> changes = new IdentityHashMap<>();
        Function<double[], Optional<GaussNewton.Misses>> misses = trial -> {
            Solution solution = model.solve(trial, progress);
            changes.put(trial, survey.change(solution.readings()));
            return Optional.of(GaussNewton.Misses.of(
                    anomaly.whitened(Vectors.plus(changes.get(trial), -1, anomaly.values())),
                    () -> derivatives(solution, anomaly)));
        };
        GaussNewton descent = new GaussNewton(
                new GaussNewton.Problem(misses, 0, lower, upper), first, GaussNewton.Safeguard.LINE_SEARCH);
        boolean moving = true;
        while (moving && descent.iterations() < MAX_STEPS && !isSettled(descent, anomaly)) {
            moving = descent.step();
        }
        double[] found = descent.point();
        double inflation = anomaly.inflation(2 * descent.cost(), anomaly.count() - found.length);
        double[][] covariance = descent.covariance().orElse(new double[3][3]);
        boolean fixed = covariance[0][0] > 0;
        Arrays.stream(covariance).forEach(row -> Arrays.setAll(row, j -> fixed ? inflation * row[j] : Double.NaN));
        // A rim that is blurred over a cell stands within a tenth of a cell of where it should.
        for (int i = 0; i < found.length; i++) {
            covariance[i][i] += Math.pow(survey.terrain().cellSize() / 20, 2);
        }
        return new ObstacleFit(
                new Ellipse(found[0], found[1], found[2], start.aspect(), start.angle()),
                changes.get(found),
                2 * descent.cost(),
                covariance);
    }

    /** Whether the next step would move the obstacle by less than a standard deviation, or the fit is as good as exact. */
    private static boolean isSettled(GaussNewton descent, Anomaly anomaly) {
        double misfit = 2 * descent.cost();
        return 2 * descent.decrement() <= anomaly.inflation(misfit, anomaly.count() - 3)
                || misfit <= 1e-8 * anomaly.misfit();
    }

    private static double[][] derivatives(Solution solution, Anomaly anomaly) {
        double[][] columns = new double[3][3];
        Arrays.setAll(columns, parameter -> {
            columns[parameter][parameter] = 1;
            return anomaly.whitened(solution.tangent(columns[parameter]));
        });
        return Matrices.transposed(columns, anomaly.values().length);
    }

    Positions positions(String name, BodyMesh mesh) {
        Band radius = Band.gaussian(new double[] {shape.radius()}, new double[] {Math.sqrt(covariance[2][2])});
        return new Positions(
                name,
                new Points(2, new double[] {shape.x(), shape.y(), 0}),
                new double[] {covariance[0][0], covariance[0][1], covariance[1][0], covariance[1][1]},
                List.of(new Positions.Property(Positions.RADIUS, radius.within(0, Double.POSITIVE_INFINITY))),
                Optional.of(mesh));
    }
}
