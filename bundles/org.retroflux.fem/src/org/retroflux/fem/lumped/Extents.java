package org.retroflux.fem.lumped;

/** A forward model that knows how much of a face or body each node of an unknown stands for. */
public interface Extents {
    /** The length, area or volume of each node of a parameter block, up to a common factor; all above 0. */
    double[] extents(int block);
}
