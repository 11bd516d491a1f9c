package org.retroflux.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;

/**
 * Steady readings at points of a plane body, in one or more load cases.
 *
 * @param names of the load cases; "value" if there are none
 * @param readings for each of them, one at each point
 */
public record Survey(List<double[]> points, List<String> names, double[][] readings) {
    /** What a steady case without sensors and unknowns gives at the points, on the mesh that it states. */
    public static Survey of(String elements, List<double[]> points) {
        CaseFile file = Cases.of(elements + "<study steady='true'/>"
                + points.stream()
                        .map(point -> "<sensor name='S" + points.indexOf(point) + "' x='" + point[0] + "' y='"
                                + point[1] + "'/>")
                        .collect(Collectors.joining()));
        List<String> names = file.loadCaseNames();
        return new Survey(
                points,
                names.isEmpty() ? List.of("value") : names,
                (names.isEmpty() ? Stream.of(file) : names.stream().map(file::withLoadCase))
                        .map(one -> Retroflux.model(Retroflux.readForSimulation(one))
                                .solve(new double[0], Progress.NONE)
                                .readings())
                        .toArray(double[][]::new));
    }

    /** So many points evenly around a circle about the origin. */
    public static List<double[]> circle(double radius, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {
                    radius * Math.cos(2 * Math.PI * i / count), radius * Math.sin(2 * Math.PI * i / count)
                })
                .toList();
    }

    /** So many points evenly along the x axis from 0 to a length, without its ends. */
    public static List<double[]> row(double length, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new double[] {length * i / (count + 1), 0})
                .toList();
    }

    /** The readings of one load case after the other. */
    public double[] all() {
        return Arrays.stream(readings).flatMapToDouble(Arrays::stream).toArray();
    }

    public double range() {
        DoubleSummaryStatistics span = Arrays.stream(all()).summaryStatistics();
        return span.getMax() - span.getMin();
    }

    /** With Gaussian noise of this standard deviation. */
    public Survey noisy(double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Survey(
                points,
                names,
                Arrays.stream(readings)
                        .map(own -> Samples.of(own, value -> value + noise * random.nextGaussian()))
                        .toArray(double[][]::new));
    }

    /** The record of a scan. */
    public String text() {
        return IntStream.range(0, points.size())
                .mapToObj(p -> points.get(p)[0] + "," + points.get(p)[1]
                        + Arrays.stream(readings).map(own -> "," + own[p]).collect(Collectors.joining()) + "\n")
                .collect(Collectors.joining("", "x,y," + String.join(",", names) + "\n", ""));
    }

    /** A steady case that has these readings as a scan with more attributes, such as its noise. */
    public CaseFile in(String elements, String attributes) {
        return Cases.of(elements + "<study steady='true'/><scan name='survey' " + attributes + "><record file='"
                + write(text(), ".csv") + "'/></scan>");
    }

    static Path write(String text, String suffix) {
        try {
            Path file = Files.writeString(Files.createTempFile("retroflux-survey", suffix), text);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first dataset of a result that has this id. */
    public static Dataset dataset(Result result, String id) {
        return result.datasets().stream()
                .filter(dataset -> dataset.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A function of x and y at the points of a profile. */
    public static double[] along(Profile profile, DoubleBinaryOperator truth) {
        return IntStream.range(0, profile.points().size())
                .mapToDouble(p -> truth.applyAsDouble(
                        profile.points().get(p, 0), profile.points().get(p, 1)))
                .toArray();
    }

    /** The share of the truth that a band holds. */
    public static double inside(Band band, double[] truth) {
        return IntStream.range(0, truth.length)
                        .filter(i -> band.lower()[i] <= truth[i] && truth[i] <= band.upper()[i])
                        .count()
                / (double) truth.length;
    }
}
