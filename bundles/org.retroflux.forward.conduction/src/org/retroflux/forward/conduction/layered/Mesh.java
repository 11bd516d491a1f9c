package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.forward.conduction.layered.Body.Shell;
import org.retroflux.model.Sensor;

/**
 * The nodes of a body and the volumes around them. Link i joins the nodes i and i + 1: it is a cell of one layer, or
 * the contact between two layers that then do not share a node. Immutable.
 */
final class Mesh {
    /** The share of the thickness by which to step aside from a depth, to be clear of its rounding. */
    private static final double ASIDE = 1e-9;

    private final Body body;
    private final int division;
    private final double[] depths;
    private final int[] firstNode;
    private final int[] lastNode;
    private final double[] conductances;
    private final double[] upperHalves;
    private final double[] lowerHalves;
    private final int[] sensorStates;
    private final Lag[] lags;

    /** A sensor that follows a node with a time constant in s, and has an entry of its own in the state. */
    record Lag(int node, int state, double time) {}

    /** The mesh with each cell of the coarsest one cut into so many. */
    Mesh(Body body, int division) {
        this(body, division, layer -> new Grading(body).depths(layer, division));
    }

    /** The mesh whose nodes are the knots of a profile through the whole body. */
    Mesh(Body body, Knots knots) {
        this(
                body,
                1,
                layer -> Arrays.stream(knots.depths())
                        .filter(depth -> depth >= body.shells().get(layer).from()
                                && depth <= body.shells().get(layer).to())
                        .toArray());
    }

    private Mesh(Body body, int division, IntFunction<double[]> depthsOfLayer) {
        this.body = body;
        this.division = division;
        List<Shell> shells = body.shells();
        firstNode = new int[shells.size()];
        lastNode = new int[shells.size()];
        depths = placeNodes(depthsOfLayer);
        conductances = new double[nodes() - 1];
        upperHalves = new double[nodes() - 1];
        lowerHalves = new double[nodes() - 1];
        for (int layer = 0; layer < shells.size(); layer++) {
            Shell shell = shells.get(layer);
            for (int link = firstNode[layer]; link < lastNode[layer]; link++) {
                double middle = (depths[link] + depths[link + 1]) / 2;
                conductances[link] = body.area(middle) / (depths[link + 1] - depths[link]);
                upperHalves[link] = body.volume(depths[link], middle);
                lowerHalves[link] = body.volume(middle, depths[link + 1]);
            }
            if (shell.contactResistance() > 0) {
                conductances[lastNode[layer]] = body.area(shell.to()) / shell.contactResistance();
            }
        }
        List<Sensor> sensors = body.problem().readings().sensors();
        sensorStates = sensors.stream().mapToInt(this::nodeOf).toArray();
        int[] lagging = IntStream.range(0, sensors.size())
                .filter(s -> sensors.get(s).getLag() > 0 && !body.problem().isSteady())
                .toArray();
        lags = new Lag[lagging.length];
        for (int i = 0; i < lags.length; i++) {
            lags[i] = new Lag(
                    sensorStates[lagging[i]],
                    nodes() + i,
                    sensors.get(lagging[i]).getLag());
            sensorStates[lagging[i]] = lags[i].state();
        }
    }

    private double[] placeNodes(IntFunction<double[]> depthsOfLayer) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int layer = 0; layer < firstNode.length; layer++) {
            double[] own = depthsOfLayer.apply(layer);
            boolean sharesNode = layer > 0 && body.shells().get(layer - 1).contactResistance() == 0;
            firstNode[layer] = layer == 0 ? 0 : lastNode[layer - 1] + (sharesNode ? 0 : 1);
            lastNode[layer] = firstNode[layer] + own.length - 1;
            Arrays.stream(own).skip(sharesNode ? 1 : 0).forEach(all);
        }
        return all.build().toArray();
    }

    /** The nearest node; at a contact, that of the outer layer. */
    private int nodeOf(Sensor sensor) {
        double depth = body.depth(sensor);
        int nearest = 0;
        for (int node = 1; node < depths.length; node++) {
            nearest = Math.abs(depths[node] - depth) < Math.abs(depths[nearest] - depth) ? node : nearest;
        }
        boolean justInsideNextLayer = nearest + 1 < depths.length
                && depths[nearest + 1] == depths[nearest]
                && depth > depths[nearest] + ASIDE * body.thickness();
        return justInsideNextLayer ? nearest + 1 : nearest;
    }

    Body body() {
        return body;
    }

    int division() {
        return division;
    }

    int nodes() {
        return depths.length;
    }

    /** The length of a state. */
    int size() {
        return depths.length + lags.length;
    }

    double depth(int node) {
        return depths[node];
    }

    int firstNode(int layer) {
        return firstNode[layer];
    }

    int lastNode(int layer) {
        return lastNode[layer];
    }

    /** The node so many steps inward from a face. */
    int node(Face face, int inward) {
        return face.isFar() ? nodes() - 1 - inward : inward;
    }

    /** The nodes whose temperatures are prescribed. */
    int[] heldNodes() {
        return body.faces().stream()
                .filter(face -> face.condition().isHeld())
                .mapToInt(face -> node(face, 0))
                .toArray();
    }

    /** Area over length for a cell, in 1/m; area over resistance for a contact, in W/(m²·K). */
    double conductance(int link) {
        return conductances[link];
    }

    /** The part of a link's volume that belongs to its first node. */
    double upperHalf(int link) {
        return upperHalves[link];
    }

    /** The part of a link's volume that belongs to its second node. */
    double lowerHalf(int link) {
        return lowerHalves[link];
    }

    /** The entry of the state that a thermometer reads; for a flux gauge, its node. */
    int sensorState(int sensor) {
        return sensorStates[sensor];
    }

    int sensors() {
        return sensorStates.length;
    }

    Lag[] lags() {
        return lags;
    }

    /** A new state at the first time, given the values of the unknowns there. */
    double[] initialState(double[] unknowns) {
        return body.initialKnots().isPresent() ? initialChange(unknowns) : statedState();
    }

    /** The derivative of {@link #initialState} along a change of the unknowns. */
    double[] initialChange(double[] change) {
        double[] state = new double[size()];
        body.initialKnots()
                .ifPresent(knots ->
                        Arrays.setAll(state, entry -> knots.at(depthOf(entry)).value(change)));
        return state;
    }

    /** Adds the transpose of {@link #initialChange} to the unknowns' weights. */
    void addInitialWeights(double[] weights, double[] unknowns) {
        body.initialKnots()
                .ifPresent(knots -> IntStream.range(0, size())
                        .forEach(entry -> knots.at(depthOf(entry))
                                .spread(weights[entry], (part, column) -> unknowns[column] += part)));
    }

    private double depthOf(int entry) {
        return depths[entry < nodes() ? entry : lags[entry - nodes()].node()];
    }

    /** Where the profile jumps, the node takes the mean that keeps the heat content. */
    private double[] statedState() {
        double[] state = new double[size()];
        double[] capacity = new double[nodes()];
        double aside = ASIDE * body.thickness();
        for (int layer = 0; layer < firstNode.length; layer++) {
            Solid solid = body.shells().get(layer).solid();
            for (int link = firstNode[layer]; link < lastNode[layer]; link++) {
                for (int node = link; node <= link + 1; node++) {
                    double beside = body.initialTemperature(depths[node] + (node == link ? aside : -aside));
                    double own = (node == link ? upperHalves : lowerHalves)[link]
                            * solid.at(beside).capacity();
                    capacity[node] += own;
                    state[node] += own / capacity[node] * (beside - state[node]);
                }
            }
        }
        for (Lag lag : lags) {
            state[lag.state()] = state[lag.node()];
        }
        return state;
    }

    /** The depth half-way through the part of a link that belongs to one of its nodes. */
    double middleOfHalf(int link, int node) {
        return (depths[link] + depths[link + 1] + 2 * depths[node]) / 4;
    }

    /** What a link is made of; empty for a contact. */
    Optional<Solid> solid(int link) {
        for (int layer = 0; layer < firstNode.length; layer++) {
            if (link >= firstNode[layer] && link < lastNode[layer]) {
                return Optional.of(body.shells().get(layer).solid());
            }
        }
        return Optional.empty();
    }
}
