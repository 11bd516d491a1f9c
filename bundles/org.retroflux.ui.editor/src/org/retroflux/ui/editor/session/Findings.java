package org.retroflux.ui.editor.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.validation.CaseValidator;

/** Gathers what is wrong with a case from validation, from the survey of its records, and from the fields. */
public final class Findings {
    private final CaseSession session;
    private final Map<Object, Finding> refused = new LinkedHashMap<>();
    private Survey survey = Survey.NONE;
    private List<Finding> found;

    Findings(CaseSession session) {
        this.session = session;
    }

    public List<Finding> all() {
        if (found == null) {
            found = session.formatFault()
                    .map(fault -> List.of(new Finding(
                            true,
                            session.root(),
                            Optional.empty(),
                            Finding.sentences(fault.getMessage(), fault.remedy()))))
                    .orElseGet(this::gather);
        }
        return found;
    }

    private List<Finding> gather() {
        List<Finding> gathered = new ArrayList<>(refused.values());
        CaseValidator.validate(session.root())
                .forEach(fault ->
                        gathered.add(Finding.of(fault, session.units().of(fault.element(), fault.feature()))));
        for (Survey.Remark remark : survey.remarks()) {
            session.elementAt(remark.place())
                    .ifPresent(element ->
                            gathered.add(new Finding(remark.error(), element, remark.feature(), remark.message())));
        }
        return List.copyOf(gathered);
    }

    /** The first finding for one field. */
    public Optional<Finding> at(EObject element, EStructuralFeature feature) {
        return all().stream()
                .filter(finding ->
                        finding.element() == element && finding.feature().equals(Optional.of(feature)))
                .findFirst();
    }

    /** Whether the element itself has an error. */
    public boolean hasError(EObject element) {
        return all().stream().anyMatch(finding -> finding.error() && finding.element() == element);
    }

    /** Lists text that a field holds but the case could not take, until it is {@link #withdraw withdrawn}. */
    public void refuse(Object field, Finding finding) {
        refused.put(field, finding);
        session.changed();
    }

    public void withdraw(Object field) {
        if (refused.remove(field) != null) {
            session.changed();
        }
    }

    /** The last survey that finished. */
    public Survey survey() {
        return survey;
    }

    void surveyed(Survey finished) {
        survey = finished;
        session.changed();
    }

    void forget() {
        found = null;
    }
}
