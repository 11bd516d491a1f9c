package org.retroflux.inverse.smoothing.adjusted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;
import org.retroflux.testing.Cases;

class FitTest {
    private static final String QUENCH = """
            <cylinder><layer material="alloy" thickness="0.006"/></cylinder>
            <material name="alloy" conductivity="20" density="8400" specificHeat="520"/>
            <sensor name="TC" depth="0.006"/>
            """;
    private static final String TRUE_HTC = "400 + 3000*exp(-((T - 480)/170)^2)";

    private static Dataset find(Result result, String id) {
        return result.datasets().stream()
                .filter(dataset -> dataset.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> codes(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    private static void assertFinds(double truth, double share, Band found) {
        assertEquals(truth, found.estimate()[0], share * truth);
        assertEquals(truth, found.estimate()[0], found.upper()[0] - found.lower()[0], "within twice the band");
    }

    /** Parker, Jenkins, Butler and Abbott, Flash Method of Determining Thermal Diffusivity. The energy is not known. */
    @Test
    void aFlashGivesBackTheDiffusivity() {
        double[] times = Cases.times(201, 0.005);
        Random random = new Random(2);
        double rate = Math.pow(Math.PI / 0.002, 2) * 15 / (7900 * 500);
        double[] rear = Arrays.stream(times)
                .map(t -> t <= 5e-4
                        ? 0
                        : 1
                                + 2
                                        * IntStream.range(1, 200)
                                                .mapToDouble(
                                                        n -> Math.pow(-1, n) * Math.exp(-n * n * rate * (t - 5e-4)))
                                                .sum())
                .map(share -> 20 + 2 * share + 0.02 * random.nextGaussian())
                .toArray();
        Result result = Retroflux.solve(Cases.withRecord("""
                <slab><layer material="steel" thickness="0.002"/></slab>
                <material name="steel" conductivity="40" density="7900" specificHeat="500"><fit of="conductivity"/></material>
                <initial temperature="20"/>
                <boundary name="front" flux="table(t: 0 0; 0.0005 1e7; 0.001 0)"><fit of="flux" factor="true"/></boundary>
                <sensor name="rear" depth="0.002"/>
                """, times, "rear", rear), Progress.NONE);
        assertFinds(15, 0.01, find(result, "fitted-conductivity").values());
        assertFinds(
                2 * 7900 * 500 * 0.002 / 5000, 0.01, find(result, "fitted-flux").values());
        assertEquals(List.of(), codes(result));
        assertEquals(2, ((Table) find(result, "correlations")).rowCount());
    }

    private static Result besideAFlux(String inMaterial, String inSensor, double depth) {
        Wall wall = new Wall(0.01, 15, 500, 20);
        Random random = new Random(3);
        return Retroflux.solve(
                Cases.withRecord(
                        """
                <slab><layer material="steel" thickness="0.01"/></slab>
                <material name="steel" conductivity="15" density="7900" specificHeat="500">%s</material>
                <initial temperature="20"/>
                <boundary name="front" flux="unknown"/>
                <sensor name="A" depth="%s">%s</sensor>
                <sensor name="B" depth="0.006"/>
                """.formatted(inMaterial, depth, inSensor),
                        Wall.TIMES,
                        "A,B",
                        wall.record(0.002, 0, 0, random),
                        wall.record(0.006, 0, 0, random)),
                Progress.NONE);
    }

    @Test
    void findsASensorsDepthBesideTheFlux() {
        Result result = besideAFlux("", "<fit of=\"depth\"/>", 0.003);
        assertFinds(0.002, 0.02, find(result, "fitted-depth").values());
        assertEquals(Wall.flux(10), find(result, "flux").values().estimate()[10], 0.03 * Wall.flux(10));
        assertEquals(List.of(), codes(result));
    }

    @Test
    void conductivityAndHeatCapacityBesideAFluxAreNotIdentifiable() {
        assertEquals(List.of(), codes(besideAFlux("<fit of=\"conductivity\"/>", "", 0.002)));
        Result both = besideAFlux("<fit of=\"conductivity\"/><fit of=\"specificHeat\"/>", "", 0.002);
        assertTrue(codes(both).contains("not-identifiable"), codes(both)::toString);
        assertEquals(1, ((Table) find(both, "correlations")).columns().getLast().values()[0], 0.01);
    }

    /** The record is a refined simulation with a smooth curve, of which the fitted table knows nothing. */
    private static String quench(int start, int seconds) {
        Simulation run =
                Retroflux.simulate(Cases.of(QUENCH + """
                <initial temperature="%s"/>
                <boundary name="surface" htc="%s" fluidTemperature="30"/>
                <study endTime="%s" timeStep="0.5"/>
                """.formatted(start, TRUE_HTC, seconds)), 1, start, Progress.NONE);
        CaseFile holder = Cases.withRecord(
                QUENCH, run.times(), "TC", run.columns().getFirst().values());
        return "<loadCase name=\"from %s\"><initial temperature=\"%s\"/><record file=\"%s\"/></loadCase>"
                .formatted(
                        start, start, holder.resolve(holder.root().getRecords().getFirst()));
    }

    private static double errorOfTheCurve(String loadCases) {
        String rows =
                IntStream.rangeClosed(2, 16).mapToObj(i -> 50 * i + " 1000").collect(Collectors.joining("; "));
        Curve found = (Curve) find(
                Retroflux.solve(
                        Cases.of(QUENCH + "<boundary name=\"surface\" htc=\"table(T: " + rows
                                + ")\" fluidTemperature=\"30\"><fit of=\"htc\"/></boundary>" + loadCases),
                        Progress.NONE),
                "fitted-htc");
        Law truth = new Formula(TRUE_HTC);
        return Math.sqrt(IntStream.range(0, found.arguments().length)
                .mapToDouble(i -> Math.pow(found.values().estimate()[i] / truth.at(0, found.arguments()[i], 0) - 1, 2))
                .average()
                .orElseThrow());
    }

    @Test
    void threeQuenchesGiveABetterCurveThanAnyOne() {
        List<String> quenches = List.of(quench(850, 50), quench(700, 45), quench(550, 40));
        double together = errorOfTheCurve(String.join("", quenches));
        assertEquals(0, together, 0.05);
        for (String alone : quenches) {
            double error = errorOfTheCurve(alone);
            assertTrue(together < error, together + " together, and " + error + " alone");
        }
    }
}
