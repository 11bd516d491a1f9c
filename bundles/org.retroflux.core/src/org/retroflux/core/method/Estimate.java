package org.retroflux.core.method;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;

/**
 * What a method found. The fit, its checks and the boiling curve are derived from this in the same way for all.
 *
 * @param datasets usually a history for each output of the model
 * @param fitted the predicted readings, laid out like the measured ones; NaN where the method has none
 * @param noise the standard deviation of each sensor's readings, as found or stated; NaN where there is neither
 * @param chosen the parameters that the method used, its own choices and the model's resolution among them
 */
public record Estimate(
        List<Dataset> datasets,
        double[] fitted,
        double[] noise,
        List<Fact> chosen,
        List<Diagnostic> diagnostics,
        StopReason stop,
        List<Warning> warnings) {}
