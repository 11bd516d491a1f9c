package org.retroflux.forward.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;

/** Numbers the corners of a quadratic mesh, which carry the functions that are linear in each cell. */
final class CornerValues {

    private final int[][] parents;
    private final double[] coordinates;

    CornerValues(Mesh mesh) {
        if (mesh.order() != 2) {
            throw new IllegalArgumentException("Taylor–Hood elements need a quadratic mesh");
        }
        parents = new int[mesh.nodeCount()][];
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (Cells cells : mesh.regions()) {
            Shape shape = cells.element().shape();
            for (int cell = 0; cell < cells.size(); cell++) {
                int[] nodes = cells.cell(cell);
                for (int local = 0; local < nodes.length; local++) {
                    parents[nodes[local]] = Arrays.stream(shape.parents(local))
                            .map(corner -> numbers.computeIfAbsent(nodes[corner], node -> numbers.size()))
                            .toArray();
                }
            }
        }
        coordinates = numbers.keySet().stream()
                .map(mesh::point)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    int size() {
        return coordinates.length / 3;
    }

    /** x, y and z of one corner after the other. */
    double[] coordinates() {
        return coordinates;
    }

    /** The corners whose mean a node of the mesh is. */
    int[] parents(int node) {
        return parents[node];
    }

    double[] atNodes(double[] atCorners) {
        return Arrays.stream(parents)
                .mapToDouble(corners -> Arrays.stream(corners)
                                .mapToDouble(corner -> atCorners[corner])
                                .sum()
                        / corners.length)
                .toArray();
    }
}
