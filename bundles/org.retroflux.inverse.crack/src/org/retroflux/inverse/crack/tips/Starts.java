package org.retroflux.inverse.crack.tips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.StatedCrack;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Places to start a further crack from. A short crack acts as a dipole whose strength goes as its length squared, so one
 * run at each place and angle tells the best length there.
 */
final class Starts {
    private static final int PLACES = 64;
    private static final int ANGLES = 4;

    /** So many places are each given a full run. */
    private static final int SHORTLIST = 12;

    private static final int KEPT = 3;

    /** The length of a trial, as a share of the body's diagonal. */
    private static final double SHORT = 0.01;

    private static final double SHRINKING = 0.7;

    private final Misfit misfit;
    private final List<Segment> others;
    private final double[] left;

    private record Ranked(Segment crack, double score) {}

    /** Takes the cracks that are there already. */
    Starts(Misfit misfit, List<Segment> others) {
        this.misfit = misfit;
        this.others = others;
        left = misfit.misses(others);
    }

    /** The case's own guess if it is complete, or else the best few; each with the other cracks before it. */
    List<List<Segment>> of(StatedCrack stated, Progress progress) {
        if (stated.isPlaced()) {
            return Stream.of(beside(stated.tips())).filter(misfit::admits).toList();
        }
        List<Ranked> places = new ArrayList<>();
        for (double[] point : misfit.rim().grid(PLACES)) {
            progress.checkCancelled();
            IntStream.range(0, ANGLES)
                    .mapToObj(i -> dipole(point, Math.PI * (i + 0.25) / ANGLES))
                    .flatMap(Optional::stream)
                    .min(Comparator.comparingDouble(Ranked::score))
                    .ifPresent(places::add);
        }
        return places.stream()
                .sorted(Comparator.comparingDouble(Ranked::score))
                .map(Ranked::crack)
                .flatMap(crack -> Stream.of(crack, crack.reversed())
                        .limit(Arrays.stream(stated.tips().tips()).allMatch(Double::isNaN) ? 1 : 2))
                .map(crack -> completed(stated, stated.like(crack)))
                .filter(crack -> misfit.admits(beside(crack)))
                .limit(SHORTLIST)
                .map(crack -> new Ranked(crack, misfit.squares(beside(crack))))
                .sorted(Comparator.comparingDouble(Ranked::score))
                .limit(KEPT)
                .map(ranked -> beside(ranked.crack()))
                .toList();
    }

    private static Segment completed(StatedCrack stated, Segment crack) {
        double[] tips = stated.tips().tips();
        Arrays.setAll(tips, i -> Double.isNaN(tips[i]) ? crack.tips()[i] : tips[i]);
        return new Segment(tips[0], tips[1], tips[2], tips[3]);
    }

    private Optional<Ranked> dipole(double[] point, double angle) {
        double trial = SHORT * misfit.rim().diagonal().length();
        DoubleFunction<Segment> ofLength = length -> Segment.about(point[0], point[1], length, angle);
        if (!misfit.admits(beside(ofLength.apply(trial)))) {
            return Optional.empty();
        }
        double[] effect = Vectors.plus(misfit.misses(beside(ofLength.apply(trial))), -1, left);
        double pull = -Vectors.dot(effect, left);
        double power = Vectors.dot(effect, effect);
        double length = trial * (pull > 0 ? Math.clamp(Math.sqrt(pull / power), 1, 1 / SHORT) : 1);
        while (length > trial && !misfit.admits(beside(ofLength.apply(length)))) {
            length = Math.max(SHRINKING * length, trial);
        }
        double strength = Math.pow(length / trial, 2);
        return Optional.of(new Ranked(ofLength.apply(length), strength * (strength * power - 2 * pull)));
    }

    private List<Segment> beside(Segment crack) {
        return Stream.concat(others.stream(), Stream.of(crack)).toList();
    }
}
