package org.retroflux.inverse.adjoint.assimilation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.StopReason;
import org.retroflux.inverse.adjoint.Trail;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.LinearDescent;
import org.retroflux.numerics.optimise.Metric;
import org.retroflux.numerics.optimise.Vectors;

/**
 * One run of 4D-Var in its incremental form: conjugate gradients on the linearised cost, and then a new linearisation.
 * A linear model needs only one.
 */
final class Increments {
    /** A linearisation is followed until its gradient is down to this share. */
    private static final double INNER_REDUCTION = 0.01;

    private static final int HALVINGS = 10;

    private final Assimilation assimilation;
    private final Metric metric;
    private final Trail trail = new Trail();

    /** A descent that has taken no step from the present point. */
    private Descent here;

    private final double firstGradient;
    private double done;
    private int iterations;

    Increments(Assimilation assimilation) {
        this.assimilation = assimilation;
        double[] none = new double[assimilation.size()];
        metric = Metric.weighted(
                DoubleStream.generate(() -> 1).limit(none.length).toArray(), assimilation.weight(), none);
        here = from(none).orElseThrow();
        firstGradient = here.gradientNorm();
    }

    private Optional<Descent> from(double[] errors) {
        return assimilation.at(errors).map(residual -> new LinearDescent(residual, metric, errors));
    }

    Estimate solve() {
        StopReason stop;
        try {
            stop = assimilation.fit().model().isLinear()
                    ? Trail.reason(descend(assimilation.tolerance()))
                    : relinearise();
        } catch (CancellationException e) {
            stop = StopReason.CANCELLED;
        }
        return assimilation.estimate(
                here.point(), stop, iterations, List.of(trail.diagnostic("Iteration", trail.last())));
    }

    private Descent.Stop descend(double reduction) {
        int before = iterations;
        return here.run(0, reduction, assimilation.limit() - before, step -> {
            iterations = before + step.iterations();
            trail.add(step.point(), step.misfit());
            double fallen = Math.log(step.gradientNorm() / firstGradient) / Math.log(assimilation.tolerance());
            done = fallen > done ? Math.min(fallen, 1) : done;
            assimilation.fit().progress().report("Iterating", 0.15 + 0.8 * done);
        });
    }

    private StopReason relinearise() {
        while (here.gradientNorm() > assimilation.tolerance() * firstGradient) {
            if (iterations >= assimilation.limit()) {
                return StopReason.ITERATION_LIMIT;
            }
            double[] start = here.point();
            double cost = here.cost();
            descend(INNER_REDUCTION);
            double[] step = Vectors.plus(here.point(), -1, start);
            // A gain of less than the penalty on one error of size 1 is nothing that the readings could show.
            boolean isSettled = cost - here.cost() < assimilation.weight() / 2;
            Optional<Descent> better = IntStream.range(0, HALVINGS)
                    .mapToObj(halving -> from(Vectors.plus(start, Math.scalb(1.0, -halving), step)))
                    .flatMap(Optional::stream)
                    .filter(trial -> trial.cost() < cost)
                    .findFirst();
            here = better.or(() -> from(start)).orElseThrow();
            if (isSettled || better.isEmpty()) {
                return isSettled ? StopReason.CONVERGED : StopReason.STALLED;
            }
        }
        return StopReason.CONVERGED;
    }
}
