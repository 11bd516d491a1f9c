package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Releasing;
import org.retroflux.numerics.optimise.Vectors;

/** Adds one source after another, as long as the readings give evidence of it. */
final class Census {
    /**
     * The evidence that a source must add, and more for each coordinate that is sought: among many places, some fit the
     * noise a little. It corresponds to a signal of about five times its standard error.
     */
    static final double LEAST_GAIN = 8;

    private static final double GAIN_PER_COORDINATE = 2;

    /** The trial places along the widest of x and y, along the other, and the trial times. */
    private static final int[] TRIALS = {20, 5, 24};

    private static final int STARTS = 3;

    /** A place that the sensors feel less than this share of the best one shows only the model's own errors. */
    private static final double UNSEEN = 1e-4;

    private final Scene scene;
    private final Observed observed;

    /** What is kept of a trial, whose matrices are large. */
    private record Trial(double[] where, double strength, double evidence) {}

    private Census(Scene scene, Observed observed) {
        this.scene = scene;
        this.observed = observed;
    }

    /** The sources that there is evidence of, after those whose place is known. */
    static Fit of(Scene scene, Observed observed) {
        Census census = new Census(scene, observed);
        Fit fit = Fit.of(scene, observed, List.of());
        for (int r = 0; r < scene.releases().size(); r++) {
            if (sought(scene.releases().get(r)) == 0) {
                fit = census.added(fit, r).orElse(fit);
            }
        }
        while (true) {
            Fit before = fit;
            Optional<Fit> more = IntStream.range(0, scene.releases().size())
                    .filter(r -> census.hasRoom(before, r))
                    .boxed()
                    .flatMap(r -> census.added(before, r).stream())
                    .filter(after -> isEvident(before, after))
                    .max(Comparator.comparingDouble(Fit::evidence));
            if (more.isEmpty()) {
                return fit;
            }
            fit = more.orElseThrow();
        }
    }

    /** A fit without the sources last found, as far as there is no longer evidence of them. */
    static Fit pruned(Fit fit) {
        List<Source> sources = fit.sources();
        if (sources.size() < 2 || sought(fit.scene().release(sources.getLast())) == 0) {
            return fit;
        }
        Fit fewer = Fit.of(fit.scene(), fit.observed(), sources.subList(0, sources.size() - 1));
        fewer = settled(Placement.climb(fewer));
        return isEvident(fewer, fit) ? fit : pruned(fewer);
    }

    private static int sought(Releasing.Release release) {
        return (int) IntStream.range(0, release.low().length)
                .filter(release::isSought)
                .count();
    }

    private boolean hasRoom(Fit fit, int release) {
        Releasing.Release kind = scene.releases().get(release);
        return sought(kind) > 0
                && fit.sources().stream()
                                .filter(source -> source.release() == release)
                                .count()
                        < kind.atMost();
    }

    /**
     * Whether the last source of a fit is needed. Its gain is judged against what the fit still leaves unexplained, so
     * that an error of the model does not pass for one more source.
     */
    private static boolean isEvident(Fit without, Fit with) {
        Observed judged = with.observed().given(with.predicted(with.mean()), with.freedom());
        double[] change = Vectors.plus(with.predicted(with.mean()), -1, without.predicted(without.mean()));
        double credit = Math.min(judged.dot(change, change) / with.observed().dot(change, change), 1);
        int last = with.sources().size() - 1;
        Releasing.Release release = with.scene().release(with.sources().get(last));
        boolean releasesSomething = IntStream.rangeClosed(0, last)
                .filter(i ->
                        i == last || sought(with.scene().release(with.sources().get(i))) > 0)
                .allMatch(i ->
                        Vectors.dot(with.scene().massWeights(with.sources().get(i)), with.of(i, with.mean())) >= 0);
        return releasesSomething
                && credit * (with.evidence() - without.evidence()) > LEAST_GAIN + GAIN_PER_COORDINATE * sought(release);
    }

    /** The best fit with one more source of a kind; empty if the sensors cannot see any. */
    private Optional<Fit> added(Fit fit, int release) {
        double unexplained = Math.sqrt(Math.max(fit.misfit(), 1));
        List<Trial> trials = trialPlaces(scene.releases().get(release)).parallelStream()
                .flatMap(where -> vague(fit, release, where, unexplained).stream())
                .map(source -> new Trial(
                        source.where(), strength(source), joined(fit, source).evidence()))
                .toList();
        double strongest = trials.stream().mapToDouble(Trial::strength).max().orElse(0);
        List<Trial> starts = trials.stream()
                .filter(trial -> trial.strength() > UNSEEN * strongest && Double.isFinite(trial.evidence()))
                .sorted(Comparator.comparingDouble(Trial::evidence).reversed())
                .limit(STARTS)
                .toList();
        return starts.parallelStream()
                .flatMap(trial -> vague(fit, release, trial.where(), unexplained).stream())
                .map(source -> Placement.climb(joined(fit, source)))
                .max(Comparator.comparingDouble(Fit::evidence))
                .map(Census::settled);
    }

    /** A further source whose prior lets it explain a signal of a size, over the noise; empty where none is seen. */
    private Optional<Source> vague(Fit fit, int release, double[] where, double signal) {
        return scene.source(
                        release,
                        where,
                        new RatePrior(2, 1, 1),
                        observed,
                        Scene.Detail.SEARCH,
                        fit.sources().size() + 1)
                .map(source -> source.with(new RatePrior(
                        2, 2 * signal / strength(source), source.arrival().width())))
                .filter(source -> Double.isFinite(source.prior().size()));
    }

    /** Renews knots and priors at the places of a fit, and then the places. */
    private static Fit settled(Fit fit) {
        return Placement.climb(PriorSearch.tuned(renewed(fit, fit.scene(), fit.observed(), Scene.Detail.SEARCH), 2));
    }

    /** The same sources in another scene or detail. */
    static Fit renewed(Fit fit, Scene scene, Observed observed, Scene.Detail detail) {
        List<Source> sources = fit.sources().stream()
                .map(source -> scene.source(
                                source.release(),
                                source.where(),
                                source.prior(),
                                observed,
                                detail,
                                fit.sources().size())
                        .orElseThrow(() -> new SolverException("A discharge was found on the very edge of the mesh; "
                                + "bound its place, or state refinements")))
                .toList();
        return Fit.of(scene, observed, sources);
    }

    private Fit joined(Fit fit, Source source) {
        return Fit.of(
                scene,
                observed,
                Stream.concat(fit.sources().stream(), Stream.of(source)).toList());
    }

    /** The signal over the noise of a unit of mass, or of a steady unit rate. */
    private double strength(Source source) {
        double[] ones = new double[source.design().size()];
        Arrays.fill(ones, 1);
        double[] readings = source.design().times(ones);
        return Math.sqrt(observed.dot(readings, readings));
    }

    private static List<double[]> trialPlaces(Releasing.Release release) {
        boolean wide = release.high()[1] - release.low()[1] > release.high()[0] - release.low()[0];
        List<double[]> places = List.of(release.low());
        for (int i = 0; i < TRIALS.length; i++) {
            int axis = i;
            int count = release.isSought(axis) ? TRIALS[wide && axis < 2 ? 1 - axis : axis] : 1;
            places = places.stream()
                    .flatMap(place -> IntStream.range(0, count).mapToObj(k -> {
                        double[] moved = place.clone();
                        moved[axis] += (release.high()[axis] - release.low()[axis]) * (k + 0.5) / count;
                        return moved;
                    }))
                    .toList();
        }
        return places;
    }
}
