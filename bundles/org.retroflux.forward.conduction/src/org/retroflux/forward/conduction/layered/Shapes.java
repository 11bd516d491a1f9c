package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Collects changes of the field, and finds the few that span them best: a proper orthogonal decomposition. */
final class Shapes {
    private static final int MAX_SHAPES = 40;
    private static final double NEGLIGIBLE = 1e-8;

    private final Mesh mesh;
    private final double[] roots;
    private final List<double[]> samples = new ArrayList<>();

    /** Shapes are measured by the heat that they stand for, with these capacities. */
    Shapes(Mesh mesh, double[] capacity) {
        this.mesh = mesh;
        roots = Arrays.stream(capacity, 0, mesh.nodes()).map(Math::sqrt).toArray();
    }

    double norm(double[] shape) {
        double[] weighted = weighted(shape, 1);
        return Math.sqrt(Vectors.dot(weighted, weighted));
    }

    /** Adds a shape, which counts for its norm over {@code scale}. */
    void add(double[] shape, double scale) {
        if (scale > 0 && Double.isFinite(scale)) {
            samples.add(weighted(shape, 1 / scale));
        }
    }

    private double[] weighted(double[] shape, double factor) {
        double[] weighted = new double[roots.length];
        Arrays.setAll(weighted, node -> factor * roots[node] * shape[node]);
        return weighted;
    }

    /**
     * The basis, orthonormal in the capacities and 0 at held nodes, with the most important first. Unless a face is held,
     * it starts with the uniform field, so that projecting onto it keeps the energy. Each lagging sensor comes before.
     */
    double[][] basis() {
        List<double[]> found = new ArrayList<>();
        if (mesh.heldNodes().length == 0 || samples.isEmpty()) {
            double[] uniform = unit(roots.clone());
            samples.forEach(sample -> remove(uniform, sample));
            found.add(uniform);
        }
        found.addAll(principal());
        List<double[]> basis = new ArrayList<>();
        for (Mesh.Lag lag : mesh.lags()) {
            basis.add(new double[mesh.size()]);
            basis.getLast()[lag.state()] = 1 / Math.sqrt(lag.time());
        }
        for (double[] weighted : found) {
            double[] shape = new double[mesh.size()];
            for (int node = 0; node < roots.length; node++) {
                shape[node] = roots[node] > 0 ? weighted[node] / roots[node] : 0;
            }
            basis.add(shape);
        }
        return basis.toArray(double[][]::new);
    }

    /** Narrows the samples down by pivoted Gram–Schmidt first, so that the SVD is small however fine the mesh. */
    private List<double[]> principal() {
        List<double[]> span = new ArrayList<>();
        DMatrixRMaj coordinates = new DMatrixRMaj(MAX_SHAPES, samples.size());
        while (span.size() < MAX_SHAPES && !samples.isEmpty()) {
            double[] largest = samples.stream()
                    .max(Comparator.comparingDouble(sample -> Vectors.dot(sample, sample)))
                    .orElseThrow();
            if (Vectors.dot(largest, largest) < NEGLIGIBLE * NEGLIGIBLE) {
                break;
            }
            double[] direction = unit(largest.clone());
            for (int sample = 0; sample < samples.size(); sample++) {
                coordinates.set(span.size(), sample, remove(direction, samples.get(sample)));
            }
            span.add(direction);
        }
        List<double[]> principal = new ArrayList<>();
        if (!span.isEmpty()) {
            coordinates.reshape(span.size(), samples.size(), true);
            DMatrixRMaj mixtures = new DMatrixRMaj(1, 1);
            SingularOps_DDRM.svd(coordinates, mixtures, new DGrowArray(), new DMatrixRMaj(1, 1));
            for (int j = 0; j < span.size(); j++) {
                principal.add(new double[roots.length]);
                for (int i = 0; i < span.size(); i++) {
                    Vectors.add(mixtures.get(i, j), span.get(i), principal.get(j));
                }
            }
        }
        return principal;
    }

    /** Takes a direction out of a sample, and returns how much of it there was. The second pass removes rounding. */
    private static double remove(double[] direction, double[] sample) {
        double share = Vectors.dot(direction, sample);
        Vectors.add(-share, direction, sample);
        Vectors.add(-Vectors.dot(direction, sample), direction, sample);
        return share;
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / length);
        return vector;
    }
}
