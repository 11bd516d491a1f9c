package org.retroflux.forward.wall;

import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * One quantity of a face at some of its points, as an affine function of the parameters.
 *
 * @param known its values where all parameters are 0
 */
record FaceValues(double[] known, SparseMatrix byParameter) {
    static FaceValues of(Datum datum, Samples points, int parameters) {
        SparseBuilder matrix = new SparseBuilder(points.size(), parameters);
        if (datum instanceof Datum.Sought(int block, SparseMatrix spread)) {
            points.values().forEach((point, node, weight) -> {
                for (int at = spread.starts()[node]; at < spread.starts()[node + 1]; at++) {
                    matrix.add(point, spread.indices()[at], weight * spread.values()[at]);
                }
            });
        }
        return new FaceValues(points.evaluate(datum::at), matrix.build());
    }

    double at(int point, double[] parameters) {
        return known[point] + byParameter.rowTimes(point, parameters);
    }

    double[] at(double[] parameters) {
        return Vectors.plus(known, 1, byParameter.times(parameters));
    }
}
