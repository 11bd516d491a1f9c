package org.retroflux.inverse.completion;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.hipparchus.complex.Complex;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.Crack;
import org.retroflux.model.RfxPackage.Literals;

/**
 * A line along an axis that a crack is known to lie on, as far as it runs through a body.
 *
 * @param axis the one along which it runs, so that the crack's tips are unknown in this coordinate
 * @param level its other coordinate, in m
 */
record KnownLine(int axis, double level) {
    private static final List<List<EAttribute>> TIPS = List.of(
            List.of(Literals.CRACK__START_X, Literals.CRACK__END_X),
            List.of(Literals.CRACK__START_Y, Literals.CRACK__END_Y));

    /** Empty unless all that is unknown is how far the case's one crack reaches along such a line. */
    static Optional<KnownLine> of(Problem problem) {
        if (problem.root().getCracks().size() != 1) {
            return Optional.empty();
        }
        Crack crack = problem.root().getCracks().getFirst();
        List<EAttribute> unknown =
                problem.unknowns().stream().map(UnknownQuantity::attribute).toList();
        int axis = TIPS.indexOf(unknown);
        if (axis < 0) {
            return Optional.empty();
        }
        double[] levels = TIPS.get(1 - axis).stream()
                .mapToDouble(tip -> problem.law(crack, tip).orElseThrow().at(0, 0, 0))
                .toArray();
        return levels[0] == levels[1] ? Optional.of(new KnownLine(axis, levels[0])) : Optional.empty();
    }

    /** How far x and y lie to the left of the line, in m. */
    double offset(double[] point) {
        return axis == 0 ? point[1] - level : level - point[0];
    }

    /** x and y of the place with this coordinate along the line. */
    Complex place(double along) {
        return axis == 0 ? new Complex(along, level) : new Complex(level, along);
    }
}
