package org.retroflux.fem.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The equations A u = b of a steady body, with all that is unknown left out. A state holds one component after the
 * other, each at all nodes. In an axisymmetric body, integrals are per radian.
 *
 * @param stiffness the part of A that the inside makes, with its imperfect contacts
 * @param source the part of b that the known sources inside make
 * @param faces the whole surface once for each component: the case's boundaries, and then the rest, which is free
 * @param sensors takes a state to the readings
 * @param probes one for each sensor
 * @param readouts one for each of the model's outputs
 */
public record LinearBody(
        Mesh mesh,
        int components,
        SparseMatrix stiffness,
        double[] source,
        List<Face> faces,
        SparseMatrix sensors,
        List<Probe> probes,
        List<Readout> readouts) {
    /**
     * Where a sensor is and what it reads.
     *
     * @param component that of the state which it reads at this one point; −1 if it reads anything else
     */
    public record Probe(double[] point, int component) {}

    /**
     * What an output of the model shows.
     *
     * @param face an index of {@link #faces}; −1 if it is about none
     */
    public record Readout(int face, Role role) {}

    /** The quantities of a {@link Face}. */
    public enum Role {
        STATE,
        /** All that enters. */
        INFLOW,
        /** The part of the inflow that does not depend on the state. */
        FLUX,
        TRANSFER,
        AMBIENT,
        OTHER
    }

    /** The faces of a case, followed by a free face for each part of the surface that they leave. */
    public static List<Face> wholeSurface(Mesh mesh, int components, List<Face> stated) {
        List<Face> faces = new ArrayList<>(stated);
        List<Cells> unnamed = new Facets(mesh).unnamed();
        for (int component = 0; component < components; component++) {
            int own = component;
            List<Cells> rest = new ArrayList<>(mesh.faces());
            rest.addAll(unnamed);
            rest.removeIf(cells -> stated.stream()
                    .anyMatch(face -> face.component() == own && face.cells().contains(cells)));
            rest.stream()
                    .map(Cells::name)
                    .distinct()
                    .forEach(name -> faces.add(Face.free(
                            name,
                            rest.stream()
                                    .filter(cells -> cells.name().equals(name))
                                    .toList(),
                            own)));
        }
        return List.copyOf(faces);
    }

    /** The length of a state. */
    public int size() {
        return components * mesh.nodeCount();
    }

    /** Where a component at a node stands in a state. */
    public int index(int component, int node) {
        return component * mesh.nodeCount() + node;
    }

    /** The entries of a state that lie on a face, ascending. */
    public int[] indices(Face face) {
        return Arrays.stream(face.nodes())
                .map(node -> index(face.component(), node))
                .toArray();
    }

    /** One component of a state, at every node. */
    public double[] component(double[] state, int component) {
        return Arrays.copyOfRange(state, index(component, 0), index(component + 1, 0));
    }

    /** x, y and z of one entry of a state after the other. */
    double[] places() {
        return IntStream.range(0, components)
                .mapToObj(component -> mesh.coordinates())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The same body with other conditions. */
    public LinearBody withFaces(List<Face> others) {
        return new LinearBody(mesh, components, stiffness, source, others, sensors, probes, readouts);
    }

    /** A: the stiffness and the known transfer through the faces. */
    public SparseMatrix matrix() {
        SparseBuilder matrix = new SparseBuilder(size(), size());
        stiffness.forEach(matrix);
        for (Face face : faces) {
            if (!face.isHeld() && face.transfer() instanceof Datum.Known transfer) {
                Samples samples = Samples.of(mesh, face.cells());
                Assembly.mass(samples, samples.evaluate(transfer.law()))
                        .forEach((i, j, value) ->
                                matrix.add(index(face.component(), i), index(face.component(), j), value));
            }
        }
        return matrix.build();
    }

    /** b: the sources and the known inflow through the faces at u = 0. */
    public double[] load() {
        double[] load = source.clone();
        for (Face face : faces) {
            if (!face.isHeld()) {
                Samples samples = Samples.of(mesh, face.cells());
                double[] own = samples.load(samples.evaluate(point -> face.inflow(point, 0)));
                for (int node : face.nodes()) {
                    load[index(face.component(), node)] += own[node];
                }
            }
        }
        return load;
    }

    /** The entries of a state that a face holds, at a value known or not, ascending. */
    public int[] held() {
        return faces.stream()
                .filter(Face::isHeld)
                .flatMapToInt(face -> Arrays.stream(indices(face)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A state with the known held values, and 0 elsewhere. */
    public double[] heldValues() {
        double[] values = new double[size()];
        for (Face face : faces) {
            if (face.held() instanceof Datum.Known known) {
                for (int node : face.nodes()) {
                    values[index(face.component(), node)] = known.at(mesh.point(node));
                }
            }
        }
        return values;
    }

    /**
     * Factors a matrix of this body, such as {@link #matrix}, with these entries held besides {@link #held}.
     *
     * @throws ArithmeticException as {@link MixedSolver} does
     */
    public MixedSolver solver(SparseMatrix matrix, int... alsoHeld) {
        double[] places = places();
        int[] all =
                IntStream.concat(Arrays.stream(held()), Arrays.stream(alsoHeld)).toArray();
        return components == 1 && all.length == 0 && MixedSolver.floats(matrix)
                ? MixedSolver.floating(matrix, places, surfaceShares())
                : new MixedSolver(matrix, places, all);
    }

    /** ∫ φᵢ over the whole surface. */
    private double[] surfaceShares() {
        Samples surface = Samples.of(
                mesh, faces.stream().flatMap(face -> face.cells().stream()).toList());
        return surface.load(surface.evaluate(point -> 1));
    }
}
