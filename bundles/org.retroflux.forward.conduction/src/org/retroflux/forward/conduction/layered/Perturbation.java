package org.retroflux.forward.conduction.layered;

/** A small change of the state, with the changes of the unknowns at the two ends of the interval ahead. */
record Perturbation(double[] state, double[] from, double[] to) {
    /** No change yet. */
    Perturbation(Mesh mesh) {
        this(
                new double[mesh.size()],
                new double[mesh.body().unknownCount()],
                new double[mesh.body().unknownCount()]);
    }
}
