package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.retroflux.fem.Locator;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MeasuredProfile;

/** Which readings lie on which of the accessible faces: those whose inflow is stated. Immutable. */
final class Coverage {
    /** Fewer readings, those at its corners among them, do not make a face a measured one. */
    static final int MIN_READINGS = 3;

    /** How far from a reading the state counts as measured, in spacings. */
    private static final double REACH = 0.75;
    /** How far from a reading a profile can still be believed, in spacings. */
    private static final double BRIDGE = 2;

    private final LinearBody body;
    private final List<Face> accessible;
    private final Map<Face, List<Integer>> sensors = new LinkedHashMap<>();

    /** A reading is NaN where it is missing or only for checking. */
    Coverage(LinearBody body, List<Face> hidden, double[] readings) {
        this.body = body;
        accessible = body.faces().stream()
                .filter(face -> !face.isHeld() && !hidden.contains(face))
                .toList();
        // Straight elements cut the corners of a curved face.
        double tolerance = body.mesh().order() == 1 ? 0.05 : 0.01;
        Map<Face, List<Integer>> touching = new LinkedHashMap<>();
        for (Face face : accessible) {
            Locator locator = new Locator(body.mesh(), face.cells());
            List<Integer> own = IntStream.range(0, readings.length)
                    .filter(s ->
                            Double.isFinite(readings[s]) && body.probes().get(s).component() == face.component())
                    .filter(s -> locator.locate(point(s))
                            .filter(place -> place.distance() <= tolerance * place.size())
                            .isPresent())
                    .boxed()
                    .toList();
            touching.put(face, own);
        }
        touching.forEach((face, own) -> {
            // Readings along the rim of a face, where it meets another, say nothing of the rest of it.
            boolean onlyAtRim = own.stream()
                    .allMatch(s -> touching.values().stream()
                                    .filter(some -> some.contains(s))
                                    .count()
                            > 1);
            if (own.size() >= MIN_READINGS && !onlyAtRim && Double.isFinite(spacing(own))) {
                sensors.put(face, own);
            }
        });
    }

    double[] point(int sensor) {
        return body.probes().get(sensor).point();
    }

    /** The sensors of each measured face. */
    Map<Face, List<Integer>> sensors() {
        return sensors;
    }

    /** The sensors on any measured face, ascending. */
    List<Integer> used() {
        return sensors.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    /** Those of them that read one component. */
    List<Integer> used(int component) {
        return used().stream()
                .filter(s -> body.probes().get(s).component() == component)
                .toList();
    }

    /** The median distance from one of some sensors to the next, in m. */
    double spacing(List<Integer> some) {
        return some.stream()
                .mapToDouble(s -> gap(some, point(s), true))
                .sorted()
                .toArray()[some.size() / 2];
    }

    private double gap(List<Integer> some, double[] place, boolean apart) {
        return some.stream()
                .mapToDouble(s -> MeasuredProfile.distance(point(s), place))
                .filter(distance -> distance > 0 || !apart)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The nodes of a measured face at which its state is known, ascending. */
    int[] measuredNodes(Face face) {
        return within(face, REACH);
    }

    private int[] within(Face face, double spacings) {
        List<Integer> own = sensors.get(face);
        double usual = spacing(own);
        double[] reaches = own.stream()
                .mapToDouble(s -> spacings * Math.max(usual, gap(own, point(s), true)))
                .toArray();
        return Arrays.stream(face.nodes())
                .filter(node -> {
                    double[] place = body.mesh().point(node);
                    return IntStream.range(0, own.size())
                            .anyMatch(i -> MeasuredProfile.distance(point(own.get(i)), place) <= reaches[i]);
                })
                .toArray();
    }

    /** The entries of a state that are measured and not held at a known value, ascending. */
    int[] measuredEntries() {
        int[] held = body.withFaces(body.faces().stream()
                        .filter(face -> face.held() instanceof Datum.Known)
                        .toList())
                .held();
        return sensors.keySet().stream()
                .flatMapToInt(
                        face -> Arrays.stream(measuredNodes(face)).map(node -> body.index(face.component(), node)))
                .filter(entry -> Arrays.binarySearch(held, entry) < 0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Why state and inflow are not both known on all of the surface that is not hidden; empty if they are. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        for (Face face : body.faces()) {
            if (face.held() instanceof Datum.Known) {
                gaps.add("it needs the flow through " + label(face) + ", which is held instead");
            } else if (accessible.contains(face)
                    && !(sensors.containsKey(face) && within(face, BRIDGE).length == face.nodes().length)) {
                gaps.add("it needs readings all along " + label(face));
            }
        }
        return gaps;
    }

    static String label(Face face) {
        return face.name().isEmpty() ? "the surface without a name" : "the face \"" + face.name() + "\"";
    }
}
