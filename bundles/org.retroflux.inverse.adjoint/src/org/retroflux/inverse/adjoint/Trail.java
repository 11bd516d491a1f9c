package org.retroflux.inverse.adjoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.optimise.Descent;

/** The iterates of a run, with their misfits. */
public final class Trail {
    /** A misfit within this factor of the last one is no worse in any way that the readings could show. */
    private static final double PLATEAU = 1.05;

    private final List<double[]> points = new ArrayList<>();
    private final List<Double> misfits = new ArrayList<>();

    /** Adds an iterate, unless it is the last one again. */
    public void add(double[] point, double misfit) {
        if (points.isEmpty() || points.getLast() != point) {
            points.add(point);
            misfits.add(misfit);
        }
    }

    /** The index of the last iterate; −1 if there is none. */
    public int last() {
        return points.size() - 1;
    }

    public double[] point(int index) {
        return points.get(index);
    }

    public double misfit(int index) {
        return misfits.get(index);
    }

    /** The first iterate that fits about as well as the last. Those after it only amplify what cannot be fitted. */
    int startOfPlateau() {
        return IntStream.rangeClosed(0, last())
                .filter(i -> misfit(i) <= PLATEAU * misfit(last()))
                .findFirst()
                .orElse(last());
    }

    /** The plot of the misfits, over what the iterates count. */
    public Diagnostic diagnostic(String counted, int chosen) {
        return new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        counted,
                        false,
                        IntStream.rangeClosed(0, last()).asDoubleStream().toArray()),
                new Diagnostic.Axis(
                        "Root mean square misfit",
                        misfits.stream().allMatch(misfit -> misfit > 0),
                        misfits.stream().mapToDouble(Double::doubleValue).toArray()),
                chosen,
                Optional.empty());
    }

    /** How the end of a descent is reported. */
    public static StopReason reason(Descent.Stop stop) {
        return switch (stop) {
            case DISCREPANCY, MINIMUM -> StopReason.CONVERGED;
            case STALLED -> StopReason.STALLED;
            case LIMIT -> StopReason.ITERATION_LIMIT;
        };
    }
}
