package org.retroflux.inverse.smoothing.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Measure;
import org.retroflux.inverse.smoothing.live.Replay;
import org.retroflux.testing.Cases;

class LiveSurfaceTest {
    private static final String PLATE = """
            <rectangle width="1"><layer material="unit" thickness="0.2"/></rectangle>
            <material name="unit" conductivity="1" density="1" specificHeat="1"/>
            <initial temperature="0"/>
            <boundary name="front" flux="unknown"><report x="0.1 to 0.9 by 0.2" y="0"/></boundary>
            <sensor name="A" x="0.1" y="0.2"/>
            <sensor name="B" x="0.5" y="0.2"/>
            <sensor name="C" x="0.9" y="0.2"/>
            """;

    @Test
    void agreesWithTheOfflineEstimateUnderTheSamePrior() {
        double[] times = Cases.times(51, 0.01);
        Random random = new Random(4);
        String known = PLATE.replace("unknown", "1000*t*(1 + 0.5*cos(3.1416*x))");
        double[] exact = Cases.model(known + "<study endTime=\"0.5\" timeStep=\"0.01\"/>")
                .solve(new double[0], Progress.NONE)
                .readings();
        double[][] columns = new double[3][times.length];
        for (int i = 0; i < exact.length; i++) {
            columns[i / times.length][i % times.length] = exact[i] + 0.2 * random.nextGaussian();
        }
        CaseFile file = Cases.withRecord(PLATE, times, "A,B,C", columns);
        InverseProblem first = Replay.problem(file.with("study.endTime", "0.25"));
        InverseProblem whole = Replay.problem(file);
        TunedSurface tuned = new TunedSurface(first, Progress.NONE);
        Descent offline = new Descent(whole, tuned.noise(), Progress.NONE);
        offline.converge(tuned.prior(), 1);
        offline.refine(tuned.tolerance());
        offline.converge(tuned.prior(), 0.1);

        Replay live = new Replay(first, whole, OptionalDouble.of(0.15));
        assertEquals(0, live.distance(offline.current(), Measure.FLUX), 0.02);
        assertEquals(0, live.distance(offline.current(), Measure.TEMPERATURE), 0.02);
    }
}
