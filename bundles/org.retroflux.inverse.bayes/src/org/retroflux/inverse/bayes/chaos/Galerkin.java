package org.retroflux.inverse.bayes.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.optimise.ConjugateGradients;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * A steady body whose state and hidden coefficient are polynomials in uncertain inputs, with equations that hold in the
 * mean against each polynomial. A vector has one term after the other: of the state at all nodes, or of the parameters.
 * Immutable.
 */
final class Galerkin {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_ITERATIONS = 300;

    /** A variable is this multiple of its polynomial. */
    static final double LINEAR = 1 / Math.sqrt(3);

    private final LinearBody body;
    private final Chaos chaos;
    private final int nodes;
    private final SparseMatrix spread;
    private final Samples hidden;
    private final double[] ambient;

    /** The terms of the known part of the matrix, and of the load: the mean, and then one for each variable. */
    private final List<SparseMatrix> matrices = new ArrayList<>();

    private final List<double[]> loads = new ArrayList<>();

    Galerkin(LinearBody body, Chaos chaos, List<Cause> causes) {
        this.body = body;
        this.chaos = chaos;
        nodes = body.size();
        Face face = hiddenFace(body);
        spread = ((Datum.Sought) face.transfer()).spread();
        hidden = Samples.of(body.mesh(), face.cells());
        ambient = hidden.evaluate(face.ambient()::at);
        matrices.add(body.matrix());
        loads.add(body.load());
        Cubature inside = new Cubature(body.mesh());
        for (Cause cause : causes) {
            matrices.add(conduction(
                    inside, (region, point) -> LINEAR * cause.conductivity().applyAsDouble(region, point)));
            Samples heated = Samples.of(body.mesh(), body.mesh().face(cause.face()));
            loads.add(heated.load(heated.evaluate(point -> LINEAR * cause.flux().applyAsDouble(point))));
        }
    }

    static Face hiddenFace(LinearBody body) {
        return body.faces().stream()
                .filter(face -> face.transfer().isSought())
                .findFirst()
                .orElseThrow();
    }

    /** ∫ k ∇φᵢ·∇φⱼ for a k by region and place. */
    static SparseMatrix conduction(Cubature inside, ToDoubleBiFunction<String, double[]> conductivity) {
        double[] values = IntStream.range(0, inside.size())
                .mapToDouble(q -> conductivity.applyAsDouble(
                        inside.region(q), inside.samples().point(q)))
                .toArray();
        SparseBuilder matrix =
                new SparseBuilder(inside.mesh().nodeCount(), inside.mesh().nodeCount());
        inside.assemble(
                Stream.of(Cubature.Factor.ALONG_X, Cubature.Factor.ALONG_Y)
                        .map(slope -> new Cubature.Term(slope, slope, values))
                        .toList(),
                matrix);
        return matrix.build();
    }

    LinearBody body() {
        return body;
    }

    Chaos chaos() {
        return chaos;
    }

    /** Takes one term of the parameters to the nodes. */
    SparseMatrix spread() {
        return spread;
    }

    /** The terms of a vector. */
    double[][] split(double[] all) {
        int size = all.length / chaos.size();
        return IntStream.range(0, chaos.size())
                .mapToObj(i -> Arrays.copyOfRange(all, i * size, (i + 1) * size))
                .toArray(double[][]::new);
    }

    static double[] join(double[][] terms) {
        double[] all = new double[terms.length * terms[0].length];
        IntStream.range(0, terms.length)
                .forEach(i -> System.arraycopy(terms[i], 0, all, i * terms[0].length, terms[0].length));
        return all;
    }

    /** Does the same to each term. */
    double[][] each(double[][] terms, UnaryOperator<double[]> map) {
        return Arrays.stream(terms).map(map).toArray(double[][]::new);
    }

    /** The terms of the product of two polynomials, point by point. */
    double[][] product(double[][] one, double[][] other) {
        double[][] product = new double[chaos.size()][one[0].length];
        for (Chaos.Triple triple : chaos.triples()) {
            double[] sum = product[triple.i()];
            for (int q = 0; q < sum.length; q++) {
                sum[q] += triple.mean() * one[triple.j()][q] * other[triple.k()][q];
            }
        }
        return product;
    }

    private double[][] onFace(double[] parameters) {
        return each(split(parameters), term -> hidden.values().times(spread.times(term)));
    }

    /** The equations solved for one coefficient. */
    final class Solved {
        private final double[][] coefficient;
        private final MixedSolver mean;
        private final double[][] states;

        /** The ambient less the state, at the points of the hidden face. */
        private final double[][] gaps;

        /** @throws ArithmeticException if the equations are not positive */
        Solved(double[] parameters) {
            coefficient = onFace(parameters);
            SparseBuilder matrix = new SparseBuilder(nodes, nodes);
            matrices.getFirst().forEach(matrix);
            Assembly.mass(hidden, coefficient[0]).forEach(matrix);
            mean = body.solver(matrix.build());
            double[][] fluid = new double[chaos.size()][ambient.length];
            fluid[0] = ambient;
            double[][] sides = each(product(coefficient, fluid), hidden::load);
            IntStream.range(0, loads.size()).forEach(i -> Matrices.add(1, loads.get(i), sides[i]));
            double[] held = Arrays.copyOf(body.heldValues(), chaos.size() * nodes);
            states = split(Vectors.plus(held, 1, solve(Vectors.plus(join(sides), -1, times(held)))));
            gaps = IntStream.range(0, states.length)
                    .mapToObj(i -> Vectors.plus(fluid[i], -1, hidden.values().times(states[i])))
                    .toArray(double[][]::new);
        }

        private double[] times(double[] all) {
            double[][] terms = split(all);
            double[][] result = each(product(coefficient, each(terms, hidden.values()::times)), hidden::load);
            for (Chaos.Triple triple : chaos.triples()) {
                if (triple.k() < matrices.size()) {
                    matrices.get(triple.k()).addTimes(triple.mean(), terms[triple.j()], result[triple.i()]);
                }
            }
            return join(result);
        }

        private double[] solve(double[] load) {
            ConjugateGradients.Outcome outcome = ConjugateGradients.solve(
                    this::times, all -> join(each(split(all), mean::solve)), load, TOLERANCE, MOST_ITERATIONS);
            if (!outcome.converged()) {
                throw new ArithmeticException("The scatter is too large beside the mean");
            }
            return outcome.solution();
        }

        double[][] states() {
            return states;
        }

        /** The change of the state's terms for a small change of the parameters. */
        double[][] tangent(double[] change) {
            return split(solve(join(each(product(onFace(change), gaps), hidden::load))));
        }

        /** The transpose of {@link #tangent}. */
        double[] adjoint(double[][] weights) {
            double[][] adjoints = each(split(solve(join(weights))), hidden.values()::times);
            return join(each(product(adjoints, gaps), term -> spread.transposeTimes(hidden.load(term))));
        }
    }
}
