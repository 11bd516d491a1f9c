package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Quadrature;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Conduction and sources inside a section whose nodes move, with their exact derivatives by the nodes' places. A motion V
 * changes a volume by div V, and a gradient by −∇Vᵀ∇u. Immutable.
 */
final class Bulk {
    /** Of a cell. */
    private static final int MOST_NODES = 9;

    private final boolean axisymmetric;
    private final List<Spot> spots = new ArrayList<>();

    /** A quadrature point. Those of one cell follow each other, and share their array of nodes. */
    private record Spot(int[] nodes, Element.Basis basis, double weight, double[] conductivity) {}

    Bulk(Section section) {
        axisymmetric = section.mesh().axisymmetric();
        boolean sources = section.loadings().stream().anyMatch(loading -> loading.power().length > 0);

        for (Cells cells : section.mesh().regions()) {
            double[] conductivity = section.conductivity(cells.name());
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            // The gradients in a linear triangle are constant.
            if (cells.element().nodes() == 3 && !sources) {
                rule = List.of(new Quadrature.Point(cells.element().at(new double[] {1.0 / 3, 1.0 / 3}), 0.5));
            }
            for (int cell = 0; cell < cells.size(); cell++) {
                int[] nodes = cells.cell(cell);
                for (Quadrature.Point point : rule) {
                    spots.add(new Spot(nodes, point.basis(), point.weight(), conductivity));
                }
            }
        }
    }

    /** The integrals with the nodes at these x, y and z. */
    Placed at(double[] coordinates) {
        return new Placed(coordinates);
    }

    /** The inside in one shape. Vectors at the nodes have x, y and z of one after the other. */
    final class Placed {
        private final double[][] byX = new double[spots.size()][];
        private final double[][] byY = new double[spots.size()][];
        private final double[] determinants = new double[spots.size()];
        private final double[] volumes = new double[spots.size()];

        /** 1/r, or 0 in a plane body. */
        private final double[] curvatures = new double[spots.size()];

        private Placed(double[] coordinates) {
            for (int q = 0; q < volumes.length; q++) {
                Spot spot = spots.get(q);
                int[] nodes = spot.nodes();
                double[][] slopes = spot.basis().slopes();
                double xs = sum(slopes[0], nodes, coordinates, 0);
                double xt = sum(slopes[1], nodes, coordinates, 0);
                double ys = sum(slopes[0], nodes, coordinates, 1);
                double yt = sum(slopes[1], nodes, coordinates, 1);
                determinants[q] = xs * yt - xt * ys;
                double inverse = 1 / determinants[q];
                byX[q] = new double[nodes.length];
                byY[q] = new double[nodes.length];
                for (int a = 0; a < nodes.length; a++) {
                    byX[q][a] = (yt * slopes[0][a] - ys * slopes[1][a]) * inverse;
                    byY[q][a] = (xs * slopes[1][a] - xt * slopes[0][a]) * inverse;
                }
                double radius = axisymmetric ? sum(spot.basis().values(), nodes, coordinates, 0) : 1;
                curvatures[q] = axisymmetric ? 1 / radius : 0;
                volumes[q] = spot.weight() * Math.abs(determinants[q]) * radius;
            }
        }

        /** Whether no element has been turned inside out since another shape. */
        boolean isUpright(Placed other) {
            for (int q = 0; q < volumes.length; q++) {
                if (!(determinants[q] / other.determinants[q] > 0 && volumes[q] > 0)) {
                    return false;
                }
            }
            return true;
        }

        /** Gives the entries of ∫ k ∇φᵢ·∇φⱼ, always in the same order. */
        void conduction(SparseMatrix.Entries matrix) {
            for (int first = 0, next = 0; first < volumes.length; first = next) {
                int[] nodes = spots.get(first).nodes();
                double[] conductivity = spots.get(first).conductivity();
                while (next < volumes.length && spots.get(next).nodes() == nodes) {
                    next++;
                }
                for (int a = 0; a < nodes.length; a++) {
                    for (int b = 0; b <= a; b++) {
                        double entry = 0;
                        for (int q = first; q < next; q++) {
                            entry += volumes[q]
                                    * (conductivity[0] * byX[q][a] * byX[q][b]
                                            + conductivity[1] * byY[q][a] * byY[q][b]);
                        }
                        matrix.add(nodes[a], nodes[b], entry);
                        if (a != b) {
                            matrix.add(nodes[b], nodes[a], entry);
                        }
                    }
                }
            }
        }

        /** Adds ∫ s φᵢ. */
        void addSources(double[] power, double[] load) {
            for (int q = 0; q < power.length; q++) {
                Spot spot = spots.get(q);
                for (int a = 0; a < spot.nodes().length; a++) {
                    load[spot.nodes()[a]] +=
                            volumes[q] * power[q] * spot.basis().values()[a];
                }
            }
        }

        /** Adds what a small motion does to the net inflow of each node, ∫ s φᵢ − k ∇u·∇φᵢ, in each load case. */
        void addChange(double[] motion, double[][] states, double[][] powers, double[][] loads) {
            for (int q = 0; q < volumes.length; q++) {
                Spot spot = spots.get(q);
                int[] nodes = spot.nodes();
                double xx = sum(byX[q], nodes, motion, 0);
                double xy = sum(byY[q], nodes, motion, 0);
                double yx = sum(byX[q], nodes, motion, 1);
                double yy = sum(byY[q], nodes, motion, 1);
                double growth = xx + yy + curvatures[q] * sum(spot.basis().values(), nodes, motion, 0);
                double[] k = spot.conductivity();
                for (int l = 0; l < states.length && (xx != 0 || xy != 0 || yx != 0 || yy != 0); l++) {
                    double ux = sum(byX[q], nodes, states[l]);
                    double uy = sum(byY[q], nodes, states[l]);
                    double alongX = k[0] * ((growth - 2 * xx) * ux - yx * uy) - k[1] * xy * uy;
                    double alongY = k[1] * ((growth - 2 * yy) * uy - xy * ux) - k[0] * yx * ux;
                    double released = powers[l].length > 0 ? growth * powers[l][q] : 0;
                    for (int a = 0; a < nodes.length; a++) {
                        loads[l][nodes[a]] += volumes[q]
                                * (released * spot.basis().values()[a] - alongX * byX[q][a] - alongY * byY[q][a]);
                    }
                }
            }
        }

        /** The transpose of {@link #addChange}, for an adjoint state of each load case. */
        void addPull(double[][] adjoints, double[][] states, double[][] powers, double[] byMotion) {
            double[] products = new double[MOST_NODES * MOST_NODES];
            for (int q = 0; q < volumes.length; q++) {
                Spot spot = spots.get(q);
                int[] nodes = spot.nodes();
                double xx = 0;
                double yy = 0;
                double mixed = 0;
                double released = 0;
                for (int l = 0; l < states.length; l++) {
                    released += powers[l].length > 0
                            ? powers[l][q] * sum(spot.basis().values(), nodes, adjoints[l])
                            : 0;
                }
                if (q == 0 || spots.get(q - 1).nodes() != nodes) {
                    pair(nodes, states, adjoints, products);
                }
                for (int a = 0; a < nodes.length; a++) {
                    double vx = 0;
                    double vy = 0;
                    for (int b = 0; b < nodes.length; b++) {
                        vx += products[a * nodes.length + b] * byX[q][b];
                        vy += products[a * nodes.length + b] * byY[q][b];
                    }
                    xx += byX[q][a] * vx;
                    yy += byY[q][a] * vy;
                    mixed += byX[q][a] * vy + byY[q][a] * vx;
                }
                double[] k = spot.conductivity();
                double byGrowth = released - k[0] * xx - k[1] * yy;
                for (int a = 0; a < nodes.length; a++) {
                    byMotion[3 * nodes[a]] += volumes[q]
                            * ((byGrowth + 2 * k[0] * xx) * byX[q][a]
                                    + k[1] * mixed * byY[q][a]
                                    + byGrowth * curvatures[q] * spot.basis().values()[a]);
                    byMotion[3 * nodes[a] + 1] +=
                            volumes[q] * ((byGrowth + 2 * k[1] * yy) * byY[q][a] + k[0] * mixed * byX[q][a]);
                }
            }
        }
    }

    /** Σ u v over the load cases for every two nodes of a cell, which all its points share. */
    private static void pair(int[] nodes, double[][] states, double[][] adjoints, double[] products) {
        for (int a = 0; a < nodes.length; a++) {
            for (int b = 0; b < nodes.length; b++) {
                double sum = 0;
                for (int l = 0; l < states.length; l++) {
                    sum += states[l][nodes[a]] * adjoints[l][nodes[b]];
                }
                products[a * nodes.length + b] = sum;
            }
        }
    }

    /** Σ weight·value over some nodes. */
    static double sum(double[] weights, int[] nodes, double[] values) {
        double sum = 0;
        for (int a = 0; a < nodes.length; a++) {
            sum += weights[a] * values[nodes[a]];
        }
        return sum;
    }

    /** The same for one component of a vector at the nodes. */
    static double sum(double[] weights, int[] nodes, double[] vectors, int axis) {
        double sum = 0;
        for (int a = 0; a < nodes.length; a++) {
            sum += weights[a] * vectors[3 * nodes[a] + axis];
        }
        return sum;
    }
}
