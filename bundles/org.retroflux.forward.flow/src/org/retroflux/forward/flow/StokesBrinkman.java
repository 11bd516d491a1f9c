package org.retroflux.forward.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.NodeSet;
import org.retroflux.fem.Quadrature;
import org.retroflux.fem.Shape;
import org.retroflux.fem.defects.Factoriser;
import org.retroflux.fem.defects.Factors;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * −∇·(μ∇u) + α u + ∇p = 0 and ∇·u = 0 on Taylor–Hood elements: a quadratic velocity, and a continuous pressure on the
 * corners. A state holds the velocity along x at all nodes, then that along y, then the pressure at the corners. The
 * surface is a wall without slip wherever no condition is given. Immutable.
 */
public final class StokesBrinkman {

    /** Inflow and outflow of a closed body may differ by this share, which its corners can account for. */
    private static final double IMBALANCE = 0.02;

    private final Cubature cubature;
    private final int nodes;
    private final CornerValues pressure;
    private final BitSet held = new BitSet();
    private final double[] heldValues;
    private final double[] load;
    private final SparseMatrix matrix;
    private final boolean closed;
    private final Factoriser factoriser;

    /** What holds on a face. The values are functions of x and y. */
    public sealed interface Condition {
        List<Cells> face();
    }

    /** A face on which μ ∂u/∂n − p n = −pressure·n, with the pressure in Pa. */
    public record Opening(List<Cells> face, DoubleBinaryOperator pressure) implements Condition {}

    /** An inlet or a moving wall, with its velocity in m/s. Where it meets a wall at rest, that counts. */
    public record Inlet(List<Cells> face, DoubleBinaryOperator velocityX, DoubleBinaryOperator velocityY)
            implements Condition {}

    /** The velocity in m/s and the pressure in Pa at the nodes. In a closed body, the pressure is 0 at one of them. */
    public record Flow(double[] velocityX, double[] velocityY, double[] pressure) {}

    /**
     * Assembles the equations on a quadratic mesh.
     *
     * @param viscosity μ in Pa·s at the quadrature points
     * @param drag α = μ / permeability there; 0 for a free fluid
     */
    public StokesBrinkman(Cubature cubature, double[] viscosity, double[] drag, List<Condition> conditions) {
        this.cubature = cubature;
        nodes = cubature.mesh().nodeCount();
        pressure = new CornerValues(cubature.mesh());
        load = new double[2 * nodes + pressure.size()];
        heldValues = new double[load.length];
        SparseBuilder builder = new SparseBuilder(size(), size());
        addForEachVelocity(
                List.of(
                        new Cubature.Term(Cubature.Factor.ALONG_X, Cubature.Factor.ALONG_X, viscosity),
                        new Cubature.Term(Cubature.Factor.ALONG_Y, Cubature.Factor.ALONG_Y, viscosity),
                        new Cubature.Term(Cubature.Factor.VALUE, Cubature.Factor.VALUE, drag)),
                builder);
        addDivergence(Cubature.Factor.ALONG_X, 0, builder);
        addDivergence(Cubature.Factor.ALONG_Y, nodes, builder);
        matrix = builder.build();
        impose(conditions);
        closed = conditions.stream().noneMatch(Opening.class::isInstance);
        held.set(2 * nodes, closed);
        double[] places = Stream.of(
                        cubature.mesh().coordinates(), cubature.mesh().coordinates(), pressure.coordinates())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        factoriser = new Factoriser(places, held);
    }

    private void addForEachVelocity(List<Cubature.Term> terms, SparseBuilder builder) {
        cubature.assemble(terms, (i, j, value) -> {
            builder.add(i, j, value);
            builder.add(nodes + i, nodes + j, value);
        });
    }

    private void addDivergence(Cubature.Factor along, int first, SparseBuilder builder) {
        double[] minusOne = new double[cubature.size()];
        Arrays.fill(minusOne, -1);
        SparseBuilder quadratic = new SparseBuilder(nodes, nodes);
        cubature.assemble(List.of(new Cubature.Term(Cubature.Factor.VALUE, along, minusOne)), quadratic);
        // A linear polynomial is a sum of quadratic ones.
        quadratic.build().forEach((node, j, value) -> {
            int[] corners = pressure.parents(node);
            for (int corner : corners) {
                builder.add(2 * nodes + corner, first + j, value / corners.length);
                builder.add(first + j, 2 * nodes + corner, value / corners.length);
            }
        });
    }

    private void impose(List<Condition> conditions) {
        Mesh mesh = cubature.mesh();
        List<Cells> walls = new ArrayList<>(mesh.faces());
        walls.addAll(new Facets(mesh).unnamed());
        for (Condition condition : conditions) {
            walls.removeAll(condition.face());
            switch (condition) {
                case Opening opening -> push(opening);
                case Inlet inlet -> hold(inlet);
            }
        }
        hold(new Inlet(walls, (x, y) -> 0, (x, y) -> 0));
    }

    private void hold(Inlet inlet) {
        for (int node : Cells.nodes(inlet.face())) {
            double[] point = cubature.mesh().point(node);
            held.set(node);
            held.set(nodes + node);
            heldValues[node] = inlet.velocityX().applyAsDouble(point[0], point[1]);
            heldValues[nodes + node] = inlet.velocityY().applyAsDouble(point[0], point[1]);
        }
    }

    /** Adds −∫ pressure·n φᵢ over the face. */
    private void push(Opening opening) {
        Mesh mesh = cubature.mesh();
        Mapping mapping = new Mapping(mesh);
        Facets facets = new Facets(mesh);
        for (Cells face : opening.face()) {
            for (int cell = 0; cell < face.size(); cell++) {
                double side = outwardSide(mesh, facets, face, cell);
                for (Quadrature.Point point : Quadrature.of(face.element())) {
                    mapping.moveTo(face, cell, point.basis());
                    double force = side
                            * point.weight()
                            * opening.pressure().applyAsDouble(mapping.position()[0], mapping.position()[1]);
                    double[] tangent = new double[3];
                    for (int local = 0; local < 3; local++) {
                        Matrices.add(point.basis().slopes()[0][local], mesh.point(face.node(cell, local)), tangent);
                    }
                    for (int local = 0; local < 3; local++) {
                        load[face.node(cell, local)] -= force * point.basis().values()[local] * tangent[1];
                        load[nodes + face.node(cell, local)] +=
                                force * point.basis().values()[local] * tangent[0];
                    }
                }
            }
        }
    }

    /** 1 if the body lies to the left of an edge of its surface, and −1 if to the right. */
    private static double outwardSide(Mesh mesh, Facets facets, Cells face, int edge) {
        Facets.Side side =
                facets.at(NodeSet.corners(Shape.LINE, face.cell(edge))).getFirst();
        double[] from = mesh.point(face.node(edge, 0));
        double[] along = Vectors.plus(mesh.point(face.node(edge, 1)), -1, from);
        double[] inward = new double[3];
        for (int node : mesh.regions().get(side.region()).cell(side.cell())) {
            Matrices.add(1, Vectors.plus(mesh.point(node), -1, from), inward);
        }
        return Math.signum(along[0] * inward[1] - along[1] * inward[0]);
    }

    /** Whether what the inlets let in has a way out. */
    public boolean isBalanced() {
        double[] outflow = Arrays.copyOfRange(matrix.times(heldValues), 2 * nodes, size());
        double rounding = 1e-9
                * cubature.cellSize(0)
                * Arrays.stream(heldValues).map(Math::abs).sum();
        return !closed
                || Math.abs(Arrays.stream(outflow).sum())
                        <= IMBALANCE * Arrays.stream(outflow).map(Math::abs).sum() + rounding;
    }

    /**
     * Solves for the flow.
     *
     * @throws ArithmeticException if the mesh is too coarse to fix the pressure
     */
    public Flow solve() {
        return flow(Vectors.plus(heldValues, -1, factor(matrix).solve(residual(matrix, heldValues))));
    }

    int size() {
        return load.length;
    }

    BitSet held() {
        return held;
    }

    double[] heldValues() {
        return heldValues;
    }

    /** The matrix with further drag at the quadrature points. */
    SparseMatrix matrix(double[] drag) {
        SparseBuilder builder = new SparseBuilder(size(), size());
        matrix.forEach(builder);
        addForEachVelocity(List.of(new Cubature.Term(Cubature.Factor.VALUE, Cubature.Factor.VALUE, drag)), builder);
        return builder.build();
    }

    double[] residual(SparseMatrix of, double[] state) {
        return Vectors.plus(of.times(state), -1, load);
    }

    Factors factor(SparseMatrix of) {
        return factoriser.pivoted(of);
    }

    Flow flow(double[] state) {
        return new Flow(
                Arrays.copyOf(state, nodes),
                Arrays.copyOfRange(state, nodes, 2 * nodes),
                pressure.atNodes(Arrays.copyOfRange(state, 2 * nodes, size())));
    }
}
