package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;

/**
 * One unknown, or one number of an object, as the variables that its prior is Gaussian in: its departure from the
 * starting guess at the knots, and for a quantity that can only be positive that of its logarithm.
 *
 * @param parameter the index of its first parameter
 * @param first that of its first variable; they follow each other like the parameters, the places changing fastest
 */
record Part(ParameterBlock block, int parameter, int first, Knots space, Knots time, boolean logarithmic) {
    int size() {
        return space.size() * time.size();
    }

    int parameters() {
        return space.spread().rows() * time.spread().rows();
    }

    /** Its own stretch of all variables. */
    double[] of(double[] variables) {
        return Arrays.copyOfRange(variables, first, first + size());
    }

    /** The index of the parameter at which one of its variables sits. */
    int parameterAt(int knot) {
        return parameter
                + time.chosen()[knot / space.size()] * space.spread().rows()
                + space.chosen()[knot % space.size()];
    }

    double min() {
        return isObject() ? Double.NEGATIVE_INFINITY : block.unknown().min();
    }

    double max() {
        return isObject() ? Double.POSITIVE_INFINITY : block.unknown().max();
    }

    boolean isWall() {
        return block.unknown().attribute() == Literals.BOUNDARY__WALL_LOSS;
    }

    private boolean isObject() {
        return block.shape() == ParameterBlock.Shape.OBJECT;
    }

    /** What the case says of it in advance. */
    <T> Optional<T> stated(Function<Unknown, T> attribute) {
        return Elements.boundsOf(block.unknown().element(), block.unknown().attribute())
                .map(attribute);
    }

    /** Interpolates its variables to its parameters. */
    void spread(double[] variables, double[] into) {
        int nodes = space.spread().rows();
        time.spread()
                .forEach((k, knot, share) -> space.spread()
                        .forEach((node, place, weight) -> into[parameter + k * nodes + node] +=
                                share * weight * variables[first + knot * space.size() + place]));
    }

    /** The transpose of {@link #spread}. */
    void gather(double[] byParameter, double[] into) {
        int nodes = space.spread().rows();
        time.spread()
                .forEach((k, knot, share) -> space.spread()
                        .forEach((node, place, weight) -> into[first + knot * space.size() + place] +=
                                share * weight * byParameter[parameter + k * nodes + node]));
    }
}
