package org.retroflux.forward.conduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The time steps of a model. The {@linkplain LoadEvents events} cut each <i>interval</i> between two of the problem's
 * times into <i>spans</i>, and a span is an even number of equal steps. {@link Sdirk} flips the sign of a mode that a
 * step does not resolve, and the next step flips it back, so readings do not ring. Immutable.
 */
public final class TimeGrid {
    private static final int FEWEST_STEPS = 2;
    private static final int STEPS_AFTER_JUMP = 8;

    /** No step is longer than this share of the time since the start or the last jump. */
    private static final double GRADING = 0.25;

    /** Logged times are rounded, so durations this close, relatively, count as equal. */
    private static final double SAME = 1e-9;

    private static final int REMEMBERED_WIDTHS = 4096;

    private final double[] times;
    private final Spans spans;
    private final int[] firstStep;

    /**
     * The spans of all intervals.
     *
     * @param first the first span of each interval, and then their number
     * @param edges the start of each span, and then the last time
     * @param widths the durations, with those that are nearly equal made equal
     * @param jumps the edges at which a load jumps
     */
    private record Spans(int[] first, double[] edges, double[] widths, BitSet jumps) {}

    /** The steps of an interval that no event cuts. Intervals with equal patterns are stepped alike. */
    public record Pattern(double width, int steps) {}

    private TimeGrid(double[] times, Spans spans, IntUnaryOperator stepsOfSpan) {
        this.times = times;
        this.spans = spans;
        firstStep = new int[spans.edges().length];
        for (int span = 1; span < firstStep.length; span++) {
            firstStep[span] = Math.addExact(firstStep[span - 1], stepsOfSpan.applyAsInt(span - 1));
        }
    }

    static TimeGrid of(double[] times, double[] bends, double[] jumps) {
        Spans spans = cut(
                times,
                DoubleStream.concat(Arrays.stream(bends), Arrays.stream(jumps))
                        .sorted()
                        .toArray());
        double[] edges = spans.edges();
        for (double jump : jumps) {
            int found = Arrays.binarySearch(edges, jump);
            int next = Math.min(found >= 0 ? found : -found - 1, edges.length - 1);
            boolean earlierIsNearer = next > 0 && jump - edges[next - 1] < edges[next] - jump;
            if (jump <= edges[edges.length - 1]) {
                spans.jumps().set(earlierIsNearer ? next - 1 : next);
            }
        }
        int[] counts = new int[edges.length - 1];
        double lastJump = times[0];
        for (int span = 0; span < counts.length; span++) {
            lastJump = spans.jumps().get(span) ? edges[span] : lastJump;
            double needed = Math.min(spans.widths()[span] / (GRADING * (edges[span] - lastJump)), STEPS_AFTER_JUMP);
            counts[span] = FEWEST_STEPS * Math.max((int) Math.ceil(needed / FEWEST_STEPS - 1e-6), 1);
        }
        return new TimeGrid(times, spans, span -> counts[span]);
    }

    private static Spans cut(double[] times, double[] events) {
        int[] first = new int[times.length];
        DoubleStream.Builder cuts = DoubleStream.builder().add(times[0]);
        int event = 0;
        for (int k = 1; k < times.length; k++) {
            double margin = rounding(times[k] - times[k - 1], times[k]);
            double last = times[k - 1];
            first[k] = first[k - 1] + 1;
            for (; event < events.length && events[event] < times[k] - margin; event++) {
                if (events[event] > last + margin) {
                    last = events[event];
                    cuts.add(last);
                    first[k]++;
                }
            }
            cuts.add(times[k]);
        }
        double[] edges = cuts.build().toArray();
        return new Spans(first, edges, widths(edges), new BitSet());
    }

    private static double[] widths(double[] edges) {
        double[] widths = new double[edges.length - 1];
        TreeSet<Double> seen = new TreeSet<>();
        for (int span = 0; span < widths.length; span++) {
            double width = edges[span + 1] - edges[span];
            double margin = rounding(width, edges[span + 1]);
            Double alike = seen.ceiling(width - margin);
            widths[span] = alike != null && alike <= width + margin ? alike : width;
            if (seen.size() < REMEMBERED_WIDTHS) {
                seen.add(widths[span]);
            }
        }
        return widths;
    }

    private static double rounding(double duration, double time) {
        return SAME * duration + 4 * Math.ulp(time);
    }

    /** This grid with each step of interval k divided into {@code factor(k)} equal ones. */
    public TimeGrid divided(IntUnaryOperator factor) {
        int[] counts = new int[spans.widths().length];
        for (int k = 0; k < intervals(); k++) {
            for (int span = spans.first()[k]; span < spans.first()[k + 1]; span++) {
                counts[span] = (firstStep[span + 1] - firstStep[span]) * factor.applyAsInt(k);
            }
        }
        return new TimeGrid(times, spans, span -> counts[span]);
    }

    public int intervals() {
        return times.length - 1;
    }

    /** The number of steps in all. */
    public int steps() {
        return firstStep[firstStep.length - 1];
    }

    /** The number of steps from time k to k + 1. */
    public int steps(int k) {
        return firstStep[spans.first()[k + 1]] - firstStep[spans.first()[k]];
    }

    /** The length of interval k in s, which is the very same for all that differ only by rounding and that no event cuts. */
    public double width(int k) {
        return pattern(k).map(Pattern::width).orElse(times[k + 1] - times[k]);
    }

    /** Empty if an event cuts the interval. */
    public Optional<Pattern> pattern(int k) {
        int span = spans.first()[k];
        return spans.first()[k + 1] == span + 1
                ? Optional.of(new Pattern(spans.widths()[span], steps(k)))
                : Optional.empty();
    }

    /** Writes step {@code index} of interval k to {@code step}. */
    public void describe(int k, int index, TimeStep step) {
        int overall = firstStep[spans.first()[k]] + index;
        int found = Arrays.binarySearch(firstStep, spans.first()[k], spans.first()[k + 1], overall);
        int span = found >= 0 ? found : -found - 2;
        int count = firstStep[span + 1] - firstStep[span];
        int part = overall - firstStep[span];
        double start = spans.edges()[span];
        double end = spans.edges()[span + 1];
        double interval = times[k + 1] - times[k];
        double offset = (start - times[k]) / interval;
        double share = (end - start) / interval / count;
        double width = spans.widths()[span] / count;
        double last = part + 1 < count ? start + (part + 1) * width : end;
        if (part + 1 == count && spans.jumps().get(span + 1)) {
            last -= Math.min(2 * rounding(interval, end), width / 2); // the load from before the jump still holds
        }
        step.setWidth(width);
        step.setStage(0, start + (part + Sdirk.GAMMA) * width, offset + (part + Sdirk.GAMMA) * share);
        step.setStage(1, last, offset + (part + 1) * share);
    }
}
