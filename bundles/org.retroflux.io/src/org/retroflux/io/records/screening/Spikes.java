package org.retroflux.io.records.screening;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds spikes: up to three readings far off a curve that runs on smoothly as if they had not happened.
 *
 * <p>Heat diffuses, so whatever really moves a sensor leaves a trace in the readings after it. An onset, a step or a
 * pulse therefore leaves a kink or a tail when its sharpest readings are taken out, and a spike leaves nothing.
 */
final class Spikes {
    /** Standard deviations. Gaussian noise gets this far from its neighbours' line less than once in 10¹⁰ readings. */
    private static final double FAR = 8;

    /** How many times further off a spike lies than the curve around it bends. */
    private static final double SHARPNESS = 10;

    /** A tail of more than this share of the height is a real pulse's; on a surface it is a third. */
    private static final double TAIL = 0.18;

    private static final int NEIGHBOURS = 3;
    private static final int NOISE_WINDOW = 30;
    private static final int FEWEST_READINGS = 12;

    private final Series series;
    private final int widest;
    private final double noise;
    private final double spread;
    private final BitSet found = new BitSet();

    private Spikes(Series series, boolean temperature) {
        this.series = series;
        // Only a temperature is known to diffuse; a cloud of tracer may well pass within three readings.
        widest = temperature ? 6 : 1;
        spread = Scatter.spread(series);
        double resolution =
                Math.min(Scatter.resolution(series, 0, series.size()), temperature ? 1 : Double.POSITIVE_INFINITY);
        noise = Math.max(Math.max(Scatter.noise(series, 0, series.size()), 0.45 * resolution), 2e-5 * spread);
    }

    /** The places of the spikes. */
    static BitSet in(Series series, boolean temperature) {
        return series.size() < FEWEST_READINGS ? new BitSet() : new Spikes(series, temperature).find();
    }

    private BitSet find() {
        int last = series.size() - 1;
        found.set(0, isWildEnd(0, 1));
        found.set(last, isWildEnd(last, -1));
        for (int i = 1; i < last; i++) {
            if (Math.abs(series.offLine(i, i - 1, i + 1)) > FAR / 3 * noise && !found.get(i)) {
                int width = 1;
                while (width <= widest && i + width <= last && !markSpikes(i, i + width)) {
                    width++;
                }
            }
        }
        return found;
    }

    /** Marks the readings from {@code from} to before {@code to} that are spikes, if the first and the last are. */
    private boolean markSpikes(int from, int to) {
        int before = found.previousClearBit(from - 1);
        if (before < 0 || found.get(to)) {
            return false;
        }
        double height =
                Math.min(Math.abs(series.offLine(from, before, to)), Math.abs(series.offLine(to - 1, before, to)));
        if (height <= FAR * noise) {
            return false;
        }
        int[] around = neighbours(from, to);
        double bend = bend(around);
        if (height <= 3 * bend || !isEvenlySampled(around, before, to)) {
            return false;
        }
        // Each side counts on its own, since noise may set in at once, as it does with boiling.
        double local = Math.max(
                noise,
                Math.max(
                        Scatter.noise(series, from - NOISE_WINDOW, from),
                        Scatter.noise(series, to, to + NOISE_WINDOW)));
        if (height <= FAR * local || bend > Math.max(height / SHARPNESS, 4 * local)) {
            return false;
        }
        BitSet wild = new BitSet();
        for (int i = from; i < to; i++) {
            double off = Math.abs(series.offLine(i, before, to));
            if (off > Math.max(FAR * local, SHARPNESS / 2 * bend) || i == from || i == to - 1) {
                wild.set(i - from);
            } else if (off > Math.max(4 * local, 3 * bend)) {
                return false;
            }
        }
        if (wild.cardinality() > 3 || leavesTail(before, to, series.offLine(to - 1, before, to), local)) {
            return false;
        }
        wild.stream().forEach(i -> found.set(from + i));
        return true;
    }

    /** The nearest readings on either side that are no spikes, in order. */
    private int[] neighbours(int from, int to) {
        int[] places = new int[2 * NEIGHBOURS];
        int first = NEIGHBOURS;
        for (int i = found.previousClearBit(from - 1); i >= 0 && first > 0; i = found.previousClearBit(i - 1)) {
            places[--first] = i;
        }
        int end = NEIGHBOURS;
        for (int i = to; i < series.size() && !found.get(i) && end < places.length; i++) {
            places[end++] = i;
        }
        return Arrays.copyOfRange(places, first, end);
    }

    private double bend(int[] places) {
        double bend = places.length < 4 ? Double.POSITIVE_INFINITY : 0;
        for (int k = 1; k + 1 < places.length; k++) {
            bend = Math.max(bend, Math.abs(series.offLine(places[k], places[k - 1], places[k + 1])));
        }
        return bend;
    }

    /** Anything may have happened during a gap, so a reading next to one is not judged. */
    private boolean isEvenlySampled(int[] around, int before, int after) {
        double[] times = series.times();
        double hole = times[after] - times[before];
        int steps = around[around.length - 1] - around[0] - (after - before);
        double step = (times[around[around.length - 1]] - times[around[0]] - hole) / steps;
        return hole <= 3 * step * (after - before);
    }

    /** Whether the readings after the excursion stay on its side of the trend that led up to it. */
    private boolean leavesTail(int before, int after, double height, double local) {
        double[] times = series.times();
        double[] values = series.values();
        int count = 0;
        double sumT = 0;
        double sumV = 0;
        double sumTt = 0;
        double sumTv = 0;
        for (int i = before; i >= 0 && count < 8; i = found.previousClearBit(i - 1)) {
            double time = times[i] - times[before];
            count++;
            sumT += time;
            sumV += values[i];
            sumTt += time * time;
            sumTv += time * values[i];
        }
        if (count < 3) {
            return false;
        }
        double slope = (count * sumTv - sumT * sumV) / (count * sumTt - sumT * sumT);
        int length = Math.min(NEIGHBOURS, series.size() - after);
        double tail = 0;
        for (int i = after; i < after + length; i++) {
            tail += (values[i] - sumV / count - slope * (times[i] - times[before] - sumT / count)) / length;
        }
        return Math.signum(height) * tail > Math.max(TAIL * Math.abs(height), 1.5 * local);
    }

    /** An end has neighbours on one side only, so it must be far off by every measure: a logger's first scan can be. */
    private boolean isWildEnd(int end, int inward) {
        double[] values = series.values();
        double jump = Math.abs(series.offLine(end, end + inward, end + 2 * inward));
        double liveliness = 0;
        for (int k = 1; k <= 5; k++) {
            liveliness = Math.max(liveliness, Math.abs(values[end + k * inward] - values[end + (k + 1) * inward]));
        }
        double step = Math.abs(series.times()[end + inward] - series.times()[end]);
        boolean noGap = step <= 3 * Math.abs(series.times()[end + 2 * inward] - series.times()[end + inward]);
        return noGap && jump > 30 * Math.max(noise, liveliness) && jump > (end == 0 ? 0.02 : 0.25) * spread;
    }
}
