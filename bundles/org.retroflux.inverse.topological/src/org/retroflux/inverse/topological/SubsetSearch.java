package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;

/**
 * Finds the subsets of places on which an {@link Expansion} falls lowest.
 *
 * <p>Subsets that begin alike share the Schur complement of their beginning, so the last place of each costs a few
 * operations, and one that begins without a minimum is never visited. Only a subset that would be among the best is
 * solved and judged. That is exhaustive. Where there are too many subsets even so, the best smaller ones are grown by a
 * place, and then exchange three places at a time until nothing improves. For one thread.
 */
final class SubsetSearch {

    /** The most subsets that are all tried, for one amount at each place; this takes about a second. */
    private static final double MAX_SUBSETS = 2e8;

    /** The most that one exchange tries. */
    private static final double MAX_EXCHANGED = 2e6;

    /** A pivot below this share of its entry is rounding: the place adds nothing to those before it. */
    private static final double DEPENDENT = 1e-12;

    private final Expansion expansion;
    private final Predicate<Expansion.Choice> admissible;
    private final int kept;
    private final Progress progress;

    /** @param kept how many of the best subsets to return */
    SubsetSearch(Expansion expansion, Predicate<Expansion.Choice> admissible, int kept, Progress progress) {
        this.expansion = expansion;
        this.admissible = admissible;
        this.kept = kept;
        this.progress = progress;
    }

    /** The best subsets of this size, the very best first; none if no subset is admissible. */
    List<Expansion.Choice> best(int size) {
        return isExhaustive(size) ? exhaustive(size) : exchanged(size, best(size - 1));
    }

    boolean isExhaustive(int size) {
        return subsets(size) <= MAX_SUBSETS;
    }

    private double subsets(int size) {
        return IntStream.range(0, size)
                        .mapToDouble(i -> (expansion.places() - i) / (i + 1.0))
                        .reduce(1, (a, b) -> a * b)
                * Math.pow(expansion.width(), 2);
    }

    List<Expansion.Choice> exhaustive(int size) {
        List<Expansion.Choice> best = new ArrayList<>();
        new Completion(new int[0], size, best).run();
        return best;
    }

    /** Grows subsets that are one place short, and improves them by exchanges. */
    List<Expansion.Choice> exchanged(int size, List<Expansion.Choice> smaller) {
        List<Expansion.Choice> best = new ArrayList<>();
        int freed = Math.min(subsets(3) <= 4 * MAX_EXCHANGED ? 3 : 2, size - 1);
        Set<List<Integer>> tried = new HashSet<>();
        for (List<Expansion.Choice> seeds = smaller; !seeds.isEmpty(); ) {
            boolean anyNew = false;
            for (Expansion.Choice seed : seeds) {
                for (int[] fixed : parts(seed.places(), size - freed)) {
                    if (tried.add(Arrays.stream(fixed).boxed().toList())) {
                        anyNew = true;
                        new Completion(fixed, size, best).run();
                    }
                }
            }
            seeds = anyNew ? List.copyOf(best) : List.of();
        }
        return best;
    }

    /** Every way to pick so many of some places. */
    private static List<int[]> parts(int[] places, int count) {
        return IntStream.range(0, 1 << places.length)
                .filter(mask -> Integer.bitCount(mask) == count)
                .mapToObj(mask -> IntStream.range(0, places.length)
                        .filter(i -> (mask >> i & 1) == 1)
                        .map(i -> places[i])
                        .toArray())
                .toList();
    }

    /** Tries every subset of a size that holds some fixed places, which it puts first. */
    private final class Completion {

        private final int width = expansion.width();
        private final int fixed;
        private final int[] order;
        private final int[] chosen;
        private final List<Expansion.Choice> best;

        /** The upper triangle and the slope once so many amounts are eliminated. */
        private final double[][][] curvatures;

        private final double[][] slopes;
        private final double[] floors;

        Completion(int[] first, int size, List<Expansion.Choice> best) {
            this.best = best;
            fixed = first.length;
            chosen = new int[size];
            order = IntStream.concat(Arrays.stream(first), IntStream.range(0, expansion.places()))
                    .distinct()
                    .toArray();
            Expansion ordered = expansion.restricted(order);
            int amounts = ordered.slope().length;
            int levels = Math.max(size - 2, 0) * width + 1;
            curvatures = new double[levels][][];
            Arrays.setAll(curvatures, level -> level == 0 ? ordered.curvature() : new double[amounts][amounts]);
            slopes = new double[levels][amounts];
            slopes[0] = ordered.slope();
            floors = new double[amounts];
            Arrays.setAll(floors, i -> DEPENDENT * Math.abs(ordered.curvature()[i][i]));
        }

        void run() {
            if (chosen.length == 1) {
                IntStream.range(0, order.length).forEach(place -> judge(new int[] {place}));
            } else {
                descend(0, 0, 0);
            }
        }

        private void descend(int depth, int from, double gain) {
            progress.checkCancelled();
            int end = depth < fixed ? depth + 1 : order.length - (chosen.length - 1 - depth);
            for (int place = from; place < end; place++) {
                chosen[depth] = place;
                if (depth < chosen.length - 2) {
                    double sum = gain;
                    for (int amount = 0; amount < width && !Double.isNaN(sum); amount++) {
                        sum += eliminate(depth * width + amount, place * width + amount);
                    }
                    if (!Double.isNaN(sum)) {
                        descend(depth + 1, place + 1, sum);
                    }
                } else if (width == 1) {
                    finishSingles(depth, place, gain);
                } else {
                    finishPairs(2 * depth, 2 * place, gain);
                }
            }
        }

        /** Forms the next level from one pivot, and returns what that gains; NaN if there is no minimum. */
        private double eliminate(int level, int pivot) {
            double[] row = curvatures[level][pivot];
            if (!(row[pivot] > floors[pivot])) {
                return Double.NaN;
            }
            double slope = slopes[level][pivot];
            for (int i = pivot + 1; i < row.length; i++) {
                double factor = row[i] / row[pivot];
                double[] before = curvatures[level][i];
                double[] after = curvatures[level + 1][i];
                for (int j = i; j < row.length; j++) {
                    after[j] = before[j] - factor * row[j];
                }
                slopes[level + 1][i] = slopes[level][i] - factor * slope;
            }
            return slope * slope / row[pivot] / 2;
        }

        /** The last place but one is this, with one amount; tries every last one. */
        private void finishSingles(int level, int pivot, double gain) {
            double[][] curvature = curvatures[level];
            double[] slope = slopes[level];
            double[] row = curvature[pivot];
            if (!(row[pivot] > floors[pivot])) {
                return;
            }
            double inverse = 1 / row[pivot];
            double lacking = 2 * (toBeat() - gain) - slope[pivot] * slope[pivot] * inverse;
            for (int last = pivot + 1; last < row.length; last++) {
                double factor = row[last] * inverse;
                double stiffness = curvature[last][last] - factor * row[last];
                double pull = slope[last] - factor * slope[pivot];
                if (pull * pull > lacking * stiffness && stiffness > floors[last]) {
                    chosen[chosen.length - 1] = last;
                    judge(chosen);
                }
            }
        }

        /** The same for two amounts at each place. */
        private void finishPairs(int level, int pivot, double gain) {
            double[][] curvature = curvatures[level];
            double[] slope = slopes[level];
            double[] one = curvature[pivot];
            double[] other = curvature[pivot + 1];
            double lean = one[pivot + 1] / one[pivot];
            double rest = other[pivot + 1] - lean * one[pivot + 1];
            if (!(one[pivot] > floors[pivot] && rest > floors[pivot + 1])) {
                return;
            }
            // The rows of the Cholesky factor are a = one·first and b = (other − lean·one)·second.
            double first = 1 / Math.sqrt(one[pivot]);
            double second = 1 / Math.sqrt(rest);
            double pullA = slope[pivot] * first;
            double pullB = (slope[pivot + 1] - lean * slope[pivot]) * second;
            double lacking = 2 * (toBeat() - gain) - pullA * pullA - pullB * pullB;
            for (int x = pivot + 2, y = x + 1; x < one.length; x += 2, y += 2) {
                double ax = one[x] * first;
                double ay = one[y] * first;
                double bx = (other[x] - lean * one[x]) * second;
                double by = (other[y] - lean * one[y]) * second;
                double xx = curvature[x][x] - ax * ax - bx * bx;
                double xy = curvature[x][y] - ax * ay - bx * by;
                double yy = curvature[y][y] - ay * ay - by * by;
                double pullX = slope[x] - ax * pullA - bx * pullB;
                double pullY = slope[y] - ay * pullA - by * pullB;
                double determinant = xx * yy - xy * xy;
                if (yy * pullX * pullX - 2 * xy * pullX * pullY + xx * pullY * pullY > lacking * determinant
                        && xx > floors[x]
                        && determinant > floors[y] * xx) {
                    chosen[chosen.length - 1] = x / 2;
                    judge(chosen);
                }
            }
        }

        private double toBeat() {
            return best.size() < kept ? 0 : best.getLast().gain();
        }

        private void judge(int[] positions) {
            int[] places = new int[positions.length];
            Arrays.setAll(places, i -> order[positions[i]]);
            Arrays.sort(places);
            expansion
                    .minimum(places)
                    .filter(choice -> choice.gain() > toBeat() && admissible.test(choice))
                    .filter(choice -> best.stream().noneMatch(known -> Arrays.equals(known.places(), places)))
                    .ifPresent(choice -> {
                        best.add(choice);
                        best.sort(Comparator.comparingDouble(Expansion.Choice::gain)
                                .reversed());
                        best.subList(Math.min(kept, best.size()), best.size()).clear();
                    });
        }
    }
}
