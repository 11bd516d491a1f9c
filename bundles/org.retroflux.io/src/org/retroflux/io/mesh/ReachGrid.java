package org.retroflux.io.mesh;

import java.util.List;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.model.Case;
import org.retroflux.model.Reach;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.query.Bodies;

/**
 * The even grid of a reach. A plume is long and narrow, so the two directions are divided independently.
 *
 * @param along the number of cells from inflow to outflow
 * @param across the number from bank to bank
 */
public record ReachGrid(Reach reach, int along, int across) {
    /** A quadratic cell follows a front without help up to this v·Δx/D. */
    private static final double CELL_PECLET = 4;

    /** The grid to start from. */
    public static ReachGrid of(Reach reach) {
        Double size = reach.getElementSize();
        if (size != null) {
            return new ReachGrid(
                    reach,
                    (int) Math.ceil(reach.getLength() / size),
                    reach.isMixed() ? 1 : (int) Math.ceil(reach.getWidth() / size));
        }
        double cells = 0;
        if (reach.eContainer() instanceof Case root
                && root.getWater() != null
                && root.getWater().getVelocity() instanceof Constant velocity
                && root.getWater().getDispersion() instanceof Constant dispersion) {
            cells = Math.abs(reach.getLength() * velocity.at(0, 0, 0) / dispersion.at(0, 0, 0)) / CELL_PECLET;
        }
        return reach.isMixed()
                ? new ReachGrid(reach, Math.clamp(Math.round(cells), 80, 400), 1)
                : new ReachGrid(reach, Math.clamp(Math.round(cells), 40, 120), 6);
    }

    /** In quadratic elements. */
    public Mesh mesh() {
        List<Axis> axes = List.of(
                Axis.of(at -> reach.getLength() / along, 0, reach.getLength()),
                Axis.of(at -> reach.getWidth() / across, 0, reach.getWidth()));
        return GridMesher.mesh(axes, false, Bodies.faces(reach), y -> "water");
    }
}
