package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.InputException;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Samples;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/** What the sensors read of a state. */
final class Gauges {
    /** A surveyed bank and its mesh may differ by this share of a cell. */
    static final double SLACK = 0.02;

    private Gauges() {}

    /** @throws InputException if one is not in the water */
    static List<Weights> of(River river, Grid grid) {
        return river.problem().readings().sensors().stream()
                .map(sensor -> sensor.getFace() == null ? atPoint(river, grid, sensor) : overFace(river, grid, sensor))
                .toList();
    }

    private static Weights atPoint(River river, Grid grid, Sensor sensor) {
        double[] point = Bodies.point(sensor);
        if (!grid.holds(point[0], point[1], SLACK)) {
            throw outside(river, sensor, Literals.SENSOR__X);
        }
        return at(grid, sensor, point[0], point[1]);
    }

    static InputException outside(River river, EObject element, EAttribute coordinate) {
        return river.problem()
                .file()
                .error(element, coordinate, "the place is not in the water", "Correct it; lengths are in metres.");
    }

    private static Weights overFace(River river, Grid grid, Sensor sensor) {
        List<Cells> face = grid.mesh().face(sensor.getFace());
        if (face.isEmpty()) {
            throw river.problem()
                    .file()
                    .error(
                            sensor,
                            Literals.SENSOR__FACE,
                            "the body has no face \"" + sensor.getFace() + "\"",
                            "Use one of " + String.join(", ", grid.mesh().faceNames()) + ".");
        }
        Samples samples = Samples.of(grid.mesh(), face);
        double length = Arrays.stream(samples.weights()).sum();
        Weights mean = Weights.NONE;
        for (int i = 0; i < samples.size(); i++) {
            Weights here = at(grid, sensor, samples.coordinates()[3 * i], samples.coordinates()[3 * i + 1]);
            mean = mean.plus(samples.weights()[i] / length, here);
        }
        return mean;
    }

    private static Weights at(Grid grid, Sensor sensor, double x, double y) {
        return sensor.getMeasures() == Observable.FLUX ? grid.flux(x, y) : grid.concentration(x, y);
    }
}
