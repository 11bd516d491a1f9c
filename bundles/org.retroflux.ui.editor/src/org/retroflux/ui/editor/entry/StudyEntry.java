package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Study;
import org.retroflux.ui.editor.session.CaseSession;

/** An attribute of the study. A case need not have a study, and gets one with the first value that is no default. */
public record StudyEntry(CaseSession session, EStructuralFeature feature) implements DerivedEntry {
    /** The study of a case or, detached, the one that it has by default. */
    public static Study study(CaseSession session) {
        return Objects.requireNonNullElseGet(session.root().getStudy(), RfxFactory.eINSTANCE::createStudy);
    }

    @Override
    public FeatureEntry plain() {
        return new FeatureEntry(session, study(session), feature);
    }

    @Override
    public String text() {
        return plain().text();
    }

    @Override
    public String hint() {
        return plain().hint();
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
    public void enter(String text, Object run) {
        session.retract(run);
        Object value = plain().parse(text);
        if (session.root().getStudy() != null) {
            plain().set(value, run);
        } else if (!Objects.equals(value, feature.getDefaultValue())) {
            Study study = study(session);
            study.eSet(feature, value);
            session.edit(
                    "Change " + label(),
                    run,
                    () -> SetCommand.create(session.domain(), session.root(), Literals.CASE__STUDY, study));
        }
    }

    @Override
    public void settle(String text) {
        plain().settle(text);
    }
}
