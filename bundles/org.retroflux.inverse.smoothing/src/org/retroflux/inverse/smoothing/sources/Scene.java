package org.retroflux.inverse.smoothing.sources;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Releasing;

/** The model's releases and responses, from which sources are made at any place. Immutable. */
final class Scene {
    /** How many knots a rate gets. */
    enum Detail {
        /** Enough to fit the readings. */
        SEARCH(1.5),
        /** Enough to draw all that the readings resolve. */
        RESULT(6);

        private final double knotsPerWidth;

        Detail(double knotsPerWidth) {
            this.knotsPerWidth = knotsPerWidth;
        }
    }

    /** The knots of all rates together; the work grows as their cube. */
    private static final int MOST_KNOTS = 480;

    private final List<Releasing.Release> releases;
    private final Releasing.Responses responses;
    private final double[] times;
    private final Progress progress;

    Scene(Releasing model, double[] times, Progress progress) {
        this.times = times;
        this.progress = progress;
        releases = model.releases();
        responses = model.responses(progress);
    }

    List<Releasing.Release> releases() {
        return releases;
    }

    Releasing.Release release(Source source) {
        return releases.get(source.release());
    }

    /** The time from one knot of a source's rate to the next, in s. */
    double spacing(Source source) {
        return source.stride() * responses.step();
    }

    Progress progress() {
        return progress;
    }

    /**
     * A source with knots that suit its place; empty if that is outside the body.
     *
     * @param among how many sources share the knots
     */
    Optional<Source> source(int release, double[] where, RatePrior prior, Observed observed, Detail detail, int among) {
        return responses.at(release, where[0], where[1]).map(found -> {
            Arrival arrival = Arrival.of(found, responses.step(), observed);
            double span = times[times.length - 1] - times[0];
            double least = Math.max(span / (times.length - 1), span * among / MOST_KNOTS);
            int stride = (int) Math.max(
                    Math.floor(Math.min(arrival.width() / detail.knotsPerWidth, span / 12) / responses.step()),
                    Math.ceil(least / responses.step() - 1e-6));
            return new Source(release, where, stride, arrival, design(release, found, where, stride), prior);
        });
    }

    /** A source at another place, with the knots and the prior that it has; empty if that is not allowed. */
    Optional<Source> moved(Source source, double[] where, Observed observed) {
        Releasing.Release release = release(source);
        if (IntStream.range(0, where.length)
                .anyMatch(i -> where[i] < release.low()[i] || where[i] > release.high()[i])) {
            return Optional.empty();
        }
        return responses
                .at(source.release(), where[0], where[1])
                .map(found -> new Source(
                        source.release(),
                        where,
                        source.stride(),
                        Arrival.of(found, responses.step(), observed),
                        design(source.release(), found, where, source.stride()),
                        source.prior()));
    }

    private Design design(int release, double[][] found, double[] where, int stride) {
        progress.checkCancelled();
        return releases.get(release).sudden()
                ? Design.sudden(found, responses.step(), times, where[Releasing.Release.TIME])
                : Design.gradual(found, responses.step(), times, stride);
    }

    /** The amounts of a source at the times of the problem, or its one mass. */
    double[] atTimes(Source source, double[] amounts) {
        if (release(source).sudden()) {
            return amounts;
        }
        return Arrays.stream(times)
                .map(time -> {
                    double at = (time - times[0]) / spacing(source);
                    int before = Math.min((int) at, amounts.length - 2);
                    return amounts[before] + Math.min(at - before, 1) * (amounts[before + 1] - amounts[before]);
                })
                .toArray();
    }

    /** What gives a source's mass from its amounts, up to the last time whose release the sensors have seen pass. */
    double[] massWeights(Source source) {
        if (release(source).sudden()) {
            return new double[] {1};
        }
        double seen = times[times.length - 1]
                - times[0]
                - source.arrival().first()
                - source.arrival().width();
        double[] weights = new double[source.design().size()];
        for (int j = 1; j < weights.length && j * spacing(source) <= seen; j++) {
            weights[j - 1] += spacing(source) / 2;
            weights[j] += spacing(source) / 2;
        }
        return weights;
    }
}
