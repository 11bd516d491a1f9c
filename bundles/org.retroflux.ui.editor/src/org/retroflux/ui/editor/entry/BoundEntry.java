package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.Units;

/** A bound, the starting value or another thing that is known of an unknown quantity. The element that holds them comes and goes as needed. */
public record BoundEntry(CaseSession session, Estimable element, EAttribute feature, EAttribute bound)
        implements Entry {
    private Optional<Unknown> bounds() {
        return Elements.boundsOf(element, feature);
    }

    @Override
    public String label() {
        return Labels.of(bound);
    }

    @Override
    public String help() {
        return Labels.help(bound);
    }

    /** The entry of the stated bounds or, where there are none, of blank ones outside the case. */
    private FeatureEntry plain() {
        return new FeatureEntry(session, bounds().orElseGet(RfxFactory.eINSTANCE::createUnknown), bound);
    }

    private Unit unit() {
        return session.units().ofBound(element, feature, bound);
    }

    @Override
    public String text() {
        return plain().text();
    }

    @Override
    public String hint() {
        return unit().symbol().isEmpty() ? "optional" : "optional, in " + unit().symbol();
    }

    @Override
    public List<String> choices() {
        return plain().choices();
    }

    @Override
    public boolean isClosed() {
        return plain().isClosed();
    }

    @Override
    public boolean isSwitch() {
        return bound.getEType().getInstanceClass() == boolean.class;
    }

    @Override
    public void enter(String text, Object run) {
        Object value = parse(text);
        session.edit(
                "Change " + label(),
                run,
                () -> bounds().map(bounds -> change(bounds, value)).orElseGet(() -> create(value)));
    }

    /** Null for what holds by default. */
    private Object parse(String text) {
        if (text.isBlank()) {
            return null;
        }
        Object value = bound.getEType().getInstanceClass() == Double.class
                ? Double.valueOf(Units.parse(text, unit()))
                : plain().parse(text);
        return value.equals(bound.getDefaultValue()) ? null : value;
    }

    private Command change(Unknown bounds, Object value) {
        boolean saysMore = bounds.eClass().getEAllStructuralFeatures().stream()
                .anyMatch(other -> other != bound && other != Literals.UNKNOWN__OF && bounds.eIsSet(other));
        return value == null && !saysMore
                ? RemoveCommand.create(session.domain(), bounds)
                : SetCommand.create(session.domain(), bounds, bound, value == null ? SetCommand.UNSET_VALUE : value);
    }

    private Command create(Object value) {
        if (value == null) {
            return UnexecutableCommand.INSTANCE;
        }
        Unknown bounds = RfxFactory.eINSTANCE.createUnknown();
        bounds.eSet(bound, value);
        if (Elements.unknownQuantities(element).size() > 1) {
            bounds.setOf(Features.name(element, feature));
        }
        return AddCommand.create(session.domain(), element, Literals.ESTIMABLE__UNKNOWNS, bounds);
    }

    @Override
    public void settle(String text) {
        (Features.unit(bound).isPresent() ? plain() : new FeatureEntry(session, element, feature)).settle(text);
    }

    @Override
    public Optional<Finding> finding() {
        return bounds().flatMap(bounds -> session.findings().at(bounds, bound));
    }
}
