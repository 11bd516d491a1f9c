package org.retroflux.forward.conduction;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/** Collects the times at which known loads bend or jump, so that time steps can end there. */
public final class LoadEvents {
    /** A change within part of a sampling step is sudden if it covers this share of the load's range. */
    private static final double STEEP = 0.2;

    /** A formula is searched for jumps at about so many times, and in every interval. */
    private static final int SAMPLES = 50_000;

    /** Of a smooth change, one half of a span holds little more than half. */
    private static final double LOPSIDED = 0.6;

    /** Where a sampled pulse bends by less than this share of its range, it needs no step. */
    private static final double STRAIGHT = 1e-7;

    /** So many steps find any such pulse, and halving them then makes it exact. */
    private static final int MAX_BENDS = 32;

    private final double[] times;
    private final DoubleStream.Builder bends = DoubleStream.builder();
    private final DoubleStream.Builder jumps = DoubleStream.builder();

    /** No events yet, for a problem with these times in s. */
    public LoadEvents(double[] times) {
        this.times = times;
    }

    /** Adds those of a law, as it is at a typical temperature in °C and position in m. */
    public void add(Law law, double temperature, double position) {
        if (times.length < 2 || !law.variables().contains(Variable.TIME)) {
            return;
        }
        if (law instanceof Table table) {
            addPoints(table.arguments(), table.values());
        } else {
            search(time -> law.at(time, temperature, position));
        }
    }

    /** The steps that respect the events. It ends the collecting. */
    public TimeGrid grid() {
        return TimeGrid.of(
                times, bends.build().sorted().toArray(), jumps.build().sorted().toArray());
    }

    private void addPoints(double[] arguments, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        for (int i = 0; i < arguments.length; i++) {
            bends.add(arguments[i]);
            if (i > 0) {
                double duration = arguments[i] - arguments[i - 1];
                boolean large = Math.abs(values[i] - values[i - 1]) > STEEP * (range.getMax() - range.getMin());
                if (duration == 0 || (large && duration < intervalAt(arguments[i]) / 2)) {
                    jumps.add(arguments[i]);
                }
            }
        }
    }

    private double intervalAt(double time) {
        int found = Arrays.binarySearch(times, time);
        int next = Math.clamp(found >= 0 ? found + 1 : -found - 1, 1, times.length - 1);
        return times[next] - times[next - 1];
    }

    private void search(DoubleUnaryOperator formula) {
        int parts = Math.max(SAMPLES / times.length, 1);
        double[] samples = new double[(times.length - 1) * parts + 1];
        Arrays.setAll(
                samples,
                i -> i % parts == 0
                        ? times[i / parts]
                        : times[i / parts] + (times[i / parts + 1] - times[i / parts]) * (i % parts) / parts);
        double[] values = Arrays.stream(samples).map(formula).toArray();
        DoubleSummaryStatistics finite =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double range = finite.getMax() - finite.getMin();
        for (int first = 0; first + 1 < samples.length; first += parts) {
            boolean jumped = false;
            double swing = 0;
            for (int i = first; i < first + parts; i++) {
                jumped |= bisect(formula, samples[i], samples[i + 1], values[i], values[i + 1]);
                double chord = values[first] + (values[first + parts] - values[first]) * (i - first) / parts;
                swing = Math.max(swing, Math.abs(values[i] - chord));
            }
            if (!jumped && swing > STEEP * range) { // a smooth pulse, which steps and their halves might all pass over
                int[] bent = IntStream.range(first + 1, first + parts)
                        .filter(i -> Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]) > STRAIGHT * range)
                        .toArray();
                for (int i = 0; i < bent.length; i += Math.ceilDiv(bent.length, MAX_BENDS)) {
                    bends.add(samples[bent[i]]);
                }
            }
        }
    }

    /** Adds a jump if there is one: only that keeps its size when the half with more change is followed down. */
    private boolean bisect(DoubleUnaryOperator formula, double start, double end, double first, double last) {
        double from = start;
        double to = end;
        double before = first;
        double after = last;
        double least = Math.max(0.01 * Math.abs(last - first), 1e-9 * Math.abs(last));
        double resolution = 1e-12 * (end - start) + Math.ulp(end);
        while (Math.abs(after - before) > least) {
            if (to - from <= resolution) {
                jumps.add(to);
                return true;
            }
            double middle = (from + to) / 2;
            double value = formula.applyAsDouble(middle);
            double early = Math.abs(value - before);
            double late = Math.abs(after - value);
            if (!(Math.max(early, late) > LOPSIDED * Math.abs(after - before))) {
                return false;
            } else if (early > late) {
                to = middle;
                after = value;
            } else {
                from = middle;
                before = value;
            }
        }
        return false;
    }
}
