package org.retroflux.core.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The sources or defects that were found. There may be none, which is an answer too. People see them numbered from 1.
 *
 * @param covariances in m², the d × d matrix of one place after the other, for d dimensions; NaN where none is given
 * @param properties what else is known of them, such as a size
 * @param body to draw them over
 */
public record Positions(
        String subject, Points places, double[] covariances, List<Property> properties, Optional<BodyMesh> body)
        implements Dataset {
    /** A property that is drawn as a circle about the place. */
    public static final Measure RADIUS = new Measure("radius", "Radius", "m");

    /** With {@link #VELOCITY_Y}, a property that is drawn as an arrow. */
    public static final Measure VELOCITY_X = new Measure("velocity-x", "Velocity along x", "m/s");

    public static final Measure VELOCITY_Y = new Measure("velocity-y", "Velocity along y", "m/s");

    private static final Measure POSITION = new Measure("position", "Position", "m");

    /** A quantity with one value for each place. */
    public record Property(Measure measure, Band values) {}

    public Positions {
        if (covariances.length != entries(places)) {
            throw new IllegalArgumentException(covariances.length + " covariances for " + places.size() + " places in "
                    + places.dimension() + " dimensions");
        }
        for (Property property : properties) {
            if (property.values().size() != places.size()) {
                throw new IllegalArgumentException(property.values().size() + " values of "
                        + property.measure().id() + " for " + places.size() + " places");
            }
        }
    }

    /** From a method that does not say how sure the places are. */
    public static Positions withoutCovariance(
            String subject, Points places, List<Property> properties, Optional<BodyMesh> body) {
        double[] absent = new double[entries(places)];
        Arrays.fill(absent, Double.NaN);
        return new Positions(subject, places, absent, properties, body);
    }

    /** Nothing was found. */
    public static Positions none(String subject, int dimension, Optional<BodyMesh> body) {
        return withoutCovariance(subject, new Points(dimension, new double[0]), List.of(), body);
    }

    private static int entries(Points places) {
        return places.size() * places.dimension() * places.dimension();
    }

    /** The covariance of two coordinates of a place, in m²; axis 0 is x. */
    public double covariance(int place, int axis, int otherAxis) {
        return covariances[(place * places.dimension() + axis) * places.dimension() + otherAxis];
    }

    /** The standard deviation of a coordinate, in m. */
    public double deviation(int place, int axis) {
        return Math.sqrt(covariance(place, axis, axis));
    }

    /** The values of a property, if these positions have it. */
    public Optional<Band> property(Measure measure) {
        return properties.stream()
                .filter(property -> property.measure().equals(measure))
                .map(Property::values)
                .findFirst();
    }

    @Override
    public Measure measure() {
        return POSITION;
    }
}
