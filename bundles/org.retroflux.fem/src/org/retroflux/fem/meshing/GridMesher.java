package org.retroflux.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;

/** Meshes a rectangle with quadrilaterals or a box with hexahedra. */
public final class GridMesher {
    private GridMesher() {}

    /**
     * Meshes the product of two or three axes.
     *
     * @param faces the names of the faces at the start and the end of each axis in turn
     * @param region gives the name of a cell's region from its middle along the last axis
     */
    public static Mesh mesh(List<Axis> axes, boolean axisymmetric, List<String> faces, DoubleFunction<String> region) {
        if (axes.stream().mapToDouble(Axis::cells).reduce(1, (a, b) -> a * b) > Axis.MAX_CELLS) {
            throw MeshingException.tooFine(Axis.MAX_CELLS);
        }
        int[] counts = axes.stream().mapToInt(axis -> 2 * axis.cells() + 1).toArray();
        int[] strides = {1, counts[0], counts[0] * counts[1]};
        IntBinaryOperator index = (node, axis) -> node / strides[axis] % counts[axis];
        int last = axes.size() - 1;
        Element element = new Element(last == 1 ? Shape.QUADRILATERAL : Shape.HEXAHEDRON, 2);
        int[] fromMiddle = new int[element.nodes()];
        Arrays.setAll(
                fromMiddle,
                local -> IntStream.rangeClosed(0, last)
                        .map(axis -> (int) (2 * element.shape().place(local)[axis] - 1) * strides[axis])
                        .sum());

        double[] coordinates = new double[3 * strides[last] * counts[last]];
        Map<String, List<int[]>> cells = new LinkedHashMap<>();
        for (int node = 0; node < coordinates.length / 3; node++) {
            boolean isMiddle = true;
            for (int axis = 0; axis <= last; axis++) {
                coordinates[3 * node + axis] = axes.get(axis).node(index.applyAsInt(node, axis));
                isMiddle &= index.applyAsInt(node, axis) % 2 == 1;
            }
            int middle = node;
            if (isMiddle) {
                cells.computeIfAbsent(region.apply(coordinates[3 * node + last]), name -> new ArrayList<>())
                        .add(Arrays.stream(fromMiddle)
                                .map(offset -> middle + offset)
                                .toArray());
            }
        }
        List<Cells> regions = cells.entrySet().stream()
                .map(entry -> Cells.of(entry.getKey(), element, entry.getValue()))
                .toList();
        List<Cells> surface = new Facets(new Mesh(axisymmetric, coordinates, regions, List.of())).surface(side -> {
            int middle = side[side.length - 1];
            int across = IntStream.rangeClosed(0, last)
                    .filter(axis -> index.applyAsInt(middle, axis) % 2 == 0)
                    .findFirst()
                    .orElseThrow();
            return faces.get(2 * across + (index.applyAsInt(middle, across) == 0 ? 0 : 1));
        });
        return new Mesh(axisymmetric, coordinates, regions, surface);
    }
}
