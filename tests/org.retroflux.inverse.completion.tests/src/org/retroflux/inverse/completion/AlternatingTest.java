package org.retroflux.inverse.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Result;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.fem.meshing.PolarMesher;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.testing.PublishedFigures;

class AlternatingTest {
    private static final String ID = "alternating";
    private static final Mesh RING =
            Refinement.toOrder(PolarMesher.mesh(Axis.of(r -> 0.025, 0.6, 1), 128, r -> "unit"), 1);
    /** r cos θ + r² cos 2θ + r³ sin 3θ. */
    private static final ToDoubleFunction<double[]> FIELD =
            p -> p[0] + p[0] * p[0] - p[1] * p[1] + 3 * p[0] * p[0] * p[1] - Math.pow(p[1], 3);

    @TempDir
    Path folder;

    /** What one round leaves of a trace where all data are 0, at the entry where the trace is largest. */
    private static double factor(SparseMatrix matrix, double[] places, int[] hidden, int[] measured, double[] trace) {
        double[] none = new double[trace.length];
        Alternation alternation = new Alternation(
                new MixedSolver(matrix, places, hidden), new MixedSolver(matrix, places, measured), none);
        double[] next = alternation.next(alternation.extend(trace), none);
        return Arrays.stream(hidden).mapToDouble(i -> next[i] * trace[i]).sum()
                / Arrays.stream(hidden).mapToDouble(i -> trace[i] * trace[i]).sum();
    }

    private static double factor(Mesh mesh, ToDoubleFunction<double[]> mode) {
        return factor(
                Assembly.stiffness(mesh, mesh.regions(), 0, 1),
                mesh.coordinates(),
                Cells.nodes(mesh.face("bore")),
                Cells.nodes(mesh.face("surface")),
                Rig.at(new Points(2, mesh.coordinates()), mode));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.22145", "2, 0.59373", "3, 0.82964"})
    void aRoundDampsEachModeOfARingByItsFactor(int mode, double expected) {
        double factor = factor(RING, point -> Math.cos(mode * Rig.angle(point)));
        assertEquals(
                expected,
                Rig.FIGURES.row(
                        "`alternating`: factor of a round, ring, mode " + mode,
                        "none; " + expected + " in theory",
                        factor),
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.013785", "2, 0.040604"})
    void aRoundDampsEachDegreeOfAThinShellByItsFactor(int degree, double expected) {
        Mesh grid = GridMesher.mesh(
                List.of(Axis.of(r -> 0.04, 0.92, 1), Axis.of(t -> 0.1, 0, Math.PI)),
                true,
                List.of("bore", "surface", "axis", "axis"),
                t -> "unit");
        double[] bent = new double[grid.coordinates().length];
        for (int node = 0; node < grid.nodeCount(); node++) {
            bent[3 * node] = grid.point(node)[0] * Math.sin(grid.point(node)[1]);
            bent[3 * node + 1] = grid.point(node)[0] * Math.cos(grid.point(node)[1]);
        }
        double factor = factor(
                new Mesh(true, bent, grid.regions(), grid.faces()),
                p -> degree == 1 ? p[1] : 2 * p[1] * p[1] - p[0] * p[0]);
        assertEquals(
                expected,
                Rig.FIGURES.row(
                        "`alternating`: factor of a round, thin shell, degree " + degree,
                        "none; " + expected + " in theory",
                        factor),
                1e-4);
    }

    @Test
    void aRoundDampsTheWideningOfAnElasticRingByItsFactor() {
        // μ/(λ + μ) = 1 − 2ν = 0.4.
        Experiment experiment = new Experiment(new Rig(folder, "elasticity", """
                <ring boreRadius="0.6" elementSize="0.1"><layer material="unit" thickness="0.4"/></ring>
                <material name="unit" youngsModulus="1" poissonRatio="0.3"/>
                <boundary name="bore" displacementX="unknown" displacementY="unknown"/>
                """)
                .scan("x", "measures='displacementX'", Rig.circle(1, 64), point -> 0)
                .scan("y", "measures='displacementY'", Rig.circle(1, 64), point -> 0)
                .problem());
        LinearBody body = experiment.opened();
        int nodes = body.mesh().nodeCount();
        double factor = factor(
                body.matrix(),
                IntStream.range(0, 6 * nodes)
                        .mapToDouble(i -> body.mesh().coordinates()[i % (3 * nodes)])
                        .toArray(),
                experiment.hiddenEntries(),
                experiment.coverage().measuredEntries(),
                IntStream.range(0, 2 * nodes)
                        .mapToDouble(i -> body.mesh().point(i % nodes)[i / nodes])
                        .toArray());
        assertEquals(
                0.18844,
                Rig.FIGURES.row("`alternating`: factor of a round, elastic ring", "none; 0.18844 in theory", factor),
                1e-3);
    }

    private Rig ring(String noise, ToDoubleFunction<double[]> reading) {
        return new Rig(folder, "electric", Rig.UNIT + """
                <boundary name="surface" current="x + 2*(x^2 - y^2) + 3*(3*x^2*y - y^3)"/>
                <boundary name="bore" potential="unknown"/>
                """).mesh(RING).scan("outer", noise, Rig.circle(1, 128), reading);
    }

    /** The factors of the modes give 42.2 % after one round, and 4.56 % after ten. */
    @ParameterizedTest
    @CsvSource({"1, 41.5, 42.5", "10, 4.3, 4.9", "20, 0, 1", "50, 0, 1"})
    void exactDataConverge(int rounds, double least, double most) {
        double error = Rig.error(ring("", FIELD).solve(ID, "iterations=" + rounds, "draws=0"), "potential", FIELD);
        Rig.FIGURES.row(
                "`alternating`: error in % of the ring's bore after round " + rounds, PublishedFigures.NONE, error);
        assertTrue(error > least && error < most, "error " + error);
    }

    @Test
    void theDiscrepancyStopsBeforeTheNoiseTakesOver() {
        double noise = 0.01 * Math.sqrt(1.5);
        Random random = new Random(1);
        double[] rounds = new double[20];
        double[] stopped = new double[20];
        double[] late = new double[20];
        for (int draw = 0; draw < rounds.length; draw++) {
            // The rule is given the norm of the noise, so each draw is scaled to it.
            double[] drawn =
                    DoubleStream.generate(random::nextGaussian).limit(128).toArray();
            double scale = noise
                    / Math.sqrt(Arrays.stream(drawn).map(z -> z * z).average().orElseThrow());
            Rig rig = ring(
                    "noise='" + noise + "'",
                    point -> FIELD.applyAsDouble(point)
                            + scale * drawn[Math.floorMod(Math.round(Rig.angle(point) * 64 / Math.PI), 128)]);
            Result result = rig.solve(ID, "smoothing=none", "draws=0");
            rounds[draw] = Rig.chosen(result, "iterations");
            stopped[draw] = Rig.error(result, "potential", FIELD);
            late[draw] = Rig.error(rig.solve(ID, "smoothing=none", "draws=0", "iterations=500"), "potential", FIELD);
        }
        assertTrue(Arrays.stream(rounds).allMatch(count -> count >= 12 && count <= 16), Arrays.toString(rounds));
        // Without any mesh, the median is 2.97 %, and one draw in a hundred is beyond 4.3 %.
        assertEquals(2.97, Rig.median(stopped), 0.4);
        assertTrue(Arrays.stream(stopped).allMatch(error -> error < 4.5), Arrays.toString(stopped));
        double early = Rig.FIGURES.row(
                "`alternating`: median error in % with 1 % noise, stopped by the discrepancy",
                PublishedFigures.NONE, Rig.median(stopped));
        assertTrue(Rig.FIGURES.row("`alternating`: the same after 500 rounds", "it grows again", Rig.median(late))
                > 2 * early);
    }

    @Test
    void findsTheHotFaceOfALayeredTubeThatIsMeasuredInPart() {
        String tube = """
                <rectangle axisymmetric="true" boreRadius="0.05" width="0.3" %s>
                  <layer material="steel" thickness="0.004" contactResistance="2e-4"/>
                  <layer material="lining" thickness="0.012"/>
                </rectangle>
                <material name="steel" conductivity="45"/><material name="lining" conductivity="6"/>
                <boundary name="front" htc="150" fluidTemperature="25"/>
                <boundary name="back" temperature="%s"/>
                """;
        List<double[]> points = Rig.path(0.006, 0.05, 0, 0.29, 0);
        ToDoubleFunction<double[]> exact = new Rig(
                        folder, "heat", tube.formatted("elementSize='0.002'", "600 + 200*exp(-((x - 0.15)/0.06)^2)"))
                .simulate(points, "");
        Result result = new Rig(
                        folder,
                        "heat",
                        tube.formatted("", "unknown")
                                .replace(
                                        "temperature=\"unknown\"/>",
                                        "temperature='unknown'><report x='0.05 to 0.27 by 0.01' y='0.016'/></boundary>"))
                .scan("outer", "", points, Rig.noisy(exact, 0.1, new Random(2)))
                .solve(ID);
        assertEquals(StopReason.CONVERGED, result.stop());
        assertEquals(
                0,
                Rig.error(result, "temperature", p -> 600 + 200 * Math.exp(-Math.pow((p[0] - 0.15) / 0.06, 2))),
                0.5);
    }

    @Test
    void findsTheBackOfABlockInThreeDimensions() {
        double wave = Math.PI / 0.1;
        double decay = wave * Math.sqrt(2);
        ToDoubleFunction<double[]> shape = p -> 30 * Math.cos(wave * p[0]) * Math.cos(wave * p[1]);
        ToDoubleFunction<double[]> field = p -> 200 - 2000 * p[2] + shape.applyAsDouble(p) * Math.cosh(decay * p[2]);
        List<double[]> points = IntStream.range(0, 121)
                .mapToObj(i -> new double[] {0.01 * (i % 11), 0.01 * (i / 11), 0})
                .toList();
        Result result = new Rig(folder, "heat", """
                <box width="0.1" height="0.1" elementSize="0.0125"><layer material="steel" thickness="0.015"/></box>
                <material name="steel" conductivity="20"/>
                <boundary name="front" flux="40000"/><boundary name="back" temperature="unknown"/>
                """)
                .scan("camera", "", points, Rig.noisy(field, 0.05, new Random(3)))
                .solve(ID, "draws=0");
        assertEquals(0, Rig.error(result, "temperature", field), 0.1);

        assertEquals(
                0,
                Rig.error(result, "flux", p -> 20 * (-2000 + shape.applyAsDouble(p) * decay * Math.sinh(decay * p[2]))),
                2);
    }

    @Test
    void findsTheDisplacementOfAHoleInAPulledPlate() {
        String plate = """
                <polygon material="steel" planeStress="true" elementSize="%s">
                  <corner x="-0.03" y="-0.03" face="bottom"/><corner x="0.03" y="-0.03" face="right"/>
                  <corner x="0.03" y="0.03" face="top"/><corner x="-0.03" y="0.03" face="left"/>
                  <hole name="hole" x="0" y="0" radius="0.02"/>
                </polygon>
                <material name="steel" youngsModulus="2e11" poissonRatio="0.3"/>
                <boundary name="left" tractionX="-1e8"/><boundary name="right" tractionX="1e8"/>
                <boundary name="bottom" tractionY="-5e7"/><boundary name="top" tractionY="5e7"/>
                <boundary name="hole" displacementX="%s" displacementY="%s"/>
                """;
        List<double[]> points = Rig.path(0.004, -0.03, -0.03, 0.03, -0.03, 0.03, 0.03, -0.03, 0.03, -0.03, -0.026);
        Rig rig = new Rig(folder, "elasticity", plate.formatted("0.005", "unknown", "unknown"));
        Random random = new Random(4);
        for (String measures : List.of("measures='displacementX'", "measures='displacementY'")) {
            Rig fine = new Rig(folder, "elasticity", plate.formatted("0.003", "2e-3*x + 1e-5", "-1e-3*y"));
            rig.scan(
                    measures.substring(10, 23),
                    measures,
                    points,
                    Rig.noisy(fine.simulate(points, measures), 2e-7, random));
        }
        Result result = rig.solve(ID, "draws=0");
        assertEquals(StopReason.CONVERGED, result.stop());
        assertEquals(
                0,
                Rig.FIGURES.row(
                        "`alternating`: error in % of a hole's displacement along x, 0.5 % noise",
                        "usable", Rig.error(result, "displacement-x", p -> 2e-3 * p[0] + 1e-5)),
                3);
        assertEquals(0, Rig.error(result, "displacement-y", p -> -1e-3 * p[1]), 5);
    }
}
