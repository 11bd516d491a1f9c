package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.layered.Body.Shell;
import org.retroflux.forward.conduction.layered.Mesh.Lag;

/** The heat that one state stores and conducts, with its derivatives. Work space for one thread. */
final class Conduction {
    /** The heat in each entry of the state, in J/m²; 0 at a held node, and everywhere in a steady problem. */
    final double[] energy;

    /** The derivative of {@link #energy} by the entry's temperature. */
    final double[] capacity;

    /** The heat that flows inward along each link, in W/m². */
    final double[] flow;

    /** The derivative of {@link #flow} by the temperature of the link's first node. */
    final double[] push;

    /** Minus the derivative of {@link #flow} by the temperature of the link's second node. */
    final double[] resist;

    private final Mesh mesh;
    private final Shell[] shells;
    private final Solid.Point[][] points;
    private final double[][] volumes;
    private final double[] typicalConductivity;

    /** Starts out at the body's typical temperature. */
    Conduction(Mesh mesh) {
        this.mesh = mesh;
        Body body = mesh.body();
        energy = new double[mesh.size()];
        capacity = new double[mesh.size()];
        flow = new double[mesh.nodes() - 1];
        push = new double[flow.length];
        resist = new double[flow.length];
        shells = body.shells().toArray(Shell[]::new);
        points = new Solid.Point[shells.length][];
        volumes = new double[shells.length][];
        typicalConductivity = new double[shells.length];
        for (int layer = 0; layer < shells.length; layer++) {
            Solid solid = shells[layer].solid();
            volumes[layer] = storingVolumes(layer);
            points[layer] = new Solid.Point[volumes[layer].length];
            Arrays.setAll(points[layer], i -> solid.at(body.reference()));
            typicalConductivity[layer] = points[layer][0].conductivity();
        }
        double[] typical = new double[mesh.size()];
        Arrays.fill(typical, body.reference());
        evaluate(typical);
    }

    private double[] storingVolumes(int layer) {
        int first = mesh.firstNode(layer);
        double[] own = new double[mesh.lastNode(layer) - first + 1];
        if (!mesh.body().problem().isSteady()) {
            for (int i = 1; i < own.length; i++) {
                own[i - 1] += mesh.upperHalf(first + i - 1);
                own[i] += mesh.lowerHalf(first + i - 1);
            }
        }
        for (int node : mesh.heldNodes()) {
            if (node >= first && node < first + own.length) {
                own[node - first] = 0;
            }
        }
        return own;
    }

    void evaluate(double[] state) {
        Arrays.fill(energy, 0);
        Arrays.fill(capacity, 0);
        for (int layer = 0; layer < shells.length; layer++) {
            evaluate(layer, state);
            if (shells[layer].contactResistance() > 0) {
                int link = mesh.lastNode(layer);
                push[link] = mesh.conductance(link);
                resist[link] = push[link];
                flow[link] = push[link] * (state[link] - state[link + 1]);
            }
        }
        for (Lag lag : mesh.lags()) {
            capacity[lag.state()] = lag.time();
            energy[lag.state()] = lag.time() * state[lag.state()];
        }
    }

    private void evaluate(int layer, double[] state) {
        int first = mesh.firstNode(layer);
        double[] volume = volumes[layer];
        double upperPotential = 0;
        double upperConductivity = 0;
        for (int i = 0; i < volume.length; i++) {
            int node = first + i;
            Solid.Point point = points[layer][i].moveTo(state[node]);
            double potential = point.potential();
            double conductivity = point.conductivity();
            energy[node] += volume[i] * point.enthalpy();
            capacity[node] += volume[i] * point.capacity();
            if (i > 0) {
                double conductance = mesh.conductance(node - 1);
                flow[node - 1] = conductance * (upperPotential - potential);
                push[node - 1] = conductance * upperConductivity;
                resist[node - 1] = conductance * conductivity;
            }
            upperPotential = potential;
            upperConductivity = conductivity;
        }
    }

    /** Writes the typical conductivity over the present one for each entry of the state; 1 for a lagging sensor. */
    void resistivities(double[] ratios) {
        Arrays.fill(ratios, 1);
        for (int layer = 0; layer < shells.length; layer++) {
            for (int i = 0; i < points[layer].length; i++) {
                ratios[mesh.firstNode(layer) + i] = typicalConductivity[layer] / points[layer][i].conductivity();
            }
        }
    }
}
