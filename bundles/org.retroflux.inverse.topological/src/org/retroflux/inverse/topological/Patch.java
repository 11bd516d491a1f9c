package org.retroflux.inverse.topological;

/**
 * A small defect.
 *
 * @param amounts what its {@link Signature} is proportional to: an area, or two velocities
 */
record Patch(Spot spot, double[] amounts) {}
