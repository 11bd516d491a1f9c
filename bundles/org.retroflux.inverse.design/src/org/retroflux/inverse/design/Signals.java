package org.retroflux.inverse.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.forward.wall.Condensed;
import org.retroflux.forward.wall.InterfaceModel;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * What the designed currents measure, F(h) − F(min), and Newton's method for it. The difference is an integral over the
 * interface, since F itself is larger by many digits. Immutable.
 */
final class Signals {
    /** A step of this share of the range ends the iteration. */
    private static final double SETTLED = 1e-10;

    private static final int MOST_STEPS = 50;

    private final InterfaceModel model;
    private final int[] pieces;
    private final List<Condensed.Drive> drives;
    private final UnknownQuantity bounds;
    private final double[][] atMin;
    private final double[] full;

    /** @param currents one for each piece */
    Signals(InterfaceModel model, List<Current> currents) {
        this.model = model;
        pieces = model.pieces();
        drives = currents.stream().map(current -> current.drive(model.drives())).toList();
        bounds = model.blocks().getFirst().unknown();
        atMin = excesses(all(bounds.min()));
        full = at(all(bounds.max()));
    }

    /** The same coefficient for every piece. */
    double[] all(double coefficient) {
        return drives.stream().mapToDouble(any -> coefficient).toArray();
    }

    private double[][] excesses(double[] coefficients) {
        Condensed body = model.condensed(coefficients);
        return drives.stream().map(drive -> body.respond(drive).excess()).toArray(double[][]::new);
    }

    double[] at(double[] coefficients) {
        double[][] excesses = excesses(coefficients);
        return IntStream.range(0, excesses.length)
                .mapToDouble(j -> IntStream.range(0, pieces.length)
                        .mapToDouble(p -> model.areas()[p]
                                * (bounds.min() - coefficients[pieces[p]])
                                * atMin[j][p]
                                * excesses[j][p])
                        .sum())
                .toArray();
    }

    /** The signals at the upper bound, which are the largest that can be; all are below 0. */
    double[] full() {
        return full;
    }

    /** For each piece, how the panels' draught and the level under a current change when it goes to the upper bound. */
    List<Meter.Swing> swings(int current) {
        Condensed least = model.condensed(all(bounds.min()));
        Condensed.Response before = least.respond(drives.get(current));
        return IntStream.range(0, drives.size())
                .mapToObj(piece -> {
                    double[] coefficients = all(bounds.min());
                    coefficients[piece] = bounds.max();
                    Condensed body = model.condensed(coefficients);
                    Condensed.Response after = body.respond(drives.get(current));
                    return new Meter.Swing(
                            Vectors.plus(body.drawn(after.excess()), -1, least.drawn(before.excess())),
                            after.level() - before.level());
                })
                .toList();
    }

    /** The derivative of the coefficients by the signals. */
    double[][] inverseSlope(double[] coefficients) {
        double[][] excesses = excesses(coefficients);
        DMatrixRMaj slope = new DMatrixRMaj(excesses.length, excesses.length);
        for (int j = 0; j < excesses.length; j++) {
            for (int p = 0; p < pieces.length; p++) {
                slope.add(j, pieces[p], -model.areas()[p] * excesses[j][p] * excesses[j][p]);
            }
        }
        CommonOps_DDRM.invert(slope);
        return slope.get2DData();
    }

    /** Newton's iterates from the lower bound, for measured signals that are first cut to those that can be. */
    List<double[]> iterates(double[] measured) {
        double[] possible = IntStream.range(0, full.length)
                .mapToDouble(j -> Math.clamp(measured[j], full[j], 0))
                .toArray();
        List<double[]> iterates = new ArrayList<>();
        iterates.add(all(bounds.min()));
        double length = Double.POSITIVE_INFINITY;
        while (length > SETTLED * (bounds.max() - bounds.min()) && iterates.size() <= MOST_STEPS) {
            double[] step = Matrices.times(
                    inverseSlope(iterates.getLast()), Vectors.plus(possible, -1, at(iterates.getLast())));
            double next = Arrays.stream(step).map(Math::abs).max().orElseThrow();
            iterates.add(Vectors.plus(iterates.getLast(), 1, step));
            // Tiny steps that no longer shrink are rounding.
            length = next >= length && next < Math.sqrt(SETTLED) * (bounds.max() - bounds.min()) ? 0 : next;
        }
        return iterates;
    }
}
