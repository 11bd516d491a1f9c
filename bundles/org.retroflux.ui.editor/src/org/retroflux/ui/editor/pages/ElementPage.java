package org.retroflux.ui.editor.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.drawing.BodyView;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.ElementTree;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;

/** A list of elements beside the drawing, and the form of the selected one beneath both. */
final class ElementPage implements CasePage {
    private final CaseSession session;
    private final Navigator navigator;
    private final String title;
    private final List<EReference> features;
    private EObject current;

    /** A page for what a case keeps in these features. */
    ElementPage(CaseSession session, Navigator navigator, String title, List<EReference> features) {
        this.session = session;
        this.navigator = navigator;
        this.title = title;
        this.features = features;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String topic() {
        return features.getFirst().getName();
    }

    @Override
    public boolean covers(EStructuralFeature feature) {
        return features.contains(feature);
    }

    @Override
    public void create(Composite parent) {
        SashForm rows = new SashForm(parent, SWT.VERTICAL);
        SashForm top = new SashForm(rows, SWT.HORIZONTAL);
        Composite list = new Composite(top, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(12, 0, 2, 0)
                .spacing(0, 0)
                .applyTo(list);
        ToolBar tools = new ToolBar(list, SWT.FLAT | SWT.RIGHT);
        TreeViewer viewer = new TreeViewer(list, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.NO_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(viewer.getControl());
        ElementTree tree = new ElementTree(viewer, session, this::roots, session::select);
        ElementTools actions = new ElementTools(session, tree, features);
        actions.fill(tools, viewer.getControl());
        Composite frame = new Composite(top, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(4, 12, 8, 0).applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(new BodyView(frame, session, navigator::reveal));
        top.setWeights(40, 60);
        Scroller scroller = new Scroller(rows, 12);
        Slot details = new Slot(scroller.body());
        rows.setWeights(36, 64);
        Live.follow(rows, session, () -> {
            follow();
            tree.refresh(current);
            actions.update();
            // Which fields apply depends on the physics and the body.
            details.show(
                    Arrays.asList(
                            current, session.root().getGeometry(), Relevance.key(session), Details.parts(current)),
                    slot -> {
                        scroller.setOrigin(0, 0);
                        if (current == null) {
                            boolean elsewhere = features.stream()
                                    .anyMatch(feature -> !Elements.ofType(session.root(), feature.getEReferenceType())
                                            .isEmpty());
                            Parts.note(
                                    slot,
                                    Labels.help(features.getFirst())
                                            + (elsewhere
                                                    ? " Each load case has its own, under Boundaries and sources."
                                                    : " There are none yet: press Add."));
                        } else {
                            new Details(session, current).create(slot);
                        }
                    });
        });
    }

    private List<EObject> roots() {
        return features.stream()
                .flatMap(feature ->
                        session.root().eContents().stream().filter(element -> element.eContainmentFeature() == feature))
                .toList();
    }

    /** Shows the selection if it is of this page, and otherwise stays with what it showed. */
    private void follow() {
        List<EObject> roots = roots();
        current = Stream.concat(Stream.of(session.selection(), current), roots.stream())
                .filter(element -> element != null && EcoreUtil.isAncestor(roots, element))
                .findFirst()
                .orElse(null);
    }
}
