package org.retroflux.forward.kernel;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.Kernel;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Variable;

/** The integrals of a kernel over the steps between the readings. */
final class Response {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final double TOLERANCE = 1e-11;
    private static final int MAX_HALVINGS = 12;

    /** Steps that differ by less than this share are the same but for rounding. */
    private static final double EVEN = 1e-9;

    private final Problem problem;
    private final EAttribute stated;
    private final Law law;
    private final double[] times;

    /**
     * What the input in one step adds to the output at its end and at each later time.
     *
     * @param level for an input of 1 throughout the step
     * @param ramp for one that rises from 0 to 1
     */
    record Effect(double[] level, double[] ramp) {}

    Response(Problem problem) {
        this.problem = problem;
        Kernel kernel = (Kernel) problem.root().getGeometry();
        stated = kernel.getStepResponse() == null ? Literals.KERNEL__IMPULSE_RESPONSE : Literals.KERNEL__STEP_RESPONSE;
        law = problem.law(kernel, stated).orElseThrow();
        times = problem.readings().times();
    }

    boolean isAlikeInAllSteps() {
        return !law.variables().contains(Variable.ONSET)
                && IntStream.range(2, times.length)
                        .allMatch(k -> Math.abs((times[k] - times[k - 1]) / (times[1] - times[0]) - 1) < EVEN);
    }

    /** The effect of the step from time j to j + 1. */
    Effect of(int j) {
        double length = times[j + 1] - times[j];
        Effect effect = new Effect(new double[times.length - 1 - j], new double[times.length - 1 - j]);
        for (int i = 0; i < effect.level().length; i++) {
            double now = times[j + 1 + i];
            double oldest = now - times[j];
            double newest = now - times[j + 1];
            DoubleUnaryOperator response = age -> at(age, now - age);
            if (stated == Literals.KERNEL__IMPULSE_RESPONSE) {
                effect.level()[i] = integral(response, newest, oldest);
                effect.ramp()[i] =
                        integral(age -> response.applyAsDouble(age) * (oldest - age) / length, newest, oldest);
            } else {
                double ending = i == 0 ? 0 : response.applyAsDouble(newest);
                effect.level()[i] = response.applyAsDouble(oldest) - ending;
                effect.ramp()[i] = integral(response, newest, oldest) / length - ending;
            }
        }
        return effect;
    }

    private double at(double age, double onset) {
        double value = law.at(age, 0, onset);
        if (!Double.isFinite(value)) {
            throw problem.file()
                    .error(
                            problem.root().getGeometry(),
                            stated,
                            "it has no value at t = " + Numbers.format(age, 4) + " s",
                            "Correct the formula; t is the time since the input acted.");
        }
        return value;
    }

    /** Over the root of the age, which takes the pole out of kernels like 1/√t. */
    private static double integral(DoubleUnaryOperator function, double from, double to) {
        DoubleUnaryOperator ofRoot = root -> 2 * root * function.applyAsDouble(root * root);
        double whole = gauss(ofRoot, Math.sqrt(from), Math.sqrt(to));
        return halved(ofRoot, Math.sqrt(from), Math.sqrt(to), whole, TOLERANCE * Math.abs(whole), MAX_HALVINGS);
    }

    private static double halved(
            DoubleUnaryOperator function, double from, double to, double whole, double tolerance, int left) {
        double middle = (from + to) / 2;
        double first = gauss(function, from, middle);
        double second = gauss(function, middle, to);
        return left == 0 || Math.abs(first + second - whole) <= Math.max(tolerance, TOLERANCE * Math.abs(whole))
                ? first + second
                : halved(function, from, middle, first, tolerance, left - 1)
                        + halved(function, middle, to, second, tolerance, left - 1);
    }

    private static double gauss(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * RULE.integrate(share -> function.applyAsDouble(from + share * (to - from)));
    }
}
