package org.retroflux.inverse.topological;

/**
 * A place in the body, and how to take a function of the nodes and its gradient there.
 *
 * @param clearance the distance from the surface, in m
 */
record Spot(double x, double y, double clearance, Stencil value, Stencil alongX, Stencil alongY) {

    /** A weighted sum over some nodes. */
    record Stencil(int[] nodes, double[] weights) {

        double of(double[] nodal) {
            double sum = 0;
            for (int i = 0; i < nodes.length; i++) {
                sum += weights[i] * nodal[nodes[i]];
            }
            return sum;
        }

        /** The transpose of {@link #of}. */
        void spread(double amount, double[] load) {
            for (int i = 0; i < nodes.length; i++) {
                load[nodes[i]] += amount * weights[i];
            }
        }
    }

    /** What a small defect amounts to: a point source, and a dipole with two components. */
    record Load(double source, double dipoleX, double dipoleY) {}

    double[] gradient(double[] nodal) {
        return new double[] {alongX.of(nodal), alongY.of(nodal)};
    }

    /** The scalar product of a load here with a function of the nodes. */
    double work(Load load, double[] nodal) {
        return load.source() * value.of(nodal) + load.dipoleX() * alongX.of(nodal) + load.dipoleY() * alongY.of(nodal);
    }

    /** Adds a multiple of a load here to that of the nodes. */
    void spread(double factor, Load load, double[] nodal) {
        value.spread(factor * load.source(), nodal);
        alongX.spread(factor * load.dipoleX(), nodal);
        alongY.spread(factor * load.dipoleY(), nodal);
    }
}
