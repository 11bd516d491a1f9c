package org.retroflux.forward.conduction.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.Box;
import org.retroflux.model.Layer;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Source;

/**
 * The plate through its thickness. In each layer the temperature is a polynomial: two linear shapes, and the integrals of
 * Legendre's polynomials, which vanish at its sides.
 */
final class Laminate {
    private static final int LEAST_DEGREE = 3;
    private static final int MAX_DEGREE = 32;

    private final List<Ply> plies = new ArrayList<>();
    private final int size;

    /** L⁻¹ for the capacities L·Lᵀ; it turns the decay into a plain symmetric problem. */
    private final DMatrixRMaj whitening;

    /** The conductances along x, y and z; those along z include the contacts and the faces. */
    private final DMatrixRMaj[] conductances = new DMatrixRMaj[3];

    /** A layer from the depth {@code top} in m. Its shapes are numbered from {@code first}, at its top, to its bottom. */
    private record Ply(Layer layer, double top, int first, int degree) {}

    /**
     * The shapes in which one ripple decays, with unit capacity.
     *
     * @param rates in 1/s
     * @param shapes one for each rate
     */
    record Decay(double[] rates, double[][] shapes) {
        /** What a load, or a reading, takes of each shape. */
        double[] shares(double[] weights) {
            return Tracks.blend(weights, Tracks.transposed(shapes), 0, 1);
        }
    }

    /**
     * Chooses polynomials that follow what changes within a step in s or over the shortest ripple.
     *
     * @param htc the coefficients on the front and the back, in W/(m²·K)
     */
    Laminate(Problem problem, double step, double wavenumber, double... htc) {
        double top = 0;
        int first = 0;
        for (Layer layer : ((Box) problem.root().getGeometry()).getLayers()) {
            double[] k = conductivities(problem, layer);
            double sharpness = Math.sqrt(
                    (capacity(problem, layer) / step + Math.max(k[0], k[1]) * wavenumber * wavenumber) / k[2]);
            int degree = (int) Math.min(LEAST_DEGREE + 3 * Math.sqrt(sharpness * layer.getThickness()), MAX_DEGREE);
            plies.add(new Ply(layer, top, first, degree));
            top += layer.getThickness();
            first += degree + (layer.getContactResistance() > 0 ? 1 : 0);
        }
        size = plies.getLast().first() + plies.getLast().degree() + 1;
        Arrays.setAll(conductances, axis -> new DMatrixRMaj(size, size));
        whitening = new DMatrixRMaj(size, size);
        plies.forEach(ply -> assemble(problem, ply));
        conductances[2].add(0, 0, htc[0]);
        conductances[2].add(size - 1, size - 1, htc[1]);
        var cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (!cholesky.decompose(whitening)) {
            throw new SolverException("The plate stores no heat. Check the properties for extreme values.");
        }
        whitening.setTo(cholesky.getT(null));
        TriangularSolver_DDRM.invertLower(whitening.data, size);
        Arrays.setAll(
                conductances,
                axis -> CommonOps_DDRM.multTransB(
                        CommonOps_DDRM.mult(whitening, conductances[axis], null), whitening, null));
    }

    /** The solid of a layer along x, y and z. */
    static Stream<Solid> solids(Problem problem, Layer layer) {
        Material material = layer.getMaterial();
        return Stream.of(
                        Literals.MATERIAL__CONDUCTIVITY,
                        Literals.MATERIAL__CONDUCTIVITY_Y,
                        Literals.MATERIAL__CONDUCTIVITY_Z)
                .map(own ->
                        new Solid(problem, material, material.eIsSet(own) ? own : Literals.MATERIAL__CONDUCTIVITY, 0));
    }

    private static double[] conductivities(Problem problem, Layer layer) {
        return solids(problem, layer)
                .mapToDouble(solid -> solid.at(0).conductivity())
                .toArray();
    }

    private static double capacity(Problem problem, Layer layer) {
        return solids(problem, layer).findFirst().orElseThrow().at(0).capacity();
    }

    /** The shapes of a layer as sums of Legendre's polynomials. */
    private static double[][] legendre(int degree) {
        double[][] shapes = new double[degree + 1][degree + 1];
        shapes[0][0] = 0.5;
        shapes[0][1] = -0.5;
        shapes[degree][0] = 0.5;
        shapes[degree][1] = 0.5;
        for (int n = 2; n <= degree; n++) {
            shapes[n - 1][n] = 1 / Math.sqrt(4 * n - 2);
            shapes[n - 1][n - 2] = -shapes[n - 1][n];
        }
        return shapes;
    }

    private void assemble(Problem problem, Ply ply) {
        double thickness = ply.layer().getThickness();
        double[] k = conductivities(problem, ply.layer());
        double capacity = capacity(problem, ply.layer());
        double[][] shapes = legendre(ply.degree());
        for (int i = 0; i <= ply.degree(); i++) {
            for (int j = 0; j <= ply.degree(); j++) {
                double overlap = 0;
                for (int n = 0; n <= ply.degree(); n++) {
                    overlap += thickness * shapes[i][n] * shapes[j][n] / (2 * n + 1);
                }
                whitening.add(ply.first() + i, ply.first() + j, capacity * overlap);
                conductances[0].add(ply.first() + i, ply.first() + j, k[0] * overlap);
                conductances[1].add(ply.first() + i, ply.first() + j, k[1] * overlap);
            }
        }
        // The slopes of the inner shapes are orthonormal, and orthogonal to those of the linear ones.
        int bottom = ply.first() + ply.degree();
        IntStream.range(ply.first() + 1, bottom).forEach(i -> conductances[2].add(i, i, 2 * k[2] / thickness));
        link(ply.first(), bottom, k[2] / thickness);
        if (ply.layer().getContactResistance() > 0 && bottom + 1 < size) {
            link(bottom, bottom + 1, 1 / ply.layer().getContactResistance());
        }
    }

    private void link(int one, int other, double conductance) {
        conductances[2].add(one, one, conductance);
        conductances[2].add(other, other, conductance);
        conductances[2].add(one, other, -conductance);
        conductances[2].add(other, one, -conductance);
    }

    /** The number of shapes. */
    int size() {
        return size;
    }

    /** The weights that give the temperature at a depth in m, and that a flux there loads the shapes with. */
    double[] at(double depth) {
        Ply ply = plies.stream()
                .filter(one -> one.top() <= Math.max(depth, 0))
                .toList()
                .getLast();
        double place = 2 * (depth - ply.top()) / ply.layer().getThickness() - 1;
        double[] polynomials = new double[ply.degree() + 1];
        polynomials[0] = 1;
        polynomials[1] = place;
        for (int n = 2; n <= ply.degree(); n++) {
            polynomials[n] = ((2 * n - 1) * place * polynomials[n - 1] - (n - 1) * polynomials[n - 2]) / n;
        }
        double[] weights = new double[size];
        double[] own = Tracks.blend(polynomials, Tracks.transposed(legendre(ply.degree())), 0, 1);
        System.arraycopy(own, 0, weights, ply.first(), own.length);
        return weights;
    }

    /** The weights that a source loads the shapes with. */
    double[] throughout(Source source) {
        double[] weights = new double[size];
        for (Ply ply : plies) {
            if (source.getLayer() == null || source.getLayer() == ply.layer()) {
                double[][] shapes = legendre(ply.degree());
                for (int i = 0; i < shapes.length; i++) {
                    weights[ply.first() + i] += ply.layer().getThickness() * shapes[i][0];
                }
            }
        }
        return weights;
    }

    /** For a ripple with these wavenumbers in rad/m. */
    Decay decay(double alongX, double alongY) {
        DMatrixRMaj matrix =
                CommonOps_DDRM.add(alongX * alongX, conductances[0], alongY * alongY, conductances[1], null);
        CommonOps_DDRM.addEquals(matrix, conductances[2]);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new SolverException("The plate's modes cannot be found. Check the properties for extreme values.");
        }
        return new Decay(
                IntStream.range(0, size)
                        .mapToDouble(i -> Math.max(eigen.getEigenvalue(i).real, 0))
                        .toArray(),
                IntStream.range(0, size)
                        .mapToObj(i -> CommonOps_DDRM.multTransA(whitening, eigen.getEigenVector(i), null).data)
                        .toArray(double[][]::new));
    }
}
