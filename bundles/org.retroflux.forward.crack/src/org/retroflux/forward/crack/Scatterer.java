package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.special.Gamma;
import org.retroflux.fem.steady.Segment;

/**
 * A crack with impedances in an open medium. It adds the layers ∫(A ∂G/∂N − B G) to the wave, where A and B are the jumps
 * of the wave and of its slope from the right face to the left. With the place cos θ, A is a sum of sines that is found
 * by Galerkin's method, and B is collocated at even θ.
 */
final class Scatterer {
    private final Segment crack;
    private final PlaneWave wave;
    private final int count;
    private final int modes;
    private final double[] angles;

    /** The length that each node stands for. */
    private final double[] weights;

    private final Complex[] jumps;
    private final Complex[] slopeJumps;

    /** λ on the two faces at one place. */
    record Impedances(Complex left, Complex right) {}

    /**
     * Solves for the jumps.
     *
     * @param faces gives the impedances at a place from −1 to 1
     * @param count the number of nodes
     */
    Scatterer(Segment crack, PlaneWave wave, DoubleFunction<Impedances> faces, int count) {
        this.crack = crack;
        this.wave = wave;
        this.count = count;
        modes = count / 2;
        angles = IntStream.range(0, count)
                .mapToDouble(j -> Math.PI * (j + 0.5) / count)
                .toArray();
        weights = Arrays.stream(angles)
                .map(angle -> Math.PI / count * crack.length() / 2 * Math.sin(angle))
                .toArray();
        FieldMatrix<Complex> sines = matrix(count, modes, (j, m) -> new Complex(Math.sin((m + 1) * angles[j])));
        Complex[] solution = solve(
                sines,
                Arrays.stream(angles)
                        .mapToObj(angle -> faces.apply(Math.cos(angle)))
                        .toList());
        jumps = sines.operate(Arrays.copyOf(solution, modes));
        slopeJumps = Arrays.copyOfRange(solution, modes, modes + count);
    }

    private static FieldMatrix<Complex> matrix(int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
        Complex[][] entries = new Complex[rows][columns];
        IntStream.range(0, rows).forEach(i -> Arrays.setAll(entries[i], j -> entry.apply(i, j)));
        return new Array2DRowFieldMatrix<>(entries, false);
    }

    /**
     * With S the single layer, the mean of both faces is ū = u₀ − SB, and that of their slopes is d̄ = ∂u₀/∂N +
     * (d²/dx² + k²) SA. With σ = ik(λ₊ + λ₋) and δ = ik(λ₊ − λ₋), the two conditions become
     *
     * <pre>
     * d̄ + δū/2 + σA/4 = 0,   B + σū + δA/2 = 0
     * </pre>
     */
    private Complex[] solve(FieldMatrix<Complex> sines, List<Impedances> faces) {
        double k = wave.wavenumber();
        List<Complex> sums = faces.stream()
                .map(face -> face.left.add(face.right).multiplyPlusI().multiply(k))
                .toList();
        List<Complex> halfDifferences = faces.stream()
                .map(face -> face.left.subtract(face.right).multiplyPlusI().multiply(k / 2))
                .toList();
        FieldMatrix<Complex> green = green();
        FieldMatrix<Complex> single =
                matrix(count, count, (i, j) -> green.getEntry(i, j).multiply(weights[j]));
        FieldMatrix<Complex> tests =
                matrix(modes, count, (n, i) -> sines.getEntry(i, n).multiply(weights[i]));
        FieldMatrix<Complex> slopes =
                matrix(count, modes, (j, m) -> new Complex(Math.PI / count * (m + 1) * Math.cos((m + 1) * angles[j])));
        FieldMatrix<Complex> local = matrix(
                count,
                count,
                (i, j) -> single.getEntry(i, j)
                        .multiply(k * k)
                        .add(i.equals(j) ? sums.get(i).divide(4) : Complex.ZERO));

        FieldMatrix<Complex> system = matrix(modes + count, modes + count, (i, j) -> Complex.ZERO);
        system.setSubMatrix(
                tests.multiply(local)
                        .multiply(sines)
                        .subtract(slopes.transpose().multiply(green).multiply(slopes))
                        .getData(),
                0,
                0);
        system.setSubMatrix(
                tests.multiply(matrix(
                                count,
                                count,
                                (i, j) -> single.getEntry(i, j)
                                        .multiply(halfDifferences.get(i))
                                        .negate()))
                        .getData(),
                0,
                modes);
        system.setSubMatrix(
                matrix(count, modes, (i, m) -> sines.getEntry(i, m).multiply(halfDifferences.get(i)))
                        .getData(),
                modes,
                0);
        system.setSubMatrix(
                matrix(
                                count,
                                count,
                                (i, j) -> single.getEntry(i, j)
                                        .multiply(sums.get(i))
                                        .negate()
                                        .add(i.equals(j) ? 1 : 0))
                        .getData(),
                modes,
                modes);

        Complex[] onSlope = new Complex[count];
        Complex[] onJump = new Complex[count];
        for (int i = 0; i < count; i++) {
            double place = Math.cos(angles[i]);
            PlaneWave.Local lit = wave.at(crack.x(place), crack.y(place), crack.normalX(), crack.normalY());
            onSlope[i] = lit.slope()
                    .add(lit.value().multiply(halfDifferences.get(i)))
                    .negate();
            onJump[i] = lit.value().multiply(sums.get(i)).negate();
        }
        return new FieldLUDecomposition<>(system)
                .getSolver()
                .solve(new ArrayFieldVector<>(tests.operate(onSlope), onJump))
                .toArray();
    }

    /** G = (i/4) H₀(kr) between the nodes, with its logarithm replaced so that the midpoint rule in θ integrates it exactly. */
    private FieldMatrix<Complex> green() {
        double[] cosineSums = IntStream.range(0, 2 * count)
                .mapToDouble(shift -> IntStream.range(1, count)
                        .mapToDouble(m -> Math.cos(Math.PI * m * shift / count) / m)
                        .sum())
                .toArray();
        double phase = wave.wavenumber() * crack.length() / 2;
        return matrix(count, count, (i, j) -> {
            double logarithm = -Math.log(2) - cosineSums[Math.abs(i - j)] - cosineSums[i + j + 1];
            if (i.equals(j)) {
                return new Complex(-(logarithm + Math.log(phase / 2) + Gamma.GAMMA) / (2 * Math.PI), 0.25);
            }
            double gap = Math.abs(Math.cos(angles[i]) - Math.cos(angles[j]));
            Complex hankel = Hankel.of(phase * gap).zero();
            return hankel.multiplyPlusI()
                    .divide(4)
                    .subtract(hankel.getReal() * (logarithm - Math.log(gap)) / (2 * Math.PI));
        });
    }

    /** The whole wave at a point off the crack. */
    PlaneWave.Local at(double x, double y, double alongX, double alongY) {
        double k = wave.wavenumber();
        double across = crack.across(x, y);
        double turn = crack.normalX() * alongX + crack.normalY() * alongY;
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int j = 0; j < count; j++) {
            double dx = x - crack.x(Math.cos(angles[j]));
            double dy = y - crack.y(Math.cos(angles[j]));
            double gap = Math.sqrt(dx * dx + dy * dy);
            double along = (dx * alongX + dy * alongY) / gap;
            Hankel hankel = Hankel.of(k * gap);
            Complex dipole = jumps[j].multiply(k * weights[j] / gap);
            Complex source = slopeJumps[j].multiply(weights[j]);
            Complex bent = hankel.zero().multiply(k).subtract(hankel.one().multiply(2 / gap));
            value = value.add(dipole.multiply(hankel.one()).multiply(across)).subtract(source.multiply(hankel.zero()));
            slope = slope.add(dipole.multiply(hankel.one().multiply(turn).add(bent.multiply(across * along))))
                    .add(source.multiply(hankel.one()).multiply(k * along));
        }
        PlaneWave.Local lit = wave.at(x, y, alongX, alongY);
        return new PlaneWave.Local(
                lit.value().add(value.multiplyPlusI().divide(4)),
                lit.slope().add(slope.multiplyPlusI().divide(4)));
    }
}
