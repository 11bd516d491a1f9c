package org.retroflux.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;

/** The readings of load cases that count together stand one after the other, as those of further sensors. */
final class LoadCaseReadings {
    private LoadCaseReadings() {}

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
                    pair + " count together, but were not read at the same times",
                    "Give them records with the same times, or set the study's estimate to apart.");
        }
    }

    private static List<String> labels(Problem problem) {
        return problem.unknowns().stream().map(UnknownQuantity::label).toList();
    }
}
