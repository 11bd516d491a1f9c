package org.retroflux.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sides of a mesh's cells, and which cells they part. */
public final class Facets {
    private final Mesh mesh;
    private final Map<NodeSet, List<Side>> sides = new LinkedHashMap<>();

    /**
     * One side of a cell.
     *
     * @param locals the cell's nodes that make up the side
     */
    public record Side(int region, int cell, int[] locals) {
        public Element element(Mesh mesh) {
            return new Element(mesh.regions().get(region).element().shape().facet(), mesh.order());
        }

        /** The nodes, in this mesh or in one with the same cells. */
        public int[] nodes(Mesh mesh) {
            int[] nodes = new int[locals.length];
            Arrays.setAll(nodes, i -> mesh.regions().get(region).node(cell, locals[i]));
            return nodes;
        }
    }

    public Facets(Mesh mesh) {
        this.mesh = mesh;
        for (int region = 0; region < mesh.regions().size(); region++) {
            Cells cells = mesh.regions().get(region);
            for (int[] locals : cells.element().facets()) {
                for (int cell = 0; cell < cells.size(); cell++) {
                    Side side = new Side(region, cell, locals);
                    sides.computeIfAbsent(
                                    NodeSet.corners(cells.element().shape().facet(), side.nodes(mesh)),
                                    key -> new ArrayList<>(2))
                            .add(side);
                }
            }
        }
    }

    /** The sides with these corners: one on the surface, two inside the body, none if they make no side. */
    public List<Side> at(NodeSet corners) {
        return sides.getOrDefault(corners, List.of());
    }

    /** The pairs of sides inside the body. */
    public Stream<List<Side>> inner() {
        return sides.values().stream().filter(pair -> pair.size() == 2);
    }

    /**
     * The surface, divided into faces.
     *
     * @param name gives the face of a side from its nodes
     */
    public List<Cells> surface(Function<int[], String> name) {
        return group(
                sides.values().stream()
                        .filter(list -> list.size() == 1)
                        .map(List::getFirst)
                        .toList(),
                side -> name.apply(side.nodes(mesh)));
    }

    /** The part of the surface that lies in none of the mesh's faces, with the empty name. */
    public List<Cells> unnamed() {
        Set<NodeSet> named = new HashSet<>();
        for (Cells face : mesh.faces()) {
            IntStream.range(0, face.size())
                    .forEach(cell -> named.add(NodeSet.corners(face.element().shape(), face.cell(cell))));
        }
        return group(
                sides.entrySet().stream()
                        .filter(entry -> entry.getValue().size() == 1 && !named.contains(entry.getKey()))
                        .map(entry -> entry.getValue().getFirst())
                        .toList(),
                side -> "");
    }

    /** Sides as cells, one set for each name and kind. */
    public List<Cells> group(List<Side> some, Function<Side, String> name) {
        record Kind(String name, Element element) {}
        Map<Kind, List<int[]>> groups = new LinkedHashMap<>();
        for (Side side : some) {
            groups.computeIfAbsent(new Kind(name.apply(side), side.element(mesh)), kind -> new ArrayList<>())
                    .add(side.nodes(mesh));
        }
        return groups.entrySet().stream()
                .map(group -> Cells.of(group.getKey().name(), group.getKey().element(), group.getValue()))
                .toList();
    }
}
