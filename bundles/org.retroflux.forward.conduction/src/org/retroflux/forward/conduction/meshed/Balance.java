package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.retroflux.fem.Samples;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The balance dE/dt = F in one state, with its derivatives: C = ∂E/∂state, G = ∂F/∂state and B = ∂F/∂parameters, for
 * the parameters of one time. Immutable.
 */
final class Balance {
    private final Discretisation body;
    private final double time;
    private final double[] state;
    private final double[][] integrals;
    private final double[][] properties;
    private final List<Exchange> exchanges = new ArrayList<>();

    /**
     * What enters at the points of a patch, times their weights.
     *
     * @param sensitivities for each of the patch's unknowns
     */
    record Exchange(Patch patch, double[] inflow, double[] slope, double[][] sensitivities, boolean feedsBack) {
        SparseMatrix values() {
            return patch.samples().values();
        }

        /** Adds its part of −G, but for feedback that makes a disturbance grow, as beyond the peak of a boiling curve. */
        void addLosses(SparseMatrix.Entries matrix) {
            SparseMatrix values = values();
            for (int point = 0; point < slope.length; point++) {
                double loss = -slope[point];
                for (int a = values.starts()[point]; a < values.starts()[point + 1] && loss > 0; a++) {
                    for (int b = values.starts()[point]; b < values.starts()[point + 1]; b++) {
                        matrix.add(
                                values.indices()[a],
                                values.indices()[b],
                                loss * values.values()[a] * values.values()[b]);
                    }
                }
            }
        }

        /** The change of the inflows along one of the parameters. */
        double[] driven(Discretisation body, double[] change) {
            double[] sum = new double[inflow.length];
            int[] own = patch.unknowns();
            for (int i = 0; i < own.length; i++) {
                Vectors.add(
                        1,
                        product(
                                sensitivities[i],
                                values().times(body.spread(own[i]).times(change))),
                        sum);
            }
            return sum;
        }

        /** Adds the transpose of {@link #driven} to the parameters' weights. */
        void addTransposeDriven(Discretisation body, double[] weights, double[] sum) {
            int[] own = patch.unknowns();
            for (int i = 0; i < own.length; i++) {
                body.spread(own[i])
                        .addTransposeTimes(1, values().transposeTimes(product(sensitivities[i], weights)), sum);
            }
        }
    }

    Balance(Discretisation body, double time, double[] parameters, double[] state) {
        this.body = body;
        this.time = time;
        this.state = state;
        integrals = new double[body.terms().size()][body.nodes()];
        properties = new double[integrals.length][body.nodes()];
        for (int t = 0; t < integrals.length; t++) {
            body.terms().get(t).evaluate(state, integrals[t], properties[t]);
        }
        body.patches().forEach(patch -> exchanges.add(exchange(body, patch, time, parameters, state)));
    }

    /** That of a linear body at another time, good for its derivatives alone. It shares what cannot differ. */
    Balance(Balance other, double time, double[] parameters) {
        body = other.body;
        this.time = time;
        state = other.state;
        integrals = other.integrals;
        properties = other.properties;
        for (Exchange exchange : other.exchanges) {
            Patch patch = exchange.patch();
            exchanges.add(
                    patch.isInvariant() && !patch.isModulated()
                            ? exchange
                            : exchange(body, patch, time, parameters, state));
        }
    }

    /** What enters through any patch of the body; no points at all for one that is {@link KnownHeat}. */
    static Exchange exchange(Discretisation body, Patch patch, double time, double[] parameters, double[] state) {
        Samples samples = patch.samples();
        int[] own = patch.unknowns();
        double[][] fields = Arrays.stream(own)
                .mapToObj(unknown -> body.spread(unknown).times(parameters))
                .toArray(double[][]::new);
        double[] unknowns = new double[body.part().unknowns().size()];
        double[] inflow = new double[KnownHeat.holds(patch) ? 0 : samples.size()];
        double[] slope = new double[inflow.length];
        double[][] sensitivities = new double[own.length][inflow.length];
        boolean feedsBack = false;
        for (int point = 0; point < inflow.length; point++) {
            double temperature = samples.values().rowTimes(point, state);
            double weight = samples.weights()[point];
            for (int i = 0; i < own.length; i++) {
                unknowns[own[i]] = samples.values().rowTimes(point, fields[i]);
            }
            inflow[point] = weight * patch.inflow(point, time, temperature, unknowns);
            slope[point] = weight * patch.slope(point, time, temperature, unknowns);
            feedsBack |= slope[point] != 0;
            for (int i = 0; i < own.length; i++) {
                sensitivities[i][point] = weight * patch.sensitivity(point, own[i], time, temperature, unknowns);
            }
            if (!Double.isFinite(inflow[point])) {
                patch.check(time, state);
            }
        }
        return new Exchange(patch, inflow, slope, sensitivities, feedsBack);
    }

    Discretisation body() {
        return body;
    }

    /** ρc or k of a term at the nodes; 0 outside its material. */
    double[] property(int term) {
        return properties[term];
    }

    List<Exchange> exchanges() {
        return exchanges;
    }

    /** E − weight·F. */
    double[] value(double weight) {
        double[] sum = sumOver(weight, state, term -> integrals[term]);
        for (Exchange exchange : exchanges) {
            if (exchange.inflow().length > 0) {
                exchange.values().addTransposeTimes(-weight, exchange.inflow(), sum);
            }
        }
        body.knownHeat().addTo(time, -weight, sum);
        return sum;
    }

    /** (C − weight·G)·x. */
    double[] times(double weight, double[] x) {
        double[] sum = sumOver(weight, x, term -> product(properties[term], x));
        subtractFeedback(weight, x, sum);
        return sum;
    }

    /** The parts that {@link #value} and {@link #times} share. */
    private double[] sumOver(double weight, double[] x, IntFunction<double[]> atNodes) {
        double[] sum = new double[x.length];
        for (int t = 0; t < integrals.length; t++) {
            Term term = body.terms().get(t);
            if (term.stores() || weight != 0) {
                term.matrix().addTimes(term.stores() ? 1 : weight, atNodes.apply(t), sum);
            }
        }
        body.couplings().addTimes(weight, x, sum);
        for (int i = body.nodes(); i < x.length; i++) {
            int sensor = body.lagging()[i - body.nodes()];
            sum[i] = x[i] - weight * (body.sensors().rowTimes(sensor, x) - x[i]) / body.lag(sensor);
        }
        return sum;
    }

    /** (C − weight·G)ᵀ·x. */
    double[] transposeTimes(double weight, double[] x) {
        double[] sum = new double[x.length];
        for (int t = 0; t < integrals.length; t++) {
            Term term = body.terms().get(t);
            Vectors.add(
                    term.stores() ? 1 : weight,
                    product(properties[t], term.matrix().times(x)),
                    sum);
        }
        body.couplings().addTimes(weight, x, sum);
        for (int i = body.nodes(); i < x.length; i++) {
            int sensor = body.lagging()[i - body.nodes()];
            sum[i] = x[i] * (1 + weight / body.lag(sensor));
            body.sensors().addRow(sensor, -weight * x[i] / body.lag(sensor), sum);
        }
        subtractFeedback(weight, x, sum);
        return sum;
    }

    private void subtractFeedback(double weight, double[] x, double[] sum) {
        for (Exchange exchange : exchanges) {
            if (exchange.feedsBack() && weight != 0) {
                exchange.values()
                        .addTransposeTimes(
                                -weight,
                                product(exchange.slope(), exchange.values().times(x)),
                                sum);
            }
        }
    }

    /** B·change. */
    double[] drive(double[] change) {
        double[] sum = new double[body.size()];
        for (Exchange exchange : exchanges) {
            if (exchange.sensitivities().length > 0) {
                exchange.values().addTransposeTimes(1, exchange.driven(body, change), sum);
            }
        }
        return sum;
    }

    /** Bᵀ·x. */
    double[] transposeDrive(double[] x) {
        double[] sum = new double[body.part().width()];
        for (Exchange exchange : exchanges) {
            if (exchange.sensitivities().length > 0) {
                exchange.addTransposeDriven(body, exchange.values().times(x), sum);
            }
        }
        return sum;
    }

    private static double[] product(double[] factors, double[] x) {
        double[] product = new double[factors.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = factors[i] * x[i];
        }
        return product;
    }
}
