package org.retroflux.cli;

import java.util.Comparator;
import java.util.List;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.report.Finding;
import org.retroflux.model.quantity.Numbers;

/** Prints the few lines about a run that a user wants at once. */
final class Summary {
    private static final int MAX_SENSORS = 12;

    private final Terminal out;

    Summary(Terminal out) {
        this.out = out;
    }

    static String span(double[] times) {
        return times.length == 1
                ? "a steady state"
                : times.length + " times from " + Numbers.format(times[0], 6) + " to "
                        + Numbers.format(times[times.length - 1], 6) + " s";
    }

    void method(Result result) {
        out.println("Method " + result.method().id() + ", "
                + Option.word(result.stop()).replace('-', ' ') + "; " + span(result.times()));
    }

    void findings(List<Dataset> datasets) {
        out.println("");
        out.table(Finding.of(datasets).stream()
                .map(finding -> List.of(
                        Numbers.excerpt(finding.subject()),
                        finding.quantity(),
                        finding.value(),
                        finding.band().isEmpty() ? "" : "(95 %: " + finding.band() + ")",
                        finding.place().isEmpty() ? "" : "at " + finding.place()))
                .toList());
    }

    /** Of many sensors, those with the largest misfit. */
    void fits(List<SensorFit> fits) {
        List<SensorFit> shown = fits.size() <= MAX_SENSORS
                ? fits
                : fits.stream()
                        .sorted(Comparator.comparingDouble(SensorFit::misfit).reversed())
                        .limit(MAX_SENSORS)
                        .toList();
        out.println("");
        out.table(shown.stream()
                .map(fit -> List.of(
                        Numbers.excerpt(fit.sensor()),
                        Double.isNaN(fit.misfit()) ? "" : "misfit " + Numbers.format(fit.misfit(), 3) + " K RMS",
                        Double.isNaN(fit.noise()) ? "" : "noise " + Numbers.format(fit.noise(), 3) + " K",
                        Finding.verdict(fit)))
                .toList());
        if (shown.size() < fits.size()) {
            out.println("  and " + (fits.size() - shown.size()) + " more, with less misfit");
        }
    }

    void warnings(List<Warning> warnings) {
        for (Warning warning : warnings) {
            out.println("");
            out.println("Warning: " + Examples.relabel(warning.message()));
        }
    }
}
