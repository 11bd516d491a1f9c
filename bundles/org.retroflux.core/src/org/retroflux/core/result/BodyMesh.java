package org.retroflux.core.result;

import java.util.List;

/**
 * A body in straight-sided cells, for drawing and export. A quadratic element appears as the cells between its nodes.
 *
 * @param axisymmetric whether the body is this section turned about the y axis
 * @param regions the cells of the body
 * @param faces the whole surface: lines in two dimensions, triangles and quadrilaterals in three. What belongs to no
 *     named face has the empty name
 */
public record BodyMesh(Points nodes, boolean axisymmetric, List<Part> regions, List<Part> faces) {
    /** The kinds of cell. Corners go round a polygon; a hexahedron has one quadrilateral and then the opposite one. */
    public enum Cell {
        LINE(2),
        TRIANGLE(3),
        QUADRILATERAL(4),
        TETRAHEDRON(4),
        HEXAHEDRON(8);

        private final int corners;

        Cell(int corners) {
            this.corners = corners;
        }

        public int corners() {
            return corners;
        }
    }

    /**
     * Cells of one kind in one region or face. Several parts may share a name.
     *
     * @param corners the indices of the nodes of one cell after the other
     */
    public record Part(String name, Cell cell, int[] corners) {
        public int size() {
            return corners.length / cell.corners();
        }
    }

    /** The names that a boundary can refer to. */
    public List<String> faceNames() {
        return faces.stream()
                .map(Part::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
