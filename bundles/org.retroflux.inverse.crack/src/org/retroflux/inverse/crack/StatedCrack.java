package org.retroflux.inverse.crack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Segment;
import org.retroflux.model.Crack;
import org.retroflux.model.query.Cracks;

/**
 * A crack as the case states it.
 *
 * @param tips the known coordinates and the guesses; NaN where there is neither
 * @param unknowns those of its coordinates that are unknown
 */
public record StatedCrack(String name, Segment tips, List<UnknownQuantity> unknowns) {
    /** All cracks of a case, the known ones too. */
    public static List<StatedCrack> of(InverseProblem problem, CrackedBody body) {
        double[] guesses = new double[problem.model().parameterCount()];
        problem.model()
                .blocks()
                .forEach(block -> guesses[block.offset()] = block.unknown().guess());
        List<Segment> segments = body.cracks(guesses);
        List<Crack> cracks = problem.problem().root().getCracks();
        return IntStream.range(0, cracks.size())
                .mapToObj(i -> new StatedCrack(
                        cracks.get(i).getName(),
                        segments.get(i),
                        problem.problem().unknowns().stream()
                                .filter(unknown ->
                                        unknown.element() == cracks.get(i) && Cracks.TIPS.contains(unknown.attribute()))
                                .toList()))
                .toList();
    }

    /** Which of a segment's four coordinates one of the unknowns is. */
    public int coordinate(int unknown) {
        return Cracks.TIPS.indexOf(unknowns.get(unknown).attribute());
    }

    /** Whether every coordinate is known or has a guess. */
    public boolean isPlaced() {
        return Arrays.stream(tips.tips()).noneMatch(Double::isNaN);
    }

    /** The crack with its unknowns taken from an array, from an index on. */
    public Segment with(double[] values, int first) {
        double[] all = tips.tips();
        IntStream.range(0, unknowns.size()).forEach(i -> all[coordinate(i)] = values[first + i]);
        return new Segment(all[0], all[1], all[2], all[3]);
    }

    /** The crack with its unknowns taken from a segment, within their bounds. */
    public Segment like(Segment other) {
        return with(
                IntStream.range(0, unknowns.size())
                        .mapToDouble(i -> unknowns.get(i).clamp(other.tips()[coordinate(i)]))
                        .toArray(),
                0);
    }

    /** The values of the unknowns in a segment. */
    public DoubleStream values(Segment segment) {
        return IntStream.range(0, unknowns.size()).mapToDouble(i -> segment.tips()[coordinate(i)]);
    }
}
