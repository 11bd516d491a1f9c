package org.retroflux.forward.elasticity;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Observables;

/** A component of the displacement, with the attributes and the sensors that are about it. */
enum Direction {
    X(
            Literals.BOUNDARY__DISPLACEMENT_X,
            Literals.BOUNDARY__TRACTION_X,
            Observable.DISPLACEMENT_X,
            Observable.TRACTION_X),
    Y(
            Literals.BOUNDARY__DISPLACEMENT_Y,
            Literals.BOUNDARY__TRACTION_Y,
            Observable.DISPLACEMENT_Y,
            Observable.TRACTION_Y);

    final EAttribute displacement;
    final EAttribute traction;
    private final Observable moved;
    private final Observable loaded;

    Direction(EAttribute displacement, EAttribute traction, Observable moved, Observable loaded) {
        this.displacement = displacement;
        this.traction = traction;
        this.moved = moved;
        this.loaded = loaded;
    }

    static Optional<Direction> of(EAttribute attribute) {
        return Stream.of(values())
                .filter(along -> along.displacement == attribute || along.traction == attribute)
                .findFirst();
    }

    static Optional<Direction> readBy(Sensor sensor) {
        return Stream.of(values())
                .filter(along -> along.moved == sensor.getMeasures())
                .findFirst();
    }

    /** That of the displacement for the state, and else that of the traction. */
    Measure measure(LinearBody.Role role) {
        Observables.Words words =
                Observables.words(PhysicsKind.ELASTICITY, role == LinearBody.Role.STATE ? moved : loaded);
        return new Measure(words.id(), words.label(), words.unit());
    }
}
