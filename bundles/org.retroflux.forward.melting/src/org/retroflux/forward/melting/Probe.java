package org.retroflux.forward.melting;

import java.util.Arrays;
import org.retroflux.model.Observable;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;

/**
 * What a sensor reads in one state, and the derivatives of that by the state.
 *
 * @param first the node of the first of the {@code rates}
 * @param advanceRate the further derivative by the advance, which moves the nodes past the sensor
 */
record Probe(double reading, int first, double[] rates, double advanceRate) {
    static Probe of(MovingMesh mesh, Sensor sensor, double[] state) {
        if (sensor.getMeasures() == Observable.FRONT) {
            return new Probe(
                    mesh.frontDepth(state),
                    0,
                    new double[0],
                    mesh.depthRate(state, mesh.front()) / (1 - 2 * MovingMesh.FILM));
        }
        double depth = Bodies.depth(mesh.body().geometry(), sensor);
        MovingMesh.Zone zone = mesh.zones().stream()
                .filter(one -> depth <= mesh.depth(state, one.last()))
                .findFirst()
                .orElse(mesh.zones().getLast());
        return within(mesh, zone, depth, state);
    }

    /**
     * Blends the two parabolas through a cell's nodes and either neighbour. The slope is then continuous, so a reading has
     * no kink when a node passes the sensor, unless that node is the front.
     */
    private static Probe within(MovingMesh mesh, MovingMesh.Zone zone, double depth, double[] state) {
        double[] fractions = mesh.fractions();
        double top = mesh.depth(state, zone.first());
        double width = mesh.depth(state, zone.last()) - top;
        double at = Math.clamp((depth - top) / width, 0, 1);
        int found = Arrays.binarySearch(fractions, at);
        int cell = Math.min(found >= 0 ? found : -found - 2, fractions.length - 2);
        double span = fractions[cell + 1] - fractions[cell];
        double along = (at - fractions[cell]) / span;
        int first = Math.clamp(cell - 1, 0, fractions.length - 4);
        double[] rates = new double[4];
        double reading = 0;
        double slope = 0;
        for (int side = 0; side < 2; side++) {
            int start = Math.clamp(cell - 1 + side, 0, fractions.length - 3);
            double blend = side == 0 ? 1 - along : along;
            for (int i = 0; i < 3; i++) {
                double one = fractions[start + (i + 1) % 3];
                double other = fractions[start + (i + 2) % 3];
                double scale = (fractions[start + i] - one) * (fractions[start + i] - other);
                double weight = (at - one) * (at - other) / scale;
                int node = zone.first() + start + i;
                double excess = mesh.temperature(state, node) - mesh.body().meltingPoint();
                reading += blend * weight * excess;
                slope += (blend * (2 * at - one - other) / scale + (2 * side - 1) * weight / span) * excess;
                rates[start + i - first] += blend * weight * mesh.temperatureRate(state, node);
            }
        }
        double drift = (1 - at) * mesh.depthRate(state, zone.first()) + at * mesh.depthRate(state, zone.last());
        return new Probe(mesh.body().meltingPoint() + reading, zone.first() + first, rates, -slope * drift / width);
    }

    /** The change of the reading by a change of the state. */
    double change(double[] change, int front) {
        double sum = advanceRate * change[front];
        for (int i = 0; i < rates.length; i++) {
            sum += rates[i] * change[first + i];
        }
        return sum;
    }

    /** The transpose of {@link #change}. */
    void addTransposed(double weight, int front, double[] sum) {
        sum[front] += advanceRate * weight;
        for (int i = 0; i < rates.length; i++) {
            sum[first + i] += rates[i] * weight;
        }
    }
}
