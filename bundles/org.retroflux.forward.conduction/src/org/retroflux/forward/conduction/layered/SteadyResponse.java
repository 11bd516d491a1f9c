package org.retroflux.forward.conduction.layered;

import org.retroflux.core.Progress;
import org.retroflux.core.forward.StateSpace;

/** The linearisation of a steady problem, which has no state: everything follows the unknowns at once. */
final class SteadyResponse implements StateSpace {
    private final LayeredSolution about;
    private final double[][] fields;

    SteadyResponse(LayeredSolution about) {
        this.about = about;
        LinearStage stage = new Linearisation(about.model(), about.parameters(), Progress.NONE).steady(about.state(0));
        fields = new double[about.parameters().length][about.model().mesh().size()];
        for (int unknown = 0; unknown < fields.length; unknown++) {
            double[] unit = new double[fields.length];
            unit[unknown] = 1;
            stage.forward(unit, fields[unknown]);
        }
    }

    @Override
    public int order() {
        return 0;
    }

    @Override
    public double[] step(int k) {
        return new double[0];
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        Meter meter = about.model().meters().get(sensor);
        if (meter != null) {
            write(meter.entries(), about.gradient(meter, k), row);
            return;
        }
        for (int unknown = 0; unknown < fields.length; unknown++) {
            row[unknown] = fields[unknown][about.model().mesh().sensorState(sensor)];
        }
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        write(about.model().gauges().get(output).nodes(), about.gradient(output, k), row);
    }

    private void write(int[] nodes, double[] gradient, double[] row) {
        for (int unknown = 0; unknown < fields.length; unknown++) {
            row[unknown] = gradient[nodes.length + unknown];
            for (int i = 0; i < nodes.length; i++) {
                row[unknown] += gradient[i] * fields[unknown][nodes[i]];
            }
        }
    }
}
