package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Readings;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Observables;

/** The temperature of a face as its thermometers read it: linear in time, and weighted between the nearest. Immutable. */
final class MeasuredSurface {
    private final List<double[]> places;
    private final List<Table> records;

    /** Two along a line, and four over an area. */
    private final int neighbours;

    private MeasuredSurface(List<double[]> places, List<Table> records, int neighbours) {
        this.places = places;
        this.records = records;
        this.neighbours = neighbours;
    }

    /** Empty unless the face exchanges heat by a known law of its temperature, and has thermometers with records. */
    static Optional<MeasuredSurface> of(Part part, Boundary boundary) {
        FaceCondition face = FaceCondition.of(part.problem(), boundary);
        if (face.isHeld() || !face.setsLevel() || face.stated().stream().anyMatch(CaseValue::isUnknown)) {
            return Optional.empty();
        }
        Locator locator = new Locator(part.firstMesh(), part.firstMesh().face(Bodies.face(boundary)));
        Readings readings = part.problem().readings();
        double[] fitted = readings.toFit();
        List<double[]> places = new ArrayList<>();
        List<Table> records = new ArrayList<>();
        for (int s = 0; s < readings.sensors().size(); s++) {
            Sensor sensor = readings.sensors().get(s);
            if (Observables.isAtPoint(sensor)
                    && !Sensors.readsFlux(sensor)
                    && sensor.getLag() == 0
                    && CasePoints.holds(part.problem(), locator, Bodies.point(sensor))) {
                record(readings.times(), readings.ofSensor(s, fitted)).ifPresent(record -> {
                    places.add(Bodies.point(sensor));
                    records.add(record);
                });
            }
        }
        return places.size() < 2
                ? Optional.empty()
                : Optional.of(new MeasuredSurface(
                        places, records, 2 * (part.firstMesh().dimension() - 1)));
    }

    private static Optional<Table> record(double[] times, double[] values) {
        int[] read = IntStream.range(0, values.length)
                .filter(k -> !Double.isNaN(values[k]))
                .toArray();
        return read.length < 2
                ? Optional.empty()
                : Optional.of(new Table(
                        Variable.TIME,
                        Arrays.stream(read).mapToDouble(k -> times[k]).toArray(),
                        Arrays.stream(read).mapToDouble(k -> values[k]).toArray()));
    }

    /** The temperature in °C over the time in s, at each of some points. */
    List<DoubleUnaryOperator> at(Samples points) {
        return IntStream.range(0, points.size())
                .mapToObj(point -> at(Arrays.copyOfRange(points.coordinates(), 3 * point, 3 * point + 3)))
                .toList();
    }

    private DoubleUnaryOperator at(double[] point) {
        double[] distances = places.stream()
                .mapToDouble(
                        place -> Math.hypot(Math.hypot(place[0] - point[0], place[1] - point[1]), place[2] - point[2]))
                .toArray();
        int[] nearest = IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> distances[s]))
                .limit(neighbours)
                .mapToInt(Integer::intValue)
                .toArray();
        double[] weights = Arrays.stream(nearest)
                .mapToDouble(s -> distances[s] > 0 ? distances[nearest[0]] / distances[s] : 1)
                .toArray();
        double total = Arrays.stream(weights).sum();
        return time -> {
            double sum = 0;
            for (int i = 0; i < nearest.length; i++) {
                sum += weights[i] * records.get(nearest[i]).at(time, 0, 0);
            }
            return sum / total;
        };
    }
}
