package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.numerics.sparse.SparseSum;

/**
 * A factor of the stage matrix C − weight·G in one state. Divided column by column by the conductivity, that matrix is
 * symmetric for one material of constant diffusivity, and nearly so otherwise; what is factored is its symmetric likeness.
 * It is exact for constant properties, and stays close to the matrices of many later steps. Immutable.
 */
final class Preconditioner {
    private final Discretisation body;
    private final double weight;

    /** The one balance whose matrix it is, if that changes with the state and is symmetric. */
    private final Optional<Balance> exactFor;

    private final SparseCholesky factor;

    /** For each node, the term whose conductivity its column follows; −1 if none, as where the tie of a face rules. */
    private final int[] scaledBy;

    /** The scale of each column in the state of the factor: its conductivity over that at the reference temperature. */
    private final double[] scale;

    private final double[] conductivity;

    Preconditioner(Balance balance, double weight) {
        body = balance.body();
        this.weight = weight;
        exactFor = Optional.of(balance).filter(own -> body.isAffine() && !body.isInvariant());
        scaledBy = new int[body.nodes()];
        scale = new double[body.nodes()];
        conductivity = new double[body.nodes()];
        chooseScales(balance);
        SparseSum matrix = new SparseSum(body.pattern());
        double[] roots = new double[scale.length];
        for (int t = 0; t < body.terms().size(); t++) {
            Term term = body.terms().get(t);
            double[] property = balance.property(t);
            for (int node : term.nodes()) {
                roots[node] = Math.sqrt(property[node] / scale[node]);
            }
            matrix.add(term.stores() ? 1 : weight, roots, term.matrix());
        }
        SparseMatrix.Entries scaled =
                (i, j, value) -> matrix.add(i, j, weight * value / Math.sqrt(scale[i] * scale[j]));
        body.couplings().forEach(scaled);
        balance.exchanges().forEach(exchange -> exchange.addLosses(scaled));
        // Any node may hold a floating body, since a balanced load sends nothing through it.
        body.floating().ifPresent(level -> matrix.add(0, 0, conductivity[0]));
        try {
            factor = new SparseCholesky(matrix.matrix(), body.dissection());
        } catch (ArithmeticException e) {
            throw StageSolver.undetermined(body);
        }
    }

    private void chooseScales(Balance balance) {
        for (int t = 0; t < body.terms().size(); t++) {
            Term term = body.terms().get(t);
            double reference = term.solid().at(body.part().reference()).conductivity();
            for (int node : term.nodes()) {
                if (!term.stores() && balance.property(t)[node] > conductivity[node]) {
                    scaledBy[node] = t;
                    conductivity[node] = balance.property(t)[node];
                    scale[node] = conductivity[node] / reference;
                }
            }
        }
        for (Patch patch : body.patches()) {
            if (patch instanceof FacePatch face && face.face().isHeld()) {
                Arrays.stream(face.samples().values().indices()).forEach(node -> scaledBy[node] = -1);
            }
        }
    }

    /** Whether it solves with this stage matrix exactly. */
    boolean isExact(Balance balance, double stageWeight) {
        return weight == stageWeight && exactFor.map(own -> own == balance).orElseGet(body::isInvariant);
    }

    double weight() {
        return weight;
    }

    /** Overwrites right-hand sides with about (C − weight·G)⁻¹ times them, for a state near that of the factor. */
    void solve(Balance balance, double[]... sides) {
        solveFactored(sides);
        for (double[] x : sides) {
            unscale(balance, x);
            for (int i = body.nodes(); i < x.length; i++) {
                int sensor = body.lagging()[i - body.nodes()];
                double rate = weight / body.lag(sensor);
                x[i] = (x[i] + rate * body.sensors().rowTimes(sensor, x)) / (1 + rate);
            }
        }
    }

    /** The transpose of {@link #solve}. */
    void solveTransposed(Balance balance, double[]... sides) {
        for (double[] x : sides) {
            for (int i = body.nodes(); i < x.length; i++) {
                int sensor = body.lagging()[i - body.nodes()];
                double rate = weight / body.lag(sensor);
                x[i] /= 1 + rate;
                body.sensors().addRow(sensor, rate * x[i], x);
            }
            unscale(balance, x);
        }
        solveFactored(sides);
    }

    private void solveFactored(double[][] sides) {
        body.floating().ifPresent(level -> Arrays.stream(sides).forEach(level::drain));
        factor.solve(sides);
        body.floating().ifPresent(level -> Arrays.stream(sides).forEach(level::centre));
    }

    private void unscale(Balance balance, double[] x) {
        if (body.isAffine()) { // every scale is 1
            return;
        }
        for (int node = 0; node < scale.length; node++) {
            x[node] /= scale[node]
                    * (scaledBy[node] < 0 ? 1 : balance.property(scaledBy[node])[node] / conductivity[node]);
        }
    }
}
