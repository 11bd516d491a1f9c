package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Quadrature;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Face;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The inflow q + h (a − u) through a face whose nodes move, with its exact derivatives. Each point keeps the q, h and a of
 * the place where it is drawn. Immutable.
 */
final class Skin {
    private final boolean axisymmetric;
    private final List<Spot> spots = new ArrayList<>();
    private final FaceValues flux;
    private final FaceValues transfer;
    private final FaceValues ambient;
    private final boolean transfers;

    private record Spot(int[] nodes, double[] values, double[] slopes, double weight) {}

    /** The derivative of the place by the reference coordinate, the radius or 1, and the area that a point stands for. */
    private record Stretch(double dx, double dy, double radius, double area) {}

    Skin(Mesh mesh, Face face, int parameters) {
        axisymmetric = mesh.axisymmetric();
        for (Cells cells : face.cells()) {
            List<Quadrature.Point> rule = Quadrature.of(cells.element());
            for (int cell = 0; cell < cells.size(); cell++) {
                int[] nodes = cells.cell(cell);
                rule.forEach(point -> spots.add(
                        new Spot(nodes, point.basis().values(), point.basis().slopes()[0], point.weight())));
            }
        }
        Samples points = Samples.of(mesh, face.cells());
        flux = FaceValues.of(face.flux(), points, parameters);
        transfer = FaceValues.of(face.transfer(), points, parameters);
        ambient = FaceValues.of(face.ambient(), points, parameters);
        transfers = face.transfer().isStated();
    }

    private Stretch stretch(Spot spot, double[] coordinates) {
        double dx = Bulk.sum(spot.slopes(), spot.nodes(), coordinates, 0);
        double dy = Bulk.sum(spot.slopes(), spot.nodes(), coordinates, 1);
        double radius = axisymmetric ? Bulk.sum(spot.values(), spot.nodes(), coordinates, 0) : 1;
        return new Stretch(dx, dy, radius, spot.weight() * Math.sqrt(dx * dx + dy * dy) * radius);
    }

    /** Gives the entries of ∫ h φᵢ φⱼ, always in the same order. */
    void transfer(double[] coordinates, double[] parameters, SparseMatrix.Entries matrix) {
        for (int q = 0; transfers && q < spots.size(); q++) {
            Spot spot = spots.get(q);
            double weight = stretch(spot, coordinates).area() * transfer.at(q, parameters);
            for (int a = 0; a < spot.nodes().length; a++) {
                for (int b = 0; b < spot.nodes().length; b++) {
                    matrix.add(spot.nodes()[a], spot.nodes()[b], weight * spot.values()[a] * spot.values()[b]);
                }
            }
        }
    }

    /** Adds ∫ (q + h a) φᵢ. */
    void addLoad(double[] coordinates, double[] parameters, double[] load) {
        for (int q = 0; q < spots.size(); q++) {
            double inflow = flux.at(q, parameters) + transfer.at(q, parameters) * ambient.at(q, parameters);
            share(spots.get(q), stretch(spots.get(q), coordinates).area() * inflow, load);
        }
    }

    private static void share(Spot spot, double amount, double[] load) {
        for (int a = 0; a < spot.nodes().length; a++) {
            load[spot.nodes()[a]] += amount * spot.values()[a];
        }
    }

    /** Adds what small changes of the parameters and the nodes' places do to the inflow of each node. */
    void addChange(
            double[] coordinates,
            double[] parameters,
            double[] state,
            double[] change,
            double[] motion,
            double[] load) {
        for (int q = 0; q < spots.size(); q++) {
            Spot spot = spots.get(q);
            Stretch at = stretch(spot, coordinates);
            double h = transfer.at(q, parameters);
            double gap = ambient.at(q, parameters) - Bulk.sum(spot.values(), spot.nodes(), state);
            double growth = (at.dx() * Bulk.sum(spot.slopes(), spot.nodes(), motion, 0)
                                    + at.dy() * Bulk.sum(spot.slopes(), spot.nodes(), motion, 1))
                            / (at.dx() * at.dx() + at.dy() * at.dy())
                    + (axisymmetric ? Bulk.sum(spot.values(), spot.nodes(), motion, 0) / at.radius() : 0);
            share(
                    spot,
                    at.area()
                            * (growth * (flux.at(q, parameters) + h * gap)
                                    + flux.byParameter().rowTimes(q, change)
                                    + gap * transfer.byParameter().rowTimes(q, change)
                                    + h * ambient.byParameter().rowTimes(q, change)),
                    load);
        }
    }

    /** The transpose of {@link #addChange}. */
    void addPull(
            double[] coordinates,
            double[] parameters,
            double[] state,
            double[] adjoint,
            double[] byParameter,
            double[] byMotion) {
        for (int q = 0; q < spots.size(); q++) {
            Spot spot = spots.get(q);
            Stretch at = stretch(spot, coordinates);
            double h = transfer.at(q, parameters);
            double gap = ambient.at(q, parameters) - Bulk.sum(spot.values(), spot.nodes(), state);
            double weight = at.area() * Bulk.sum(spot.values(), spot.nodes(), adjoint);
            flux.byParameter().addRow(q, weight, byParameter);
            transfer.byParameter().addRow(q, weight * gap, byParameter);
            ambient.byParameter().addRow(q, weight * h, byParameter);
            double byGrowth = weight * (flux.at(q, parameters) + h * gap);
            double bySlope = byGrowth / (at.dx() * at.dx() + at.dy() * at.dy());
            for (int a = 0; a < spot.nodes().length; a++) {
                byMotion[3 * spot.nodes()[a]] += bySlope * at.dx() * spot.slopes()[a]
                        + (axisymmetric ? byGrowth * spot.values()[a] / at.radius() : 0);
                byMotion[3 * spot.nodes()[a] + 1] += bySlope * at.dy() * spot.slopes()[a];
            }
        }
    }
}
