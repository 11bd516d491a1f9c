package org.retroflux.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.io.plot.Plots;
import org.retroflux.model.quantity.Numbers;

/**
 * A boundary condition for another solver: linear between few points, in SI units and °C.
 *
 * @param name an identifier that every solver accepts
 * @param arguments times or surface temperatures, strictly ascending
 * @param notes what the table is and how it was made, for comments
 */
public record BoundaryTable(String name, Kind kind, double[] arguments, double[] values, List<String> notes) {
    /** The tolerance that serves most uses, as a share of the table's size. */
    public static final double DEFAULT_TOLERANCE = 0.002;

    /** An h that its band does not tell from 0 is still of use while the band is within this share of the peak. */
    private static final double WIDEST_BAND = 0.5;

    private static final int MAX_SUBJECT = 16;

    /** What a table gives. */
    public enum Kind {
        FLUX,
        INCIDENT_FLUX,
        TEMPERATURE,
        HTC,
        /** h against the surface temperature; all others are against time. */
        BOILING_CURVE
    }

    /** What a dataset would give; empty if it is no boundary condition of one argument. */
    public static Optional<Kind> kindOf(Dataset dataset) {
        if (dataset instanceof Curve && dataset.id().equals(Curve.BOILING_CURVE)) {
            return Optional.of(Kind.BOILING_CURVE);
        }
        Map<Measure, Kind> kinds = Map.of(
                Measure.FLUX, Kind.FLUX,
                Measure.INCIDENT_FLUX, Kind.INCIDENT_FLUX,
                Measure.TEMPERATURE, Kind.TEMPERATURE,
                Measure.HTC, Kind.HTC);
        return Optional.ofNullable(dataset instanceof History ? kinds.get(dataset.measure()) : null);
    }

    /**
     * Thins a dataset that has a {@link #kindOf kind}.
     *
     * @param tolerance the largest deviation as a share of the peak, or of the range for a temperature
     * @throws InputException if it has fewer than two usable values
     */
    public static BoundaryTable of(Dataset dataset, double tolerance) {
        Kind kind = kindOf(dataset).orElseThrow();
        boolean isHtc = kind == Kind.HTC || kind == Kind.BOILING_CURVE;
        double[] all = dataset instanceof Curve curve ? curve.arguments() : ((History) dataset).times();
        int[] usable = usable(dataset.values(), isHtc);
        int[] used = kind == Kind.BOILING_CURVE ? monotonic(all, positive(dataset.values(), usable)) : usable;
        if (used.length < 2) {
            throw new InputException(
                    dataset.subject() + "-" + dataset.id(),
                    "it has fewer than two values that can be used",
                    "Export the flux instead.");
        }
        double[] x = pick(all, used);
        double[] y = pick(dataset.values().estimate(), used);
        List<String> notes = new ArrayList<>();
        notes.add(dataset.measure().label() + " at \"" + Numbers.excerpt(dataset.subject()) + "\", against "
                + (kind == Kind.BOILING_CURVE ? "the surface temperature." : "the time from the first reading."));
        if (used.length < all.length) {
            notes.add((all.length - used.length) + " of " + all.length
                    + " values are left out: undefined, too uncertain"
                    + (kind == Kind.BOILING_CURVE
                            ? ", not surely above 0, or where the temperature turns back."
                            : "."));
        }
        if (isHtc && Arrays.stream(y).anyMatch(h -> h < 0)) {
            notes.add("Some values are negative. They are kept, since raising them would change the heat that flows.");
        }
        double allowed = tolerance * size(kind, dataset.values(), used);
        int[] kept = Thinning.keep(x, y, allowed);
        notes.add("Thinned from " + x.length + " to " + kept.length + " points; linear interpolation is within "
                + Numbers.format(allowed, 3) + " "
                + (kind == Kind.TEMPERATURE ? "K" : dataset.measure().unit()) + " of the estimate.");
        return new BoundaryTable(identifier(dataset), kind, pick(x, kept), pick(y, kept), List.copyOf(notes));
    }

    /** The defined values, less those of h that are all noise because the surface is near the fluid's temperature. */
    private static int[] usable(Band values, boolean isHtc) {
        int[] defined = IntStream.range(0, values.size())
                .filter(k -> Double.isFinite(values.estimate()[k]))
                .toArray();
        double widest = isHtc ? WIDEST_BAND * size(Kind.HTC, values, defined) : Double.POSITIVE_INFINITY;
        return Arrays.stream(defined)
                .filter(k -> Plots.isSupported(values, k) || values.upper()[k] - values.lower()[k] <= widest)
                .toArray();
    }

    /** Before a probe is immersed h is 0, and a solver given that at the initial temperature would never cool. */
    private static int[] positive(Band values, int[] usable) {
        return Arrays.stream(usable)
                .filter(k -> values.estimate()[k] > 0 && !(values.lower()[k] <= 0))
                .toArray();
    }

    /** The points at which a cooling surface is colder than ever before, or a heated one hotter; coldest first. */
    private static int[] monotonic(double[] temperatures, int[] usable) {
        List<Integer> records = new ArrayList<>();
        boolean cooling = usable.length > 0 && temperatures[usable[usable.length - 1]] < temperatures[usable[0]];
        for (int k : usable) {
            // Closer temperatures would be written alike.
            if (records.isEmpty() || (cooling ? -1 : 1) * (temperatures[k] - temperatures[records.getLast()]) > 1e-6) {
                records.add(k);
            }
        }
        return (cooling ? records.reversed() : records)
                .stream().mapToInt(Integer::intValue).toArray();
    }

    private static double size(Kind kind, Band values, int[] used) {
        int[] supported = Arrays.stream(used)
                .filter(k -> kind == Kind.TEMPERATURE || Plots.isSupported(values, k))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(pick(values.estimate(), supported.length > 0 ? supported : used))
                .summaryStatistics();
        return kind == Kind.TEMPERATURE ? range.getMax() - range.getMin() : Math.max(range.getMax(), -range.getMin());
    }

    private static String identifier(Dataset dataset) {
        String subject = dataset.subject().replaceAll("[^A-Za-z0-9]", "_").replaceFirst("^(?![A-Za-z])", "b");
        return subject.substring(0, Math.min(subject.length(), MAX_SUBJECT)) + "_"
                + dataset.id().replace('-', '_');
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
    }
}
