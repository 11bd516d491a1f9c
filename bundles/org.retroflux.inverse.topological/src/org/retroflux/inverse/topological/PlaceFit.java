package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.retroflux.core.Progress;
import org.retroflux.numerics.optimise.GaussNewton;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Fits the places and amounts of small defects to the bins by least squares, off any lattice. */
record PlaceFit(Responses responses, Signature signature, SearchArea area, Progress progress) {

    private static final int MAX_STEPS = 60;

    /** A step that lowers the misfit by less than this share is the last. */
    private static final double SETTLED = 1e-5;

    /** The step of the differences along x and y, as a share of a cell. */
    private static final double NUDGE = 1e-3;

    /** x, y and the amounts. */
    int perPatch() {
        return 2 + signature.width();
    }

    /** The best patches near these, which are all admissible. */
    List<Patch> improve(List<Patch> start, double[] anomaly) {
        GaussNewton descent = descent(start, anomaly);
        double before;
        do {
            progress.checkCancelled();
            before = descent.cost();
        } while (descent.step() && descent.cost() < before * (1 - SETTLED) && descent.iterations() < MAX_STEPS);
        return patches(descent.point()).orElseThrow();
    }

    /** That of x, y and the amounts of one patch after the other, for unit noise; empty if the bins do not fix them. */
    Optional<double[][]> covariance(List<Patch> patches, double[] anomaly) {
        return descent(patches, anomaly).covariance();
    }

    private GaussNewton descent(List<Patch> start, double[] anomaly) {
        double[] point = start.stream()
                .flatMapToDouble(patch -> DoubleStream.concat(
                        DoubleStream.of(patch.spot().x(), patch.spot().y()), Arrays.stream(patch.amounts())))
                .toArray();
        GaussNewton.Problem problem = GaussNewton.Problem.unbounded(
                trial -> patches(trial)
                        .map(patches -> GaussNewton.Misses.of(
                                Vectors.plus(responses.of(signature, patches), -1, anomaly),
                                () -> derivatives(patches))),
                0,
                point.length);
        for (int i = 0; i < point.length; i++) {
            if (i % perPatch() < 2) {
                problem.lower()[i] = Math.min(area.extent(i % perPatch()).min(), point[i]);
                problem.upper()[i] = Math.max(area.extent(i % perPatch()).max(), point[i]);
            }
        }
        return new GaussNewton(problem, point, GaussNewton.Safeguard.DAMPING);
    }

    private Optional<List<Patch>> patches(double[] point) {
        List<Patch> patches = new ArrayList<>();
        for (int first = 0; first < point.length; first += perPatch()) {
            double[] amounts = Arrays.copyOfRange(point, first + 2, first + perPatch());
            area.at(point[first], point[first + 1])
                    .map(spot -> new Patch(spot, amounts))
                    .filter(signature::admits)
                    .ifPresent(patches::add);
        }
        return patches.size() * perPatch() == point.length ? Optional.of(patches) : Optional.empty();
    }

    private double[][] derivatives(List<Patch> patches) {
        double nudge = NUDGE * area.terrain().cellSize();
        List<double[]> columns = new ArrayList<>();
        for (Patch patch : patches) {
            double[][] own = responses.of(signature, patch.spot());
            double[] here = Matrices.transposeTimes(own, patch.amounts(), responses.size());
            columns.add(slope(patch, here, nudge, 0));
            columns.add(slope(patch, here, 0, nudge));
            columns.addAll(List.of(own));
        }
        return Matrices.transposed(columns.toArray(double[][]::new), responses.size());
    }

    private double[] slope(Patch patch, double[] here, double stepX, double stepY) {
        Spot moved = area.terrain()
                .at(patch.spot().x() + stepX, patch.spot().y() + stepY)
                .orElse(patch.spot());
        double[] there = responses.of(signature, List.of(new Patch(moved, patch.amounts())));
        Arrays.setAll(there, bin -> (there[bin] - here[bin]) / (stepX + stepY));
        return there;
    }
}
