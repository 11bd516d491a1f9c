package org.retroflux.forward.conduction;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;

/** What the sensors of a body that conducts heat may read. */
public final class Sensors {
    private Sensors() {}

    /** A temperature or a flux, at a point or over a face. Only a thermometer can lag. */
    public static boolean canPredict(Sensor sensor) {
        return sensor.getMeasures() == Observable.STATE || (readsFlux(sensor) && sensor.getLag() == 0);
    }

    public static boolean readsFlux(Sensor sensor) {
        return sensor.getMeasures() == Observable.FLUX;
    }

    /** Throws an {@link InputException} if a sensor names a face that is none of these. */
    public static void checkFaces(Problem problem, List<String> faces) {
        for (Sensor sensor : problem.readings().sensors()) {
            if (sensor.getFace() != null && !faces.contains(sensor.getFace())) {
                throw problem.file()
                        .error(
                                sensor,
                                Literals.SENSOR__FACE,
                                "the body has no face \"" + sensor.getFace() + "\"",
                                "Set it to " + faces.stream().limit(20).collect(Collectors.joining(" or ")) + ".");
            }
        }
    }

    /**
     * What an error of each sensor counts for against one tolerance. Beside thermometers, a flux gauge is held to the
     * same share of its largest reading as they are of their range.
     */
    public static double[] scales(Readings readings, double[] predicted) {
        DoubleSummaryStatistics temperatures = new DoubleSummaryStatistics();
        double peak = 0;
        for (int s = 0; s < readings.sensors().size(); s++) {
            for (double value : readings.ofSensor(s, predicted)) {
                if (readsFlux(readings.sensors().get(s))) {
                    peak = Math.max(peak, Math.abs(value));
                } else {
                    temperatures.accept(value);
                }
            }
        }
        double scale = temperatures.getCount() == 0
                ? 1
                : peak > 0 ? (temperatures.getMax() - temperatures.getMin()) / peak : 0;
        return readings.sensors().stream()
                .mapToDouble(sensor -> readsFlux(sensor) ? scale : 1)
                .toArray();
    }

    /** The largest difference between two predictions, with each sensor's on its {@linkplain #scales scale}. */
    public static double difference(Readings readings, double[] one, double[] other) {
        double[] scales = scales(readings, one);
        return IntStream.range(0, one.length)
                .mapToDouble(i -> scales[i / readings.times().length] * Math.abs(one[i] - other[i]))
                .max()
                .orElse(0);
    }
}
