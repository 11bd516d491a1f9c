package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Numbers;

/**
 * Where a small defect may lie: within the bounds of the case, and clear of the surface, near which the expansions do
 * not hold and a sensor's noise alone looks like a defect.
 *
 * @param margin in m, as is {@code spacing}
 */
record SearchArea(Terrain terrain, Sought sought, double margin, double spacing) {

    static final Option<Double> MARGIN = Option.positive(
            new Option.Text(
                    "margin",
                    "The least distance of a defect's centre from the surface.",
                    "5 % of the root of the body's area"),
            "m");
    static final Option<Double> SPACING = Option.positive(
            new Option.Text(
                    "spacing",
                    "The step of the square lattice of places that are tried; the middle of each square is tried too.",
                    "10 % of the root of the area within the body and the bounds"),
            "m");

    /** The search needs memory as the square of this. */
    private static final int MAX_PLACES = 2000;

    static SearchArea of(Terrain terrain, Sought sought, Options options) {
        double boxed = Math.sqrt(
                extent(terrain, sought, 0).length() * extent(terrain, sought, 1).length());
        return new SearchArea(
                terrain,
                sought,
                options.get(MARGIN).orElse(0.05 * terrain.size()),
                options.get(SPACING).orElse(0.1 * Math.min(terrain.size(), boxed)));
    }

    /** The values that a coordinate may take. */
    record Extent(double min, double max) {

        double length() {
            return max - min;
        }
    }

    private static Extent extent(Terrain terrain, Sought sought, int axis) {
        UnknownQuantity bounds = sought.unknown(axis == 0 ? Literals.DEFECT__X : Literals.DEFECT__Y)
                .orElseThrow();
        return new Extent(
                bounds.clamp(terrain.span(axis).getMin()),
                bounds.clamp(terrain.span(axis).getMax()));
    }

    Extent extent(int axis) {
        return extent(terrain, sought, axis);
    }

    boolean holds(Spot spot) {
        return spot.clearance() >= margin * (1 - 1e-9) && sought.allowsPlace(spot.x(), spot.y());
    }

    Optional<Spot> at(double x, double y) {
        return terrain.at(x, y).filter(this::holds);
    }

    /** The places to try, about the middle of the area. */
    List<Spot> lattice() {
        Extent across = extent(0);
        Extent up = extent(1);
        if (2 * Math.min(across.length() * up.length(), Math.pow(terrain.size(), 2)) > MAX_PLACES * spacing * spacing) {
            throw new InputException(
                    "Setting spacing",
                    "it gives more than " + MAX_PLACES + " places to try",
                    "Widen it, or narrow the bounds of x and y.");
        }
        List<Spot> spots = new ArrayList<>();
        int columns = (int) (across.length() / spacing);
        int rows = (int) (up.length() / spacing);
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns; column <= columns; column++) {
                if ((row + column) % 2 == 0) {
                    at((across.min() + across.max() + column * spacing) / 2, (up.min() + up.max() + row * spacing) / 2)
                            .ifPresent(spots::add);
                }
            }
        }
        if (spots.isEmpty()) {
            throw empty();
        }
        return spots;
    }

    InputException empty() {
        return new InputException(
                "The search for \"" + sought.name() + "\"",
                "no place that is tried lies within the bounds of x and y, and " + Numbers.format(margin, 3)
                        + " m inside the body",
                "Check the bounds, or set a smaller margin or spacing.");
    }
}
