package org.retroflux.ui.results.pages;

import java.util.List;
import org.retroflux.io.plot.Plots;
import org.retroflux.model.PhysicsKind;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.results.history.OpenRun;

/** What stands under a plot's title. Every plot of a thermal case states the sign of a flux, since it may travel alone. */
final class Notes {
    private Notes() {}

    /** For a plot of something other than a flux; empty for other physics. */
    static String sign(OpenRun run) {
        return run.outcome().root().getPhysics() == PhysicsKind.HEAT ? "Net flux is positive into the body." : "";
    }

    static String sign(Part part) {
        return Plots.sign(part.dataset().measure()).orElseGet(() -> sign(part.run()));
    }

    /** A sentence on the sign, and the meaning of the shading. */
    static String of(String sign, List<Trace> traces) {
        return (sign + (traces.stream().anyMatch(trace -> trace.y().hasLimits()) ? " " + Plots.SHADING : "")).strip();
    }
}
