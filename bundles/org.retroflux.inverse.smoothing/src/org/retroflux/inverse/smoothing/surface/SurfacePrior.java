package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.Fact;

/**
 * All that is assumed of the unknowns and the noise.
 *
 * @param lags the smoothness in time, as the number of {@link Lags}
 * @param duration the time over which the unknowns change, in s
 * @param scales of each unknown
 * @param noise of each sensor in K; NaN for one that does not count
 */
record SurfacePrior(Correlation correlation, int lags, double duration, List<Patterns.Scales> scales, double[] noise) {
    List<Fact> facts(List<Sought> sought, boolean steady) {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("smoothness in space", correlation.label())));
        for (int i = 0; i < sought.size(); i++) {
            if (sought.get(i).width() > 1) {
                facts.add(new Fact(
                        "correlation length of "
                                + sought.get(i).block().unknown().label(),
                        scales.get(i).length(),
                        "m"));
            }
        }
        if (!steady) {
            facts.add(new Fact("smoothness in time", Lags.label(lags)));
            facts.add(new Fact("correlation time", duration, "s"));
        }
        return facts;
    }
}
