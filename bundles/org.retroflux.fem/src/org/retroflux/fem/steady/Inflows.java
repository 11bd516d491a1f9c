package org.retroflux.fem.steady;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.retroflux.fem.Assembly;
import org.retroflux.numerics.sparse.SparseBuilder;

/** Turns the reactions on some faces, ∫ inflow φᵢ, into the inflow at their nodes. Immutable. */
public final class Inflows {
    private final MixedSolver solver;

    /** For faces that are held, or treated so. Where two of one component meet, the inflow is taken as continuous. */
    public Inflows(LinearBody body, List<Face> faces) {
        SparseBuilder mass = new SparseBuilder(body.size(), body.size());
        BitSet elsewhere = new BitSet();
        elsewhere.set(0, body.size());
        for (Face face : faces) {
            Assembly.mass(body.mesh(), face.cells())
                    .forEach((i, j, value) ->
                            mass.add(body.index(face.component(), i), body.index(face.component(), j), value));
            Arrays.stream(body.indices(face)).forEach(elsewhere::clear);
        }
        solver = new MixedSolver(mass.build(), body.places(), elsewhere.stream().toArray());
    }

    /** The inflow, laid out like a state; 0 off the faces. */
    public double[] of(double[] reaction) {
        return solver.solve(reaction);
    }
}
