package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.layered.Body.Face;

/** The state space of a transient: its steps, and the way from its state back to temperatures. */
final class ReducedBody implements StateSpace {
    private final LayeredSolution about;
    private final Mesh mesh;
    private final int order;
    private final int unknowns;
    private final IntFunction<double[]> steps;
    private final double[][] rows;
    private final double[][] resistivities;
    private final Map<Integer, CaseValue> heldBy = new HashMap<>();

    /**
     * Puts it together.
     *
     * @param histories the {@linkplain Conduction#resistivities resistivity} over time of those entries of the full state
     *     that sensors and outputs read; 1 for one that is left out
     */
    ReducedBody(
            LayeredSolution about, double[][] basis, IntFunction<double[]> steps, Map<Integer, double[]> histories) {
        this.about = about;
        this.steps = steps;
        mesh = about.model().mesh();
        order = basis.length;
        unknowns = mesh.body().unknownCount();
        rows = new double[mesh.size()][];
        Arrays.setAll(
                rows,
                entry -> Arrays.stream(basis).mapToDouble(shape -> shape[entry]).toArray());
        resistivities = new double[mesh.size()][];
        Arrays.setAll(resistivities, histories::get);

        for (Face face : mesh.body().faces()) {
            if (face.condition().temperature().isUnknown()) {
                heldBy.put(mesh.node(face, 0), face.condition().temperature());
            }
        }
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public double[] step(int k) {
        return steps.apply(k);
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        Meter meter = about.model().meters().get(sensor);
        if (meter == null) {
            Arrays.fill(row, 0, order + unknowns, 0);
            add(k, mesh.sensorState(sensor), 1, row);
        } else {
            write(k, meter.entries(), about.gradient(meter, k), row);
        }
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        write(k, about.model().gauges().get(output).nodes(), about.gradient(output, k), row);
    }

    private void write(int k, int[] nodes, double[] gradient, double[] row) {
        Arrays.fill(row, 0, order, 0);
        System.arraycopy(gradient, nodes.length, row, order, unknowns);
        for (int i = 0; i < nodes.length; i++) {
            add(k, nodes[i], gradient[i], row);
        }
    }

    /** Adds a multiple of the row of one entry of the full state. At the first time even a held node is as it began. */
    private void add(int k, int entry, double factor, double[] row) {
        Vectors.add(resistivities[entry] == null ? factor : factor * resistivities[entry][k], rows[entry], row);
        CaseValue held = heldBy.isEmpty() ? null : heldBy.get(entry);
        if (held != null && k > 0) {
            row[order + held.unknown()] +=
                    factor * held.factor(about.model().times()[k], mesh.body().position(mesh.depth(entry)));
        }
    }
}
