package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.testing.Cancelling;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

class SubsetSearchTest {

    /** Refuses many of the best subsets. */
    private static final Predicate<Expansion.Choice> POSITIVE =
            choice -> Arrays.stream(choice.amounts(), 0, choice.places().length).allMatch(amount -> amount > 0);

    /** Overlapping bumps fitted to noise, with a curvature that is spoilt so that some subsets have no minimum. */
    private static Expansion expansion(int places, int width, long seed) {
        Random random = new Random(seed);
        double[][] columns = new double[places * width][];
        Arrays.setAll(columns, i -> {
            double centre = random.nextDouble(40);
            return Samples.of(
                    Cases.times(40, 1), at -> Math.exp(-Math.pow((at - centre) / 3, 2)) + 0.1 * random.nextGaussian());
        });
        Expansion expansion = Expansion.leastSquares(
                width, columns, random.doubles(40, -0.5, 1).toArray());
        for (int i = 0; i < columns.length; i += 5) {
            expansion.curvature()[i][i] *= 0.7;
        }
        return expansion;
    }

    private static List<List<Integer>> places(List<Expansion.Choice> choices) {
        return choices.stream()
                .map(choice -> Arrays.stream(choice.places()).boxed().toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "1, 3", "1, 4", "1, 5", "2, 1", "2, 2", "2, 3", "2, 4"})
    void findsWhatSolvingEverySubsetFinds(int width, int size) {
        Expansion expansion = expansion(16, width, size);
        List<Expansion.Choice> expected = IntStream.range(0, 1 << 16)
                .filter(mask -> Integer.bitCount(mask) == size)
                .mapToObj(mask ->
                        IntStream.range(0, 16).filter(i -> (mask >> i & 1) == 1).toArray())
                .flatMap(places -> expansion.minimum(places).stream())
                .filter(POSITIVE)
                .sorted(Comparator.comparingDouble(Expansion.Choice::gain).reversed())
                .limit(3)
                .toList();
        assertFalse(expected.isEmpty());
        assertEquals(places(expected), places(new SubsetSearch(expansion, POSITIVE, 3, Progress.NONE).best(size)));
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 1", "1, 5, 2", "1, 6, 3", "1, 6, 4", "2, 5, 5", "2, 5, 6"})
    void exchangesReachTheExhaustiveAnswer(int width, int size, int seed) {
        SubsetSearch search = new SubsetSearch(expansion(30, width, seed), POSITIVE, 6, Progress.NONE);
        assertEquals(
                places(search.exhaustive(size)).getFirst(),
                places(search.exchanged(size, search.exhaustive(size - 1))).getFirst());
    }

    @Test
    void canBeCancelled() {
        SubsetSearch search = new SubsetSearch(expansion(30, 1, 1), POSITIVE, 1, new Cancelling(20));
        assertThrows(CancellationException.class, () -> search.best(4));
    }
}
