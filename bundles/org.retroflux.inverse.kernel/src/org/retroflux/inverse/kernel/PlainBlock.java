package org.retroflux.inverse.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.Box;
import org.retroflux.model.Layer;
import org.retroflux.model.Material;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Rectangle;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Slab;
import org.retroflux.model.query.Bodies;

/**
 * A slab, rectangle or box of one material with constant properties: the body for which closed forms and point clouds
 * are at hand. Its last axis runs from the front to the back.
 *
 * @param extents in m, along each axis from 0
 * @param conductivity in W/(m·K)
 * @param capacity in J/(m³·K)
 */
public record PlainBlock(double[] extents, double conductivity, double capacity) {
    /** The objection to a case that has no such body. */
    public static final String NEEDED =
            "it needs a transient in a slab, plane rectangle or box of one layer, with constant properties, the same in all directions, and without radiation";

    public static Optional<PlainBlock> of(InverseProblem inverse) {
        Problem problem = inverse.problem();
        if (problem.root().getPhysics() != PhysicsKind.HEAT
                || problem.isSteady()
                || problem.loadCases().size() > 1
                || !inverse.model().isLinear()) {
            return Optional.empty();
        }
        return switch (problem.root().getGeometry()) {
            case Slab slab -> of(problem, slab.getLayers());
            case Rectangle rectangle
            when !rectangle.isAxisymmetric() && rectangle.getBoreRadius() == 0 ->
                of(problem, rectangle.getLayers(), rectangle.getWidth());
            case Box box -> of(problem, box.getLayers(), box.getWidth(), box.getHeight());
            default -> Optional.empty();
        };
    }

    private static Optional<PlainBlock> of(Problem problem, List<Layer> layers, double... across) {
        Material material = layers.getFirst().getMaterial();
        double[] properties = Stream.of(
                        Literals.MATERIAL__CONDUCTIVITY, Literals.MATERIAL__DENSITY, Literals.MATERIAL__SPECIFIC_HEAT)
                .flatMap(property -> problem.law(material, property).stream())
                .filter(law -> law.variables().isEmpty())
                .mapToDouble(law -> law.at(0, 0, 0))
                .toArray();
        if (layers.size() > 1
                || properties.length < 3
                || material.getConductivityY() != null
                || material.getConductivityZ() != null) {
            return Optional.empty();
        }
        double[] extents = Arrays.copyOf(across, across.length + 1);
        extents[across.length] = layers.getFirst().getThickness();
        return Optional.of(new PlainBlock(extents, properties[0], properties[1] * properties[2]));
    }

    /** Whether a sensor reads the temperature at its point, as it is at that moment. */
    public static boolean isPrompt(Sensor sensor) {
        return sensor.getMeasures() == Observable.STATE
                && sensor.getFace() == null
                && sensor.getLag() == 0
                && !sensor.eIsSet(Literals.SENSOR__EXPOSURE);
    }

    public int dimension() {
        return extents.length;
    }

    public double thickness() {
        return extents[extents.length - 1];
    }

    /** In m²/s. */
    public double diffusivity() {
        return conductivity / capacity;
    }

    /** The name of the face at the start or the end of an axis. */
    public String face(int axis, boolean atEnd) {
        List<String> names = axis == dimension() - 1
                ? List.of("front", "back")
                : axis == 0 ? List.of("left", "right") : List.of("bottom", "top");
        return names.get(atEnd ? 1 : 0);
    }

    /** A sensor's coordinate on each axis. */
    public double[] place(Sensor sensor) {
        return sensor.getDepth() != null
                ? new double[] {sensor.getDepth()}
                : Arrays.copyOf(Bodies.point(sensor), dimension());
    }
}
