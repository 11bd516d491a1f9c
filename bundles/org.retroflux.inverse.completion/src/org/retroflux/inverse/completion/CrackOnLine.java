package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Finds how far a crack reaches along a known line: the data are completed from either side, and the crack is where
 * the two states differ. Immutable.
 */
final class CrackOnLine {
    private static final int POINTS = 201;
    private static final int CORRECTIONS = 8;
    /** The step of a difference, as a share of the crack's length. */
    private static final double NUDGE = 0.02;
    /** The jump across a crack in an even flow is half an ellipse, which at half its height is √3/2 as wide. */
    private static final double WIDENING = 2 / Math.sqrt(3);

    private final Experiment experiment;
    private final KnownLine line;
    private final List<SurfaceRule> sides;
    private final double[] ends;

    /** The series from the left of the line, and from its right. */
    private record Expansion(LegendreSeries left, LegendreSeries right) {}

    /** A crack, the readings that it gives, and their χ². */
    private record Fit(double[] tips, double[] readings, double misfit) {}

    CrackOnLine(Experiment experiment, KnownLine line) {
        this.experiment = experiment;
        this.line = line;
        sides = List.of(
                new SurfaceRule(experiment, line::offset), new SurfaceRule(experiment, point -> -line.offset(point)));
        ends = sides.getFirst().cuts().stream()
                .mapToDouble(point -> point[line.axis()])
                .sorted()
                .toArray();
    }

    List<String> objections() {
        return Suitability.unless(
                ends.length == 2, "it needs the line of the crack to cut the body in two, through no hole");
    }

    private double along(double index) {
        return ends[0] + (ends[1] - ends[0]) * index / (POINTS - 1);
    }

    private Expansion expand(Survey survey, int degree) {
        Function<SurfaceRule, List<LegendreSeries.Sample>> samples = side ->
                side.samples(survey, survey.mean(0), experiment.conductivity().orElseThrow());
        return new Expansion(
                new LegendreSeries(line.place(ends[0]), line.place(ends[1]), samples.apply(sides.getFirst()), degree),
                new LegendreSeries(line.place(ends[1]), line.place(ends[0]), samples.apply(sides.getLast()), degree));
    }

    private double[] jump(Expansion expansion, int degree) {
        return IntStream.range(0, POINTS)
                .mapToObj(i -> line.place(along(i)))
                .mapToDouble(place -> expansion.left().value(place, degree)
                        - expansion.right().value(place, degree))
                .toArray();
    }

    /** The ends of the hump that has the most area, since a series swings widest at the ends of the line. */
    private double[] tips(double[] jump) {
        double sign = Math.signum(Arrays.stream(jump).sum());
        double[] height = Arrays.stream(jump).map(value -> sign * value).toArray();
        double[] best = {0, POINTS - 1};
        double most = 0;
        for (int peak = 1; peak < POINTS - 1; peak++) {
            if (height[peak] >= Math.max(height[peak - 1], height[peak + 1])) {
                double[] span = {halfHeight(height, peak, -1), halfHeight(height, peak, 1)};
                if (height[peak] * (span[1] - span[0]) > most) {
                    most = height[peak] * (span[1] - span[0]);
                    best = span;
                }
            }
        }
        double middle = (best[0] + best[1]) / 2;
        double reach = WIDENING * (best[1] - best[0]) / 2;
        return new double[] {along(middle - reach), along(middle + reach)};
    }

    private static double halfHeight(double[] height, int peak, int step) {
        for (int i = peak + step; i >= 0 && i < POINTS; i += step) {
            if (height[i] < height[peak] / 2) {
                return i - step * (height[peak] / 2 - height[i]) / (height[i - step] - height[i]);
            }
        }
        return step < 0 ? 0 : POINTS - 1;
    }

    private double[] tips(Survey survey, int degree) {
        return tips(jump(expand(survey, degree), degree));
    }

    /** The crack near a known one whose series would show the same tips as those of a survey. */
    private double[] corrected(Fit known, double[][] gains, Survey survey, int degree) {
        double[] miss = Vectors.plus(tips(survey, degree), -1, tips(survey.with(known.readings()), degree));
        double[] step = {gains[1][1] * miss[0] - gains[1][0] * miss[1], gains[0][0] * miss[1] - gains[0][1] * miss[0]};
        return Vectors.plus(known.tips(), 1 / (gains[0][0] * gains[1][1] - gains[0][1] * gains[1][0]), step);
    }

    /** For each tip of a crack, how the two that its series show follow it. */
    private double[][] gains(Fit known, Survey survey, int degree, Progress progress) {
        double[] shown = tips(survey.with(known.readings()), degree);
        double[][] gains = {{1, 0}, {0, 1}};
        for (int tip = 0; tip < 2; tip++) {
            // Inward, so that the crack stays within the body.
            double step = NUDGE * (known.tips()[1 - tip] - known.tips()[tip]);
            Optional<double[]> moved = survey.predicted(Vectors.plus(known.tips(), step, gains[tip]), progress);
            if (moved.isPresent()) {
                gains[tip] = Arrays.stream(Vectors.plus(tips(survey.with(moved.get()), degree), -1, shown))
                        .map(change -> change / step)
                        .toArray();
            }
        }
        return gains;
    }

    /** A short series blurs the tips, and near a face the jump is no ellipse; the forward model shows by how much. */
    private Fit calibrated(Fit first, double[][] gains, Survey survey, int degree, Progress progress) {
        Fit best = first;
        for (int round = 0; round < CORRECTIONS; round++) {
            Optional<Fit> next = fit(survey, corrected(best, gains, survey, degree), progress);
            if (next.isEmpty() || !(next.get().misfit() < best.misfit())) {
                break;
            }
            best = next.get();
        }
        return best;
    }

    private static Optional<Fit> fit(Survey survey, double[] tips, Progress progress) {
        return survey.predicted(tips, progress).map(readings -> new Fit(tips, readings, survey.misfit(readings)));
    }

    private static List<double[]> outputs(double[] tips) {
        return Arrays.stream(tips).mapToObj(tip -> new double[] {tip}).toList();
    }

    /** Takes the degree, of those offered, whose crack predicts the readings best. */
    Estimate solve(Account account, Option<Integer> option, int[] degrees, Progress progress) {
        Survey survey = account.surveys().getFirst();
        Expansion expansion = expand(survey, degrees[degrees.length - 1]);
        Map<Integer, Fit> fits = new LinkedHashMap<>();
        for (int degree : degrees) {
            fit(survey, tips(jump(expansion, degree)), progress).ifPresent(fitted -> fits.put(degree, fitted));
        }
        int degree = fits.keySet().stream()
                .min(Comparator.comparingDouble(tried -> fits.get(tried).misfit()))
                .orElseThrow(
                        () -> new SolverException(
                                "The states from the two sides differ in no stretch that lies within the body. Check that the flow crosses the line, and that there is a crack on it."));
        account.choose(option.name(), degree);
        account.plot(
                option,
                false,
                fits.keySet().stream().mapToDouble(tried -> tried).toArray(),
                fits.values().stream().mapToDouble(Fit::misfit).toArray(),
                List.copyOf(fits.keySet()).indexOf(degree));
        double[] jump = jump(expansion, degree);
        double[][] gains = gains(fits.get(degree), survey, degree, progress);
        Fit found = calibrated(fits.get(degree), gains, survey, degree, progress);
        String name = experiment.problem().problem().unknowns().getFirst().name();
        String unit = experiment
                .problem()
                .readings()
                .measure(experiment.coverage().used().getFirst())
                .unit()
                .replace("°C", "K");
        account.show(new Profile(
                name,
                new Measure("jump", "Jump across the line", unit),
                points(IntStream.range(0, POINTS).mapToDouble(this::along).toArray()),
                new double[0],
                Band.none(jump)));
        account.show(new Outline(
                name,
                List.of(new Outline.Line(points(found.tips()), false)),
                Retroflux.mesh(experiment.problem().problem().file())));
        return account.estimate(
                new Completion(outputs(found.tips()), found.readings()),
                () -> outputs(corrected(found, gains, survey, degree + 1)),
                drawn -> outputs(corrected(found, gains, drawn.getFirst(), degree)));
    }

    private Points points(double[] along) {
        return new Points(
                2,
                Arrays.stream(along)
                        .mapToObj(line::place)
                        .flatMapToDouble(place -> DoubleStream.of(place.getReal(), place.getImaginary(), 0))
                        .toArray());
    }
}
