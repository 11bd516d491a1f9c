package org.retroflux.inverse.bayes.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.numerics.optimise.Descent;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.testing.Cases;
import org.retroflux.testing.MappedGrid;

/**
 * The four examples of Jin and Zou. The top of a unit square is hidden, and every node of the other sides is read. The
 * conductivity varies with place, which a case cannot say, so the stiffness is replaced.
 */
final class UnitSquare {
    private final Example example;
    private final int cells;
    private final ParameterBlock block;
    private final List<Cause> causes;
    private final Galerkin equations;

    /** The examples differ in the mean conductivity and state, and in what scatters. The coefficient's variable is the last. */
    enum Example {
        SMOOTH(
                "exp(x)",
                "sin(x)*exp(y) + x + y",
                "cos(x)*exp(y) + 1",
                "sin(x)*exp(y) + 1",
                "-exp(x)*(1 + exp(y)*cos(x))",
                "1 + sin(pi*x)",
                ""),
        KINKED("1", "sin(x)*exp(y)", "cos(x)*exp(y)", "sin(x)*exp(y)", "0", "min(1 + 2*x, 3 - 2*x)", ""),
        UNCERTAIN_SLOPE(
                "exp(x)",
                "x^2 + y^2",
                "2*x",
                "2*y",
                "-2*exp(x)*(x + 2)",
                "1 + sin(pi*x)",
                "<uncertain name='k' conductivity='x/2'/>"),
        RANDOM_FIELD(
                "exp(x)",
                "x^2 + y^2",
                "2*x",
                "2*y",
                "-2*exp(x)*(x + 2)",
                "1 + sin(pi*x)",
                "<uncertain name='k' conductivity='sqrt(0.5)' length='5'/>");

        private final String elements;
        private final Law conductivity;
        private final Law state;
        private final Law coefficient;

        Example(String k, String u, String byX, String byY, String power, String htc, String uncertain) {
            conductivity = (Law) Quantity.parse(k);
            state = (Law) Quantity.parse(u);
            coefficient = (Law) Quantity.parse(htc);
            elements = """
                    <material name="m" conductivity="1"/><source name="s" power="POWER"/>
                    <boundary name="left" flux="-(K)*(UX)"/><boundary name="right" flux="(K)*(UX)"/><boundary name="front" flux="-(K)*(UY)"/>
                    <boundary name="back" htc="unknown" fluidTemperature="STATE + (K)*(UY)/(HTC)"/>""".replace("POWER", power)
                            .replace("K", k)
                            .replace("UX", byX)
                            .replace("UY", byY)
                            .replace("STATE", u)
                            .replace("HTC", htc)
                    + uncertain + "<uncertain name='h'/><study steady='true'/>";
        }
    }

    /** So many cells along a side, of which every {@code stride}-th node is read; the causes are those of another mesh, if given. */
    UnitSquare(Example example, int cells, int stride, int degree, Optional<List<Cause>> shared) {
        this.example = example;
        this.cells = cells / stride;
        String sensors = IntStream.rangeClosed(0, 3 * this.cells)
                .mapToObj(i -> {
                    double along = (double) i / this.cells;
                    return "<sensor name='S" + i + "' x='" + Math.clamp(along - 1, 0, 1) + "' y='"
                            + Math.max(0, Math.abs(along - 1.5) - 0.5) + "'/>";
                })
                .collect(Collectors.joining());
        Problem problem = Retroflux.readForSimulation(Cases.of(
                "<mesh file='" + MappedGrid.write(cells, cells, false, (s, t) -> new double[] {s, t})
                        + "' order='linear'/>" + example.elements + sensors));
        ForwardModel model = Retroflux.model(problem);
        block = model.blocks().getFirst();
        LinearBody body = ((SteadyDiffusion) model).linearBody();
        causes = shared.orElseGet(() -> Cause.allOf(problem, new ArrayList<>()));
        SparseMatrix stiffness = Galerkin.conduction(
                new Cubature(body.mesh()), (region, point) -> example.conductivity.at(0, 0, point[0]));
        equations = new Galerkin(
                new LinearBody(
                        body.mesh(),
                        1,
                        stiffness,
                        body.source(),
                        body.faces(),
                        body.sensors(),
                        body.probes(),
                        body.readouts()),
                new Chaos(causes.size(), degree),
                causes);
    }

    UnitSquare(Example example, int cells, int degree) {
        this(example, cells, 1, degree, Optional.empty());
    }

    /** The true coefficient, whose scatter is x y/2 times a factor. */
    double[] truth(double scatter) {
        double[][] terms = new double[equations.chaos().size()][block.size()];
        Arrays.setAll(terms[0], i -> example.coefficient.at(0, 0, block.nodes().get(i, 0)));
        Arrays.setAll(
                terms[causes.size()],
                i -> scatter * Galerkin.LINEAR * block.nodes().get(i, 0) / 2);
        return Galerkin.join(terms);
    }

    /** The largest error of the state at a node, with no scatter. */
    double nodalError() {
        double[] state = equations.new Solved(truth(0)).states()[0];
        Mesh mesh = equations.body().mesh();
        return IntStream.range(0, state.length)
                .mapToDouble(n -> Math.abs(state[n] - example.state.at(0, 0, mesh.point(n)[0], mesh.point(n)[1], 0)))
                .max()
                .orElseThrow();
    }

    /** The terms of the readings, from half the elements' size and this degree. */
    double[][] exactReadings(int degree) {
        UnitSquare fine = new UnitSquare(example, 2 * cells, 2, degree, Optional.of(causes));
        double[][] states = fine.equations.new Solved(fine.truth(1)).states();
        return Arrays.stream(states)
                .limit(equations.chaos().size())
                .map(fine.equations.body().sensors()::times)
                .toArray(double[][]::new);
    }

    /** Noise in the mean and the linear terms, as a share of each one's peak, and nothing in the others. */
    double[][] noisy(double[][] exact, double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, exact.length)
                .mapToObj(i -> {
                    double size =
                            share * Arrays.stream(exact[i]).map(Math::abs).max().orElseThrow();
                    return Arrays.stream(exact[i])
                            .map(value -> i > causes.size() ? 0 : value + size * random.nextGaussian())
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    ChaosFit fit(double[][] measured) {
        return new ChaosFit(equations, measured, block.unknown());
    }

    /** From a mean of 1, with the published weight and fixed ends. */
    Descent descent(ChaosFit fit) {
        return fit.descent(
                new Smoothing(equations, block.nodes()).metric(1e-6, 1, true),
                DoubleStream.generate(() -> 1).limit(block.size()).toArray());
    }

    /** The published e: the root of the mean integral of the squared error. */
    double error(double[] parameters) {
        return norm(equations.split(Vectors.plus(parameters, -1, truth(1))));
    }

    /** The published E, for the weighted misses of a fit. */
    double residual(double[] weighted) {
        double[][] terms = equations.split(weighted);
        double[] roots = fit(terms)
                .weighted(DoubleStream.generate(() -> 1).limit(terms[0].length).toArray());
        return norm(equations.each(
                terms,
                term -> IntStream.range(0, term.length)
                        .mapToDouble(s -> term[s] / roots[s])
                        .toArray()));
    }

    /** Of terms that are linear between nodes one cell apart. */
    double norm(double[][] terms) {
        return Math.sqrt(Arrays.stream(terms)
                .flatMapToDouble(f -> IntStream.range(1, f.length)
                        .mapToDouble(i -> (f[i - 1] * f[i - 1] + f[i - 1] * f[i] + f[i] * f[i]) / (3 * cells)))
                .sum());
    }
}
