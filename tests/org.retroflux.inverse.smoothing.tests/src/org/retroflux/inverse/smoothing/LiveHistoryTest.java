package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.inverse.smoothing.live.Replay;
import org.retroflux.io.examples.Examples;
import org.retroflux.testing.Cases;

/** The live estimate against the offline one, which iterates on the full model, under the same prior. */
class LiveHistoryTest {
    private record Offline(Solution solution, double[] deviations) {}

    private static Offline offline(InverseProblem first, InverseProblem whole) {
        TunedHistories tuned = new TunedHistories(first, Progress.NONE);
        GaussNewton iteration = new GaussNewton(whole, Progress.NONE);
        Pilot pilot = new Pilot(iteration, SensorNoise.LEAST_SHARE);
        iteration.refine(pilot.tolerance());
        Mixture mixture = new Mixture(
                iteration, pilot, List.of(new Mixture.Member("", tuned.priorFor(iteration.linearisation()), 1)));
        assertEquals(StopReason.CONVERGED, mixture.converge());
        return new Offline(iteration.current(), mixture.deviation(Replay.indexOf(iteration.current(), Measure.FLUX)));
    }

    private static void assertAgrees(Offline offline, Replay live) {
        assertEquals(0, live.distance(offline.solution(), Measure.FLUX), 0.02);
        assertEquals(0, live.distance(offline.solution(), Measure.TEMPERATURE), 0.02);
        assertEquals(0, Replay.distance(offline.deviations(), live.deviations(Measure.FLUX)), 0.02);
    }

    @Test
    void agreesWithTheOfflineEstimateOnceTheLagIsLongEnough() {
        CaseFile file = Examples.open("example:slab-flux");
        InverseProblem first = Replay.problem(file.with("study.endTime", "20"));
        InverseProblem whole = Replay.problem(file);
        Offline offline = offline(first, whole);
        Replay live = new Replay(first, whole, OptionalDouble.of(5));
        assertAgrees(offline, live);
        assertTrue(live.warnings().contains("prior-outgrown"), "the jump is steeper than all in the first 20 s");
        assertEquals(
                0, new Replay(first, whole, OptionalDouble.empty()).distance(offline.solution(), Measure.FLUX), 0.02);
        assertTrue(new Replay(first, whole, OptionalDouble.of(0)).distance(offline.solution(), Measure.FLUX) > 0.02);
    }

    /** The body cools by itself, for longer than the first run of the baseline lasts. */
    @Test
    void followsACoolingWallThroughAGap() {
        String wall = """
                <slab><layer material="brick" thickness="0.05"/></slab>
                <material name="brick" conductivity="1.2" density="1900" specificHeat="900"/>
                <initial temperature="300"/>
                <boundary name="front" flux="%s"/>
                <boundary name="back" htc="60" fluidTemperature="20"/>
                <sensor name="A" depth="0.005"/>
                <sensor name="B" depth="0.04"/>
                """;
        double[] times = Cases.times(1201, 10);
        ForwardModel truth =
                Cases.model(wall.formatted("3000*sin(t/300)") + "<study endTime=\"12000\" timeStep=\"10\"/>");
        double[] readings = truth.solve(new double[0], Progress.NONE)
                .refined(0.005, Progress.NONE)
                .readings();
        Random random = new Random(2);
        double[][] columns = new double[2][times.length];
        for (int i = 0; i < readings.length; i++) {
            int k = i % times.length;
            columns[i / times.length][k] = k > 500 && k < 530 ? Double.NaN : readings[i] + 0.1 * random.nextGaussian();
        }
        CaseFile file = Cases.withRecord(wall.formatted("unknown"), times, "A,B", columns);
        InverseProblem first = Replay.problem(file.with("study.endTime", "2000"));
        InverseProblem whole = Replay.problem(file);
        Replay live = new Replay(first, whole, OptionalDouble.of(600));
        assertAgrees(offline(first, whole), live);
        assertEquals(List.of(), live.warnings());
        assertTrue(live.deviations(Measure.FLUX)[515] > 2 * live.deviations(Measure.FLUX)[400]);
        Band flux = live.band(Measure.FLUX);
        long inside = IntStream.range(0, times.length)
                .filter(k -> Math.abs(3000 * Math.sin(times[k] / 300) - flux.estimate()[k])
                        < flux.upper()[k] - flux.estimate()[k])
                .count();
        assertTrue(inside > 0.9 * times.length, inside + " inside");
    }
}
