package org.retroflux.forward.conduction.meshed;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.retroflux.core.forward.StateSpace;

/** The linearisation of a steady state, exact and with no state: each row takes one solve of the adjoint. */
final class SteadyResponse implements StateSpace {
    private final MeshedSolution about;
    private final Discretisation body;
    private final Balance balance;
    private final FluxGauges.Moment sensors;
    private final StageSolver solver;
    private final List<OutputValue> values;
    private final Map<Integer, double[]> sensorRows = new ConcurrentHashMap<>();

    SteadyResponse(MeshedSolution about) {
        this.about = about;
        body = about.model().body();
        balance = about.balance(0);
        sensors = about.sensors(0);
        solver = new StageSolver(body);
        values = OutputValue.allOf(about.model());
    }

    @Override
    public int order() {
        return 0;
    }

    @Override
    public double[] step(int k) {
        throw new IndexOutOfBoundsException("A steady problem has no steps");
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        double[] found = sensorRows.computeIfAbsent(sensor, key -> {
            double[] weights = new double[body.size()];
            double[] direct = new double[body.part().width()];
            sensors.addGradient(sensor, weights, direct);
            Vectors.add(1, byParameter(weights), direct);
            return direct;
        });
        System.arraycopy(found, 0, row, 0, found.length);
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        OutputValue value = values.get(output);
        Gauge.Gradient gradient = about.gradient(value.gauge(), value.index(), 0);
        double[] found = byParameter(value.gauge().byNode(gradient));
        Vectors.add(1, gradient.byParameter(), found);
        System.arraycopy(found, 0, row, 0, found.length);
    }

    private synchronized double[] byParameter(double[] byNode) {
        return balance.transposeDrive(solver.solveTransposed(balance, 1, byNode));
    }
}
