package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.io.mesh.PlainMesh;

/**
 * Turns small defects into results.
 *
 * @param kind as in "a leak"
 * @param covariance of x, y and the amounts of one patch after the other, if it is known
 */
record PatchReport(
        String kind,
        Anomaly anomaly,
        SearchArea area,
        Signature signature,
        List<Patch> patches,
        Optional<double[][]> covariance) {

    static final Measure EXPLAINED = new Measure("indicator", "Share of the anomaly explained", "1");

    static final int OUTLINE_POINTS = 48;

    /** A defect is small while its radius is below this share of its distance from the surface. */
    private static final double SMALL = 0.5;

    /** The estimate, with an indicator at the nodes, and what the patches change in the readings. */
    Estimate estimate(
            Measure measure, double[] indicator, double[] change, List<Fact> facts, List<Diagnostic> diagnostics) {
        String name = area.sought().name();
        BodyMesh mesh = PlainMesh.of(area.terrain().mesh());
        List<Outline.Line> lines = patches.stream()
                .map(patch ->
                        new Outline.Line(new Points(2, signature.shape(patch).outline(OUTLINE_POINTS)), true))
                .toList();
        List<Fact> chosen =
                new ArrayList<>(List.of(new Fact("found", patches.size(), ""), new Fact("margin", area.margin(), "m")));
        chosen.addAll(facts);
        return anomaly.estimate(
                List.of(
                        positions(mesh),
                        new Outline(name, lines, Optional.of(mesh)),
                        new Field(name, measure, mesh, new double[0], Band.none(indicator))),
                change,
                chosen,
                diagnostics,
                warnings());
    }

    private double entry(int patch, int one, int other) {
        int first = patch * (2 + signature.width());
        return covariance.map(matrix -> matrix[first + one][first + other]).orElse(Double.NaN);
    }

    private Positions positions(BodyMesh mesh) {
        double[] places = patches.stream()
                .flatMapToDouble(
                        patch -> DoubleStream.of(patch.spot().x(), patch.spot().y(), 0))
                .toArray();
        double[] covariances = new double[4 * patches.size()];
        Arrays.setAll(covariances, i -> entry(i / 4, i / 2 % 2, i % 2));
        List<Band> amounts = IntStream.range(0, signature.width())
                .mapToObj(amount -> Band.gaussian(
                        patches.stream()
                                .mapToDouble(patch -> patch.amounts()[amount])
                                .toArray(),
                        IntStream.range(0, patches.size())
                                .mapToDouble(i -> Math.sqrt(entry(i, 2 + amount, 2 + amount)))
                                .toArray()))
                .toList();
        return new Positions(
                area.sought().name(),
                new Points(2, places),
                covariances,
                signature.properties(amounts),
                Optional.of(mesh));
    }

    private List<Warning> warnings() {
        if (patches.isEmpty()) {
            return List.of(anomaly.noEvidence(kind));
        }
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            Spot spot = patches.get(i).spot();
            String subject = "Number " + (i + 1) + " of \"" + area.sought().name() + "\" ";
            if (spot.clearance() < area.margin() + area.terrain().cellSize() / 2) {
                warnings.add(new Warning(
                        "defect-at-margin",
                        subject
                                + "lies at the edge of the area searched. It may be nearer the surface, or stand for an "
                                + "error of a sensor or a boundary there."));
            } else if (signature.shape(patches.get(i)).majorRadius() > SMALL * spot.clearance()) {
                warnings.add(
                        new Warning(
                                "defect-not-small",
                                subject
                                        + "is not small beside its distance from the surface, so its place and size are rougher than their bands say."));
            } else if (Math.sqrt(entry(i, 0, 0) + entry(i, 1, 1))
                    > 0.1 * area.terrain().size()) {
                warnings.add(
                        new Warning(
                                "defect-not-located",
                                subject
                                        + "could lie in much of the body, and the indicator shows where. Add sensors near it, or a load case."));
            }
        }
        return warnings;
    }
}
