package org.retroflux.ui.editor.entry;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.retroflux.model.Boundary;
import org.retroflux.model.Discharge;
import org.retroflux.model.Estimable;
import org.retroflux.model.Reach;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.session.CaseSession;

/** What else has to change with a value, for the case to go on meaning what the user meant. */
final class Consequences {
    private Consequences() {}

    static List<Command> of(CaseSession session, EObject element, EStructuralFeature feature, Object value) {
        EditingDomain domain = session.domain();
        List<Command> also = new ArrayList<>();
        if (element instanceof Estimable owner && feature instanceof EAttribute quantity) {
            if (value == Quantity.UNKNOWN) { // bounds that named no quantity must now say which is theirs
                owner.getUnknowns().stream()
                        .filter(bounds -> bounds.getOf() == null)
                        .forEach(bounds -> Elements.quantityOf(bounds)
                                .ifPresent(own -> also.add(SetCommand.create(
                                        domain, bounds, Literals.UNKNOWN__OF, Features.name(owner, own)))));
            } else {
                Elements.boundsOf(owner, quantity).ifPresent(bounds -> also.add(RemoveCommand.create(domain, bounds)));
            }
        }
        if (element instanceof Boundary boundary && feature == Literals.NAMED__NAME && boundary.getFace() == null) {
            List<String> faces = Suggestions.faces(session);
            if (boundary.getName() != null && faces.contains(boundary.getName()) && !faces.contains(value)) {
                also.add(SetCommand.create(domain, boundary, Literals.BOUNDARY__FACE, boundary.getName()));
            }
        }
        if (element instanceof Reach && feature == Literals.REACH__MIXED) { // nothing in a mixed reach has a y
            boolean mixed = Boolean.TRUE.equals(value);
            for (Discharge discharge : session.root().getDischarges()) {
                if (mixed
                        ? discharge.getY() == Quantity.UNKNOWN
                        : discharge.getY() == null && discharge.getX() == Quantity.UNKNOWN) {
                    also.add(SetCommand.create(
                            domain,
                            discharge,
                            Literals.DISCHARGE__Y,
                            mixed ? SetCommand.UNSET_VALUE : Quantity.UNKNOWN));
                    Elements.boundsOf(discharge, Literals.DISCHARGE__Y)
                            .ifPresent(bounds -> also.add(RemoveCommand.create(domain, bounds)));
                }
            }
        }
        if (element instanceof Sensor sensor) {
            also.addAll(of(session, sensor, feature, value));
        }
        if (element instanceof Study study
                && feature == Literals.STUDY__METHOD
                && !study.getOptions().isEmpty()) {
            also.add(RemoveCommand.create(domain, List.copyOf(study.getOptions())));
        }
        return also;
    }

    private static List<Command> of(CaseSession session, Sensor sensor, EStructuralFeature feature, Object value) {
        if (feature == Literals.NAMED__NAME && sensor.getColumn() == null && sensor.getName() != null) {
            List<String> columns = session.findings().survey().columns();
            if (columns.contains(sensor.getName()) && !columns.contains(value)) {
                return List.of(SetCommand.create(session.domain(), sensor, Literals.SENSOR__COLUMN, sensor.getName()));
            }
        }
        List<EAttribute> places = List.of(Literals.SENSOR__DEPTH, Literals.SENSOR__X);
        if (value == null || !places.contains(feature)) {
            return List.of();
        }
        return places.stream()
                .filter(other -> other != feature && sensor.eIsSet(other))
                .map(other -> SetCommand.create(session.domain(), sensor, other, SetCommand.UNSET_VALUE))
                .toList();
    }
}
