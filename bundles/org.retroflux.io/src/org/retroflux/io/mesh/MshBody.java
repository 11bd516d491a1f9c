package org.retroflux.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.NodeSet;
import org.retroflux.fem.NodeSets;
import org.retroflux.fem.Quadrature;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.Shape;
import org.retroflux.io.mesh.MshContent.Item;

/** Makes a sound mesh of what a Gmsh file holds: the elements of the highest dimension, and the faces on them. */
final class MshBody {
    private static final List<String> ENTITIES = List.of("point", "curve", "surface", "volume");
    private static final String REMESH =
            "Mesh the body again, with Mesh.Optimize or, for second order, Mesh.HighOrderOptimize.";

    private final String file;
    private final MshContent content;
    private final int dimension;
    private final Map<Kind, List<Item>> regions = new LinkedHashMap<>();

    private record Kind(String name, Shape shape) {}

    MshBody(String file, MshContent content, Set<String> wanted) {
        this.file = file;
        this.content = content;
        int highest = 0;
        for (Item item : content.items()) {
            highest = Math.max(highest, item.shape().dimension());
        }
        dimension = highest;
        if (dimension < 2) {
            throw noBody("the file has no elements of a surface or volume");
        }
        Item last = null;
        List<Item> region = null;
        for (Item item : distinctCells(wanted)) {
            if (last == null || !item.isLike(last)) {
                region = regions.computeIfAbsent(
                        new Kind(region(item, wanted), item.shape()), kind -> new ArrayList<>());
            }
            region.add(item);
            last = item;
        }
        if (dimension == 3
                && regions.keySet().stream().map(Kind::shape).distinct().count() > 1) {
            throw new InputException(
                    file,
                    "the mesh mixes tetrahedra and hexahedra, whose sides do not fit",
                    "Mesh the body with one kind.");
        }
    }

    /** Format 2 lists a cell once for each of its groups. */
    private List<Item> distinctCells(Set<String> wanted) {
        List<Item> cells = new ArrayList<>();
        NodeSets seen = new NodeSets(1 << dimension, content.points().size());
        for (Item item : ofDimension(dimension)) {
            int number = seen.add(item.nodes().clone(), item.shape().corners());
            if (number == cells.size()) {
                cells.add(item);
            } else if (!wanted.contains(region(cells.get(number), wanted))) {
                cells.set(number, item);
            }
        }
        return cells;
    }

    private List<Item> ofDimension(int wanted) {
        return content.items().stream()
                .filter(item -> item.shape().dimension() == wanted)
                .toList();
    }

    private String region(Item item, Set<String> wanted) {
        List<String> groups = content.groupsOf(item);
        return groups.stream()
                .filter(wanted::contains)
                .findFirst()
                .orElse(groups.isEmpty() ? entity(item) : groups.getLast());
    }

    private static String entity(Item item) {
        return ENTITIES.get(item.shape().dimension()) + " " + item.entity();
    }

    Mesh mesh(double unit) {
        double[] coordinates = content.points().stream()
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * unit)
                .toArray();
        List<Cells> cells = regions.entrySet().stream()
                .map(region -> {
                    Shape shape = region.getKey().shape();
                    return Cells.of(
                            region.getKey().name(),
                            new Element(shape, 1),
                            region.getValue().stream()
                                    .map(item -> Arrays.copyOf(item.nodes(), shape.corners()))
                                    .toList());
                })
                .toList();
        Mesh mesh = new Mesh(false, coordinates, cells, List.of());
        mesh = new Mesh(false, coordinates, cells, faces(new Facets(mesh))).compact();
        if (regions.values().stream()
                .flatMap(List::stream)
                .anyMatch(item -> item.nodes().length > item.shape().corners())) {
            mesh = Refinement.toOrder(mesh, 2);
            bend(mesh, coordinates);
        }
        if (dimension == 2) {
            flatten(mesh.coordinates());
        }
        checkOrientation(mesh);
        return mesh;
    }

    /** The groups of the next lower dimension; in a file without any, its entities. */
    private List<Cells> faces(Facets facets) {
        List<Item> items = ofDimension(dimension - 1);
        boolean grouped = items.stream().anyMatch(item -> item.groups().length > 0);
        Map<String, Set<Facets.Side>> faces = new LinkedHashMap<>();
        for (Item item : items) {
            List<Facets.Side> sides = facets.at(NodeSet.corners(item.shape(), item.nodes()));
            for (String name : grouped ? content.groupsOf(item) : List.of(entity(item))) {
                if (!sides.isEmpty()) {
                    faces.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(sides.getFirst());
                } else if (grouped) {
                    throw new InputException(
                            file + ", element " + item.tag(),
                            "it is in the group \"" + name + "\" but is no side of an element of the body",
                            "Put the whole body into physical groups, and join its parts with Coherence.");
                }
            }
        }
        return faces.entrySet().stream()
                .flatMap(face -> facets.group(List.copyOf(face.getValue()), side -> face.getKey()).stream())
                .toList();
    }

    /** Moves the further nodes of a straight quadratic mesh to where the file has them. */
    private void bend(Mesh mesh, double[] inFile) {
        double[] coordinates = mesh.coordinates();
        int region = 0;
        for (List<Item> items : regions.values()) {
            Cells cells = mesh.regions().get(region++);
            for (int cell = 0; cell < items.size(); cell++) {
                int[] given = items.get(cell).nodes();
                Shape shape = items.get(cell).shape();
                for (int local = shape.corners(); local < shape.nodes() && given.length > shape.corners(); local++) {
                    for (int axis = 0; axis < 3; axis++) {
                        int along = axis;
                        coordinates[3 * cells.node(cell, local) + axis] = local < given.length
                                ? inFile[3 * given[local] + axis]
                                : complete(shape, local, given.length, node -> inFile[3 * given[node] + along]);
                    }
                }
            }
        }
    }

    /** The middle of a side or cell that an element of 8 or 20 nodes leaves out, from that element's own polynomials. */
    private static double complete(Shape shape, int local, int given, IntToDoubleFunction coordinate) {
        List<Integer> corners = Arrays.stream(shape.parents(local)).boxed().toList();
        return IntStream.range(0, given)
                .filter(node -> Arrays.stream(shape.parents(node)).allMatch(corners::contains))
                .mapToDouble(node ->
                        coordinate.applyAsDouble(node) * (node < shape.corners() ? -0.25 : 2.0 / corners.size()))
                .sum();
    }

    private void flatten(double[] coordinates) {
        double extent = Arrays.stream(coordinates).map(Math::abs).max().orElseThrow();
        for (int z = 2; z < coordinates.length; z += 3) {
            if (Math.abs(coordinates[z]) > 1e-7 * extent) {
                throw noBody("the file has no volume, and its surfaces do not lie in the plane z = 0");
            }
            coordinates[z] = 0;
        }
    }

    /** A surface may face either way, so in a plane an element is inverted if it differs from most of its surface. */
    private void checkOrientation(Mesh mesh) {
        Mapping mapping = new Mapping(mesh);
        int region = 0;
        for (List<Item> items : regions.values()) {
            Cells cells = mesh.regions().get(region++);
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            Element.Basis corner = cells.element().atFirstCorner();
            int[] signs = new int[items.size()];
            Map<Integer, Integer> votes = new HashMap<>();
            for (int cell = 0; cell < signs.length; cell++) {
                signs[cell] = mapping.isAffine(cells, cell, corner)
                        ? rule.size() * (int) Math.signum(mapping.orientation())
                        : signs(mapping, cells, cell, rule);
                votes.merge(items.get(cell).entity(), signs[cell], Integer::sum);
            }
            for (int cell = 0; cell < signs.length; cell++) {
                boolean clockwise = dimension == 2 && votes.get(items.get(cell).entity()) < 0;
                if (signs[cell] != (clockwise ? -rule.size() : rule.size())) {
                    throw new InputException(
                            file + ", element " + items.get(cell).tag(), "it is inverted or flat", REMESH);
                }
            }
        }
    }

    private static int signs(Mapping mapping, Cells cells, int cell, List<Quadrature.Point> rule) {
        int sum = 0;
        for (Quadrature.Point point : rule) {
            mapping.moveTo(cells, cell, point.basis());
            sum += (int) Math.signum(mapping.orientation());
        }
        return sum;
    }

    private InputException noBody(String cause) {
        return new InputException(
                file, cause, "Mesh the body in 2D or 3D, and put it into a physical group: Gmsh saves only those.");
    }
}
