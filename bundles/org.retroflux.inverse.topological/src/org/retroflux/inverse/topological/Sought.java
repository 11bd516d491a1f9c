package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.defects.FlawedBody;
import org.retroflux.model.RfxPackage.Literals;

/** The one defect that a case asks for, and what it says of it. */
record Sought(Flaw flaw, List<UnknownQuantity> unknowns) {

    /** Empty unless the model has a defect of this kind, and no other unknowns. */
    static Optional<Sought> of(InverseProblem problem, Class<? extends Flaw> kind) {
        return (problem.model() instanceof FlawedBody body ? body.sought() : Optional.<Flaw>empty())
                .filter(kind::isInstance)
                .map(flaw -> new Sought(
                        flaw,
                        problem.model().blocks().stream()
                                .map(ParameterBlock::unknown)
                                .toList()));
    }

    /** Why a method for defects of this kind, whose place and radius are unknown, does not suit the problem. */
    static List<String> objections(InverseProblem problem, Class<? extends Flaw> kind, String element) {
        return of(problem, kind).filter(Sought::lacksPlaceAndRadius).isPresent()
                ? tooFewReadings(problem)
                : List.of("it needs one <" + element + "> whose x, y and radius are unknown, and no other unknown");
    }

    /** With no readings to spare, a defect cannot be told from noise, and finding none would mean nothing. */
    static List<String> tooFewReadings(InverseProblem problem) {
        int needed = problem.model().parameterCount() + 3;
        return Arrays.stream(problem.readings().toFit())
                                .filter(Double::isFinite)
                                .count()
                        >= needed
                ? List.of()
                : List.of("it needs at least " + needed + " readings, from further sensors or load cases");
    }

    String name() {
        return unknowns.getFirst().name();
    }

    Optional<UnknownQuantity> unknown(EAttribute attribute) {
        return unknowns.stream()
                .filter(unknown -> unknown.attribute() == attribute)
                .findFirst();
    }

    /** Whether the place and these quantities are unknown, and nothing else. */
    boolean lacksPlaceAnd(EAttribute... others) {
        return unknowns.size() == 2 + others.length
                && Stream.concat(Stream.of(Literals.DEFECT__X, Literals.DEFECT__Y), Stream.of(others))
                        .allMatch(attribute -> unknown(attribute).isPresent());
    }

    boolean lacksPlaceAndRadius() {
        return lacksPlaceAnd(Literals.DEFECT__RADIUS);
    }

    /** Whether a value is within the bounds of a quantity, but for rounding. */
    boolean allows(EAttribute attribute, double value) {
        return unknown(attribute)
                .map(unknown -> Math.abs(unknown.clamp(value) - value) <= 1e-12 * Math.abs(value))
                .orElse(true);
    }

    boolean allowsPlace(double x, double y) {
        return allows(Literals.DEFECT__X, x) && allows(Literals.DEFECT__Y, y);
    }
}
