package org.retroflux.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.run.Retroflux;

/** Results with values that a test can work out in its head. */
public final class Made {
    private static final String CASE = """
            <case xmlns="urn:retroflux:case:1">
              <sensor name="TC1" x="0.01" y="0.005"/>
            </case>
            """;

    private Made() {}

    public static Result result(List<Dataset> datasets, Warning... warnings) {
        double[] readings = {20, 21};
        return new Result(
                new MethodInfo("made", "Made by hand", "", "", ""),
                datasets,
                new double[] {0, 1},
                List.of(new SensorFit("TC1", true, readings, readings, 0.1, 0, true)),
                List.of(),
                List.of(),
                StopReason.CONVERGED,
                List.of(warnings),
                new Provenance(Retroflux.VERSION, CASE, List.of()));
    }

    /** A flux at so many times from 0 to 10 s, with a band of ±1 kW/m². */
    public static History flux(int count, DoubleUnaryOperator ofTime) {
        double[] times = IntStream.range(0, count)
                .mapToDouble(k -> 10.0 * k / (count - 1))
                .toArray();
        double[] values = Arrays.stream(times).map(ofTime).toArray();
        Band band = new Band(
                values,
                Arrays.stream(values).map(q -> q - 1000).toArray(),
                Arrays.stream(values).map(q -> q + 1000).toArray());
        return new History("front", Measure.FLUX, times, band);
    }

    /** A rectangle 40 mm wide and 20 mm high, of two quadrilaterals. */
    public static BodyMesh rectangle(boolean axisymmetric) {
        double[] nodes = {0, 0, 0, 0.02, 0, 0, 0.04, 0, 0, 0, 0.02, 0, 0.02, 0.02, 0, 0.04, 0.02, 0};
        return new BodyMesh(
                new Points(2, nodes),
                axisymmetric,
                List.of(new BodyMesh.Part("steel", BodyMesh.Cell.QUADRILATERAL, new int[] {0, 1, 4, 3, 1, 2, 5, 4})),
                List.of(new BodyMesh.Part("", BodyMesh.Cell.LINE, new int[] {0, 1, 1, 2, 2, 5, 5, 4, 4, 3, 3, 0})));
    }

    /** A cube of 20 mm, with a face for each side. */
    public static BodyMesh cube() {
        double[] nodes = IntStream.range(0, 24)
                .mapToDouble(i -> 0.02 * (i / 3 >> i % 3 & 1))
                .toArray();
        int[][] sides = {{0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}};
        return new BodyMesh(
                new Points(3, nodes),
                false,
                List.of(new BodyMesh.Part("steel", BodyMesh.Cell.HEXAHEDRON, new int[] {0, 1, 3, 2, 4, 5, 7, 6})),
                IntStream.range(0, 6)
                        .mapToObj(side -> new BodyMesh.Part("side" + side, BodyMesh.Cell.QUADRILATERAL, sides[side]))
                        .toList());
    }

    /** At 0, 1 and 2 s, the temperature t · (x + 2 y + 3 z) in °C, with lengths in mm. */
    public static Field field(BodyMesh mesh) {
        Points nodes = mesh.nodes();
        double[] values = IntStream.range(0, 3 * nodes.size())
                .mapToDouble(i -> i
                        / nodes.size()
                        * 1e3
                        * IntStream.range(0, 3)
                                .mapToDouble(axis -> (axis + 1) * nodes.get(i % nodes.size(), axis))
                                .sum())
                .toArray();
        return new Field(
                "body",
                new Measure("temperature", "Temperature", "°C"),
                mesh,
                new double[] {0, 1, 2},
                Band.none(values));
    }

    /** At 0, 1 and 2 s, the flux t · x in kW/m², at x = 40, 20 and 0 mm. */
    public static Profile profile() {
        Points points = new Points(2, new double[] {0.04, 0, 0, 0.02, 0, 0, 0, 0, 0});
        double[] values = {0, 0, 0, 4e4, 2e4, 0, 8e4, 4e4, 0};
        return new Profile("front", Measure.FLUX, points, new double[] {0, 1, 2}, Band.none(values));
    }
}
