package org.retroflux.forward.defects.diffusion;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Samples;
import org.retroflux.forward.defects.CaseLaws;
import org.retroflux.forward.defects.PlaneBody;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.SparseMatrix;

/** What enters through a face that is not held: flux + htc·(fluidTemperature − T), where both may depend on T. */
final class Exchange {

    private final Samples samples;
    private final Law flux;
    private final Law transfer;
    private final double[] ambient;

    Exchange(PlaneBody body, Problem problem, Boundary boundary) {
        samples = Samples.of(body.mesh(), body.face(boundary));
        flux = law(problem, boundary, Literals.BOUNDARY__FLUX);
        transfer = law(problem, boundary, Literals.BOUNDARY__HTC);
        ambient = checked(problem, boundary, Literals.BOUNDARY__FLUID_TEMPERATURE);
    }

    private Law law(Problem problem, Boundary boundary, EAttribute attribute) {
        Law law = CaseLaws.of(problem, boundary, attribute);
        if (!CaseLaws.dependsOnState(law)) {
            checked(problem, boundary, attribute);
        }
        return law;
    }

    private double[] checked(Problem problem, Boundary boundary, EAttribute attribute) {
        DoubleBinaryOperator value = CaseLaws.ofPlace(problem, boundary, attribute);
        return samples.evaluate(point -> value.applyAsDouble(point[0], point[1]));
    }

    /** Whether the condition on a face involves the state. */
    static boolean setsLevel(Problem problem, Boundary boundary) {
        return DiffusionEquations.heldBy(boundary).isPresent()
                || !CaseLaws.of(problem, boundary, Literals.BOUNDARY__HTC).equals(new Constant(0))
                || CaseLaws.dependsOnState(CaseLaws.of(problem, boundary, Literals.BOUNDARY__FLUX));
    }

    boolean isLinear() {
        return !CaseLaws.dependsOnState(flux) && !CaseLaws.dependsOnState(transfer);
    }

    /** The temperatures of the fluid, if the face has convection. */
    DoubleStream ambient() {
        return transfer.equals(new Constant(0)) ? DoubleStream.empty() : Arrays.stream(ambient);
    }

    void subtractInflow(double[] state, double[] residual) {
        double[] inflow = samples.values().times(state);
        Arrays.setAll(inflow, i -> at(flux, i, inflow[i]) + at(transfer, i, inflow[i]) * (ambient[i] - inflow[i]));
        Matrices.add(-1, samples.load(inflow), residual);
    }

    /** The derivative of the outflow by the state. */
    SparseMatrix derivative(double[] state) {
        double[] loss = samples.values().times(state);
        Arrays.setAll(
                loss,
                i -> at(transfer, i, loss[i])
                        - slope(flux, i, loss[i])
                        - slope(transfer, i, loss[i]) * (ambient[i] - loss[i]));
        return Assembly.mass(samples, loss);
    }

    private double at(Law law, int point, double state) {
        return law.at(0, state, samples.coordinates()[3 * point], samples.coordinates()[3 * point + 1], 0);
    }

    /** 0 at a cusp, such as that of free convection. */
    private double slope(Law law, int point, double state) {
        double slope = law.slope(0, state, samples.coordinates()[3 * point], samples.coordinates()[3 * point + 1], 0);
        return Double.isFinite(slope) ? slope : 0;
    }
}
