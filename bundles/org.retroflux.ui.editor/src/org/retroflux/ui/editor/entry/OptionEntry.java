package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.retroflux.core.method.Option;
import org.retroflux.model.MethodOption;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.Units;

/** An option of the study's method, described by the method's declaration alone. */
public record OptionEntry(CaseSession session, Option<?> option) implements Entry {
    private Optional<MethodOption> stated() {
        return StudyEntry.study(session).getOptions().stream()
                .filter(own -> option.name().equals(own.getName()))
                .findFirst();
    }

    @Override
    public String label() {
        String name = Labels.capital(option.name().replace('-', ' '));
        return option.unit().isEmpty() ? name : name + " (" + option.unit() + ")";
    }

    @Override
    public String help() {
        return option.help() + " Give " + option.range() + ". If left to the method: " + option.automatic() + ".";
    }

    @Override
    public String text() {
        return stated().map(MethodOption::getValue).orElse(isClosed() ? Option.AUTOMATIC : "");
    }

    @Override
    public String hint() {
        return Option.AUTOMATIC;
    }

    @Override
    public List<String> choices() {
        return isClosed()
                ? Stream.concat(Stream.of(Option.AUTOMATIC), option.choices().stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    @Override
    public boolean isClosed() {
        return !option.choices().isEmpty();
    }

    @Override
    public void enter(String text, Object run) {
        boolean automatic = text.isBlank() || text.strip().equalsIgnoreCase(Option.AUTOMATIC);
        Unit unit = Unit.of(option.unit());
        String value =
                ShownUnits.named(text, unit).isPresent() ? Numbers.format(Units.parse(text, unit)) : text.strip();
        if (!automatic) {
            option.parse(value);
        }
        session.edit(
                "Change " + label(),
                run,
                () -> automatic
                        ? stated().map(own -> RemoveCommand.create(session.domain(), own))
                                .orElse(UnexecutableCommand.INSTANCE)
                        : state(value));
    }

    private Command state(String value) {
        if (stated().isPresent()) {
            return SetCommand.create(session.domain(), stated().get(), Literals.METHOD_OPTION__VALUE, value);
        }
        MethodOption added = RfxFactory.eINSTANCE.createMethodOption();
        added.setName(option.name());
        added.setValue(value);
        Study study = StudyEntry.study(session);
        if (study.eContainer() != null) {
            return AddCommand.create(session.domain(), study, Literals.STUDY__OPTIONS, added);
        }
        study.getOptions().add(added);
        return SetCommand.create(session.domain(), session.root(), Literals.CASE__STUDY, study);
    }

    @Override
    public EObject element() {
        return StudyEntry.study(session);
    }

    @Override
    public EStructuralFeature feature() {
        return Literals.STUDY__OPTIONS;
    }

    @Override
    public Optional<Finding> finding() {
        return stated().flatMap(own -> session.findings().at(own, Literals.METHOD_OPTION__VALUE));
    }
}
