package org.retroflux.inverse.adjoint.assimilation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.fem.lumped.Evolution.Equations;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.sparse.SparseBuilder;

/** Round trips through the record, pulled toward the readings on both ways. Work space for one thread. */
final class BackAndForth {
    /** A node counts as observed if the sensors around it weigh so much; one sensor right on it weighs 1. */
    private static final double OBSERVED = 0.2;

    /** The default gain shrinks the error by at least e to this power in each round trip. */
    private static final double CONTRACTION = 4;

    private final Equations equations;
    private final double[] coordinates;
    private final double[] times;
    private final double[] held;
    private final List<Optional<Table>> records;

    /** What the sensors with a record weigh at each node; 0 where it is not observed. */
    private final double[] coverage;

    /** For each node, a bound on how fast a disturbance there can grow against time, in 1/s. */
    private final double[] growth;

    /**
     * Takes a sensor's readings as linear between those that it has.
     *
     * @param coordinates x, y and z of each node
     * @param readings that of sensor s at time k at {@code s * times.length + k}; NaN where there is none
     */
    BackAndForth(Equations equations, double[] coordinates, double[] times, double[] readings) {
        this.equations = equations;
        this.coordinates = coordinates;
        this.times = times;
        held = equations.held().apply(times[times.length - 1]);
        records = IntStream.range(0, equations.sensors().rows())
                .mapToObj(s -> record(Arrays.copyOfRange(readings, s * times.length, (s + 1) * times.length)))
                .toList();
        coverage = equations
                .sensors()
                .transposeTimes(records.stream()
                        .mapToDouble(record -> record.isPresent() ? 1 : 0)
                        .toArray());
        Arrays.setAll(coverage, node -> coverage[node] >= OBSERVED ? coverage[node] : 0);
        growth = growth();
    }

    private Optional<Table> record(double[] values) {
        int[] read = IntStream.range(0, values.length)
                .filter(k -> !Double.isNaN(values[k]))
                .toArray();
        return read.length < 2
                ? Optional.empty()
                : Optional.of(new Table(
                        Variable.TIME,
                        Arrays.stream(read).mapToDouble(k -> times[k]).toArray(),
                        Arrays.stream(read).mapToDouble(k -> values[k]).toArray()));
    }

    /** Gershgorin's bound for the symmetric part of the operator: what merely carries a disturbance adds nothing. */
    private double[] growth() {
        SparseBuilder symmetric = new SparseBuilder(held.length, held.length);
        equations.operator().forEach((i, j, value) -> {
            symmetric.add(i, j, value / 2);
            symmetric.add(j, i, value / 2);
        });
        double[] rates = new double[held.length];
        symmetric
                .build()
                .forEach((i, j, value) -> rates[i] +=
                        isFree(i) && isFree(j) ? Math.abs(value) / equations.capacities()[i] : 0);
        return rates;
    }

    private boolean isFree(int node) {
        return Double.isNaN(held[node]);
    }

    private IntStream freeNodes() {
        return IntStream.range(0, held.length).filter(this::isFree);
    }

    private double duration() {
        return times[times.length - 1] - times[0];
    }

    /** The logarithm of the most that the way back can amplify an error by, for a gain in 1/s; at least 0. */
    double amplification(double gain) {
        return duration()
                * freeNodes()
                        .mapToDouble(node -> growth[node] - (coverage[node] > 0 ? gain : 0))
                        .reduce(0, Math::max);
    }

    /** The least gain in 1/s that outweighs the growth against time and also converges in a few trips. */
    double safeGain() {
        double observed = freeNodes()
                .mapToDouble(node -> coverage[node] > 0 ? 1 : 0)
                .average()
                .orElse(1);
        return Math.max(Arrays.stream(growth).max().orElseThrow(), CONTRACTION / (2 * duration() * observed));
    }

    boolean observesAnything() {
        return freeNodes().anyMatch(node -> coverage[node] > 0);
    }

    /** The round trip with a gain in 1/s, which takes an estimate of the initial state to the next. */
    UnaryOperator<double[]> roundTrip(double gain, Progress progress) {
        double[] gains =
                Arrays.stream(coverage).map(weight -> weight > 0 ? gain : 0).toArray();
        Trapezoid forth = new Trapezoid(equations, coordinates, gains, 1, held);
        Trapezoid back = new Trapezoid(equations, coordinates, gains, -1, held);
        return start -> {
            double[] first = equations.held().apply(times[0]);
            double[] state = IntStream.range(0, start.length)
                    .mapToDouble(node -> Double.isFinite(first[node]) ? first[node] : start[node])
                    .toArray();
            for (int k = 1; k < times.length; k++) {
                progress.checkCancelled();
                state = cross(forth, gain, times[k - 1], times[k], state);
            }
            for (int k = times.length - 1; k > 0; k--) {
                progress.checkCancelled();
                state = cross(back, gain, times[k], times[k - 1], state);
            }
            return state;
        };
    }

    private double[] cross(Trapezoid rule, double gain, double from, double to, double[] start) {
        int parts = rule.parts(Math.abs(to - from));
        double[] state = start;
        for (int part = 0; part < parts; part++) {
            double middle = from + (to - from) * (part + 0.5) / parts;
            double[] load = equations.load().apply(middle);
            double[] seen = equations
                    .sensors()
                    .transposeTimes(records.stream()
                            .mapToDouble(record ->
                                    record.map(table -> table.at(middle, 0, 0)).orElse(0.0))
                            .toArray());
            double[] source = new double[load.length];
            Arrays.setAll(
                    source,
                    node -> Math.signum(to - from) * load[node]
                            + (coverage[node] > 0
                                    ? gain * equations.capacities()[node] * seen[node] / coverage[node]
                                    : 0));
            state = rule.step(
                    state,
                    Math.abs(to - from) / parts,
                    source,
                    equations.held().apply(part + 1 == parts ? to : from + (to - from) * (part + 1) / parts));
        }
        return state;
    }
}
