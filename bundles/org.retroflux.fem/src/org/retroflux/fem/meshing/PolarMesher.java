package org.retroflux.fem.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;

/** Meshes a ring or disc about the origin with quadrilaterals, and with triangles at a disc's centre. */
public final class PolarMesher {
    private PolarMesher() {}

    /**
     * Meshes the body, whose faces are "surface" and "bore".
     *
     * @param radii starts at 0 for a disc
     * @param region gives the name of a cell's region from its mean radius
     */
    public static Mesh mesh(Axis radii, int sectors, DoubleFunction<String> region) {
        if ((double) radii.cells() * sectors > Axis.MAX_CELLS) {
            throw MeshingException.tooFine(Axis.MAX_CELLS);
        }
        int around = 2 * sectors;
        int outermost = 2 * radii.cells();
        double[] coordinates = new double[3 * around * (outermost + 1)];
        for (int node = 0; node < coordinates.length / 3; node++) {
            double angle = 2 * Math.PI * (node % around) / around;
            coordinates[3 * node] = radii.node(node / around) * Math.cos(angle);
            coordinates[3 * node + 1] = radii.node(node / around) * Math.sin(angle);
        }
        List<Cells> regions = new ArrayList<>();
        for (int ring = 0; ring < radii.cells(); ring++) {
            boolean atCentre = radii.stops()[ring] == 0;
            Element element = new Element(atCentre ? Shape.TRIANGLE : Shape.QUADRILATERAL, 2);
            int[] nodes = new int[sectors * element.nodes()];
            for (int i = 0; i < nodes.length; i++) {
                double[] place = element.shape().place(i % element.nodes());
                double outward = atCentre ? place[0] + place[1] : place[0];
                double onward = atCentre && outward > 0 ? place[1] / outward : place[1];
                int spoke = (2 * (i / element.nodes()) + (int) (2 * onward)) % around;
                nodes[i] = atCentre && outward == 0 ? 0 : (2 * ring + (int) (2 * outward)) * around + spoke;
            }
            regions.add(new Cells(region.apply(radii.node(2 * ring + 1)), element, nodes));
        }
        List<Cells> faces = new Facets(new Mesh(false, coordinates, regions, List.of()))
                .surface(side -> side[0] / around == outermost ? "surface" : "bore");
        return new Mesh(false, coordinates, regions, faces).compact();
    }
}
