package org.retroflux.inverse.design;

import java.util.List;
import org.retroflux.forward.wall.Condensed;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * A blend of the load cases that isolates one piece.
 *
 * @param weights one for each load case, with a norm of 1
 * @param used how many of the load cases, from the first, it needs
 * @param stability the error of the coefficients is at most this times that of its measurement
 */
record Current(double[] weights, int used, double stability) {
    Condensed.Drive drive(List<Condensed.Drive> loadCases) {
        double[][] excesses = loadCases.stream().map(Condensed.Drive::excess).toArray(double[][]::new);
        return new Condensed.Drive(
                Matrices.transposeTimes(excesses, weights, excesses[0].length),
                Vectors.dot(
                        weights,
                        loadCases.stream().mapToDouble(Condensed.Drive::inflow).toArray()));
    }
}
