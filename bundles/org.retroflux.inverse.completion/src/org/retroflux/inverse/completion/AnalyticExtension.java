package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.fem.steady.Face;

/** Completes Cauchy data in a pipe section, mode by mode, as the analytic function that is bounded on the hidden wall. */
public final class AnalyticExtension implements InverseMethod {
    private static final int MAX_HARMONICS = 256;
    private static final int MIN_SAMPLES = 256;
    private static final Option<Double> BOUND = Option.positive(
            new Option.Text(
                    "bound",
                    "How far the analytic function may be from the prior on the hidden wall, as a root mean square in the unit of the readings. A bound that is 1 % too wide can ruin the flux.",
                    "the one at which the misfit is 1.1 times the noise"),
            "");
    private static final Option<RingSeries.Prior> PRIOR = Option.choice(
            new Option.Text("prior", "What the bound is measured from: the mean reading, or 0.", "mean"),
            RingSeries.Prior.class);
    private static final Option<Integer> ORDER = Option.count(
            new Option.Text("order", "How many derivatives along the wall the bound takes in.", "0"), 0, 3);
    private static final Option<Integer> HARMONICS = Option.count(
            new Option.Text(
                    "harmonics", "The number of Fourier modes around the wall.", "as many as the readings resolve"),
            0,
            MAX_HARMONICS);

    @Override
    public List<Option<?>> options() {
        return List.of(BOUND, PRIOR, ORDER, HARMONICS, Account.SMOOTHING, Account.DRAWS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Suitability.completion(
                problem,
                experiment -> Suitability.first(
                        () -> Suitability.harmonic(experiment),
                        () -> Suitability.unless(
                                PipeSection.of(experiment).isPresent(),
                                "it needs a ring between two concentric circles, of which one is hidden all round"),
                        experiment.coverage()::gaps));
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Account account = new Account(problem, options, progress);
        Survey survey = account.surveys().getFirst();
        Experiment experiment = survey.experiment();
        PipeSection pipe = PipeSection.of(experiment).orElseThrow();
        int harmonics = Math.min(
                options.get(HARMONICS).orElse(Math.min((survey.count() - 1) / 2, MAX_HARMONICS)),
                RingSeries.mostHarmonics(pipe.ratio()));
        // The inflow through the measured wall for a unit of slope along r/R.
        double conductance =
                Math.signum(1 - pipe.ratio()) * experiment.conductivity().orElseThrow() / pipe.measuredRadius();
        int samples = Math.max(MIN_SAMPLES, 4 * harmonics);
        List<double[]> points = IntStream.range(0, samples)
                .mapToObj(i -> pipe.measuredPoint(2 * Math.PI * i / samples))
                .toList();
        List<Face> faces = points.stream()
                .map(point ->
                        experiment.faceAt(pipe.measured().at(pipe.measured().distanceOf(point))))
                .toList();
        Function<Survey, RingSeries> expand = readings -> {
            double[] values = new double[samples];
            double[] slopes = new double[samples];
            Arrays.setAll(values, i -> readings.at(faces.get(i), points.get(i)));
            Arrays.setAll(slopes, i -> faces.get(i).inflow(points.get(i), values[i]) / conductance);
            return new RingSeries(
                    values,
                    slopes,
                    pipe.ratio(),
                    harmonics,
                    options.get(PRIOR).orElse(RingSeries.Prior.MEAN),
                    options.get(ORDER).orElse(0));
        };
        RingSeries series = expand.apply(survey);
        Replay replay = new Replay(experiment);
        Function<DoubleFunction<double[]>, Completion> complete = extension -> {
            return replay.of(point -> {
                double[] hidden = extension.apply(pipe.angle(point));
                return new Replay.Trace(hidden[0], -conductance * hidden[1]);
            });
        };
        double noise = survey.meanNoise() * Math.sqrt(Math.min((2.0 * harmonics + 1) / survey.count(), 1));
        double weight = options.get(BOUND)
                .map(series::weightForBound)
                .orElseGet(() -> fitting(
                        series.weightForMisfit(Account.MARGIN * noise),
                        tried -> survey.misfit(
                                        complete.apply(series.extension(tried)).fitted())
                                / survey.count()));
        account.choose(HARMONICS.name(), harmonics);
        account.choose(BOUND.name(), series.distance(weight));
        account.choose("weight", weight);
        return account.estimate(
                complete.apply(series.extension(weight)),
                () -> complete.apply(series.extension(weight / 3)).outputs(),
                drawn -> complete.apply(expand.apply(drawn.getFirst()).extension(weight))
                        .outputs());
    }

    /**
     * The coefficients may owe a part of their misfit to the flux, but a case states that exactly. So the weight is
     * lowered, if that helps, until the readings alone are met too.
     */
    private static double fitting(double weight, DoubleUnaryOperator meanSquare) {
        return DoubleStream.iterate(weight, tried -> tried / Math.sqrt(2))
                .limit(16)
                .filter(tried -> meanSquare.applyAsDouble(tried) <= Account.MARGIN * Account.MARGIN)
                .findFirst()
                .orElse(weight);
    }
}
