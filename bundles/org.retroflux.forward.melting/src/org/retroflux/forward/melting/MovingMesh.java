package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.Layer;
import org.retroflux.model.Material;

/**
 * Nodes in zones of one material each. The two zones of the melting layer stretch with the front, which has a node of
 * its own.
 *
 * <p>A state holds the temperature of every node but that one, where it holds the front's <em>advance</em>. From 0 to 1
 * that is how far the front is through the layer, and its temperature is the melting point. Beyond those limits the front
 * rests at a side of the layer, and the excess is how far its temperature is from the melting point, in K. So one
 * equation covers the time before melting begins, melting, and the time after it.
 */
final class MovingMesh {
    /** A zone that has vanished keeps this share of the layer, so that its cells keep a width. */
    static final double FILM = 1e-5;

    private static final int CELLS = 16;

    private final Body body;
    private final int fineness;
    private final List<Zone> zones = new ArrayList<>();
    private final double[] fractions;
    private final double[] rests;
    private final double[] shares;
    private final int front;

    /**
     * The nodes from {@code first} on, one for each of the mesh's fractions.
     *
     * @param resistance in m²·K/W to the next zone, which has a first node of its own if this is above 0
     * @param sense 1 in the melt, -1 in the solid of the melting layer, and otherwise 0
     * @param meltEnthalpy the solid's enthalpy at the melting point, which energies count from, in J/m³
     */
    record Zone(Solid solid, int first, int last, double resistance, int sense, double meltEnthalpy) {}

    /** Cells are narrowest at the ends of a zone, where the faces and the front make the steepest gradients. */
    MovingMesh(Body body, int fineness) {
        this.body = body;
        this.fineness = fineness;
        int cells = CELLS * fineness;
        fractions = IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> (1 - Math.cos(Math.PI * i / cells)) / 2)
                .toArray();
        List<double[]> ends = new ArrayList<>();
        double depth = 0;
        int frontNode = 0;
        for (Layer layer : body.geometry().getLayers()) {
            double next = depth + layer.getThickness();
            if (layer == body.layer()) {
                add(body.phase(true), 0, body.sense());
                frontNode = zones.getLast().last();
                add(body.phase(false), layer.getContactResistance(), -body.sense());
                ends.add(new double[] {depth, depth, 0, 1});
                ends.add(new double[] {depth, next, 1, 0});
            } else {
                add(layer.getMaterial(), layer.getContactResistance(), 0);
                ends.add(new double[] {depth, next, 0, 0});
            }
            depth = next;
        }
        front = frontNode;
        rests = new double[zones.getLast().last() + 1];
        shares = new double[rests.length];
        for (int z = 0; z < zones.size(); z++) {
            double[] end = ends.get(z);
            for (int i = 0; i <= cells; i++) {
                rests[zones.get(z).first() + i] = end[0] + fractions[i] * (end[1] - end[0]);
                shares[zones.get(z).first() + i] = end[2] + fractions[i] * (end[3] - end[2]);
            }
        }
    }

    private void add(Material material, double resistance, int sense) {
        int first =
                zones.isEmpty() ? 0 : zones.getLast().last() + (zones.getLast().resistance() > 0 ? 1 : 0);
        Solid solid = new Solid(body.problem(), material, body.meltingPoint());
        zones.add(new Zone(
                solid,
                first,
                first + fractions.length - 1,
                resistance,
                sense,
                solid.at(body.meltingPoint()).enthalpy()));
    }

    Body body() {
        return body;
    }

    int fineness() {
        return fineness;
    }

    List<Zone> zones() {
        return zones;
    }

    int nodes() {
        return rests.length;
    }

    /** The node of the front. */
    int front() {
        return front;
    }

    int node(Body.Face face) {
        return face.isFar() ? nodes() - 1 : 0;
    }

    /** How far through its zone the i-th node of any zone is. */
    double[] fractions() {
        return fractions;
    }

    static double within(double advance) {
        return Math.clamp(advance, FILM, 1 - FILM);
    }

    boolean isMoving(double[] state) {
        return within(state[front]) == state[front];
    }

    /** In m. */
    double depth(double[] state, int node) {
        return rests[node] + shares[node] * body.thickness() * within(state[front]);
    }

    /** The derivative of a node's depth by the advance. */
    double depthRate(double[] state, int node) {
        return isMoving(state) ? shares[node] * body.thickness() : 0;
    }

    /** In °C. */
    double temperature(double[] state, int node) {
        return node == front ? body.meltingPoint() + body.sense() * (state[front] - within(state[front])) : state[node];
    }

    /** The derivative of a node's temperature by its entry in the state. */
    double temperatureRate(double[] state, int node) {
        return node != front ? 1 : isMoving(state) ? 0 : body.sense();
    }

    /** The depth of the front in m, without the films. */
    double frontDepth(double[] state) {
        return body.top() + body.thickness() * (within(state[front]) - FILM) / (1 - 2 * FILM);
    }

    double[] initialState() {
        double[] state = new double[nodes()];
        state[front] = within(body.firstShare());
        double atFront = body.initialTemperature(body.top() + body.firstShare() * body.thickness());
        for (int node = 0; node < state.length; node++) {
            state[node] = node == front ? state[front] : body.initialTemperature(depth(state, node));
        }
        if (body.firstShare() == 0 || body.firstShare() == 1) {
            state[front] += body.sense() * (atFront - body.meltingPoint());
        }
        return state;
    }
}
