package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The places of a plane mesh. A gradient is the mean of those in the cells about each node, interpolated, so it is
 * continuous and can be differentiated once more. Immutable.
 */
final class Terrain {

    private final Mesh mesh;
    private final Locator locator;
    private final SparseMatrix[] gradient = new SparseMatrix[2];
    private final List<double[][]> surface = new ArrayList<>();
    private final double size;

    Terrain(Cubature cubature) {
        mesh = cubature.mesh();
        locator = new Locator(mesh, mesh.regions());
        size = Math.sqrt(Arrays.stream(cubature.samples().weights()).sum());
        Arrays.setAll(gradient, this::recovery);
        Mesh straight = Refinement.linearOnSameNodes(mesh);
        for (Cells edges : new Facets(straight).surface(side -> "")) {
            for (int edge = 0; edge < edges.size(); edge++) {
                surface.add(new double[][] {straight.point(edges.node(edge, 0)), straight.point(edges.node(edge, 1))});
            }
        }
    }

    private SparseMatrix recovery(int axis) {
        int[] around = new int[mesh.nodeCount()];
        mesh.regions().forEach(cells -> Arrays.stream(cells.nodes()).forEach(node -> around[node]++));
        SparseBuilder matrix = new SparseBuilder(around.length, around.length);
        Mapping mapping = new Mapping(mesh);
        for (Cells cells : mesh.regions()) {
            Element element = cells.element();
            for (int at = 0; at < element.nodes(); at++) {
                Element.Basis basis = element.at(element.shape().place(at));
                for (int cell = 0; cell < cells.size(); cell++) {
                    mapping.moveTo(cells, cell, basis);
                    int node = cells.node(cell, at);
                    for (int local = 0; local < element.nodes(); local++) {
                        double slope = mapping.gradient(local, axis);
                        if (slope != 0 && Double.isFinite(slope)) {
                            matrix.add(node, cells.node(cell, local), slope / around[node]);
                        }
                    }
                }
            }
        }
        return matrix.build();
    }

    Mesh mesh() {
        return mesh;
    }

    /** The root of the body's area, in m. */
    double size() {
        return size;
    }

    /** The root of the mean area of a cell, in m. */
    double cellSize() {
        return size / Math.sqrt(mesh.cellCount());
    }

    /** The least and the greatest value of a coordinate. */
    DoubleSummaryStatistics span(int axis) {
        return surface.stream().mapToDouble(edge -> edge[0][axis]).summaryStatistics();
    }

    /** The derivative of a function along an axis, at the nodes. */
    double[] derivative(double[] nodal, int axis) {
        return gradient[axis].times(nodal);
    }

    /** Empty outside the body. */
    Optional<Spot> at(double x, double y) {
        return locator.locate(new double[] {x, y, 0})
                .filter(place -> place.distance() <= 1e-9 * place.size())
                .map(place -> spot(x, y, new Spot.Stencil(place.nodes(), place.weights())));
    }

    Spot atNode(int node) {
        double[] point = mesh.point(node);
        return spot(point[0], point[1], new Spot.Stencil(new int[] {node}, new double[] {1}));
    }

    private Spot spot(double x, double y, Spot.Stencil value) {
        return new Spot(x, y, clearance(x, y), value, compose(value, gradient[0]), compose(value, gradient[1]));
    }

    private static Spot.Stencil compose(Spot.Stencil value, SparseMatrix matrix) {
        SparseBuilder sum = new SparseBuilder(1, matrix.columns());
        for (int i = 0; i < value.nodes().length; i++) {
            int row = value.nodes()[i];
            for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
                sum.add(0, matrix.indices()[at], value.weights()[i] * matrix.values()[at]);
            }
        }
        SparseMatrix row = sum.build();
        return new Spot.Stencil(row.indices(), row.values());
    }

    private double clearance(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (double[][] edge : surface) {
            double alongX = edge[1][0] - edge[0][0];
            double alongY = edge[1][1] - edge[0][1];
            double toX = x - edge[0][0];
            double toY = y - edge[0][1];
            double share = Math.clamp((toX * alongX + toY * alongY) / (alongX * alongX + alongY * alongY), 0, 1);
            double awayX = toX - share * alongX;
            double awayY = toY - share * alongY;
            least = Math.min(least, awayX * awayX + awayY * awayY);
        }
        return Math.sqrt(least);
    }
}
