package org.retroflux.inverse.kernel.basis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.inverse.kernel.PlainBlock;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;

/** Turns a case into a {@link HeatedBlock} and back. The spline measures space and time by one distance, so both must be about 1. */
final class Scaling {
    /** The scaled duration is the Fourier number, but no shorter than this, where the matrix becomes singular. */
    private static final double SHORTEST = 0.3;

    private final Problem problem;
    private final PlainBlock block;
    private final Optional<Law> factor;
    private final double start;
    private final double end;
    private final double length;
    private final double duration;

    /** The unit of time, in s. */
    private final double clock;

    /** Takes the time of the profile, in s. */
    Scaling(Problem problem, PlainBlock block, double end) {
        this.problem = problem;
        this.block = block;
        this.end = end;
        UnknownQuantity unknown = problem.unknowns().getFirst();
        factor = Elements.boundsOf(unknown.element(), unknown.attribute())
                .flatMap(known -> problem.law(known, Literals.UNKNOWN__FACTOR));
        start = problem.readings().times()[0];
        length = Arrays.stream(block.extents()).max().orElseThrow();
        duration = Math.clamp(block.diffusivity() * (end - start) / (length * length), SHORTEST, 1);
        clock = (end - start) / duration;
    }

    boolean hasFactorOfPlace() {
        return factor.stream().flatMap(law -> law.variables().stream()).anyMatch(variable -> variable != Variable.TIME);
    }

    /** The source's known factor at a time in s. */
    double factor(double time) {
        return factor.map(law -> law.at(time, 0, 0)).orElse(1.0);
    }

    /** The unit of length, in m. */
    double length() {
        return length;
    }

    double[] scaled(double[] place) {
        return Arrays.stream(place, 0, block.dimension())
                .map(coordinate -> coordinate / length)
                .toArray();
    }

    /** A scaled source as the unknown of the case, in W/m³. */
    double power(double source) {
        return source * block.capacity() / (clock * factor(end));
    }

    /** The problem for the temperature less a level in °C, which the penalty then draws it to. */
    HeatedBlock heated(double level, SmoothProfile profile) {
        double[] extents = Arrays.copyOf(scaled(block.extents()), block.dimension() + 1);
        extents[block.dimension()] = duration;
        return new HeatedBlock(
                extents,
                block.diffusivity() * clock / (length * length),
                time -> factor(time == duration ? end : start + clock * time) / factor(end),
                point -> condition(point, extents, level),
                profile::laplacian);
    }

    private HeatedBlock.Condition condition(double[] point, double[] extents, double level) {
        if (point[block.dimension()] == 0) {
            return HeatedBlock.Condition.held(
                    value(problem.root().getInitial(), Literals.INITIAL_STATE__TEMPERATURE, point) - level);
        }
        // On an edge, a face that is held goes before the others.
        return IntStream.range(0, block.dimension())
                .filter(axis -> point[axis] == 0 || point[axis] == extents[axis])
                .mapToObj(axis -> onFace(axis, point, level))
                .max(Comparator.comparingDouble(HeatedBlock.Condition::level))
                .orElseThrow();
    }

    private HeatedBlock.Condition onFace(int axis, double[] point, double level) {
        double outward = point[axis] > 0 ? 1 : -1;
        Optional<Boundary> stated = problem.root().getBoundaries().stream()
                .filter(boundary -> Bodies.face(boundary).equals(block.face(axis, outward > 0)))
                .findFirst();
        if (stated.isEmpty()) {
            return new HeatedBlock.Condition(0, outward, axis, 0);
        }
        Boundary face = stated.get();
        if (face.getTemperature() != null) {
            return HeatedBlock.Condition.held(value(face, Literals.BOUNDARY__TEMPERATURE, point) - level);
        }
        double htc = value(face, Literals.BOUNDARY__HTC, point);
        double inflow = value(face, Literals.BOUNDARY__FLUX, point)
                + htc * (value(face, Literals.BOUNDARY__FLUID_TEMPERATURE, point) - level);
        double conductance = block.conductivity() / length;
        double sum = htc + conductance;
        return new HeatedBlock.Condition(htc / sum, outward * conductance / sum, axis, inflow / sum);
    }

    private double value(EObject element, EAttribute quantity, double[] point) {
        double[] place = Arrays.copyOf(Arrays.copyOf(point, block.dimension()), 3);
        double time = start + clock * point[block.dimension()];
        return problem.law(element, quantity)
                .map(law -> law.at(time, 0, length * place[0], length * place[1], length * place[2]))
                .orElse(0.0);
    }
}
