package org.retroflux.fem.stream;

import java.util.Arrays;
import java.util.List;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Element;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Quadrature;
import org.retroflux.fem.Shape;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The matrices of M dc/dt + A c = loads, in a form that conserves mass. Water that enters is clean, and water that leaves
 * takes its concentration along. Immutable.
 *
 * <p>Where a cell is too long for the dispersion, the test function φ becomes φ + s·∇φ for a shift s along the flow.
 * It weighs the whole residual, so the scheme keeps its order. Source: Brooks and Hughes, Streamline
 * Upwind/Petrov–Galerkin Formulations for Convection Dominated Flows (1982).
 */
public final class TransportTerms {
    private final Waterway reference;
    private final Mesh mesh;
    private final double[][] shift;

    /** What one quadrature point adds to the matrix of a cell. */
    private interface Integrand {
        void add(Point at, double[][] block);
    }

    /**
     * One quadrature point.
     *
     * @param slopes along x and y, of each node's polynomial
     * @param upwind s·∇φ of each node's polynomial
     */
    private record Point(int[] nodes, double weight, double[] values, double[][] slopes, double[] upwind) {
        double of(double[] field) {
            return interpolate(field, nodes, values);
        }
    }

    /** Takes the depth, the direction of the flow and the shifts from this water. */
    public TransportTerms(Waterway reference) {
        this.reference = reference;
        mesh = reference.mesh();
        shift = shifts(reference);
    }

    /** Half the spacing of the nodes along the flow, less the length D/v over which dispersion itself smooths. */
    private static double[][] shifts(Waterway water) {
        Mesh mesh = water.mesh();
        double[][] shift = new double[2][mesh.nodeCount()];
        int[] shares = new int[mesh.nodeCount()];
        for (Cells cells : mesh.regions()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                int[] nodes = cells.cell(cell);
                for (int node : nodes) {
                    double[] flow = Waterway.direction(water.velocityX()[node], water.velocityY()[node]);
                    var extent = Arrays.stream(nodes)
                            .mapToDouble(other -> flow[0] * mesh.coordinates()[3 * other]
                                    + flow[1] * mesh.coordinates()[3 * other + 1])
                            .summaryStatistics();
                    double spacing = (extent.getMax() - extent.getMin()) / mesh.order();
                    double length = Math.max(spacing / 2 - water.along()[node] / water.speed(node), 0);
                    shares[node]++;
                    for (int axis = 0; axis < 2; axis++) {
                        shift[axis][node] += (length * flow[axis] - shift[axis][node]) / shares[node];
                    }
                }
            }
        }
        return shift;
    }

    /** The shift along x or y at each node, in m. A release at p loads the nodes as a plain one at p + s does. */
    public double[] shift(int axis) {
        return shift[axis];
    }

    /** M. */
    public SparseMatrix storage() {
        SparseBuilder matrix = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        for (Cells cells : mesh.regions()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                integrate(cells, cell, matrix, (at, block) -> {
                    double volume = at.weight() * positive(at, reference.depth());
                    for (int i = 0; i < block.length; i++) {
                        for (int j = 0; j < block.length; j++) {
                            block[i][j] += volume * (at.values()[i] + at.upwind()[i]) * at.values()[j];
                        }
                    }
                });
            }
        }
        return matrix.build();
    }

    /** A, for water on the same mesh that flows the same way. It is linear in velocity, dispersions and decay. */
    public SparseMatrix transfer(Waterway water) {
        SparseBuilder matrix = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        for (Cells cells : mesh.regions()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                boolean shifted = Arrays.stream(cells.cell(cell)).anyMatch(n -> shift[0][n] != 0 || shift[1][n] != 0);
                double[][][] nodal = shifted ? fluxesAtNodes(water, cells, cell) : new double[0][][];
                integrate(cells, cell, matrix, (at, block) -> addTransfer(water, nodal, at, block));
            }
        }
        Contour.of(mesh, water.open()).forEach(contour -> addOutflow(water, contour.nodes(), matrix));
        return matrix.build();
    }

    private void addTransfer(Waterway water, double[][][] nodal, Point at, double[][] block) {
        double[][] flux = fluxes(water, at);
        double loss = positive(at, reference.depth()) * at.of(water.decay());
        for (int j = 0; j < block.length; j++) {
            double divergence = 0;
            for (int k = 0; k < nodal.length; k++) {
                divergence += at.slopes()[0][k] * nodal[k][0][j] + at.slopes()[1][k] * nodal[k][1][j];
            }
            double lost = loss * at.values()[j];
            for (int i = 0; i < block.length; i++) {
                double carried = at.slopes()[0][i] * flux[0][j] + at.slopes()[1][i] * flux[1][j];
                block[i][j] += at.weight() * (at.values()[i] * lost - carried + at.upwind()[i] * (divergence + lost));
            }
        }
    }

    /** h (v φ − D ∇φ) along x and y, of each node's polynomial. */
    private double[][] fluxes(Waterway water, Point at) {
        double depth = positive(at, reference.depth());
        double[] velocity = {at.of(water.velocityX()), at.of(water.velocityY())};
        double[] flow = Waterway.direction(at.of(reference.velocityX()), at.of(reference.velocityY()));
        double along = positive(at, water.along());
        double across = positive(at, water.across());
        double[][] flux = new double[2][at.nodes().length];
        for (int j = 0; j < at.nodes().length; j++) {
            double slope = flow[0] * at.slopes()[0][j] + flow[1] * at.slopes()[1][j];
            for (int axis = 0; axis < 2; axis++) {
                double dispersed = across * at.slopes()[axis][j] + (along - across) * slope * flow[axis];
                flux[axis][j] = depth * (velocity[axis] * at.values()[j] - dispersed);
            }
        }
        return flux;
    }

    /** Interpolating these gives the divergence of the flux without second derivatives. */
    private double[][][] fluxesAtNodes(Waterway water, Cells cells, int cell) {
        Element element = cells.element();
        Mapping mapping = new Mapping(mesh);
        double[][][] nodal = new double[element.nodes()][][];
        Arrays.setAll(
                nodal,
                k -> fluxes(
                        water,
                        point(mapping, cells, cell, element.at(element.shape().place(k)), 0)));
        return nodal;
    }

    /** @param line the nodes of a run of edges that has the water on its left */
    private void addOutflow(Waterway water, int[] line, SparseMatrix.Entries matrix) {
        int order = mesh.order();
        List<Quadrature.Point> rule = Quadrature.of(new Element(Shape.LINE, order));
        for (int start = 0; start + order < line.length; start += order) {
            int[] nodes = Arrays.copyOf(new int[] {line[start], line[start + order], line[start + 1]}, order + 1);
            for (Quadrature.Point point : rule) {
                double[] values = point.basis().values();
                double[] tangent = new double[2];
                for (int i = 0; i < nodes.length; i++) {
                    tangent[0] += point.basis().slopes()[0][i] * mesh.coordinates()[3 * nodes[i]];
                    tangent[1] += point.basis().slopes()[0][i] * mesh.coordinates()[3 * nodes[i] + 1];
                }
                double leaving = interpolate(water.velocityX(), nodes, values) * tangent[1]
                        - interpolate(water.velocityY(), nodes, values) * tangent[0];
                double rate = point.weight() * interpolate(reference.depth(), nodes, values) * Math.max(leaving, 0);
                for (int i = 0; i < nodes.length; i++) {
                    for (int j = 0; j < nodes.length; j++) {
                        matrix.add(nodes[i], nodes[j], rate * values[i] * values[j]);
                    }
                }
            }
        }
    }

    private void integrate(Cells cells, int cell, SparseMatrix.Entries matrix, Integrand integrand) {
        int[] nodes = cells.cell(cell);
        double[][] block = new double[nodes.length][nodes.length];
        Mapping mapping = new Mapping(mesh);
        for (Quadrature.Point point : Quadrature.of(cells.element())) {
            integrand.add(point(mapping, cells, cell, point.basis(), point.weight()), block);
        }
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                matrix.add(nodes[i], nodes[j], block[i][j]);
            }
        }
    }

    private Point point(Mapping mapping, Cells cells, int cell, Element.Basis basis, double weight) {
        mapping.moveTo(cells, cell, basis);
        int[] nodes = cells.cell(cell);
        double[][] slopes = new double[2][nodes.length];
        double[] upwind = new double[nodes.length];
        for (int axis = 0; axis < 2; axis++) {
            double length = interpolate(shift[axis], nodes, basis.values());
            for (int i = 0; i < nodes.length; i++) {
                slopes[axis][i] = mapping.gradient(i, axis);
                upwind[i] += length * slopes[axis][i];
            }
        }
        return new Point(nodes, weight * mapping.measure(), basis.values(), slopes, upwind);
    }

    /** A parabola through a jump undershoots, and could turn a depth or a dispersion negative. */
    private static double positive(Point at, double[] field) {
        double least = Double.POSITIVE_INFINITY;
        for (int node : at.nodes()) {
            least = Math.min(least, field[node]);
        }
        return Math.max(at.of(field), least / 2);
    }

    /** The value of a field where some nodes have these weights. */
    public static double interpolate(double[] field, int[] nodes, double[] weights) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * field[nodes[i]];
        }
        return sum;
    }
}
