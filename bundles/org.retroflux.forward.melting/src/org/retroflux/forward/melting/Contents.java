package org.retroflux.forward.melting;

import org.retroflux.forward.conduction.Solid;

/**
 * What the control volumes hold in one state, and how that changes with it. Each reaches half-way to the neighbouring
 * nodes. Energies are in J per area at depth 0; that of the front's node includes all the latent heat.
 */
final class Contents {
    final double[] state;
    final double[] energy;

    /** The derivative of a node's energy by its own entry in the state, through its temperature. */
    final double[] capacity;

    /** The derivative of a node's energy by the advance, through the volumes. */
    final double[] energyRate;

    /** The volume up to the middle of the cell that follows a node, and its derivative by the advance. */
    final double[] volume;

    final double[] volumeRate;

    /** The mean enthalpy of that cell in J/m³, without latent heat. */
    final double[] enthalpy;

    Contents(MovingMesh mesh, double[] state) {
        this.state = state;
        energy = new double[state.length];
        capacity = new double[state.length];
        energyRate = new double[state.length];
        volume = new double[state.length];
        volumeRate = new double[state.length];
        enthalpy = new double[state.length];
        Body body = mesh.body();
        for (MovingMesh.Zone zone : mesh.zones()) {
            Solid.Point point = zone.solid().at(body.meltingPoint());
            for (int cell = zone.first(); cell < zone.last(); cell++) {
                double middle = (mesh.depth(state, cell) + mesh.depth(state, cell + 1)) / 2;
                volume[cell] = body.volume(0, middle);
                volumeRate[cell] =
                        body.area(middle) * (mesh.depthRate(state, cell) + mesh.depthRate(state, cell + 1)) / 2;
                for (int node = cell; node <= cell + 1; node++) {
                    double depth = mesh.depth(state, node);
                    double side = node == cell ? 1 : -1;
                    double half = side * body.volume(depth, middle);
                    double own = point.moveTo(mesh.temperature(state, node)).enthalpy() - zone.meltEnthalpy();
                    energy[node] += half * own;
                    capacity[node] += half * point.capacity() * mesh.temperatureRate(state, node);
                    energyRate[node] +=
                            side * (volumeRate[cell] - body.area(depth) * mesh.depthRate(state, node)) * own;
                    enthalpy[cell] += own / 2;
                }
            }
        }
        double front = mesh.depth(state, mesh.front());
        double latent = body.sense() * body.latentHeat();
        energy[mesh.front()] += latent * body.volume(body.top(), front);
        energyRate[mesh.front()] += latent * body.area(front) * mesh.depthRate(state, mesh.front());
    }
}
