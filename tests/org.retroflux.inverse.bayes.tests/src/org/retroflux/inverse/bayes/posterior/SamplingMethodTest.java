package org.retroflux.inverse.bayes.posterior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.MappedGrid;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

/** A steel pipe has lost up to half of its wall, which makes the readings far from linear in the loss. */
class SamplingMethodTest {
    private static final String LOADS =
            "<material name='steel' conductivity='16'/><boundary name='OUTSIDE' flux='60000'/>";
    private static final Survey SURVEY = Survey.of(
            "<mesh file='"
                    + MappedGrid.write(120, 3, true, (s, t) -> {
                        double radius = 0.03 + t * (0.02 + loss(0.02 * Math.cos(2 * Math.PI * s), 0) - 0.03);
                        return new double[] {radius * Math.cos(2 * Math.PI * s), radius * Math.sin(2 * Math.PI * s)};
                    })
                    + "'/><boundary name='back' temperature='30'/>" + LOADS.replace("OUTSIDE", "front"),
            Survey.circle(0.0299, 12));

    private static double loss(double x, double y) {
        return 0.005 * Math.exp(100 * (x - 0.02));
    }

    private static CaseFile pipe() {
        return SURVEY.noisy(0.5, 1)
                .in(
                        "<ring boreRadius='0.02' elementSize='0.008' refinements='0'><layer material='steel' thickness='0.01'/></ring>"
                                + "<boundary name='bore' temperature='30' wallLoss='unknown'/>"
                                + LOADS.replace("OUTSIDE", "surface"),
                        "noise='0.5'");
    }

    private static Band band(Result result, String id) {
        return Survey.dataset(result, id).values();
    }

    /** The limits of one band lie within a share of the other's width from its limits, in the mean square. */
    private static void assertAlike(Band sampled, Band other, double share) {
        double width = Samples.rmsDistance(sampled.upper(), sampled.lower());
        assertEquals(0, Samples.rmsDistance(sampled.lower(), other.lower()), share * width);
        assertEquals(0, Samples.rmsDistance(sampled.upper(), other.upper()), share * width);
    }

    @Test
    void theDrawsBearOutTheBandOfAuto() {
        Result sampled = ProbedSlab.solve(pipe(), "sampling", Map.of(), Progress.NONE);
        assertEquals(StopReason.CONVERGED, sampled.stop());
        assertTrue(ProbedSlab.fact(sampled, "smallest effective sample size") > 540);
        assertAlike(band(sampled, "wall-loss"), band(Retroflux.solve(pipe(), Progress.NONE), "wall-loss"), 0.1);
        Profile loss = (Profile) Survey.dataset(sampled, "wall-loss");
        assertTrue(Survey.inside(loss.values(), Survey.along(loss, SamplingMethodTest::loss)) > 0.8);
        assertTrue(((Outline) Survey.dataset(sampled, "outline"))
                .lines()
                .getFirst()
                .hasEnvelope());
        assertEquals(4, ((org.retroflux.core.result.Samples) Survey.dataset(sampled, "samples")).chains());
    }

    @Test
    void aCancelledRunResumesFromItsCheckpointToTheSameResult() throws IOException {
        CaseFile file = pipe();
        Path chains = file.path().resolveSibling("first.chains");
        chains.toFile().deleteOnExit();
        Map<String, String> plain = Map.of("chains", "2", "steps", "90");
        Map<String, String> kept = Map.of("chains", "2", "steps", "90", "checkpoint", "first");
        Cancelling whole = new Cancelling(Long.MAX_VALUE);
        Result unbroken = ProbedSlab.solve(file, "sampling", plain, whole);
        assertEquals(
                StopReason.CANCELLED,
                ProbedSlab.solve(file, "sampling", kept, new Progress() {
                            private volatile boolean sampling;

                            @Override
                            public void report(String stage, double done) {
                                sampling = stage.equals("Sampling");
                            }

                            @Override
                            public boolean isCancelled() {
                                return sampling;
                            }
                        })
                        .stop());
        Cancelling rest = new Cancelling(Long.MAX_VALUE);
        assertArrayEquals(
                band(unbroken, "wall-loss").upper(),
                band(ProbedSlab.solve(file, "sampling", kept, rest), "wall-loss")
                        .upper());
        assertTrue(rest.asked() < whole.asked() - 200, "it does not start anew");
        assertTrue(assertThrows(
                        InputException.class,
                        () -> ProbedSlab.solve(file, "sampling", Map.of("checkpoint", "first"), Progress.NONE))
                .getMessage()
                .contains("belongs to another"));
        assertThrows(
                InputException.class,
                () -> ProbedSlab.solve(file, "sampling", Map.of("checkpoint", "../first"), Progress.NONE));
    }

    @Test
    void bothRunOnThePipeExample() {
        CaseFile file = Examples.open("example:pipe-fouling");
        Result sampled = ProbedSlab.solve(file, "sampling", Map.of(), Progress.NONE);
        Result laplace = ProbedSlab.solve(file, "laplace", Map.of(), Progress.NONE);
        assertEquals(List.of(StopReason.CONVERGED, StopReason.CONVERGED), List.of(sampled.stop(), laplace.stop()));
        assertEquals(1500, band(sampled, "htc").estimate()[0], 30);
        assertAlike(band(sampled, "htc"), band(laplace, "htc"), 0.1);
    }
}
