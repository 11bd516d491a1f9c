package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.retroflux.core.SolverException;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeStep;

/**
 * A linear, time-invariant body confined to a basis, and turned so that it falls apart into modes, each with
 * dx/dt = −λx + b·u. A step of any length then costs next to nothing, and its A is diagonal. Immutable.
 */
final class Modes {
    private final double[][] shapes;
    private final double[] rates;
    private final double[][] inputs;

    /** The basis must be orthonormal in the body's capacities, and 0 at held nodes. */
    Modes(Mesh mesh, FrozenBody body, double[][] basis) {
        int order = basis.length;
        DMatrixRMaj stiffness = new DMatrixRMaj(order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                stiffness.set(i, j, coupling(body, basis[i], basis[j]));
                stiffness.set(j, i, stiffness.get(i, j));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(order, true, true);
        if (!eigen.decompose(stiffness)) {
            throw new SolverException("The body's modes cannot be found. Check the properties for extreme values.");
        }
        shapes = new double[order][mesh.size()];
        rates = new double[order];
        inputs = new double[order][mesh.body().unknownCount()];
        for (int mode = 0; mode < order; mode++) {
            DMatrixRMaj mixture = eigen.getEigenVector(mode);
            for (int i = 0; i < order; i++) {
                Vectors.add(mixture.get(i), basis[i], shapes[mode]);
            }
            // A sum of squares, so the rate of an insulated body's uniform mode is 0 to the square of the rounding.
            rates[mode] = coupling(body, shapes[mode], shapes[mode]);
            double[] shape = shapes[mode];
            Arrays.setAll(inputs[mode], unknown -> input(mesh, body, shape, body.loads.sensitivity[unknown]));
        }
    }

    /** oneᵀ·K·other, with K the conductances of the links and the faces. */
    private static double coupling(FrozenBody body, double[] one, double[] other) {
        double sum = 0;
        for (int link = 0; link < body.conduction.push.length; link++) {
            sum += body.conduction.push[link] * (one[link] - one[link + 1]) * (other[link] - other[link + 1]);
        }
        for (int node = 0; node < one.length; node++) {
            sum -= body.loads.feedback[node] * one[node] * other[node];
        }
        return sum;
    }

    /** What an unknown brings to a mode: directly, or by conduction from a node that it holds. */
    private static double input(Mesh mesh, FrozenBody body, double[] shape, double[] sensitivity) {
        double[] held = new double[shape.length];
        Arrays.stream(mesh.heldNodes()).forEach(node -> held[node] = sensitivity[node]);
        return Vectors.dot(shape, sensitivity) - coupling(body, shape, held);
    }

    double[][] shapes() {
        return shapes;
    }

    /** The matrix [A B E] across so many steps, which {@code describe} writes by their index. */
    double[] step(int steps, ObjIntConsumer<TimeStep> describe) {
        int order = rates.length;
        double[] decay = new double[order];
        double[] early = new double[order];
        double[] late = new double[order];
        Arrays.fill(decay, 1);
        TimeStep step = new TimeStep();
        for (int index = 0; index < steps; index++) {
            describe.accept(step, index);
            for (int mode = 0; mode < order; mode++) {
                double damping = 1 / (1 + step.weight() * rates[mode]);
                decay[mode] = advance(decay[mode], damping, 0, 0);
                double first = step.weight() * step.share(0);
                double second = step.weight() * step.share(1);
                early[mode] = advance(early[mode], damping, step.weight() - first, step.weight() - second);
                late[mode] = advance(late[mode], damping, first, second);
            }
        }
        int unknowns = inputs[0].length;
        int width = order + 2 * unknowns;
        double[] matrix = new double[order * width];
        for (int mode = 0; mode < order; mode++) {
            matrix[mode * width + mode] = decay[mode];
            for (int unknown = 0; unknown < unknowns; unknown++) {
                matrix[mode * width + order + unknown] = early[mode] * inputs[mode][unknown];
                matrix[mode * width + order + unknowns + unknown] = late[mode] * inputs[mode][unknown];
            }
        }
        return matrix;
    }

    private static double advance(double value, double damping, double firstLoad, double secondLoad) {
        double middle = damping * (value + firstLoad);
        return damping * (value + Sdirk.BETA * (middle - value) + secondLoad);
    }
}
