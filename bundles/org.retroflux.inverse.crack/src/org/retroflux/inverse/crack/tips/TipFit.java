package org.retroflux.inverse.crack.tips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.StatedCrack;
import org.retroflux.numerics.optimise.Differences;
import org.retroflux.numerics.optimise.GaussNewton;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Gauss–Newton on the unknown coordinates of some cracks, which never leaves those that the body admits. */
final class TipFit {
    /** The step of a difference, as a share of the body's size. */
    private static final double STEP = 1e-7;

    /** The iteration ends at a step below this share of the body's size. */
    private static final double SETTLED = 1e-8;

    /** Or at one that would gain less than this share of a reading's variance. */
    private static final double FUTILE = 1e-3;

    private final Misfit misfit;
    private final List<StatedCrack> stated;
    private final double size;
    private final GaussNewton descent;
    private final List<Double> history = new ArrayList<>();
    private boolean converged;

    /** Starts from cracks that are admitted. */
    TipFit(Misfit misfit, List<StatedCrack> stated, List<Segment> start) {
        this.misfit = misfit;
        this.stated = stated;
        size = misfit.rim().diagonal().length();
        List<UnknownQuantity> unknowns =
                stated.stream().flatMap(crack -> crack.unknowns().stream()).toList();
        double[] steps = unknowns.stream().mapToDouble(unknown -> STEP * size).toArray();
        UnaryOperator<double[]> misses = values -> misfit.misses(cracks(values));
        GaussNewton.Problem problem = new GaussNewton.Problem(
                values -> Optional.of(values)
                        .filter(some -> misfit.admits(cracks(some)))
                        .map(misses)
                        .map(here -> GaussNewton.Misses.of(
                                here,
                                () -> Matrices.transposed(Differences.columns(misses, values, steps), here.length))),
                0,
                unknowns.stream().mapToDouble(UnknownQuantity::min).toArray(),
                unknowns.stream().mapToDouble(UnknownQuantity::max).toArray());
        double[] first = IntStream.range(0, stated.size())
                .boxed()
                .flatMapToDouble(i -> stated.get(i).values(start.get(i)))
                .toArray();
        descent = new GaussNewton(problem, first, GaussNewton.Safeguard.LINE_SEARCH);
        history.add(squares());
        converged = unknowns.isEmpty();
    }

    /** Goes on until it has converged, or has taken so many steps in all. */
    TipFit iterate(int iterations, Progress progress) {
        while (!converged && descent.iterations() < iterations) {
            progress.checkCancelled();
            double[] before = descent.point();
            if (descent.decrement() > FUTILE * squares() / misfit.count() && descent.step()) {
                history.add(squares());
            }
            double[] step = Vectors.plus(descent.point(), -1, before);
            converged = Math.sqrt(Vectors.dot(step, step)) < SETTLED * size;
        }
        return this;
    }

    private List<Segment> cracks(double[] values) {
        List<Segment> cracks = new ArrayList<>();
        int first = 0;
        for (StatedCrack crack : stated) {
            cracks.add(crack.with(values, first));
            first += crack.unknowns().size();
        }
        return cracks;
    }

    List<StatedCrack> stated() {
        return stated;
    }

    List<Segment> cracks() {
        return cracks(descent.point());
    }

    double squares() {
        return 2 * descent.cost();
    }

    /** The readings that the unknowns leave spare. */
    int spare() {
        return misfit.count() - descent.point().length;
    }

    boolean hasConverged() {
        return converged;
    }

    /** Whether it ended at the edge of what is admitted, where a full step would still gain a variance or more. */
    boolean isHemmedIn() {
        return converged && descent.point().length > 0 && descent.decrement() > misfit.variance(squares(), spare());
    }

    /** The sum of squares at the start and after each iteration. */
    double[] history() {
        return history.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** That of one crack's four coordinates, in m²; empty if the readings do not determine them. */
    Optional<double[][]> covariance(int index) {
        StatedCrack crack = stated.get(index);
        int first = stated.stream()
                .limit(index)
                .mapToInt(other -> other.unknowns().size())
                .sum();
        double variance = misfit.variance(squares(), spare());
        return descent.covariance().map(all -> {
            double[][] own = new double[4][4];
            for (int i = 0; i < crack.unknowns().size(); i++) {
                for (int j = 0; j < crack.unknowns().size(); j++) {
                    own[crack.coordinate(i)][crack.coordinate(j)] = variance * all[first + i][first + j];
                }
            }
            return own;
        });
    }
}
