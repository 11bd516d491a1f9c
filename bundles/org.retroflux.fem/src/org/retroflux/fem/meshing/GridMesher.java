package org.retroflux.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;

/** Meshes a rectangle with quadrilaterals or triangles, or a box with hexahedra. */
public final class GridMesher {
    /** The nodes of a quadrilateral that make up its two triangles; those of linear ones come first. */
    private static final int[][] HALVES = {{0, 1, 2, 4, 5, 8}, {0, 2, 3, 8, 6, 7}};

    private final List<Axis> axes;
    private final Element brick;
    private final int[] counts = {1, 1, 1};
    private final int[] strides = new int[4];

    /** How far each node of a cell is from its first. */
    private final int[] offsets;

    private GridMesher(List<Axis> axes, int order) {
        this.axes = axes;
        brick = new Element(axes.size() == 2 ? Shape.QUADRILATERAL : Shape.HEXAHEDRON, order);
        offsets = new int[brick.nodes()];
        strides[0] = 1;
        for (int axis = 0; axis < axes.size(); axis++) {
            counts[axis] = axes.get(axis).cells();
            strides[axis + 1] = strides[axis] * (order * counts[axis] + 1);
            for (int local = 0; local < offsets.length; local++) {
                offsets[local] += (int) (order * brick.shape().place(local)[axis]) * strides[axis];
            }
        }
    }

    /** Meshes with quadratic quadrilaterals or hexahedra; see the other method. */
    public static Mesh mesh(List<Axis> axes, boolean axisymmetric, List<String> faces, DoubleFunction<String> region) {
        return mesh(
                axes,
                new Element(axes.size() == 2 ? Shape.QUADRILATERAL : Shape.HEXAHEDRON, 2),
                axisymmetric,
                faces,
                region);
    }

    /**
     * Meshes the product of two or three axes. Triangles part each cell along the diagonal from its first corner.
     *
     * @param faces the names of the faces at the start and the end of each axis in turn
     * @param region gives the name of a cell's region from its middle along the last axis
     */
    public static Mesh mesh(
            List<Axis> axes, Element element, boolean axisymmetric, List<String> faces, DoubleFunction<String> region) {
        if (axes.stream().mapToDouble(Axis::cells).reduce(1, (a, b) -> a * b) > Axis.MAX_CELLS) {
            throw MeshingException.tooFine(Axis.MAX_CELLS);
        }
        GridMesher grid = new GridMesher(axes, element.order());
        Map<String, List<Integer>> layers = new LinkedHashMap<>();
        for (int layer = 0; layer < axes.getLast().cells(); layer++) {
            layers.computeIfAbsent(region.apply(axes.getLast().node(2 * layer + 1)), name -> new ArrayList<>())
                    .add(layer);
        }
        List<Cells> regions = new ArrayList<>();
        layers.forEach((name, own) -> regions.add(grid.cells(name, element, own)));
        return new Mesh(axisymmetric, grid.coordinates(), regions, grid.surface(faces, layers.values()));
    }

    private double[] coordinates() {
        double[] coordinates = new double[3 * strides[axes.size()]];
        for (int axis = 0; axis < axes.size(); axis++) {
            double[] places = new double[strides[axis + 1] / strides[axis]];
            Axis along = axes.get(axis);
            Arrays.setAll(places, i -> along.node(2 * i / brick.order()));
            for (int node = 0; node < strides[axes.size()]; node++) {
                coordinates[3 * node + axis] = places[node / strides[axis] % places.length];
            }
        }
        return coordinates;
    }

    private int inLayer() {
        return axes.size() == 2 ? counts[0] : counts[0] * counts[1];
    }

    /** The place of a cell along an axis. */
    private int index(int cell, int axis) {
        return axis == 0 ? cell % counts[0] : axis == 1 ? cell / counts[0] % counts[1] : cell / counts[0] / counts[1];
    }

    private int firstNode(int cell) {
        return brick.order() * (index(cell, 0) + index(cell, 1) * strides[1] + index(cell, 2) * strides[2]);
    }

    private Cells cells(String name, Element element, List<Integer> layers) {
        int[] pattern = element.shape() == Shape.TRIANGLE
                ? Arrays.stream(HALVES)
                        .flatMapToInt(half -> Arrays.stream(half, 0, element.nodes()))
                        .map(local -> offsets[local])
                        .toArray()
                : offsets;
        int[] nodes = new int[layers.size() * inLayer() * pattern.length];
        int at = 0;
        for (int layer : layers) {
            for (int cell = layer * inLayer(); cell < (layer + 1) * inLayer(); cell++) {
                int first = firstNode(cell);
                for (int offset : pattern) {
                    nodes[at++] = first + offset;
                }
            }
        }
        return new Cells(name, element, nodes);
    }

    private List<Cells> surface(List<String> names, Collection<List<Integer>> regions) {
        Map<String, List<int[]>> faces = new LinkedHashMap<>();
        for (List<Integer> layers : regions) {
            for (int[] locals : brick.facets()) {
                double[] middle = brick.shape().mean(locals);
                int across = IntStream.range(0, middle.length)
                        .filter(axis -> middle[axis] % 1 == 0)
                        .findFirst()
                        .orElseThrow();
                int end = (int) middle[across];
                for (int layer : layers) {
                    for (int cell = layer * inLayer(); cell < (layer + 1) * inLayer(); cell++) {
                        if (index(cell, across) == end * (counts[across] - 1)) {
                            faces.computeIfAbsent(names.get(2 * across + end), name -> new ArrayList<>())
                                    .add(nodes(firstNode(cell), locals));
                        }
                    }
                }
            }
        }
        Element side = new Element(brick.shape().facet(), brick.order());
        return faces.entrySet().stream()
                .map(face -> Cells.of(face.getKey(), side, face.getValue()))
                .toList();
    }

    private int[] nodes(int first, int[] locals) {
        int[] nodes = new int[locals.length];
        Arrays.setAll(nodes, i -> first + offsets[locals[i]]);
        return nodes;
    }
}
