package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.model.PhysicsKind;

/** Completes Cauchy data on a straight side directly, as Legendre series whose degree regularises; or a crack. */
public final class LegendreMoments implements InverseMethod {
    private static final int MAX_DEGREE = 30;
    /** How far a node may lie off the straight line, as a share of its length. */
    private static final double STRAIGHTNESS = 1e-5;

    private static final Option<Integer> DEGREE = Option.count(
            new Option.Text(
                    "degree",
                    "The degree of the series. Noise grows severalfold with each, and the faster the thicker the body is.",
                    "the one whose series predict the readings best"),
            0,
            MAX_DEGREE);

    @Override
    public List<Option<?>> options() {
        return List.of(DEGREE, Account.SMOOTHING, Account.DRAWS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        if (!problem.problem().root().getCracks().isEmpty()) {
            Optional<KnownLine> line = KnownLine.of(problem.problem());
            return Suitability.first(
                    () -> Suitability.unless(
                            line.isPresent() && problem.problem().root().getPhysics() != PhysicsKind.WAVES,
                            "it finds only how far one crack in a conductor reaches along a known line of constant x or y"),
                    () -> Suitability.single(problem),
                    () -> Suitability.unbounded(problem),
                    () -> Suitability.measured(
                            problem,
                            experiment -> Suitability.first(
                                    () -> Suitability.harmonic(experiment),
                                    experiment.coverage()::gaps,
                                    () -> new CrackOnLine(experiment, line.orElseThrow()).objections())));
        }
        return Suitability.completion(
                problem,
                experiment -> Suitability.first(
                        () -> Suitability.harmonic(experiment),
                        () -> Suitability.unless(
                                side(experiment).isPresent(), "it needs what is hidden to be one straight side"),
                        experiment.coverage()::gaps));
    }

    /** The start and the end of the hidden side; empty unless there is one, and that is straight. */
    private static Optional<List<Complex>> side(Experiment experiment) {
        Mesh mesh = experiment.body().mesh();
        List<Contour> hidden = Contour.of(mesh, experiment.hiddenCells());
        List<Complex> nodes = Arrays.stream(hidden.getFirst().nodes())
                .mapToObj(node -> complex(mesh.point(node)))
                .toList();
        Complex span = nodes.getLast().subtract(nodes.getFirst());
        boolean straight = hidden.size() == 1
                && !hidden.getFirst().isClosed()
                && nodes.stream()
                        .allMatch(node -> Math.abs(node.subtract(nodes.getFirst())
                                        .divide(span)
                                        .getImaginary())
                                <= STRAIGHTNESS);
        return straight ? Optional.of(List.of(nodes.getFirst(), nodes.getLast())) : Optional.empty();
    }

    static Complex complex(double[] point) {
        return new Complex(point[0], point[1]);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Account account = new Account(problem, options, progress);
        Survey survey = account.surveys().getFirst();
        Experiment experiment = survey.experiment();
        int most = options.get(DEGREE).orElse(Math.min(MAX_DEGREE, survey.count() - 1));
        Optional<KnownLine> line = KnownLine.of(problem.problem());
        if (line.isPresent()) {
            return new CrackOnLine(experiment, line.get())
                    .solve(
                            account,
                            DEGREE,
                            IntStream.rangeClosed(options.get(DEGREE).orElse(2), most)
                                    .toArray(),
                            progress);
        }
        List<Complex> side = side(experiment).orElseThrow();
        SurfaceRule rule = new SurfaceRule(experiment, point -> 1);
        Replay replay = new Replay(experiment);
        double conductivity = experiment.conductivity().orElseThrow();
        double level = survey.mean(0);
        BiFunction<Survey, Integer, LegendreSeries> expand = (readings, degree) -> new LegendreSeries(
                side.getFirst(), side.getLast(), rule.samples(readings, level, conductivity), degree);
        BiFunction<LegendreSeries, Integer, Completion> complete =
                (series, degree) -> replay.of(point -> new Replay.Trace(
                        level + series.value(complex(point), degree),
                        conductivity * series.slope(complex(point), degree)));
        LegendreSeries series = expand.apply(survey, most);
        double[] misfits = new double[most + 1];
        Arrays.setAll(misfits, degree -> {
            progress.checkCancelled();
            return survey.misfit(complete.apply(series, degree).fitted());
        });
        int degree = options.get(DEGREE)
                .orElse(IntStream.rangeClosed(0, most)
                        .boxed()
                        .min(Comparator.comparingDouble(tried -> misfits[tried] + 2 * tried))
                        .orElseThrow());
        account.choose(DEGREE.name(), degree);
        account.plot(
                DEGREE, false, IntStream.rangeClosed(0, most).asDoubleStream().toArray(), misfits, degree);
        return account.estimate(
                complete.apply(series, degree),
                () -> complete.apply(expand.apply(survey, degree + 1), degree + 1)
                        .outputs(),
                drawn -> complete.apply(expand.apply(drawn.getFirst(), degree), degree)
                        .outputs());
    }
}
