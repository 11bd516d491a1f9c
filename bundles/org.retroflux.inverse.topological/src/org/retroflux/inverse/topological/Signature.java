package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Ellipse;

/** How one kind of small defect acts on a body, to first order in its area. */
interface Signature {

    /** The number of amounts of one defect. */
    int width();

    /** For a unit of each amount, the load that the defect amounts to in a load case. */
    List<Spot.Load> loads(int loadCase, Spot spot);

    /** Whether such a defect is possible, and within the reach of the expansion. */
    boolean admits(Patch patch);

    Ellipse shape(Patch patch);

    /**
     * The results for the amounts of some defects.
     *
     * @param amounts for each amount, its values with their bands
     */
    List<Positions.Property> properties(List<Band> amounts);

    /** The radii of ellipses with these areas. */
    static Positions.Property radii(Band areas, Ellipse like) {
        UnaryOperator<double[]> radius = values -> Arrays.stream(values)
                .map(area -> like.moved(0, 0, Math.max(area, 0)).radius())
                .toArray();
        return new Positions.Property(
                Positions.RADIUS,
                new Band(radius.apply(areas.estimate()), radius.apply(areas.lower()), radius.apply(areas.upper())));
    }
}
