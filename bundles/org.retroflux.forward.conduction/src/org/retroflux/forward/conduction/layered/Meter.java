package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.model.Sensor;

/** A flux as it follows from a few entries of the state and the unknowns of the same time. Immutable. */
sealed interface Meter {
    /** The entries whose values the other methods take, in their order. */
    int[] entries();

    double value(double time, double[] temperatures, double[] unknowns);

    /** The exact derivatives by the entries, and then by the unknowns. */
    double[] gradient(double time, double[] temperatures, double[] unknowns);

    /** The value in a whole state. */
    default double read(double time, double[] state, double[] unknowns) {
        return value(
                time,
                Arrays.stream(entries()).mapToDouble(entry -> state[entry]).toArray(),
                unknowns);
    }

    /** The gauges of the sensors that read a flux, by the index of the sensor. */
    static Map<Integer, Meter> ofFluxGauges(Mesh mesh) {
        Map<Integer, Meter> meters = new TreeMap<>();
        List<Sensor> sensors = mesh.body().problem().readings().sensors();
        for (int s = 0; s < sensors.size(); s++) {
            if (Sensors.readsFlux(sensors.get(s))) {
                meters.put(s, fluxAt(mesh, mesh.sensorState(s)));
            }
        }
        return meters;
    }

    private static Meter fluxAt(Mesh mesh, int node) {
        if (node > 0 && node < mesh.nodes() - 1) {
            return inside(mesh, node);
        }
        return mesh.body().faces().stream()
                .filter(face -> mesh.node(face, 0) == node)
                .findFirst()
                .map(face -> through(mesh, face))
                .orElse(new Conducted(mesh, new int[0], new double[0]));
    }

    /**
     * The net flux into the body. Through a held face it is that through the first cell, and what its node stores or
     * releases. Per volume that is taken from the next node, which keeps the second order and needs no rate of change.
     */
    static Meter through(Mesh mesh, Face face) {
        int node = mesh.node(face, 0);
        if (!face.condition().isHeld()) {
            return new Exchanged(face.condition(), new int[] {node}, mesh.body().position(mesh.depth(node)));
        }
        int first = face.isFar() ? node - 2 : 0;
        double ratio = (face.isFar() ? mesh.lowerHalf(first + 1) : mesh.upperHalf(0))
                / (mesh.lowerHalf(first) + mesh.upperHalf(first + 1));
        return Conducted.of(
                mesh, first, node, face.isFar() ? new double[] {ratio, -1 - ratio} : new double[] {1 + ratio, -ratio});
    }

    /** The flux toward greater depth: between those of the two links, as the node's halves store heat. */
    private static Meter inside(Mesh mesh, int node) {
        double above = mesh.lowerHalf(node - 1) * capacity(mesh, node - 1);
        double below = mesh.upperHalf(node) * capacity(mesh, node);
        return Conducted.of(mesh, node - 1, node, new double[] {below / (above + below), above / (above + below)});
    }

    private static double capacity(Mesh mesh, int link) {
        return mesh.solid(link)
                .map(solid -> solid.at(mesh.body().reference()).capacity())
                .orElse(0.0);
    }

    /** What the condition of a face lets in. */
    record Exchanged(FaceCondition face, int[] entries, double position) implements Meter {
        @Override
        public double value(double time, double[] temperatures, double[] unknowns) {
            return face.inflow(time, temperatures[0], position, unknowns);
        }

        @Override
        public double[] gradient(double time, double[] temperatures, double[] unknowns) {
            double[] gradient = new double[1 + unknowns.length];
            gradient[0] = face.slope(time, temperatures[0], position, unknowns);
            for (CaseValue term : face.acting()) {
                if (term.isUnknown()) {
                    gradient[1 + term.unknown()] = face.sensitivity(term, time, temperatures[0], position, unknowns);
                }
            }
            return gradient;
        }
    }

    /** A sum over the links between some nodes, of their drop in Kirchhoff's potential times a weight. */
    record Conducted(Mesh mesh, int[] entries, double[] weights) implements Meter {
        /** Shares of the flows through two links from the first on, over the area at a node. */
        static Conducted of(Mesh mesh, int first, int node, double[] shares) {
            double area = mesh.body().area(mesh.depth(node));
            return new Conducted(
                    mesh,
                    new int[] {first, first + 1, first + 2},
                    IntStream.range(0, 2)
                            .mapToDouble(i -> shares[i] * mesh.conductance(first + i) / area)
                            .toArray());
        }

        @Override
        public double value(double time, double[] temperatures, double[] unknowns) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * (potential(i, temperatures[i]) - potential(i, temperatures[i + 1]));
            }
            return sum;
        }

        @Override
        public double[] gradient(double time, double[] temperatures, double[] unknowns) {
            double[] gradient = new double[entries.length + unknowns.length];
            for (int i = 0; i < weights.length; i++) {
                gradient[i] += weights[i] * conductivity(i, temperatures[i]);
                gradient[i + 1] -= weights[i] * conductivity(i, temperatures[i + 1]);
            }
            return gradient;
        }

        /** A contact conducts the difference of the temperatures themselves. */
        private double potential(int link, double temperature) {
            return mesh.solid(entries[link])
                    .map(solid -> solid.at(temperature).potential())
                    .orElse(temperature);
        }

        private double conductivity(int link, double temperature) {
            return mesh.solid(entries[link])
                    .map(solid -> solid.at(temperature).conductivity())
                    .orElse(1.0);
        }
    }
}
