package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.model.Discharge;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Bodies;

/** Parameters to start from, where the case gives none: water that brings the peak to the sensors on time. */
final class FirstGuess {
    /** v·L/D of a typical stream over the distance L of a tracer test, and its ratio of the two dispersions. */
    private static final double PECLET = 20;

    private final River river;
    private final Mesh mesh;

    /** From the release to the sensor with the highest reading, in m and s. */
    private final double distance;

    private final double travel;

    private FirstGuess(River river, Mesh mesh) {
        this.river = river;
        this.mesh = mesh;
        Readings readings = river.problem().readings();
        double[] times = river.times();
        int peak = highest(readings.values());
        double[] sensor = Bodies.point(readings.sensors().get(peak / times.length));
        double[] origin = origin();
        double extent = Arrays.stream(mesh.coordinates()).max().orElseThrow()
                - Arrays.stream(mesh.coordinates()).min().orElseThrow();
        double apart = Math.abs(sensor[0] - origin[0]);
        double delay = times[peak % times.length] - origin[1];
        boolean shown = apart > 0 && delay > 0;
        distance = shown ? apart : extent / 2;
        travel = shown ? delay : (times[times.length - 1] - times[0]) / 4;
    }

    static double[] of(River river, Mesh mesh) {
        FirstGuess guess = new FirstGuess(river, mesh);
        return river.blocks().stream()
                .flatMapToDouble(block -> IntStream.range(0, block.size())
                        .mapToDouble(i -> block.unknown().clamp(guess.value(block, i))))
                .toArray();
    }

    /** The x and the time of the peak of the first release that is known. */
    private double[] origin() {
        Problem problem = river.problem();
        for (Discharge discharge : problem.root().getDischarges()) {
            double[] earliest = Discharges.limits(river, mesh, discharge)[0];
            Optional<Law> rate = problem.law(discharge, Literals.DISCHARGE__RATE);
            if (rate.isPresent() || discharge.getMass() != null) {
                return new double[] {earliest[0], rate.map(this::peakTime).orElse(earliest[Releasing.Release.TIME])};
            }
        }
        return river.heldBoundaries().stream()
                .flatMap(boundary -> problem.law(boundary, Literals.BOUNDARY__CONCENTRATION).stream()
                        .map(law -> new double[] {
                            mesh.point(river.face(mesh, boundary).getFirst().node(0, 0))[0], peakTime(law)
                        }))
                .findFirst()
                .orElse(new double[] {0, river.times()[0]});
    }

    private double peakTime(Law law) {
        double[] times = river.times();
        return times[
                highest(Arrays.stream(times).map(time -> law.at(time, 0, 0)).toArray())];
    }

    private static int highest(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .reduce((one, other) -> values[other] > values[one] ? other : one)
                .orElse(0);
    }

    private double value(ParameterBlock block, int index) {
        UnknownQuantity unknown = block.unknown();
        EAttribute quantity = unknown.attribute();
        if (!Double.isNaN(unknown.guess())) {
            return unknown.guess();
        }
        int axis = Discharges.WHERE.indexOf(quantity);
        if (axis >= 0) {
            double[][] limits = Discharges.limits(river, mesh, (Discharge) unknown.element());
            return limits[0][axis] + (limits[1][axis] - limits[0][axis]) * (index + 1) / (block.size() + 1);
        }
        double velocity = distance / travel;
        return switch (quantity.getName()) {
            case "velocity" -> velocity;
            case "flowRate" -> velocity / speedOfUnitFlow();
            case "dispersion" -> velocity * distance / PECLET;
            case "crossDispersion" -> velocity * distance / (PECLET * PECLET);
            case "decay" -> 0.1 / travel;
            case "recovery" -> 1;
            default -> 0;
        };
    }

    private double speedOfUnitFlow() {
        ParameterBlock flowRate =
                river.block(river.water(), Literals.WATER__FLOW_RATE).orElseThrow();
        Waterway unit = new WaterFields(river, mesh).perUnitOf(flowRate);
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(unit::speed)
                .average()
                .orElseThrow();
    }
}
