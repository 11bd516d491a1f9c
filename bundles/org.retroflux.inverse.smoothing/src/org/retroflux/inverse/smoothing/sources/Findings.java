package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Scalar;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** Puts what was found into datasets and warnings. */
final class Findings {
    private static final Measure MASS = new Measure("mass", "Mass released", "kg");
    private static final Measure TIME = new Measure("time", "Time of the release", "s");

    /** Sensors whose delays differ by less than this share count as one station. */
    private static final double ONE_STATION = 0.25;

    /** A doubt of this share of the time of travel leaves the distance open. */
    private static final double OPEN = 0.15;

    private final Releasing model;
    private final Fit fit;
    private final Scene scene;
    private final Average average;
    private final Spread spread;
    private final List<Dataset> datasets = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    Findings(Releasing model, Fit fit, Average average) {
        this.model = model;
        this.fit = fit;
        this.average = average;
        scene = fit.scene();
        spread = new Spread(fit);
        for (int r = 0; r < scene.releases().size(); r++) {
            int index = r;
            describe(
                    scene.releases().get(r),
                    IntStream.range(0, fit.sources().size())
                            .filter(s -> fit.sources().get(s).release() == index)
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    s -> fit.sources().get(s).where()[0]))
                            .toList());
        }
    }

    List<Dataset> datasets() {
        return datasets;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private void describe(Releasing.Release release, List<Integer> found) {
        String subject = release.amount().name();
        for (int s : found) {
            String name = release.atMost() == 1 ? subject : subject + " " + (found.indexOf(s) + 1);
            describeAmount(name, s);
            checkTiming(name, s);
            checkEvidence(name, s);
        }
        if (isSoughtPlace(release)) {
            datasets.add(positions(subject, found));
        }
        if (found.isEmpty()) {
            warnings.add(noEvidence(subject));
        }
    }

    private static boolean isSoughtPlace(Releasing.Release release) {
        return release.isSought(0) || release.isSought(1);
    }

    private static Warning noEvidence(String name) {
        return new Warning(
                "no-source",
                "The readings give no evidence of the release \"" + name + "\": they are explained as well without it. "
                        + "If there was one, it is too weak for the noise, or has not reached the sensors.");
    }

    private void describeAmount(String name, int s) {
        Source source = fit.sources().get(s);
        Releasing.Release release = scene.release(source);
        if (!release.sudden()) {
            Band rate = band(
                    scene.atTimes(source, fit.of(s, average.amounts())),
                    scene.atTimes(source, average.deviations(s)),
                    spread.reach(other -> scene.atTimes(source, other.of(s, other.mean()))));
            double[] times = fit.observed().readings().times();
            datasets.add(new History(
                    name,
                    release.measure(),
                    times,
                    rate.within(release.amount().min(), release.amount().max())));
        }
        boolean hasMass = release.sudden() || release.measure().unit().equals(MASS.unit() + "/s");
        if (hasMass && !isSoughtPlace(release)) { // a position carries its own
            datasets.add(new Scalar(name, MASS, masses(List.of(s))));
        }
        int time = Releasing.Release.TIME;
        if (release.isSought(time)) {
            Band when = Band.gaussian(
                    new double[] {source.where()[time]}, new double[] {Math.sqrt(spread.covariance(s, time, time))});
            datasets.add(new Scalar(name, TIME, when.within(release.low()[time], release.high()[time])));
        }
    }

    /** The doubt at the best place and that about the place are independent. */
    private static Band band(double[] estimate, double[] deviation, double[][] reach) {
        double[] lower = new double[estimate.length];
        double[] upper = new double[estimate.length];
        Arrays.setAll(lower, k -> estimate[k] - Math.hypot(Band.COVERAGE_FACTOR * deviation[k], reach[0][k]));
        Arrays.setAll(upper, k -> estimate[k] + Math.hypot(Band.COVERAGE_FACTOR * deviation[k], reach[1][k]));
        return new Band(estimate, lower, upper);
    }

    private Band masses(List<Integer> found) {
        Function<double[], double[]> masses = amounts -> found.stream()
                .mapToDouble(s -> Vectors.dot(massWeights(s), fit.of(s, amounts)))
                .toArray();
        return band(
                        masses.apply(average.amounts()),
                        found.stream()
                                .mapToDouble(s -> average.deviation(s, massWeights(s)))
                                .toArray(),
                        spread.reach(other -> masses.apply(other.mean())))
                .within(0, Double.POSITIVE_INFINITY);
    }

    private double[] massWeights(int s) {
        return scene.massWeights(fit.sources().get(s));
    }

    private Positions positions(String subject, List<Integer> found) {
        int dimension = model.dimension();
        double[] places = new double[3 * found.size()];
        DoubleStream.Builder covariances = DoubleStream.builder();
        for (int i = 0; i < found.size(); i++) {
            System.arraycopy(fit.sources().get(found.get(i)).where(), 0, places, 3 * i, dimension);
            for (int entry = 0; entry < dimension * dimension; entry++) {
                covariances.add(spread.covariance(found.get(i), entry / dimension, entry % dimension));
            }
        }
        return new Positions(
                subject,
                new Points(dimension, places),
                covariances.build().toArray(),
                List.of(new Positions.Property(MASS, masses(found))),
                Optional.of(model.body()));
    }

    /** A release that was further away and earlier arrives at the same time, and differs only in how it has spread. */
    private void checkTiming(String name, int s) {
        Source source = fit.sources().get(s);
        Releasing.Release release = scene.release(source);
        Arrival arrival = source.arrival();
        if (!release.sudden() && scene.spacing(source) > Math.max(1.5 * arrival.width(), 2 * meanInterval())) {
            warnings.add(new Warning(
                    "rate-coarse",
                    "The record is long for the detail that the sensors show, so the rate of \"" + name
                            + "\" has a value only every " + Numbers.format(scene.spacing(source), 3)
                            + " s. Set startTime and endTime around the event."));
        }
        boolean timeIsFree = !release.sudden() || release.isSought(Releasing.Release.TIME);
        if (!timeIsFree || !isSoughtPlace(release)) {
            return;
        }
        double[][] reach = spread.reach(
                other -> new double[] {other.sources().get(s).arrival().mean()});
        boolean open = Math.max(reach[0][0], reach[1][0]) > Math.max(OPEN * arrival.mean(), arrival.width() / 2);
        boolean oneStation = arrival.last() - arrival.first() < ONE_STATION * arrival.last();
        if (open || oneStation) {
            warnings.add(
                    new Warning(
                            "distance-time-confounded",
                            "The sensors cannot separate the distance of \"" + name
                                    + "\" from the time of its release: "
                                    + (open
                                            ? "one that was nearer and later, or further and earlier, fits as well. "
                                            : "they all see it at about the same time, so its distance rests on the shape of the "
                                                    + "plume alone, and a small error in the dispersion moves it far beyond its band. ")
                                    + "State its place or its time, or measure across the river at two stations before it has mixed."));
        }
    }

    private double meanInterval() {
        double[] times = fit.observed().readings().times();
        return (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    /** A release at a known place is always estimated, with or without evidence. */
    private void checkEvidence(String name, int s) {
        if (new Placement(fit).coordinates().stream().anyMatch(coordinate -> coordinate.source() == s)) {
            return;
        }
        List<Source> others = new ArrayList<>(fit.sources());
        others.remove(s);
        if (fit.evidence() < Fit.of(scene, fit.observed(), others).evidence() + Census.LEAST_GAIN) {
            warnings.add(noEvidence(name));
        }
    }
}
