package org.retroflux.ui.editor.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.ui.editor.session.CaseSession;

/** One tab of the editor. It is built when it is first shown. */
public interface CasePage {
    String title();

    /** The topic of the guide that F1 opens. */
    String topic();

    /** Whether the page edits what a case keeps in this feature. */
    boolean covers(EStructuralFeature feature);

    /** Builds the page in an empty composite. */
    void create(Composite parent);

    /** The pages, in their order. Geometry takes whatever part of a case no other page does. */
    static List<CasePage> all(CaseSession session, Navigator navigator) {
        List<CasePage> pages = new ArrayList<>(List.of(
                new OverviewPage(session, navigator),
                new ElementPage(
                        session,
                        navigator,
                        "Materials",
                        List.of(Literals.CASE__MATERIALS, Literals.CASE__WATER, Literals.CASE__UNCERTAIN_INPUTS)),
                new ElementPage(
                        session,
                        navigator,
                        "Boundaries and sources",
                        List.of(
                                Literals.CASE__BOUNDARIES,
                                Literals.CASE__SOURCES,
                                Literals.CASE__DISCHARGES,
                                Literals.CASE__WAVE,
                                Literals.CASE__INITIAL,
                                Literals.CASE__LOAD_CASES)),
                new ElementPage(
                        session,
                        navigator,
                        "Sensors and records",
                        List.of(
                                Literals.CASE__SENSORS,
                                Literals.CASE__SCANS,
                                Literals.CASE__RECORDS,
                                Literals.CASE__DESIGN)),
                new StudyPage(session)));
        List<EReference> rest = Literals.CASE.getEAllContainments().stream()
                .filter(feature -> pages.stream().noneMatch(page -> page.covers(feature)))
                .toList();
        pages.add(1, new ElementPage(session, navigator, "Geometry", rest));
        return pages;
    }
}
