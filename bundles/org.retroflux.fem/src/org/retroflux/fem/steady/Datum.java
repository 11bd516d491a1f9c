package org.retroflux.fem.steady;

import java.util.function.ToDoubleFunction;
import org.retroflux.numerics.sparse.SparseMatrix;

/** One quantity of a face's condition. */
public sealed interface Datum {
    Datum ABSENT = new Absent();

    /** The value at x, y and z; 0 unless it is known. */
    default double at(double[] point) {
        return 0;
    }

    default boolean isStated() {
        return !(this instanceof Absent);
    }

    default boolean isSought() {
        return this instanceof Sought;
    }

    /** The case does not state it. */
    record Absent() implements Datum {}

    /** A function of x, y and z. */
    record Known(ToDoubleFunction<double[]> law) implements Datum {
        @Override
        public double at(double[] point) {
            return law.applyAsDouble(point);
        }
    }

    /**
     * One of the unknowns.
     *
     * @param block the index of its block of parameters
     * @param spread takes all the model's parameters to its values at the nodes of the mesh
     */
    record Sought(int block, SparseMatrix spread) implements Datum {}
}
