package org.retroflux.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.SensorFit;
import org.retroflux.io.plot.Plots;
import org.retroflux.io.plot.Prefix;
import org.retroflux.model.quantity.Numbers;

/**
 * A headline figure of a result, in words.
 *
 * @param subject the boundary or source
 * @param quantity such as "Net heat flux into the body, peak"
 * @param value with its unit
 * @param band its 95 % limits; empty if there are none
 * @param place when and where it occurs; empty for a steady scalar
 */
public record Finding(String subject, String quantity, String value, String band, String place) {
    /** The highest and lowest of each temperature, and the peak of everything else. */
    public static List<Finding> of(List<Dataset> datasets) {
        List<Finding> findings = new ArrayList<>();
        for (Dataset dataset : datasets) {
            Band values = dataset.values();
            double[] estimate = values.estimate();
            if (dataset instanceof Curve || dataset instanceof Field) {
                continue; // they repeat the histories and profiles
            }
            if (values.size() == 1) {
                findings.add(at(dataset, "", 0));
            } else if (dataset.measure().equals(Measure.TEMPERATURE)) {
                greatest(values, k -> estimate[k]).ifPresent(k -> findings.add(at(dataset, ", highest", k)));
                greatest(values, k -> -estimate[k]).ifPresent(k -> findings.add(at(dataset, ", lowest", k)));
            } else {
                peak(values).ifPresent(k -> findings.add(at(dataset, ", peak", k)));
            }
        }
        return findings;
    }

    /** How the model does for a sensor, in a few words. */
    public static String verdict(SensorFit fit) {
        if (Double.isNaN(fit.misfit())) {
            return "no readings";
        }
        return (fit.fits() ? "fits" : "does not fit") + (fit.used() ? "" : " (check only)");
    }

    /** Prefers values that their band supports: h is all noise where a surface nears the fluid's temperature. */
    private static OptionalInt peak(Band values) {
        OptionalInt supported =
                greatest(values, k -> Plots.isSupported(values, k) ? Math.abs(values.estimate()[k]) : Double.NaN);
        return supported.isPresent() ? supported : greatest(values, k -> Math.abs(values.estimate()[k]));
    }

    private static OptionalInt greatest(Band values, IntToDoubleFunction size) {
        return IntStream.range(0, values.size())
                .filter(k -> Double.isFinite(size.applyAsDouble(k)))
                .reduce((best, k) -> size.applyAsDouble(k) > size.applyAsDouble(best) ? k : best);
    }

    private static Finding at(Dataset dataset, String kind, int k) {
        Band values = dataset.values();
        double estimate = values.estimate()[k];
        Prefix prefix = Prefix.suiting(dataset.measure().unit(), estimate);
        double halfWidth = (values.upper()[k] - values.lower()[k]) / 2;
        int digits = halfWidth > 0 ? Math.clamp(1L + power(estimate) - power(halfWidth / 3), 3, 7) : 4;
        Function<double[], String> shown = all -> Numbers.format(all[k] / prefix.factor(), digits);
        return new Finding(
                dataset.subject(),
                dataset.measure().label() + kind,
                Double.isNaN(estimate) ? "undefined" : shown.apply(values.estimate()) + " " + prefix.unit(),
                Double.isNaN(halfWidth) ? "" : shown.apply(values.lower()) + " to " + shown.apply(values.upper()),
                place(dataset, k));
    }

    private static int power(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String place(Dataset dataset, int k) {
        return switch (dataset) {
            case History history -> Numbers.format(history.times()[k], 6) + " s";
            case Profile profile ->
                (profile.isSteady()
                                ? ""
                                : Numbers.format(
                                                profile.times()[
                                                        k / profile.points().size()],
                                                6) + " s, ")
                        + Plots.place(profile.points(), k % profile.points().size());
            default -> "";
        };
    }
}
