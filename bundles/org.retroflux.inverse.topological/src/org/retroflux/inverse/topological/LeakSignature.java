package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.optimise.Vectors;

/**
 * A small leak acts as a point sink of its area times capacity·V·∇u. Its one amount is the area in m² if the case gives
 * the velocity, and otherwise its two amounts are the velocities in m/s.
 */
record LeakSignature(Survey survey, Sought sought) implements Signature {

    private Flaw.Leak leak() {
        return (Flaw.Leak) sought.flaw();
    }

    @Override
    public int width() {
        return Double.isNaN(leak().shape().radius()) ? 1 : 2;
    }

    /** For a unit of each amount, the area times the velocity, in m³/s. */
    double[][] flows(Spot spot) {
        double area = leak().shape().area();
        return width() == 1 ? new double[][] {statedVelocity(spot)} : new double[][] {{area, 0}, {0, area}};
    }

    private double[] statedVelocity(Spot spot) {
        return new double[] {
            leak().velocityX().applyAsDouble(spot.x(), spot.y()),
            leak().velocityY().applyAsDouble(spot.x(), spot.y())
        };
    }

    /** One over the diffusivity, in s/m². */
    double slowness(Spot spot) {
        return spot.value().of(survey.medium(0).capacity())
                / spot.value().of(survey.medium(0).conductivity());
    }

    @Override
    public List<Spot.Load> loads(int loadCase, Spot spot) {
        double[] gradient = spot.gradient(survey.background(loadCase).state());
        double capacity = spot.value().of(survey.medium(loadCase).capacity());
        return Arrays.stream(flows(spot))
                .map(flow -> new Spot.Load(-capacity * Vectors.dot(flow, gradient), 0, 0))
                .toList();
    }

    /** A leak lies within the body. An estimated velocity keeps the Péclet number of the radius below 1. */
    @Override
    public boolean admits(Patch patch) {
        double[] amounts = patch.amounts();
        if (width() == 1) {
            Ellipse shape = shape(patch);
            return amounts[0] > 0
                    && shape.minorRadius() <= patch.spot().clearance()
                    && sought.allows(Literals.DEFECT__RADIUS, shape.radius());
        }
        return Math.hypot(amounts[0], amounts[1]) * leak().shape().radius() * slowness(patch.spot()) <= 1
                && sought.allows(Literals.LEAK__VELOCITY_X, amounts[0])
                && sought.allows(Literals.LEAK__VELOCITY_Y, amounts[1]);
    }

    @Override
    public Ellipse shape(Patch patch) {
        Ellipse like = leak().shape();
        return like.moved(patch.spot().x(), patch.spot().y(), width() == 1 ? patch.amounts()[0] : like.area());
    }

    Flaw flaw(Patch patch) {
        return width() == 1
                ? new Flaw.Leak(shape(patch), leak().velocityX(), leak().velocityY())
                : new Flaw.Leak(shape(patch), (x, y) -> patch.amounts()[0], (x, y) -> patch.amounts()[1]);
    }

    @Override
    public List<Positions.Property> properties(List<Band> amounts) {
        return width() == 1
                ? List.of(Signature.radii(amounts.getFirst(), leak().shape()))
                : List.of(
                        new Positions.Property(Positions.VELOCITY_X, amounts.get(0)),
                        new Positions.Property(Positions.VELOCITY_Y, amounts.get(1)));
    }
}
