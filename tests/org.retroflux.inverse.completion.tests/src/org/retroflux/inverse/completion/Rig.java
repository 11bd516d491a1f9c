package org.retroflux.inverse.completion;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** A steady case in a folder of its own, with scans whose readings a test supplies. */
final class Rig {
    static final PublishedFigures FIGURES = PublishedFigures.of("data-completion");
    /** A conductor whose conductivity is 1. */
    static final String UNIT = "<material name='unit' conductivity='1'/>";

    private final Path folder;
    private final String physics;
    private final StringBuilder elements;

    Rig(Path parent, String physics, String elements) {
        try {
            folder = Files.createTempDirectory(parent, "rig");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.physics = physics;
        this.elements = new StringBuilder(elements);
    }

    /** Adds a scan with further attributes, which reads a function of x, y and z. */
    Rig scan(String name, String attributes, List<double[]> points, ToDoubleFunction<double[]> reading) {
        return add(scanElement(name, attributes, points, reading));
    }

    String scanElement(String name, String attributes, List<double[]> points, ToDoubleFunction<double[]> reading) {
        String file = UUID.randomUUID() + ".csv";
        write(
                file,
                points.stream()
                        .map(point ->
                                point[0] + "," + point[1] + "," + point[2] + "," + reading.applyAsDouble(point) + "\n")
                        .collect(Collectors.joining("", "x,y,z,value\n", "")));
        return "<scan name='" + name + "' " + attributes + "><record file='" + file
                + "' keepSuspectReadings='true'/></scan>";
    }

    Rig add(String more) {
        elements.append(more);
        return this;
    }

    /** Makes a plane mesh of linear elements the body. */
    Rig mesh(Mesh mesh) {
        List<Cells> groups =
                Stream.concat(mesh.faces().stream(), mesh.regions().stream()).toList();
        List<String> names = groups.stream().map(Cells::name).distinct().toList();
        StringBuilder text =
                new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n" + names.size() + "\n");
        names.forEach(name -> text.append(
                (mesh.face(name).isEmpty() ? "2 " : "1 ") + (names.indexOf(name) + 1) + " \"" + name + "\"\n"));
        text.append("$EndPhysicalNames\n$Nodes\n" + mesh.nodeCount() + "\n");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            text.append(node + 1 + " " + mesh.point(node)[0] + " " + mesh.point(node)[1] + " 0\n");
        }
        text.append(
                "$EndNodes\n$Elements\n" + groups.stream().mapToInt(Cells::size).sum() + "\n");
        int number = 0;
        for (Cells cells : groups) {
            int group = names.indexOf(cells.name()) + 1;
            for (int cell = 0; cell < cells.size(); cell++) {
                text.append(++number + " " + (cells.element().nodes() - 1) + " 2 " + group + " " + group);
                Arrays.stream(cells.cell(cell)).forEach(node -> text.append(" " + (node + 1)));
                text.append("\n");
            }
        }
        write("body.msh", text + "$EndElements\n");
        return add("<mesh file='body.msh' order='linear'/>");
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    CaseFile file() {
        return CaseFile.open(write(
                "case.rfx",
                "<case xmlns='urn:retroflux:case:1' physics='" + physics + "'>" + elements
                        + "<study steady='true'/></case>"));
    }

    InverseProblem problem() {
        return Retroflux.inverseProblem(Retroflux.read(file()));
    }

    /** The state of this forward case on its own mesh, as a function of the points of its sensors. */
    ToDoubleFunction<double[]> simulate(List<double[]> points, String attributes) {
        double[] readings = Retroflux.model(Retroflux.readForSimulation(
                        scan("probe", attributes, points, point -> 0).file()))
                .solve(new double[0], Progress.NONE)
                .readings();
        return point -> readings[readings.length - points.size() + points.indexOf(point)];
    }

    /** Runs a method with options that are written as name=value. */
    Result solve(String method, String... options) {
        return solve(file(), method, Progress.NONE, options);
    }

    static Result solve(CaseFile file, String method, Progress progress, String... options) {
        Map<String, String> settings = Arrays.stream(options)
                .map(option -> option.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Retroflux.solve(file, Plan.of(file, Optional.of(method), settings), progress);
    }

    static Profile profile(Result result, String id) {
        return (Profile) result.datasets().stream()
                .filter(dataset -> dataset.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static double chosen(Result result, String name) {
        return ((Number) result.chosen().stream()
                        .filter(fact -> fact.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .value())
                .doubleValue();
    }

    static double[] at(Points points, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, points.size())
                .mapToDouble(p -> function.applyAsDouble(Arrays.copyOfRange(points.coordinates(), 3 * p, 3 * p + 3)))
                .toArray();
    }

    /** The relative error of a profile in per cent, in the root mean square over its points. */
    static double error(Result result, String id, ToDoubleFunction<double[]> truth) {
        Profile profile = profile(result, id);
        return error(profile.values().estimate(), at(profile.points(), truth));
    }

    static double error(double[] estimate, double[] truth) {
        return 100 * Samples.rmsDistance(estimate, truth) / Samples.rmsDistance(truth, new double[truth.length]);
    }

    /** The share of a profile's points at which its band holds the truth. */
    static double inside(Result result, String id, ToDoubleFunction<double[]> truth) {
        Band band = profile(result, id).values();
        double[] exact = at(profile(result, id).points(), truth);
        return IntStream.range(0, exact.length)
                        .filter(p -> band.lower()[p] <= exact[p] && exact[p] <= band.upper()[p])
                        .count()
                / (double) exact.length;
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static ToDoubleFunction<double[]> noisy(ToDoubleFunction<double[]> exact, double noise, Random random) {
        return point -> exact.applyAsDouble(point) + noise * random.nextGaussian();
    }

    /** So many points on a circle about the origin, a step in radians apart. */
    static List<double[]> arc(double radius, double first, double step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new double[] {radius * Math.cos(first + i * step), radius * Math.sin(first + i * step), 0})
                .toList();
    }

    static List<double[]> circle(double radius, int count) {
        return arc(radius, 0, 2 * Math.PI / count, count);
    }

    /** Points about a spacing apart along a line through corners, which are given as x and y in turn. */
    static List<double[]> path(double spacing, double... corners) {
        List<double[]> points = new ArrayList<>();
        points.add(new double[] {corners[0], corners[1], 0});
        for (int i = 2; i < corners.length; i += 2) {
            double dx = corners[i] - corners[i - 2];
            double dy = corners[i + 1] - corners[i - 1];
            long steps = Math.max(Math.round(Math.hypot(dx, dy) / spacing), 1);
            for (int step = 1; step <= steps; step++) {
                points.add(new double[] {corners[i - 2] + dx * step / steps, corners[i - 1] + dy * step / steps, 0});
            }
        }
        return points;
    }

    static double angle(double[] point) {
        return Math.atan2(point[1], point[0]);
    }
}
