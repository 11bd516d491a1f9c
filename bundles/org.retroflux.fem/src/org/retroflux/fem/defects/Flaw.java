package org.retroflux.fem.defects;

import java.util.function.DoubleBinaryOperator;

/** One patch in which a body differs from its material. The mesh need not follow its outline. */
public sealed interface Flaw {

    /**
     * A patch of another conductivity.
     *
     * @param inert whether the reactions cease in it
     */
    record Inclusion(Ellipse shape, double conductivity, boolean inert) implements Flaw {}

    /**
     * A patch of convection.
     *
     * @param velocityX with {@code velocityY}, in m/s as a function of x and y
     */
    record Leak(Ellipse shape, DoubleBinaryOperator velocityX, DoubleBinaryOperator velocityY) implements Flaw {}

    /**
     * A patch that resists a flow.
     *
     * @param permeability in m²; 0 for a solid
     */
    record Obstacle(Ellipse shape, double permeability) implements Flaw {}

    /**
     * An obstacle of any shape.
     *
     * @param level a smooth function at the nodes of the mesh, which is negative inside
     */
    record Blockage(double[] level, double permeability) implements Flaw {}
}
