package org.retroflux.core.result;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;

/**
 * The outcome of running a case forward.
 *
 * @param times in s; a steady problem has the single time 0
 * @param columns the record that a logger would have written: each sensor with its offset and noise, then the columns
 *     that drive the case
 * @param datasets the true values at the boundaries, without bands
 */
public record Simulation(
        double[] times,
        List<Column> columns,
        List<Dataset> datasets,
        List<Fact> chosen,
        List<Warning> warnings,
        Provenance provenance) {
    /** One column of the simulated record, under the name that the case reads it by. */
    public record Column(String name, String unit, double[] values) {}

    /** The history of one measure on one subject, such as the flux at "front". */
    public Optional<History> history(String subject, Measure measure) {
        return Histories.find(datasets, subject, measure);
    }
}
