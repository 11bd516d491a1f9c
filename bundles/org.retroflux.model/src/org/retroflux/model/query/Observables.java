package org.retroflux.model.query;

import java.util.Arrays;
import java.util.List;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Sensor;

/** What sensors can read in each physics, and the words and units for it. */
public final class Observables {
    /**
     * How a reading is called.
     *
     * @param id a word for file names
     * @param label for axes and headings
     */
    public record Words(String id, String label, String unit) {}

    private Observables() {}

    /** What can be measured in a physics. */
    public static List<Observable> of(PhysicsKind physics) {
        return Arrays.stream(Observable.values())
                .filter(observable -> switch (observable) {
                    case STATE -> physics != PhysicsKind.FLOW && physics != PhysicsKind.ELASTICITY;
                    case FLUX ->
                        physics != PhysicsKind.FLOW
                                && physics != PhysicsKind.ELASTICITY
                                && physics != PhysicsKind.IMAGE
                                && physics != PhysicsKind.SIGNAL;
                    case FRONT -> physics == PhysicsKind.HEAT;
                    case VELOCITY_X, VELOCITY_Y -> physics == PhysicsKind.FLOW;
                    case DISPLACEMENT_X, DISPLACEMENT_Y, TRACTION_X, TRACTION_Y -> physics == PhysicsKind.ELASTICITY;
                    case IMAGINARY, IMAGINARY_FLUX -> physics == PhysicsKind.WAVES;
                })
                .toList();
    }

    public static Words words(PhysicsKind physics, Observable observable) {
        return switch (observable) {
            case STATE -> state(physics);
            case FLUX -> flux(physics);
            case FRONT -> new Words("front", "Depth of the melting front", "m");
            case VELOCITY_X -> new Words("velocity-x", "Velocity along x", "m/s");
            case VELOCITY_Y -> new Words("velocity-y", "Velocity along y", "m/s");
            case DISPLACEMENT_X -> new Words("displacement-x", "Displacement along x", "m");
            case DISPLACEMENT_Y -> new Words("displacement-y", "Displacement along y", "m");
            case TRACTION_X -> new Words("traction-x", "Traction along x", "Pa");
            case TRACTION_Y -> new Words("traction-y", "Traction along y", "Pa");
            case IMAGINARY -> new Words("imaginary", "Imaginary part of the wave", "1");
            case IMAGINARY_FLUX -> new Words("imaginary-flux", "Imaginary part of the outward slope", "1/m");
        };
    }

    /** The unit of a sensor's readings. */
    public static String unit(Sensor sensor) {
        return words(Studies.physics(sensor), sensor.getMeasures()).unit();
    }

    /** Whether a sensor needs coordinates: a mean over a face, the depth of a front and a signal have none. */
    public static boolean isAtPoint(Sensor sensor) {
        return sensor.getFace() == null
                && sensor.getMeasures() != Observable.FRONT
                && Studies.physics(sensor) != PhysicsKind.SIGNAL;
    }

    private static Words state(PhysicsKind physics) {
        return switch (physics) {
            case HEAT, IMAGE -> new Words("temperature", "Temperature", "°C");
            case ELECTRIC -> new Words("potential", "Potential", "V");
            case TRANSPORT -> new Words("concentration", "Concentration", "kg/m³");
            case SIGNAL -> new Words("output", "Output", "1");
            case WAVES -> new Words("real", "Real part of the wave", "1");
            case FLOW, ELASTICITY -> new Words("state", "State", "1");
        };
    }

    private static Words flux(PhysicsKind physics) {
        return switch (physics) {
            case HEAT, IMAGE -> new Words("flux", "Net heat flux into the body", "W/m²");
            case ELECTRIC -> new Words("current", "Current density into the body", "A/m²");
            case TRANSPORT -> new Words("flux", "Dispersive flux", "kg/(m²·s)");
            case WAVES -> new Words("real-flux", "Real part of the outward slope", "1/m");
            case FLOW, ELASTICITY, SIGNAL -> new Words("flux", "Flux", "1");
        };
    }
}
