package org.retroflux.numerics.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.numerics.sparse.DenseCholesky;

class SamplerTest {
    /** x has the gamma density of shape 3, which is skewed and bounded, and y is Gaussian about x with a deviation of 2. */
    private static Optional<Target.Potential> skewed(double[] p) {
        double gap = (p[1] - p[0]) / 4;
        return p[0] <= 0
                ? Optional.empty()
                : Optional.of(new Target.Potential(
                        p[0] - 2 * Math.log(p[0]) + 2 * gap * gap, new double[] {1 - 2 / p[0] - gap, gap}, () -> p));
    }

    private static Sampler sampler(Move move, long seed) {
        DenseCholesky curvature = new DenseCholesky(new double[][] {{0.75, -0.25}, {-0.25, 0.25}});
        return new Sampler(
                new Landscape(SamplerTest::skewed, new double[] {2, 2}, curvature),
                new Sampler.Settings(move, 4, seed, 1000));
    }

    private static double[][] finished(Sampler sampler) {
        assertTrue(sampler.run(0.05, 1_000_000, () -> {}, round -> {}));
        return sampler.draws(1);
    }

    @ParameterizedTest
    @EnumSource
    void findsTheMomentsOfASkewedDensity(Move move) {
        Sampler sampler = sampler(move, 1);
        double[] y =
                Arrays.stream(finished(sampler)).flatMapToDouble(Arrays::stream).toArray();
        assertEquals(3, Arrays.stream(y).average().orElseThrow(), 0.07 * Math.sqrt(7));
        assertEquals(7, Arrays.stream(y).map(v -> (v - 3) * (v - 3)).average().orElseThrow(), 0.7);
        assertTrue(sampler.acceptance() > move.acceptance() - 0.07);
    }

    @Test
    void theDrawsDependOnTheSeedAndNotOnTheThreads() {
        try (ForkJoinPool one = new ForkJoinPool(1);
                ForkJoinPool three = new ForkJoinPool(3)) {
            double[][] alone =
                    one.submit(() -> finished(sampler(Move.HAMILTONIAN, 1))).join();
            assertArrayEquals(
                    alone,
                    three.submit(() -> finished(sampler(Move.HAMILTONIAN, 1))).join());
            assertFalse(Arrays.equals(alone[0], alone[1]));
            assertFalse(Arrays.equals(alone[0], finished(sampler(Move.HAMILTONIAN, 2))[0]));
        }
    }

    @Test
    void aStoppedRunResumesToTheSameDraws(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("chains");
        for (int patience : new int[] {2500, 6000}) { // within the warm-up, and then after it
            Sampler stopped = sampler(Move.LANGEVIN, 1);
            Checkpoint checkpoint = new Checkpoint(file, stopped);
            checkpoint.resume();
            AtomicInteger left = new AtomicInteger(patience);
            Runnable check = () -> {
                if (left.decrementAndGet() < 0) {
                    throw new CancellationException();
                }
            };
            assertThrows(CancellationException.class, () -> stopped.run(0.05, 1_000_000, check, round -> {}));
            checkpoint.save();
        }
        Sampler resumed = sampler(Move.LANGEVIN, 1);
        new Checkpoint(file, resumed).resume();
        assertTrue(resumed.steps() > 500);
        assertArrayEquals(finished(sampler(Move.LANGEVIN, 1)), finished(resumed));
    }

    @Test
    void refusesAFileThatIsNotItsCheckpoint(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("chains");
        new Checkpoint(file, sampler(Move.LANGEVIN, 1)).save();
        assertEquals("it belongs to another case, record or choice of options", refusal(file, 2));
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 20]++;
        assertEquals("it is damaged", refusal(Files.write(file, bytes), 1));
        assertEquals("it is damaged", refusal(Files.write(file, Arrays.copyOf(bytes, 100)), 1));
        assertEquals("it is no checkpoint", refusal(Files.writeString(file, "time,T1\n"), 1));
    }

    private static String refusal(Path file, long seed) {
        return assertThrows(IOException.class, new Checkpoint(file, sampler(Move.LANGEVIN, seed))::resume)
                .getMessage();
    }

    @Test
    void aShortRunHasNotConverged() {
        Sampler sampler = sampler(Move.LANGEVIN, 1);
        assertFalse(sampler.run(0.05, 100, () -> {}, round -> {}));
        assertEquals(100, sampler.steps());
    }

    /** A first-order autoregression with the correlation ρ is worth (1 − ρ)/(1 + ρ) of its length. */
    @Test
    void theEffectiveSizeAndRHatAreThoseOfTheory() {
        Random random = new Random(5);
        double[][] chains = new double[4][20_000];
        for (double[] chain : chains) {
            for (int k = 1; k < chain.length; k++) {
                chain[k] = 0.8 * chain[k - 1] + 0.6 * random.nextGaussian();
            }
        }
        Mixing mixing = Mixing.of(chains);
        assertEquals(80_000 / 9.0, mixing.effectiveSize(), 800);
        assertEquals(Math.sqrt(9 / 80_000.0), mixing.relativeError(), 1e-3);
        assertEquals(1, mixing.rHat(), 0.002);
        Arrays.setAll(chains[0], k -> chains[0][k] + 2);
        assertEquals(Math.sqrt(1 + 6 / 7.0), Mixing.of(chains).rHat(), 0.03);
    }
}
