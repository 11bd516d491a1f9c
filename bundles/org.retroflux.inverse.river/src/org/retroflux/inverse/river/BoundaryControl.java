package org.retroflux.inverse.river;

import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.numerics.regularisation.Cubic;
import org.retroflux.numerics.sparse.DenseCholesky;

/**
 * What a uniform reach holds at one time, from the records of its ends after that time. A control ψ on the inflow is
 * designed to steer the first modes of ∂φ/∂t = D φ″ − ρφ to a wanted weight; by Green's identity the records, weighted
 * with ψ and φ, then give the contents under that weight. Only what is even across the river has a share in this.
 */
final class BoundaryControl {
    /** The control is large and swings quickly, so the records are interpolated to so many parts of their step. */
    private static final int PARTS = 20;

    /** A term of the series for φ is dropped once it has faded by e to this power. */
    private static final double FADED = 30;

    private final Zone reach;
    private final double velocity;
    private final double dispersion;
    private final double length;
    private final double fading;
    private final int modes;

    BoundaryControl(Zone reach, int modes) {
        this.reach = reach;
        this.modes = modes;
        FlowNet net = reach.survey().net();
        velocity = net.water().speed(0);
        dispersion = net.along();
        length = net.length() / velocity;
        fading = net.decay() + velocity * velocity / (4 * dispersion);
    }

    /** The contents at the time of that index, after which nothing is released. */
    Moments stored(Logs logs, int quietFrom) {
        double growth = velocity / (2 * dispersion);
        return new Moments(weighted(logs, quietFrom, growth), weighted(logs, quietFrom, -growth), 0);
    }

    /** For the weight e^((growth − v/2D) x). */
    private double weighted(Logs logs, int quietFrom, double growth) {
        int intervals = logs.count() - 1 - quietFrom;
        double[] amplitudes = amplitudes(intervals * logs.step(), growth);
        double[] inflow = logs.sum(reach.upper().fluxes(), spot -> 1);
        double[] outflow =
                logs.sum(reach.lower().concentrations(), spot -> Math.exp(-velocity * length / (2 * dispersion)) / 2);
        double step = logs.step() / PARTS;
        double sum = 0;
        for (int i = 0; i <= intervals * PARTS; i++) {
            double at = quietFrom + (double) i / PARTS;
            double sinceRecord = i * step;
            double sinceControl = (intervals * PARTS - i) * step;
            double control = 0;
            for (int k = 0; k < modes; k++) {
                control += amplitudes[k] * Math.exp(-rate(k) * sinceRecord);
            }
            double value = Cubic.response(outflow, at) * atOutflow(amplitudes, sinceControl, sinceRecord)
                    - Cubic.response(inflow, at) * control;
            int simpson = i == 0 || i == intervals * PARTS ? 1 : i % 2 == 1 ? 4 : 2;
            sum += simpson * step / 3 * value;
        }
        return sum;
    }

    /** The control is Σ amplitude·e^(−μ·(the time that is left)). */
    private double[] amplitudes(double duration, double growth) {
        double[][] gramian = new double[modes][modes];
        double[] target = new double[modes];
        for (int k = 0; k < modes; k++) {
            for (int l = 0; l < modes; l++) {
                gramian[k][l] =
                        -Math.expm1(-(rate(k) + rate(l)) * duration) / (rate(k) + rate(l)) * slope(k) * slope(l);
            }
            target[k] = Math.sqrt(2 / length)
                    * (Math.exp(growth * length) * growth * Math.sin(wave(k) * length) + wave(k))
                    / (growth * growth + wave(k) * wave(k));
        }
        try {
            double[] solved = new DenseCholesky(gramian).solve(target);
            return IntStream.range(0, modes)
                    .mapToDouble(k -> solved[k] * slope(k))
                    .toArray();
        } catch (ArithmeticException e) {
            throw new SolverException("The control cannot steer " + modes + " modes in the time left. Take fewer.");
        }
    }

    /** φ at the outflow: for each term of the control, the solution that grows with it, less what cancels that at first. */
    private double atOutflow(double[] amplitudes, double elapsed, double left) {
        double sum = 0;
        for (int k = 0; k < modes && elapsed > 0; k++) {
            double value = Math.exp(-rate(k) * left) / Math.cosh(length * Math.sqrt((rate(k) + fading) / dispersion));
            for (int n = 0; rate(n) * elapsed < FADED; n++) {
                value -= Math.sqrt(2 / length)
                        * (n % 2 == 0 ? 1 : -1)
                        * slope(n)
                        * Math.exp(-rate(k) * (left + elapsed) - rate(n) * elapsed)
                        / (rate(k) + rate(n));
            }
            sum += amplitudes[k] * value;
        }
        return sum;
    }

    /** A mode is √(2/L) sin(wave·x). */
    private double wave(int mode) {
        return (2 * mode + 1) * Math.PI / (2 * length);
    }

    private double rate(int mode) {
        return fading + dispersion * wave(mode) * wave(mode);
    }

    /** D times the slope of a mode at the inflow. */
    private double slope(int mode) {
        return dispersion * wave(mode) * Math.sqrt(2 / length);
    }
}
