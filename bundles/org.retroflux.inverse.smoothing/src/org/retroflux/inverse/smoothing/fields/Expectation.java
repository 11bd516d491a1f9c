package org.retroflux.inverse.smoothing.fields;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.core.SolverException;
import org.retroflux.model.Unknown;
import org.retroflux.numerics.optimise.Vectors;

/**
 * How large an unknown is thought to be before its prior is tuned, in the unit of its variables.
 *
 * @param level the standard deviation of what is common to all places and times
 * @param size the median guess for that of the part that varies
 * @param doubt the standard deviation of the logarithm of that; 0 if the case states it
 * @param most the largest that it can be
 */
record Expectation(double level, double size, double doubt, double most) {
    /**
     * From the case and the kind of the quantity or, failing that, from the change that would explain the misses.
     *
     * @param rows the part's columns of the sensitivity
     * @param misses the norm of the weighted misses, and at least that of their noise
     */
    static Expectation of(Part part, double[] variables, double[][] rows, double misses) {
        Optional<Double> spread = part.stated(Unknown::getSpread);
        if (spread.isPresent()) {
            return new Expectation(0, spread.get(), 0, spread.get());
        }
        if (part.logarithmic()) {
            return new Expectation(
                    Double.isNaN(part.block().unknown().guess()) ? 4 : 2, 0.4, 0.8, Double.POSITIVE_INFINITY);
        }
        // The readings may barely tell a wall's loss from its coefficient, so its scale must not come from them.
        if (part.isWall()) {
            double reach = Math.max(Math.abs(part.min()), Math.abs(part.max()));
            return new Expectation(reach / 5, reach / 8, 0.8, reach / 4);
        }
        double effect = Math.sqrt(Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(Arrays.stream(row).sum(), 2) + Vectors.dot(row, row))
                .sum());
        if (!(effect > 0)) {
            throw new SolverException("No reading depends on "
                    + part.block().unknown().label() + ". State it, or give it another guess.");
        }
        double[] own = part.of(variables);
        double scale =
                Math.min(Math.sqrt(Vectors.dot(own, own) / own.length) + misses / effect, part.max() - part.min());
        return new Expectation(3 * scale, scale / 2, 1.5, Double.POSITIVE_INFINITY);
    }
}
