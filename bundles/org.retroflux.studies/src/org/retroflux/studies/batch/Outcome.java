package org.retroflux.studies.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.report.Finding;

/**
 * What became of a task.
 *
 * @param fingerprint of all that it was made from
 * @param remark why it failed, or the codes of its warnings
 * @param figures its headline numbers, by a name that includes their unit
 */
public record Outcome(Status status, String fingerprint, String remark, Map<String, Double> figures) {
    static final Outcome MISSING = new Outcome(Status.MISSING, "", "It has not run to its end.", Map.of());

    /** How far a task got. */
    public enum Status {
        DONE,
        FAILED,
        MISSING
    }

    /** The peak of every estimate with its band, and the misfit of every sensor or scan. */
    static Outcome done(String fingerprint, List<Dataset> datasets, List<SensorFit> fits, List<Warning> warnings) {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Dataset dataset : datasets) {
            String name = dataset.subject() + " " + dataset.id();
            if (dataset instanceof Positions found) {
                figures.put(name + " count", (double) found.places().size());
                for (int axis = 0;
                        axis < found.places().dimension() && found.places().size() > 0;
                        axis++) {
                    figures.put(
                            name + " " + "xyz".charAt(axis) + " (m)",
                            found.places().get(0, axis));
                }
            } else if (!(dataset instanceof Field)) {
                addPeak(name, dataset, figures);
            }
        }
        fits.forEach(fit ->
                figures.put(fit.sensor() + " misfit" + bracketed(fit.measure().differenceUnit()), fit.misfit()));
        figures.values().removeIf(value -> !Double.isFinite(value));
        return new Outcome(
                Status.DONE,
                fingerprint,
                warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(" ")),
                figures);
    }

    private static void addPeak(String name, Dataset dataset, Map<String, Double> figures) {
        Band band = dataset.values();
        String unit = bracketed(dataset.measure().unit());
        String peak = band.size() == 1 ? name : name + " peak";
        Finding.peak(band).ifPresent(k -> {
            figures.put(peak + unit, band.estimate()[k]);
            if (band.hasLimits()) {
                figures.put(peak + " lower" + unit, band.lower()[k]);
                figures.put(peak + " upper" + unit, band.upper()[k]);
            }
        });
    }

    private static String bracketed(String unit) {
        return unit.isEmpty() || unit.equals("1") ? "" : " (" + unit + ")";
    }
}
