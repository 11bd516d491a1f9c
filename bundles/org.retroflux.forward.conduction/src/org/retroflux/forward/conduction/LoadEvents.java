package org.retroflux.forward.conduction;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/** Collects the times at which known loads bend or jump, so that time steps can end there. */
public final class LoadEvents {
    /** A ramp within half a sampling step counts as a jump if it covers this share of its table's range. */
    private static final double STEEP = 0.2;

    /** A formula is searched for jumps at about so many times, and in every interval. */
    private static final int SAMPLES = 50_000;

    /** Of a smooth change, one half of a span holds little more than half. */
    private static final double LOPSIDED = 0.6;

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
        double from = times[0];
        double before = formula.applyAsDouble(from);
        for (int k = 1; k < times.length; k++) {
            for (int part = parts - 1; part >= 0; part--) {
                double to = times[k] - (times[k] - times[k - 1]) * part / parts;
                double after = formula.applyAsDouble(to);
                bisect(formula, from, to, before, after);
                from = to;
                before = after;
            }
        }
    }

    /** Follows the half that holds most of the change. Only a jump keeps its size all the way down. */
    private void bisect(DoubleUnaryOperator formula, double start, double end, double first, double last) {
        double from = start;
        double to = end;
        double before = first;
        double after = last;
        double least = Math.max(0.01 * Math.abs(last - first), 1e-9 * Math.abs(last));
        double resolution = 1e-12 * (end - start) + Math.ulp(end);
        while (Math.abs(after - before) > least) {
            if (to - from <= resolution) {
                jumps.add(to);
                return;
            }
            double middle = (from + to) / 2;
            double value = formula.applyAsDouble(middle);
            double early = Math.abs(value - before);
            double late = Math.abs(after - value);
            if (!(Math.max(early, late) > LOPSIDED * Math.abs(after - before))) {
                return;
            } else if (early > late) {
                to = middle;
                after = value;
            } else {
                from = middle;
                before = value;
            }
        }
    }
}
