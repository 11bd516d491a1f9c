package org.retroflux.inverse.smoothing;

import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;

/** The yardstick for {@code auto}: the least error of classical Tikhonov when the truth picks its order and weight. */
final class TunedTikhonov {
    private TunedTikhonov() {}

    /** For an unknown flux; a nonlinear problem is linearised at the pilot's estimate. */
    static double error(InverseProblem problem, History truth) {
        GaussNewton iteration = new GaussNewton(problem, Progress.NONE);
        Pilot pilot = new Pilot(iteration, SensorNoise.LEAST_SHARE);
        iteration.refine(pilot.tolerance());
        Linearisation linear = iteration.linearisation();
        double least = Double.POSITIVE_INFINITY;
        for (int order = 0; order <= 2; order++) {
            Penalty penalty = new Penalty(order, pilot, List.of("W/m²"));
            double best = IntStream.rangeClosed(-24, 48)
                    .parallel()
                    .mapToObj(step -> penalty.prior(linear, penalty.typicalWeight() * Math.pow(10, step / 8.0)))
                    .map(prior -> Posterior.of(linear, prior, new Readouts(linear))
                            .smoothed()
                            .mean()[0])
                    .map(flux -> new History("", truth.measure(), linear.times(), Band.none(flux)))
                    .mapToDouble(flux -> Score.of(flux, truth).error())
                    .min()
                    .orElseThrow();
            least = Math.min(least, best);
        }
        return least;
    }
}
