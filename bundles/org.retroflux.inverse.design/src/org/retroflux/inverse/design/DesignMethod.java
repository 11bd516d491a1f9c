package org.retroflux.inverse.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Table;
import org.retroflux.forward.wall.InterfaceModel;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Features;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Designs a current for each piece of an interface, and finds the pieces' coefficients from what those measure. */
public final class DesignMethod implements InverseMethod {
    private static final int MOST_TESTS = 15_000;
    private static final int MOST_LOAD_CASES = 80;

    /** An error of this share of the range is worth a warning. */
    private static final double TOLERABLE = 0.1;

    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        if (!(problem.model() instanceof InterfaceModel model)) {
            return List.of(
                    "it needs an interface with an unknown coefficient, and load cases that differ in their loads alone");
        }
        List<String> objections = new ArrayList<>();
        UnknownQuantity unknown = model.blocks().getFirst().unknown();
        int pieces = model.parameterCount();
        List<Problem> loadCases = problem.problem().loadCases();
        if (pieces < 2) {
            objections.add("it needs an interface of two or more pieces");
        } else if (!(unknown.min() > 0 && Double.isFinite(unknown.max()))) {
            objections.add("it needs a min above 0 and a max for " + unknown.label());
        } else if (pieces * Criterion.count(pieces, unknown.min(), unknown.max()) > MOST_TESTS) {
            objections.add("its proof would take too many tests, so it needs fewer pieces or narrower bounds");
        }
        if (loadCases.size() < pieces || loadCases.size() > MOST_LOAD_CASES) {
            objections.add("it needs a load case for each piece or more, and at most " + MOST_LOAD_CASES);
        }
        if (loadCases.stream()
                                .map(one -> one.readings().sensors().stream()
                                        .map(sensor -> Arrays.toString(Bodies.point(sensor)))
                                        .toList())
                                .distinct()
                                .count()
                        > 1
                || Inversion.counted(problem.readings().toFit(), model.echoes(0).length).length == 0) {
            objections.add("it needs the same sensors to be read in every load case");
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        InterfaceModel model = (InterfaceModel) problem.model();
        List<Current> currents = design(model, progress);
        progress.report("Solving for the coefficients", 0.8);
        double[] measured = problem.readings().toFit();
        List<Sensor> sensors = problem.readings().sensors();
        double noise = sensors.stream().allMatch(sensor -> sensor.getNoise() != null)
                ? sensors.stream().mapToDouble(Sensor::getNoise).max().orElseThrow()
                : Inversion.noise(model, measured, progress);
        Inversion inversion = new Inversion(model, currents, measured, noise, progress);
        double[] estimate = inversion.estimate();
        double modelError = Arrays.stream(Vectors.plus(
                        new Inversion(model.finer(), currents, measured, noise, progress).estimate(), -1, estimate))
                .map(Math::abs)
                .max()
                .orElseThrow();

        String unit = Features.unit(sensors.getFirst(), Literals.SENSOR__NOISE).orElseThrow();
        Fact needed = new Fact(
                "noise for an error within a tenth of the range",
                inversion.noiseFor(TOLERABLE * inversion.range()),
                unit);
        double bound = Band.COVERAGE_FACTOR * noise * inversion.gain() + inversion.bias();
        UnknownQuantity unknown = inversion.bounds();
        List<Fact> chosen = new ArrayList<>(List.of(
                new Fact(
                        "load cases needed",
                        currents.stream().mapToInt(Current::used).max().orElseThrow(),
                        ""),
                new Fact("relative stability constant", inversion.relativeStability(), unknown.unit()),
                needed,
                new Fact("bound on the error from the readings", bound, unknown.unit()),
                new Fact("change on a finer mesh", modelError, unknown.unit()),
                new Fact("iterations", inversion.iterates().size() - 1, "")));
        chosen.addAll(model.resolution());
        double[] deviations = Arrays.stream(inversion.deviations(noise))
                .map(own -> Math.hypot(own, modelError + inversion.bias() / Band.COVERAGE_FACTOR))
                .toArray();
        List<Dataset> datasets = new ArrayList<>(List.of(model.outputs()
                .getFirst()
                .dataset(new double[1], Band.gaussian(estimate, deviations).within(unknown.min(), unknown.max()))));
        datasets.addAll(tables(problem.problem(), model, currents));
        return new Estimate(
                datasets,
                model.solve(estimate, progress).readings(),
                sensors.stream().mapToDouble(sensor -> noise).toArray(),
                chosen,
                List.of(),
                StopReason.CONVERGED,
                warnings(inversion, bound, modelError, needed));
    }

    /** One for each piece. */
    static List<Current> design(InterfaceModel model, Progress progress) {
        UnknownQuantity unknown = model.blocks().getFirst().unknown();
        int pieces = model.parameterCount();
        Criterion criterion = Criterion.of(pieces, unknown.min(), unknown.max());
        return IntStream.range(0, pieces)
                .mapToObj(piece -> {
                    progress.report("Designing the currents", 0.8 * piece / pieces);
                    return new Designer(model, criterion, piece, progress)
                            .current()
                            .orElseThrow(
                                    () -> new SolverException(
                                            "No blend of the " + model.drives().size() + " load cases isolates piece "
                                                    + (piece + 1) + " of the interface well enough for a proof. "
                                                    + "Add load cases with finer patterns, narrow the bounds or take fewer pieces; the method auto needs no proof."));
                })
                .toList();
    }

    private static List<Warning> warnings(Inversion inversion, double bound, double modelError, Fact needed) {
        double tolerable = TOLERABLE * inversion.range();
        String unit = " " + inversion.bounds().unit();
        List<Warning> warnings = new ArrayList<>();
        if (bound > tolerable) {
            warnings.add(
                    new Warning(
                            "readings-too-noisy",
                            "The currents are certified, but with these sensors and their noise the proof bounds the error only by "
                                    + Numbers.format(bound, 2) + unit + ". A tenth of the range needs a noise below "
                                    + needed.text()
                                    + ", and sensors wherever the currents enter. The method auto uses all that the readings hold, without a proof."));
        }
        if (modelError > tolerable / 2) {
            warnings.add(new Warning(
                    "resolution",
                    "The proof holds for the model on its mesh, and a finer mesh changes a coefficient by "
                            + Numbers.format(modelError, 2) + unit + ". Raise the body's refinements."));
        }
        return warnings;
    }

    /** The currents to take to the experiment: as weights of the load cases, and along the faces. */
    private static List<Table> tables(Problem problem, InterfaceModel model, List<Current> currents) {
        String subject = model.outputs().getFirst().subject();
        Points points = model.drivenPoints();
        double[][] fluxes = IntStream.range(0, problem.loadCases().size())
                .mapToObj(model::flux)
                .toArray(double[][]::new);
        String unit = Features.unit(problem.root(), Literals.BOUNDARY__FLUX).orElseThrow();
        List<Table.Column> weights = new ArrayList<>();
        List<Table.Column> along = new ArrayList<>(
                List.of(new Table.Column("x", "m", points.along(0)), new Table.Column("y", "m", points.along(1))));
        for (Current current : currents) {
            String name = "piece " + (weights.size() + 1);
            weights.add(new Table.Column(name, "", current.weights()));
            along.add(new Table.Column(name, unit, Matrices.transposeTimes(fluxes, current.weights(), points.size())));
        }
        return List.of(
                new Table(
                        subject,
                        "weights",
                        "Weight of each load case in the designed currents",
                        problem.loadCases().stream().map(Problem::loadCase).toList(),
                        weights),
                new Table(subject, "currents", "Designed currents into the body", List.of(), along));
    }
}
