package org.retroflux.forward.defects.diffusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Factoriser;
import org.retroflux.fem.defects.Factors;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.forward.defects.CaseLaws;
import org.retroflux.forward.defects.Equations;
import org.retroflux.forward.defects.PlaneBody;
import org.retroflux.model.Boundary;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Source;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The Galerkin equations of {@link SemilinearDiffusion} for one load case. */
final class DiffusionEquations implements Equations {

    /** The search starts this far above the stated or measured levels, since a reaction such as T³ has no slope at 0. */
    private static final double LIFT = 1;

    private final PlaneBody body;
    private final Cubature cubature;
    private final Measure measure;
    private final double[] conductivity;
    private final double[] capacity;
    private final double[] load;
    private final List<Reaction> reactions = new ArrayList<>();
    private final List<Exchange> exchanges = new ArrayList<>();
    private final BitSet held = new BitSet();
    private final double[] start;
    private final boolean floating;
    private final Factoriser factoriser;
    private final SparseMatrix sensors;

    private record Reaction(Law power, IntPredicate extent) {}

    DiffusionEquations(PlaneBody body, Problem problem) {
        this.body = body;
        cubature = body.cubature();
        Observables.Words words = Observables.words(problem.root().getPhysics(), Observable.STATE);
        measure = new Measure(words.id(), words.label(), words.unit());
        Water water = problem.root().getWater();
        if (water == null) {
            conductivity = body.property(problem, Literals.MATERIAL__CONDUCTIVITY, Double.NaN);
            capacity = capacity(problem);
        } else {
            double dispersion =
                    CaseLaws.of(problem, water, Literals.WATER__DISPERSION).at(0, 0, 0);
            double decay = CaseLaws.of(problem, water, Literals.WATER__DECAY).at(0, 0, 0);
            conductivity = body.atPoints(point -> dispersion);
            capacity = body.atPoints(point -> 1);
            if (decay > 0) {
                reactions.add(new Reaction(new Formula(-decay + "*T"), point -> true));
            }
        }
        load = new double[body.mesh().nodeCount()];
        start = new double[load.length];
        problem.root().getSources().forEach(source -> addSource(problem, source));
        problem.root().getBoundaries().forEach(boundary -> addBoundary(problem, boundary));
        floating = !SemilinearDiffusion.hasLevel(problem);
        double level = DoubleStream.concat(
                        held.stream().mapToDouble(node -> start[node]),
                        exchanges.stream().flatMapToDouble(Exchange::ambient))
                .average()
                .orElse(Arrays.stream(problem.readings().values())
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0));
        Arrays.setAll(start, node -> held.get(node) || floating ? start[node] : level + LIFT);
        factoriser = new Factoriser(body.mesh().coordinates(), held);
        sensors = body.sensors(problem, load.length, sensor -> 0);
    }

    private double[] capacity(Problem problem) {
        double[] density = body.property(problem, Literals.MATERIAL__DENSITY, Double.NaN);
        double[] specificHeat = body.property(problem, Literals.MATERIAL__SPECIFIC_HEAT, Double.NaN);
        return body.atPoints(point -> density[point] * specificHeat[point]);
    }

    /** The quantity that holds a face, if any. */
    static Optional<EAttribute> heldBy(Boundary boundary) {
        return Stream.of(Literals.BOUNDARY__TEMPERATURE, Literals.BOUNDARY__CONCENTRATION)
                .filter(boundary::eIsSet)
                .findFirst();
    }

    private void addSource(Problem problem, Source source) {
        Law power = CaseLaws.of(problem, source, Literals.SOURCE__POWER);
        IntPredicate extent = body.extent(source);
        if (CaseLaws.dependsOnState(power)) {
            reactions.add(new Reaction(power, extent));
        } else {
            DoubleBinaryOperator known = CaseLaws.ofPlace(problem, source, Literals.SOURCE__POWER);
            cubature.addLoad(
                    Cubature.Factor.VALUE,
                    body.atPoints(point ->
                            extent.test(point) ? known.applyAsDouble(cubature.x(point), cubature.y(point)) : 0),
                    load);
        }
    }

    private void addBoundary(Problem problem, Boundary boundary) {
        Optional<EAttribute> quantity = heldBy(boundary);
        if (quantity.isEmpty()) {
            exchanges.add(new Exchange(body, problem, boundary));
            return;
        }
        DoubleBinaryOperator value = CaseLaws.ofPlace(problem, boundary, quantity.orElseThrow());
        for (int node : Cells.nodes(body.face(boundary))) {
            double[] point = body.mesh().point(node);
            held.set(node);
            start[node] = value.applyAsDouble(point[0], point[1]);
        }
    }

    /** The sum of the reactions at every point, or its derivative by the state. */
    private double[] reaction(double[] state, boolean slope) {
        double[] values = cubature.evaluate(Cubature.Factor.VALUE, state);
        double[] sum = new double[values.length];
        for (Reaction reaction : reactions) {
            for (int point = 0; point < sum.length; point++) {
                if (reaction.extent().test(point)) {
                    sum[point] += slope
                            ? reaction.power().slope(0, values[point], cubature.x(point), cubature.y(point), 0)
                            : reaction.power().at(0, values[point], cubature.x(point), cubature.y(point), 0);
                }
            }
        }
        return sum;
    }

    @Override
    public Balance with(List<Flaw> flaws) {
        return new Flawed(new Coefficients(cubature, conductivity, capacity, flaws));
    }

    private final class Flawed implements Balance {

        private final Coefficients coefficients;
        private final SparseMatrix transport;

        Flawed(Coefficients coefficients) {
            this.coefficients = coefficients;
            SparseBuilder matrix = new SparseBuilder(load.length, load.length);
            cubature.assemble(coefficients.terms(), matrix);
            transport = matrix.build();
        }

        private double[] consumption(double[] state, boolean slope) {
            double[] reaction = reaction(state, slope);
            return body.atPoints(point -> -coefficients.active(point) * reaction[point]);
        }

        @Override
        public double[] residual(double[] state) {
            double[] residual = Vectors.plus(transport.times(state), -1, load);
            cubature.addLoad(Cubature.Factor.VALUE, consumption(state, false), residual);
            exchanges.forEach(exchange -> exchange.subtractInflow(state, residual));
            return residual;
        }

        @Override
        public SparseMatrix derivative(double[] state) {
            SparseBuilder matrix = new SparseBuilder(load.length, load.length);
            transport.forEach(matrix);
            cubature.assemble(
                    List.of(new Cubature.Term(Cubature.Factor.VALUE, Cubature.Factor.VALUE, consumption(state, true))),
                    matrix);
            exchanges.forEach(exchange -> exchange.derivative(state).forEach(matrix));
            return matrix.build();
        }

        @Override
        public Factors factor(SparseMatrix derivative) {
            Mesh mesh = body.mesh();
            if (floating) {
                Samples surface = Samples.of(mesh, new Facets(mesh).surface(side -> ""));
                return Factors.of(MixedSolver.floating(
                        derivative, mesh.coordinates(), surface.load(surface.evaluate(point -> 1))));
            }
            try {
                return coefficients.isSymmetric() ? factoriser.definite(derivative) : factoriser.pivoted(derivative);
            } catch (ArithmeticException indefinite) { // a source that grows with the state
                return factoriser.pivoted(derivative);
            }
        }
    }

    @Override
    public boolean isLinear() {
        return reactions.isEmpty() && exchanges.stream().allMatch(Exchange::isLinear);
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public BitSet held() {
        return held;
    }

    @Override
    public SparseMatrix sensors() {
        return sensors;
    }

    @Override
    public Background.Medium medium(double[] state) {
        double[] reaction = new double[state.length];
        for (Reaction each : reactions) {
            double[] within =
                    cubature.atNodes(body.atPoints(point -> each.extent().test(point) ? 1 : 0));
            for (int node = 0; node < state.length; node++) {
                double[] point = body.mesh().point(node);
                reaction[node] +=
                        within[node] > 0 ? within[node] * each.power().at(0, state[node], point[0], point[1], 0) : 0;
            }
        }
        return new Background.Diffusive(cubature.atNodes(conductivity), cubature.atNodes(capacity), reaction);
    }

    @Override
    public Map<Measure, double[]> fields(double[] state) {
        return Map.of(measure, state);
    }
}
