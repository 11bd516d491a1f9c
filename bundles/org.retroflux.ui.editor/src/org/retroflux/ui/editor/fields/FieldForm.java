package org.retroflux.ui.editor.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.entry.Entry;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;
import org.retroflux.ui.editor.widgets.Panel;
import org.retroflux.ui.editor.widgets.Parts;

/** A grid of labelled fields, each with its fault beneath it. */
public final class FieldForm extends Panel {
    private final int fieldsAcross;

    /** An empty form with one or more fields to a line. */
    public FieldForm(Composite parent, int fieldsAcross) {
        super(parent);
        this.fieldsAcross = fieldsAcross;
        GridLayoutFactory.fillDefaults()
                .numColumns(2 * fieldsAcross)
                .spacing(8, 4)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    /** An empty form to suit some entries: two fields to a line if they are many and small. */
    public FieldForm(Composite parent, List<? extends Entry> entries) {
        this(
                parent,
                entries.size() > 3
                                && entries.stream()
                                        .noneMatch(entry -> entry.feature().getEType() == Literals.QUANTITY)
                        ? 2
                        : 1);
    }

    /** A form with a field for each of the entries. */
    public static FieldForm of(Composite parent, List<? extends Entry> entries) {
        FieldForm form = new FieldForm(parent, entries);
        entries.forEach(form::add);
        return form;
    }

    /** Adds the field for an entry, and returns the place that holds it. */
    public Composite add(Entry entry) {

        boolean wide = CasePaths.isPath(entry.feature()) || Features.isMultiline(entry.feature());
        Composite cell = cell(entry.label(), entry.help(), wide);
        return entry instanceof FeatureEntry own && own.isQuantity()
                ? watch(cell, entry, new QuantityField(cell, own)::finding)
                : watch(cell, entry, new EntryField(cell, entry)::finding);
    }

    /**
     * Adds a question of the wizard. It takes a single line even for a quantity, and is not faulted for being
     * unanswered.
     */
    public void ask(String label, Entry entry) {
        Composite cell = cell(label, entry.help(), false);
        EntryField field = new EntryField(cell, entry);
        watch(cell, entry, () -> field.finding().filter(finding -> !field.isBlank()));
    }

    private static Composite watch(Composite cell, Entry entry, Supplier<Optional<Finding>> finding) {
        Notice notice = new Notice(cell);
        Live.followAtRest(notice, entry.session(), () -> notice.show(finding.get()));
        return cell;
    }

    /** Adds a label, and returns the place for its field. */
    public Composite cell(String text, String help, boolean wide) {
        Label label = Parts.label(this, text);
        label.setToolTipText(Parts.literal(help));
        // Level with the first line of the field, however much stands beneath that.
        int drop = (lineHeight(this) - label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y) / 2;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, drop)
                .applyTo(label);
        Composite cell = new Cell(this);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(wide ? 2 * fieldsAcross - 1 : 1, 1)
                .applyTo(cell);
        return cell;
    }

    /** The height of a text field. */
    static int lineHeight(Composite parent) {
        Text probe = new Text(parent, SWT.BORDER);
        int height = probe.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        probe.dispose();
        return height;
    }

    /** Gives the focus to the field for a feature, if one lies within a control. */
    public static boolean focus(Control within, EStructuralFeature feature) {
        if (within instanceof EntryField field && field.entry().feature() == feature) {
            return field.setFocus();
        }
        return within instanceof Composite parent
                && Arrays.stream(parent.getChildren()).anyMatch(child -> focus(child, feature));
    }

    /** Asks for the same small width whatever it holds, so that the fields of a line share it evenly. */
    private static final class Cell extends Panel {
        private static final int WIDTH = 60;

        Cell(Composite parent) {
            super(parent);

            GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        }

        @Override
        public Point computeSize(int width, int height, boolean changed) {
            return super.computeSize(width == SWT.DEFAULT ? WIDTH : width, height, changed);
        }
    }
}
