package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.model.RfxPackage.Literals;

/** Finds the shape of an insulated wall as the image of a straight line under the inverse of the complex potential. */
public final class ConformalMapping implements InverseMethod {
    private static final List<Integer> DEGREES = List.of(1, 2, 4, 6, 8, 12, 16, 24, 32, 48);
    private static final List<Double> WEIGHTS = List.of(1.0, 1e-1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8);
    private static final int WALL_POINTS = 101;
    private static final Option<Integer> DEGREE = Option.count(
            new Option.Text(
                    "degree",
                    "The degree of the polynomial map. A higher one gives more detail, and then more noise.",
                    "that of the smoothest wall which explains the readings"),
            1,
            100);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "How strongly the wall is pulled toward where it is drawn. A high one makes the damage look smaller.",
                    "that of the smoothest wall which explains the readings"),
            "");

    /** A wall, its χ², and the sum of the squared second differences of its departure from the drawn one. */
    private record Trial(int degree, double weight, Completion completion, double misfit, double roughness) {}

    @Override
    public List<Option<?>> options() {
        return List.of(DEGREE, WEIGHT, Account.SMOOTHING, Account.DRAWS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        return Suitability.first(
                () -> Suitability.unless(
                        blocks.size() == 1
                                && blocks.getFirst().unknown().attribute() == Literals.BOUNDARY__WALL_LOSS
                                && Suitability.variesFreely(blocks.getFirst()),
                        "it finds only the wallLoss along one face, with all else known"),
                () -> Suitability.single(problem),
                () -> Suitability.plain(
                        problem,
                        element -> element == blocks.getFirst().unknown().element()),
                () -> Suitability.unbounded(problem),
                () -> Suitability.measured(problem, ConformalMapping::objections));
    }

    private static List<String> objections(Experiment experiment) {
        Face wall = experiment.hidden().getFirst();
        Mesh mesh = experiment.body().mesh();
        return Suitability.first(
                () -> Suitability.harmonic(experiment),
                () -> Suitability.unless(
                        Stream.of(wall.held(), wall.flux(), wall.transfer()).noneMatch(Datum::isStated),
                        "it needs the lost wall to be insulated"),
                () -> Suitability.unless(
                        Contour.of(mesh, experiment.otherCells()).stream()
                                        .map(Contour::isClosed)
                                        .toList()
                                        .equals(List.of(false))
                                && Contour.of(mesh, wall.cells()).size() == 1,
                        "it needs a body without holes, and the lost wall in one piece"),
                experiment.coverage()::gaps,
                () -> FlowNet.of(
                                new Survey(experiment, Survey.Smoothing.LIKELIHOOD),
                                Contour.of(mesh, experiment.otherCells()).getFirst())
                        .objections());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Account account = new Account(problem, options, progress);
        Survey survey = account.surveys().getFirst();
        Run run = new Run(survey.experiment());
        List<Integer> degrees = options.get(DEGREE).map(List::of).orElse(DEGREES);
        List<Double> weights = options.get(WEIGHT).map(List::of).orElse(WEIGHTS);
        List<Trial> trials = new ArrayList<>();
        for (double weight : weights) {
            progress.report("Mapping the wall", 0.5 * weights.indexOf(weight) / weights.size());
            List<MappedWall> walls = run.walls(survey, weight, degrees.getLast());
            for (int degree : degrees) {
                MappedWall wall = walls.get(degree);
                survey.predicted(run.parameters(wall), progress)
                        .ifPresent(fitted -> trials.add(new Trial(
                                degree,
                                weight,
                                new Completion(run.outputs(wall), fitted),
                                survey.misfit(fitted),
                                wall.roughness())));
            }
        }
        double least = trials.stream()
                .mapToDouble(Trial::misfit)
                .min()
                .orElseThrow(
                        () -> new SolverException(
                                "The map gives no wall that lies within the body. Take a lower degree or a higher weight, and check the conductivity and the loads."));
        // Within two standard deviations of χ², the readings cannot tell walls apart.
        double allowed = least + 2 * Math.sqrt(2.0 * survey.count()) * Math.max(least / survey.count(), 1);
        Trial taken = trials.stream()
                .filter(trial -> trial.misfit() <= allowed)
                .min(Comparator.comparingDouble(Trial::roughness))
                .orElseThrow();
        account.choose(DEGREE.name(), taken.degree());
        account.choose(WEIGHT.name(), taken.weight());
        List<Trial> alike = trials.stream()
                .filter(trial -> trial.weight() == taken.weight())
                .toList();
        account.plot(
                DEGREE,
                false,
                alike.stream().mapToDouble(Trial::degree).toArray(),
                alike.stream().mapToDouble(Trial::misfit).toArray(),
                alike.indexOf(taken));
        return account.estimate(
                taken.completion(),
                () -> run.outputs(run.walls(
                                survey, taken.weight() / 10, taken.degree() + Math.max(taken.degree() / 3, 2))
                        .getLast()),
                drawn -> run.outputs(run.walls(drawn.getFirst(), taken.weight(), taken.degree())
                        .getLast()));
    }

    /** What all surveys of one experiment share. */
    private static final class Run {
        private final Experiment experiment;
        private final Contour measured;
        private final Contour drawn;
        private final Complex[] reference;
        /** The state of the drawn body along its wall, from 0 to 1. With it, an intact wall is no departure. */
        private final double[] shares;

        Run(Experiment experiment) {
            this.experiment = experiment;
            LinearBody body = experiment.opened();
            measured = Contour.of(body.mesh(), experiment.otherCells()).getFirst();
            drawn = Contour.of(body.mesh(), experiment.hiddenCells()).getFirst();
            List<double[]> points = IntStream.range(0, WALL_POINTS)
                    .mapToObj(i ->
                            drawn.at(drawn.length() * i / (WALL_POINTS - 1)).point())
                    .toList();
            reference = points.stream().map(LegendreMoments::complex).toArray(Complex[]::new);
            double[] intact = Samples.at(
                            body.mesh(),
                            experiment.hiddenCells(),
                            points.stream().flatMapToDouble(Arrays::stream).toArray())
                    .values()
                    .times(experiment.solver(body.matrix()).solve(body.load()));
            shares = Arrays.stream(intact)
                    .map(state -> (state - intact[0]) / (intact[WALL_POINTS - 1] - intact[0]))
                    .toArray();
        }

        /** The wall for each degree from 0 on. */
        List<MappedWall> walls(Survey survey, double weight, int degree) {
            FlowNet net = FlowNet.of(survey, measured);
            double[] states = Arrays.stream(shares).map(net::wallState).toArray();
            List<InverseMap.Pair> wall = IntStream.range(0, WALL_POINTS)
                    .mapToObj(i -> new InverseMap.Pair(new Complex(states[i]), reference[i]))
                    .toList();
            return InverseMap.walls(net.surface(), wall, weight, degree).stream()
                    .map(places -> new MappedWall(reference, places, states))
                    .toList();
        }

        private double[] along(Points points, Function<Contour.Station, Double> value) {
            return IntStream.range(0, points.size())
                    .mapToDouble(p ->
                            value.apply(drawn.at(drawn.distanceOf(new double[] {points.get(p, 0), points.get(p, 1)}))))
                    .toArray();
        }

        double[] parameters(MappedWall wall) {
            return along(
                    experiment.problem().model().blocks().getFirst().nodes(),
                    foot -> wall.behind(foot).depth());
        }

        List<double[]> outputs(MappedWall wall) {
            return experiment.problem().model().outputs().stream()
                    .map(output -> along(
                            output.points(),
                            foot -> output.block() >= 0
                                    ? wall.behind(foot).depth()
                                    : wall.behind(foot).state()))
                    .toList();
        }
    }
}
