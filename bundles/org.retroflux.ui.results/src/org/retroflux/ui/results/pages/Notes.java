package org.retroflux.ui.results.pages;

import java.util.List;
import org.retroflux.core.result.Measure;
import org.retroflux.io.plot.Plots;
import org.retroflux.ui.plot.Trace;

/** What stands under a plot's title. Every plot states the sign convention, since a picture may travel alone. */
final class Notes {
    /** For a plot of something other than a flux. */
    static final String SIGN = "Net flux is positive into the body.";

    private Notes() {}

    static String sign(Measure measure) {
        return Plots.sign(measure).orElse(SIGN);
    }

    /** The sign convention and the meaning of the shading. */
    static String of(Measure measure, List<Trace> traces) {
        return sign(measure) + (traces.stream().anyMatch(trace -> trace.y().hasLimits()) ? " " + Plots.SHADING : "");
    }
}
