package org.retroflux.numerics.optimise;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Climbs to a maximum without derivatives: it tries a step along each axis, carries on in any direction that gained, and
 * halves the steps when none does (Hooke and Jeeves, "Direct Search" Solution of Numerical and Statistical Problems). It
 * suits a few well-scaled variables and a good start, and takes NaN as "not allowed here".
 */
public final class PatternSearch {
    private static final int MAX_SWEEPS = 40;

    private final ToDoubleFunction<double[]> function;
    private final double gain;
    private double[] point;
    private double best;

    private PatternSearch(ToDoubleFunction<double[]> function, double[] start, double gain) {
        this.function = function;
        this.gain = gain;
        point = start.clone();
        double first = function.applyAsDouble(point);
        best = Double.isNaN(first) ? Double.NEGATIVE_INFINITY : first;
    }

    /**
     * The best point found.
     *
     * @param steps the first step along each axis
     * @param halvings how often the steps are halved before it stops
     * @param gain the least rise that is worth a move
     */
    public static double[] maximise(
            ToDoubleFunction<double[]> function, double[] start, double[] steps, int halvings, double gain) {
        PatternSearch search = new PatternSearch(function, start, gain);
        double[] signed = steps.clone();
        for (int sweep = 0, halved = 0; sweep < MAX_SWEEPS && halved <= halvings; sweep++) {
            if (!search.sweep(signed)) {
                Arrays.setAll(signed, axis -> signed[axis] / 2);
                halved++;
            }
        }
        return search.point;
    }

    /** Returns whether it moved, and leaves each step pointing the way that last gained. */
    private boolean sweep(double[] signed) {
        double[] move = new double[point.length];
        boolean moved = false;
        for (int axis = 0; axis < point.length; axis++) {
            double[] step = new double[point.length];
            for (int attempt = 0; attempt < 2 && move[axis] == 0; attempt++) {
                step[axis] = signed[axis];
                if (tryMove(step)) {
                    move[axis] = signed[axis];
                    moved = true;
                } else {
                    signed[axis] = -signed[axis];
                }
            }
        }
        for (int doublings = 0; moved && doublings < 3 && tryMove(move); doublings++) {
            Arrays.setAll(move, axis -> 2 * move[axis]);
        }
        return moved;
    }

    private boolean tryMove(double[] move) {
        double[] trial = new double[point.length];
        Arrays.setAll(trial, axis -> point[axis] + move[axis]);
        double value = function.applyAsDouble(trial);
        boolean gained = value > best + gain;
        if (gained) {
            best = value;
            point = trial;
        }
        return gained;
    }
}
