package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.Datum;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The parameters of the unknowns on faces: one at each corner of the first mesh, whatever mesh is solved. Immutable. */
final class FaceUnknowns {
    private final Mesh first;
    private final List<ParameterBlock> blocks = new ArrayList<>();
    private int size;

    /** @param first with linear elements */
    FaceUnknowns(Problem problem, Mesh first) {
        this.first = first;
        for (UnknownQuantity unknown : problem.unknowns()) {
            if (unknown.element() instanceof Boundary boundary) {
                boolean uniform = Elements.boundsOf(boundary, unknown.attribute())
                        .filter(Unknown::isUniform)
                        .isPresent();
                Points nodes = uniform ? Points.NONE : cornerPoints(boundary);
                ParameterBlock.Shape shape = unknown.attribute() == Literals.BOUNDARY__WALL_LOSS
                        ? ParameterBlock.Shape.FIELD
                        : uniform ? ParameterBlock.Shape.HISTORY : ParameterBlock.Shape.SURFACE;
                blocks.add(new ParameterBlock(unknown, shape, size, Math.max(nodes.size(), 1), nodes));
                size += blocks.getLast().size();
            }
        }
    }

    private int[] corners(Boundary boundary) {
        return Contour.of(first, first.face(Bodies.face(boundary))).stream()
                .flatMapToInt(run -> Arrays.stream(run.nodes()))
                .distinct()
                .toArray();
    }

    /** The corners of a boundary's face, in their order along it. */
    Points cornerPoints(Boundary boundary) {
        return new Points(
                2,
                Arrays.stream(corners(boundary))
                        .mapToObj(first::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    List<ParameterBlock> blocks() {
        return blocks;
    }

    int size() {
        return size;
    }

    /** A quantity of a boundary of any load case, on a mesh of the body. */
    Datum datum(Problem problem, Boundary boundary, EAttribute quantity, Mesh mesh) {
        List<UnknownQuantity> all = problem.unknowns();
        for (int b = 0; b < all.size(); b++) {
            if (all.get(b).element() == boundary && all.get(b).attribute() == quantity) {
                return new Datum.Sought(b, spread(blocks.get(b), boundary, mesh));
            }
        }
        return Section.known(problem, boundary, quantity)
                .<Datum>map(Datum.Known::new)
                .orElse(Datum.ABSENT);
    }

    private SparseMatrix spread(ParameterBlock block, Boundary boundary, Mesh mesh) {
        int[] corners = corners(boundary);
        int[] columns = new int[first.nodeCount()];
        IntStream.range(0, corners.length).forEach(i -> columns[corners[i]] = block.offset() + i % block.size());
        Locator locator = new Locator(first, first.face(Bodies.face(boundary)));
        SparseBuilder spread = new SparseBuilder(mesh.nodeCount(), size);
        for (int node : Cells.nodes(mesh.face(Bodies.face(boundary)))) {
            locator.nearest(mesh.point(node))
                    .addRow(node, (row, corner, weight) -> spread.add(row, columns[corner], weight));
        }
        return spread.build();
    }
}
