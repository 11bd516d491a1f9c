package org.retroflux.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sides of a mesh's cells, and which cells they part. */
public final class Facets {
    private final Mesh mesh;
    private final NodeSets facets;

    /** The sides are numbered by region, by which side of its cell each is, and by cell. These are the first of each region. */
    private final int[] firstOfRegion;

    /** The first side of each facet, and for each side the next of the same facet, or 0 if there is none. */
    private final int[] first;

    private final int[] next;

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
        List<Cells> regions = mesh.regions();
        firstOfRegion = new int[regions.size() + 1];
        int width = 1;
        for (int region = 0; region < regions.size(); region++) {
            Element element = regions.get(region).element();
            firstOfRegion[region + 1] = firstOfRegion[region]
                    + element.facets().length * regions.get(region).size();
            width = Math.max(width, element.shape().facet().corners());
        }
        facets = new NodeSets(width, mesh.nodeCount());
        next = new int[firstOfRegion[regions.size()]];
        first = new int[next.length];
        int side = 0;
        for (Cells cells : regions) {
            int[] corners = new int[cells.element().shape().facet().corners()];
            for (int[] locals : cells.element().facets()) {
                for (int cell = 0; cell < cells.size(); cell++) {
                    add(side++, cells.pick(cell, locals, corners));
                }
            }
        }
    }

    private void add(int side, int[] corners) {
        int before = facets.size();
        int facet = facets.add(corners, corners.length);
        if (facet == before) {
            first[facet] = side;
        } else {
            int last = first[facet];
            while (next[last] > 0) {
                last = next[last];
            }
            next[last] = side;
        }
    }

    private Side side(int number) {
        int region = Arrays.binarySearch(firstOfRegion, number);
        region = region >= 0 ? region : -region - 2;
        while (firstOfRegion[region + 1] == number) { // a region without cells
            region++;
        }
        Cells cells = mesh.regions().get(region);
        int own = number - firstOfRegion[region];
        return new Side(region, own % cells.size(), cells.element().facets()[own / cells.size()]);
    }

    private List<Side> sides(int facet) {
        List<Side> sides = new ArrayList<>(2);
        int side = first[facet];
        do {
            sides.add(side(side));
            side = next[side];
        } while (side > 0);
        return sides;
    }

    /** The sides with these corners: one on the surface, two inside the body, none if they make no side. */
    public List<Side> at(NodeSet corners) {
        int facet = find(corners);
        return facet < 0 ? List.of() : sides(facet);
    }

    private int find(NodeSet corners) {
        int[] nodes = corners.nodes();
        return facets.find(nodes, nodes.length);
    }

    /** The pairs of sides inside the body. */
    public Stream<List<Side>> inner() {
        return IntStream.range(0, facets.size()).mapToObj(this::sides).filter(pair -> pair.size() == 2);
    }

    /**
     * The surface, divided into faces.
     *
     * @param name gives the face of a side from its nodes
     */
    public List<Cells> surface(Function<int[], String> name) {
        return group(outer(new BitSet()), side -> name.apply(side.nodes(mesh)));
    }

    /** The part of the surface that lies in none of the mesh's faces, with the empty name. */
    public List<Cells> unnamed() {
        BitSet named = new BitSet();
        for (Cells face : mesh.faces()) {
            IntStream.range(0, face.size())
                    .map(cell -> find(NodeSet.corners(face.element().shape(), face.cell(cell))))
                    .filter(facet -> facet >= 0)
                    .forEach(named::set);
        }
        return group(outer(named), side -> "");
    }

    private List<Side> outer(BitSet except) {
        List<Side> outer = new ArrayList<>();
        for (int facet = 0; facet < facets.size(); facet++) {
            if (next[first[facet]] == 0 && !except.get(facet)) {
                outer.add(side(first[facet]));
            }
        }
        return outer;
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
