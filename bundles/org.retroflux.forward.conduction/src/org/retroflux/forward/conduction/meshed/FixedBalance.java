package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.numerics.sparse.SparseSum;

/**
 * The balance of a transient body whose matrices never change: C dθ/dt = G θ + f(t), for the rise θ over the reference
 * temperature. A stage is then one product and one solve, and what is constant of f is added up once. Immutable.
 */
final class FixedBalance {
    private final Discretisation body;
    private final double reference;
    private final double[] rest;
    private final Balance atRest;
    private final SparseMatrix capacity;
    private final double[] constant;
    private final List<Patch> changing = new ArrayList<>();
    private final List<Balance.Exchange> driven = new ArrayList<>();

    FixedBalance(Discretisation body) {
        this.body = body;
        reference = body.part().reference();
        rest = new double[body.size()];
        Arrays.fill(rest, reference);
        double start = body.part().times()[0];
        atRest = new Balance(body, start, new double[body.part().width()], rest);
        SparseSum stores = new SparseSum(body.pattern());
        double[] ones = new double[body.nodes()];
        Arrays.fill(ones, 1);
        for (Term term : body.terms()) {
            if (term.stores()) {
                stores.add(term.solid().at(reference).capacity(), ones, term.matrix());
            }
        }
        capacity = stores.matrix();
        constant = new double[body.size()];
        for (Balance.Exchange exchange : atRest.exchanges()) {
            if (KnownHeat.holds(exchange.patch())) {
                continue;
            }
            if (exchange.patch().changes()) {
                changing.add(exchange.patch());
            } else {
                exchange.values().addTransposeTimes(1, exchange.inflow(), constant);
                if (exchange.sensitivities().length > 0) {
                    driven.add(exchange);
                }
            }
        }
    }

    /** Its derivatives are those in every state. */
    Balance atRest() {
        return atRest;
    }

    /** C·θ for the mix of two states that has this share of the second. It spoils the work array. */
    double[] energy(double[] one, double[] other, double share, double[] work) {
        for (int i = 0; i < work.length; i++) {
            work[i] = (one[i] - reference) + share * (other[i] - one[i]);
        }
        double[] energy = new double[work.length];
        capacity.addTimes(1, work, energy);
        System.arraycopy(work, body.nodes(), energy, body.nodes(), work.length - body.nodes());
        return energy;
    }

    /** Adds weight·f to a sum. */
    void addLoad(double time, double[] parameters, double weight, double[] sum) {
        Vectors.add(weight, constant, sum);
        body.knownHeat().addTo(time, weight, sum);
        for (Balance.Exchange exchange : driven) {
            exchange.values().addTransposeTimes(weight, exchange.driven(body, parameters), sum);
        }
        for (Patch patch : changing) {
            Balance.Exchange exchange = Balance.exchange(body, patch, time, parameters, rest);
            exchange.values().addTransposeTimes(weight, exchange.inflow(), sum);
        }
    }

    /** Turns θ into temperatures, and returns them. */
    double[] temperatures(double[] rise) {
        Vectors.add(1, rest, rise);
        return rise;
    }
}
