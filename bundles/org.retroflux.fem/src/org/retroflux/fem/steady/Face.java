package org.retroflux.fem.steady;

import java.util.List;
import java.util.stream.Stream;
import org.retroflux.fem.Cells;

/**
 * What holds for one component of the state u on a part of the surface: u = held, or else the inflow is
 * flux + transfer·(ambient − u). For a displacement, the inflow is the traction.
 *
 * @param name that of the case's boundary, or else of the mesh's face; empty for the surface that has none
 */
public record Face(
        String name, List<Cells> cells, int component, Datum held, Datum flux, Datum transfer, Datum ambient) {
    /** A face through which nothing flows. */
    public static Face free(String name, List<Cells> cells, int component) {
        return new Face(name, cells, component, Datum.ABSENT, Datum.ABSENT, Datum.ABSENT, Datum.ABSENT);
    }

    public boolean isHeld() {
        return held.isStated();
    }

    /** Whether any of its quantities is unknown. */
    public boolean isSought() {
        return Stream.of(held, flux, transfer, ambient).anyMatch(Datum::isSought);
    }

    /** The inflow at x, y and z for the state there, with 0 for what is unknown. */
    public double inflow(double[] point, double state) {
        return flux.at(point) + transfer.at(point) * (ambient.at(point) - state);
    }

    /** The nodes, ascending. */
    public int[] nodes() {
        return Cells.nodes(cells);
    }
}
