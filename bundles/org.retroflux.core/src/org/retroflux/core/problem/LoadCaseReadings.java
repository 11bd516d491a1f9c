package org.retroflux.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;

/** The readings of load cases that count together stand one after the other, as those of further sensors. */
final class LoadCaseReadings {
    private LoadCaseReadings() {}

    /** Gives each load case the times of all, with no reading where it has none. */
    static List<Problem> onOneTimeAxis(List<Problem> parts) {
        double[] all = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.readings().times()))
                .sorted()
                .distinct()
                .toArray();
        return parts.stream()
                .map(part -> {
                    Readings own = part.readings();
                    int count = own.times().length;
                    if (count == all.length || own.times()[0] != all[0]) {
                        return part;
                    }
                    double[] values = new double[own.sensors().size() * all.length];
                    Arrays.fill(values, Double.NaN);
                    for (int i = 0; i < own.values().length; i++) {
                        values[i / count * all.length + Arrays.binarySearch(all, own.times()[i % count])] =
                                own.values()[i];
                    }
                    return part.withReadings(new Readings(own.sensors(), all, values, own.scans()));
                })
                .toList();
    }

    static Readings join(CaseFile file, List<Problem> parts) {
        List<Sensor> sensors = new ArrayList<>();
        List<ScanSpan> scans = new ArrayList<>();
        for (Problem part : parts) {
            requireAlike(file, parts.getFirst(), part);
            for (ScanSpan scan : part.readings().scans()) {
                scans.add(new ScanSpan(scan.name(), sensors.size() + scan.first(), scan.count(), scan.width()));
            }
            sensors.addAll(part.readings().sensors());
        }
        double[] values = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.readings().values()))
                .toArray();
        return new Readings(List.copyOf(sensors), parts.getFirst().readings().times(), values, List.copyOf(scans));
    }

    /** Each load case with its share of other readings. */
    static List<Problem> split(List<Problem> parts, Readings all) {
        List<Problem> changed = new ArrayList<>();
        int first = 0;
        for (Problem part : parts) {
            Readings own = part.readings();
            int size = own.sensors().size() * all.times().length;
            double[] values = Arrays.copyOfRange(all.values(), first, first + size);
            changed.add(part.withReadings(new Readings(own.sensors(), all.times(), values, own.scans())));
            first += size;
        }
        return List.copyOf(changed);
    }

    private static void requireAlike(CaseFile file, Problem first, Problem other) {
        String pair = "\"" + first.loadCase() + "\" and \"" + other.loadCase() + "\"";
        if (!labels(first).equals(labels(other))) {
            throw file.error(
                    file.root(),
                    Literals.CASE__LOAD_CASES,
                    pair + " count together, but do not have the same unknowns",
                    "State the unknowns outside the load cases, or set the study's estimate to apart.");
        }
        if (!Arrays.equals(first.readings().times(), other.readings().times())) {
            throw file.error(
                    file.root(),
                    Literals.CASE__LOAD_CASES,
                    pair + " count together, but do not start at the same time",
                    "Give them records that start alike, or set the study's estimate to apart.");
        }
    }

    private static List<String> labels(Problem problem) {
        return problem.unknowns().stream().map(UnknownQuantity::label).toList();
    }
}
