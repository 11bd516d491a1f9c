package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Fit;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;
import org.retroflux.model.file.Values;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Studies;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.Units;

/** An attribute or reference of an element, described by the Ecore model alone. */
public record FeatureEntry(CaseSession session, EObject element, EStructuralFeature feature) implements Entry {
    /** An entry for each attribute and reference of an element. */
    public static List<FeatureEntry> all(CaseSession session, EObject element) {
        return Values.features(element.eClass()).stream()
                .map(feature -> new FeatureEntry(session, element, feature))
                .toList();
    }

    @Override
    public String label() {
        return Labels.of(element, feature);
    }

    @Override
    public String help() {
        return Labels.help(element, feature);
    }

    /** The unit that the value is shown in, and that a bare number is taken in. */
    public Unit unit() {
        if (feature.getEType() == Literals.SERIES) {
            return Unit.of(Features.unit(element, feature).orElse(""));
        }
        if (element instanceof Adjustment remark
                && remark.eContainer() != null
                && feature.getEType().getInstanceClass() == Double.class
                && Features.unit(feature).isEmpty()) {
            Unit adjusted = Adjustments.attribute(remark)
                    .filter(value -> !(remark instanceof Fit fit && Adjustments.isFactor(fit)))
                    .map(value -> session.units().of(remark.eContainer(), value))
                    .orElse(Unit.of(""));
            return remark instanceof Tolerance ? adjusted.difference() : adjusted;
        }
        return bounded()
                .map(quantity -> session.units().ofBound(element.eContainer(), quantity, feature))
                .orElseGet(() -> session.units().of(element, feature));
    }

    /** The quantity that the element holds the bounds of, if it does. */
    private Optional<EAttribute> bounded() {
        return element instanceof Unknown bounds && bounds.eContainer() != null
                ? Elements.quantityOf(bounds)
                : Optional.empty();
    }

    @Override
    public String text() {
        return switch (element.eGet(feature)) {
            case null -> "";
            case Double number -> unit().format(number);
            case Constant constant -> unit().format(constant.value());
            case Object value -> Values.text(value);
        };
    }

    @Override
    public String hint() {
        return Stream.of(feature.isRequired() ? "required" : Labels.whenEmpty(element, feature), unit().symbol())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", in "));
    }

    @Override
    public List<String> choices() {
        if (feature instanceof EReference reference) {
            Stream<String> names = Elements.ofType(session.root(), reference.getEReferenceType()).stream()
                    .flatMap(candidate -> Elements.name(candidate).stream());
            return Stream.concat(feature.isRequired() ? Stream.empty() : Stream.of(""), names)
                    .toList();
        }
        if (feature.getEType() instanceof EEnum literals) {
            return literals.getELiterals().stream()
                    .filter(literal -> !(literal.getInstance() instanceof Observable read)
                            || Observables.of(Studies.physics(element)).contains(read))
                    .map(EEnumLiteral::getLiteral)
                    .toList();
        }
        return isSwitch()
                ? List.of("false", "true")
                : Suggestions.of(session, element, feature).orElse(List.of());
    }

    @Override
    public boolean isClosed() {
        return feature instanceof EReference || feature.getEType() instanceof EEnum || isSwitch();
    }

    @Override
    public boolean hasSuggestions() {
        return Suggestions.of(session, element, feature).isPresent();
    }

    public boolean isQuantity() {
        return feature.getEType() == Literals.QUANTITY;
    }

    /** What a table or formula for the value may depend on. */
    public List<Variable> variables() {
        return Bodies.variables(element, feature);
    }

    @Override
    public void enter(String text, Object run) {
        session.retract(run); // what the text means depends on the value before the run
        set(parse(text), run);
    }

    /**
     * The value that a text stands for, in the model's unit.
     *
     * @throws ValueSyntaxException if it stands for none
     */
    public Object parse(String text) {
        if (text.isBlank()) {
            if (feature == Literals.NAMED__NAME) {
                throw new ValueSyntaxException("the name is empty", "Type one.");
            }
            return feature.getDefaultValue();
        }
        Class<?> type = feature.getEType().getInstanceClass();
        if (type == double.class || type == Double.class) {
            return Units.parse(text, unit());
        }
        if (isQuantity() && ShownUnits.isMeasure(text)) {
            boolean startsFormula = element.eGet(feature) instanceof Formula
                    && ShownUnits.named(text, unit()).isEmpty();
            return startsFormula ? new Formula(text) : new Constant(Units.parse(text, unit()));
        }
        return Values.parse(
                element, feature, Features.isMultiline(feature) ? text.replace("\r\n", "\n") : text.strip());
    }

    /** Gives the feature a value, in the model's unit; null unsets it. */
    public void set(Object value, Object run) {
        session.edit("Change " + label(), run, () -> {
            if (Objects.equals(value, element.eGet(feature))) {
                return UnexecutableCommand.INSTANCE;
            }
            CompoundCommand change = new CompoundCommand();
            change.append(SetCommand.create(
                    session.domain(), element, feature, value == null ? SetCommand.UNSET_VALUE : value));
            Consequences.of(session, element, feature, value).forEach(change::append);
            return change;
        });
    }

    @Override
    public void settle(String text) {
        ShownUnits.named(text, unit()).filter(typed -> !typed.equals(unit())).ifPresent(typed -> {
            session.units()
                    .choose(
                            Features.unit(feature).isEmpty()
                                    ? bounded()
                                            .map(EStructuralFeature.class::cast)
                                            .orElse(feature)
                                    : feature,
                            typed);
            session.changed(); // the same field of other elements has to show it before a bare number is typed there
        });
    }

    @Override
    public Optional<Finding> finding() {
        return session.findings().at(element, feature);
    }
}
