package org.retroflux.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** A mesh that is cut open where certain regions meet, so that a field may jump there. */
public final class Joints {
    private final Mesh whole;
    private final Facets facets;
    private final Mesh cut;

    /**
     * Gives the regions on either side of a cut their own nodes. Where a third region joins the two, the node stays one.
     *
     * @param parted whether two regions, by name and in either order, are to be parted
     */
    public Joints(Mesh whole, BiPredicate<String, String> parted) {
        this.whole = whole;
        facets = new Facets(whole);
        int regions = whole.regions().size();
        Map<Long, Long> joinedTo = new HashMap<>();
        facets.inner()
                .filter(pair -> pair.get(0).region() != pair.get(1).region()
                        && !parted.test(name(pair.get(0)), name(pair.get(1))))
                .forEach(pair -> {
                    for (long node : pair.get(0).nodes(whole)) {
                        joinedTo.put(
                                root(joinedTo, node * regions + pair.get(0).region()),
                                root(joinedTo, node * regions + pair.get(1).region()));
                    }
                });
        Map<Long, Integer> numbers = new LinkedHashMap<>();
        List<Cells> body = IntStream.range(0, regions)
                .mapToObj(region -> whole.regions()
                        .get(region)
                        .renumbered(node -> numbers.computeIfAbsent(
                                root(joinedTo, (long) node * regions + region), key -> numbers.size())))
                .toList();
        double[] coordinates = numbers.keySet().stream()
                .flatMapToDouble(key -> Arrays.stream(whole.point((int) (key / regions))))
                .toArray();
        Mesh bare = new Mesh(whole.axisymmetric(), coordinates, body, List.of());
        cut = new Mesh(
                whole.axisymmetric(),
                coordinates,
                body,
                whole.faces().stream().map(face -> follow(face, bare)).toList());
    }

    private static long root(Map<Long, Long> joinedTo, long start) {
        long root = start;
        while (joinedTo.getOrDefault(root, root) != root) {
            root = joinedTo.get(root);
        }
        return root;
    }

    private Cells follow(Cells face, Mesh bare) {
        return Cells.of(
                face.name(),
                face.element(),
                IntStream.range(0, face.size())
                        .mapToObj(
                                cell -> facets.at(NodeSet.corners(face.element().shape(), face.cell(cell)))
                                        .getFirst()
                                        .nodes(bare))
                        .toList());
    }

    private String name(Facets.Side side) {
        return whole.regions().get(side.region()).name();
    }

    public Mesh mesh() {
        return cut;
    }

    /** ∫ [φᵢ][φⱼ] over the joint of two regions, where [φ] is the jump across it; without entries if they do not meet. */
    public SparseMatrix jumpMass(String one, String other) {
        SparseBuilder matrix = new SparseBuilder(cut.nodeCount(), cut.nodeCount());
        facets.inner()
                .filter(pair -> List.of(name(pair.get(0)), name(pair.get(1))).containsAll(List.of(one, other)))
                .forEach(pair -> addJump(pair.get(0), pair.get(1), matrix));
        return matrix.build();
    }

    private void addJump(Facets.Side near, Facets.Side far, SparseBuilder matrix) {
        List<Integer> farOrder = Arrays.stream(far.nodes(whole)).boxed().toList();
        int[] farNodes = far.nodes(cut);
        int[] here = near.nodes(cut);
        int[] there = Arrays.stream(near.nodes(whole))
                .map(node -> farNodes[farOrder.indexOf(node)])
                .toArray();
        double[] places = Arrays.stream(here)
                .mapToObj(cut::point)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<Cells> side = List.of(
                new Cells("", near.element(cut), IntStream.range(0, here.length).toArray()));
        Assembly.mass(new Mesh(cut.axisymmetric(), places, side, List.of()), side)
                .forEach((i, j, value) -> {
                    matrix.add(here[i], here[j], value);
                    matrix.add(there[i], there[j], value);
                    matrix.add(here[i], there[j], -value);
                    matrix.add(there[i], here[j], -value);
                });
    }
}
