package org.retroflux.core.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;

/**
 * The outcome of estimating a case's unknowns.
 *
 * @param times of the fits, in s from the first reading; a steady problem has the single time 0
 * @param chosen the parameters that the method and the model used
 */
public record Result(
        MethodInfo method,
        List<Dataset> datasets,
        double[] times,
        List<SensorFit> fits,
        List<Fact> chosen,
        List<Diagnostic> diagnostics,
        StopReason stop,
        List<Warning> warnings,
        Provenance provenance) {
    /** The history of one measure on one subject, such as the flux at "front". */
    public Optional<History> history(String subject, Measure measure) {
        return Histories.find(datasets, subject, measure);
    }

    /** The fits of the sensors that are no point of a scan. */
    public List<SensorFit> singleFits() {
        return fits.stream().filter(fit -> fit.scan().isEmpty()).toList();
    }

    public List<ScanFit> scanFits() {
        return ScanFit.among(fits);
    }

    /** One fit for each sensor on its own and then one for each scan, as a table for people lists them. */
    public List<SensorFit> pooledFits() {
        return Stream.concat(singleFits().stream(), scanFits().stream().map(ScanFit::pooled))
                .toList();
    }
}
