package org.retroflux.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.retroflux.fem.Shape;

/** The nodes, elements and group names of a Gmsh file, whatever its format. */
final class MshContent {
    static final int MAX_NODES = 3_000_000;
    static final int MAX_ELEMENTS = 1_500_000;

    private static final int POINT = 15;
    private static final Map<Integer, Type> TYPES = Map.ofEntries(
            Map.entry(1, new Type(Shape.LINE, 2)),
            Map.entry(2, new Type(Shape.TRIANGLE, 3)),
            Map.entry(3, new Type(Shape.QUADRILATERAL, 4)),
            Map.entry(4, new Type(Shape.TETRAHEDRON, 4)),
            Map.entry(5, new Type(Shape.HEXAHEDRON, 8)),
            Map.entry(8, new Type(Shape.LINE, 3)),
            Map.entry(9, new Type(Shape.TRIANGLE, 6)),
            Map.entry(10, new Type(Shape.QUADRILATERAL, 9)),
            Map.entry(11, new Type(Shape.TETRAHEDRON, 10)),
            Map.entry(12, new Type(Shape.HEXAHEDRON, 27)),
            Map.entry(16, new Type(Shape.QUADRILATERAL, 8)),
            Map.entry(17, new Type(Shape.HEXAHEDRON, 20)));

    private final MshInput input;
    private final Map<Long, Integer> nodeOfTag = new HashMap<>();
    private final List<double[]> points = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final Map<Tag, String> names = new HashMap<>();

    private record Type(Shape shape, int nodes) {}

    /** Gmsh numbers the entities and the groups of each dimension separately. */
    record Tag(int dimension, int number) {}

    /**
     * One element of the file.
     *
     * @param entity the curve, surface or volume of the geometry that it meshes
     * @param groups the numbers of its physical groups
     */
    record Item(long tag, Shape shape, int entity, int[] groups, int[] nodes) {
        /** Whether it differs from another only in its tag and its nodes. */
        boolean isLike(Item other) {
            return shape == other.shape && entity == other.entity && Arrays.equals(groups, other.groups);
        }
    }

    MshContent(MshInput input) {
        this.input = input;
    }

    void readNames() {
        for (int i = input.count(input.textInteger()); i > 0; i--) {
            Tag tag = new Tag((int) input.textInteger(), (int) input.textInteger());
            String name = input.endLine().replaceAll("^\"|\"$", "");
            if (!name.isBlank()) {
                names.put(tag, name);
            }
        }
    }

    /** Reads the coordinates of a node. */
    void readNode(long tag) {
        double[] point = {input.real(), input.real(), input.real()};
        if (!(Math.max(Math.max(Math.abs(point[0]), Math.abs(point[1])), Math.abs(point[2])) < 1e15)) {
            throw input.damaged("node " + tag + " has no usable place");
        }
        if (nodeOfTag.put(tag, points.size()) != null) {
            throw input.damaged("node " + tag + " is defined twice");
        }
        points.add(point);
        checkLimit(points.size(), MAX_NODES, "nodes");
    }

    /** Reads the nodes of an element, each with the reader of its format. */
    void readElement(long tag, int typeNumber, int entity, int[] groups, LongSupplier nodeTags) {
        if (typeNumber == POINT) {
            nodeTags.getAsLong();
            return;
        }
        Type type = TYPES.get(typeNumber);
        if (type == null) {
            throw input.error(
                    "element " + tag + " is of Gmsh's type " + typeNumber + ", which Retroflux does not have",
                    "Mesh with triangles, quadrilaterals, tetrahedra or hexahedra of order 1 or 2, without prisms and pyramids.");
        }
        int[] nodes = new int[type.nodes()];
        for (int i = 0; i < nodes.length; i++) {
            long nodeTag = nodeTags.getAsLong();
            nodes[i] = nodeOfTag.getOrDefault(nodeTag, -1);
            if (nodes[i] < 0) {
                throw input.damaged("element " + tag + " has the node " + nodeTag + ", which is not defined");
            }
        }
        items.add(new Item(tag, type.shape(), entity, groups, nodes));
        checkLimit(items.size(), MAX_ELEMENTS, "elements");
    }

    private void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            throw input.error("the mesh has more than the limit of " + limit + " " + what, "Mesh it more coarsely.");
        }
    }

    List<Item> items() {
        return items;
    }

    List<double[]> points() {
        return points;
    }

    /** The names of an element's groups; one without a name goes by its number. */
    List<String> groupsOf(Item item) {
        return Arrays.stream(item.groups())
                .map(Math::abs) // a sign only gives the orientation
                .mapToObj(
                        number -> names.getOrDefault(new Tag(item.shape().dimension(), number), String.valueOf(number)))
                .toList();
    }
}
