package org.retroflux.ui.editor.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.entry.Entry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Panel;
import org.retroflux.ui.editor.widgets.Parts;

/** The control for an entry: a check box, a list or a text, the last with suggestions or a file dialog if it has use for them. */
public final class EntryField extends Panel {
    private final Entry entry;
    private final EntryValue value;
    private final DataBindingContext bindings = new DataBindingContext();

    public EntryField(Composite parent, Entry entry) {
        super(parent);
        this.entry = entry;
        value = new EntryValue(entry, this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        Control control = entry.isSwitch() ? checkBox() : entry.isClosed() ? list() : text();
        control.setToolTipText(Parts.literal(entry.help()));
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = entry.label()));
        Live.follow(this, entry.session(), value::refresh);
        addListener(SWT.Dispose, event -> {
            bindings.dispose();
            value.dispose();
        });
    }

    public Entry entry() {
        return entry;
    }

    boolean isBlank() {
        return value.getValue().isBlank();
    }

    /** What is wrong with the text or the value. */
    public Optional<Finding> finding() {
        return value.finding();
    }

    private Control checkBox() {
        Button box = new Button(this, SWT.CHECK);
        ((GridLayout) getLayout()).marginHeight =
                (FieldForm.lineHeight(this) - box.computeSize(SWT.DEFAULT, SWT.DEFAULT).y) / 2;
        bindings.bindValue(
                WidgetProperties.buttonSelection().observe(box),
                value,
                UpdateValueStrategy.create(IConverter.<Boolean, String>create(String::valueOf)),
                UpdateValueStrategy.create(IConverter.<String, Boolean>create(Boolean::valueOf)));
        box.addListener(SWT.Selection, event -> value.settle());
        return box;
    }

    /** Not bound, since filling a list would pass for the choice of nothing. */
    private Control list() {
        Combo list = Parts.list(this);
        Parts.across().span(2, 1).applyTo(list);
        Live.follow(list, entry.session(), () -> {
            String[] items = Stream.concat(entry.choices().stream(), Stream.of(entry.text()))
                    .distinct()
                    .toArray(String[]::new);
            if (!Arrays.equals(items, list.getItems())) {
                list.setItems(items);
            }
            list.select(list.indexOf(entry.text()));
        });
        list.addListener(SWT.Selection, event -> {
            value.setValue(list.getText());
            value.settle();
        });
        return list;
    }

    private Control text() {
        boolean multiline = Features.isMultiline(entry.feature());
        Text text = new Text(this, SWT.BORDER | (multiline ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        Parts.across()
                .hint(60, multiline ? 3 * text.getLineHeight() : SWT.DEFAULT)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(text);
        bindings.bindValue(WidgetProperties.text(SWT.Modify).observe(text), value);
        Live.follow(text, entry.session(), () -> text.setMessage(entry.hint()));
        text.addListener(SWT.FocusOut, event -> value.settle());
        text.addListener(SWT.DefaultSelection, event -> value.settle());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit &= !value.cancel();
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        if (CasePaths.isPath(entry.feature())) {
            GridDataFactory.swtDefaults().indent(6, 0).applyTo(Parts.button(this, "Browse…", () -> browse(text)));
        } else if (entry.hasSuggestions()) {
            Button arrow = new Button(this, SWT.ARROW | SWT.DOWN);
            GridDataFactory.fillDefaults().applyTo(arrow);
            arrow.setToolTipText("Suggestions");
            arrow.addListener(SWT.Selection, event -> suggest(text));
        }
        return text;
    }

    private void suggest(Text text) {
        IAction none = Parts.action("Nothing to suggest yet", () -> {});
        none.setEnabled(false);
        List<IAction> choices = entry.choices().stream()
                .map(choice -> Parts.action(choice, () -> take(text, choice)))
                .toList();
        Parts.dropDown(this, text.getBounds(), choices.isEmpty() ? List.of(none) : choices);
    }

    private void browse(Text text) {
        Path caseFile = entry.session().path();
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose a " + Labels.of(entry.element().eClass()).toLowerCase(Locale.ROOT));
        dialog.setFilterPath(
                String.valueOf(CasePaths.resolve(caseFile, entry.text().isEmpty() ? "none" : entry.text())
                        .orElse(caseFile)
                        .getParent()));
        dialog.openDialog().ifPresent(file -> take(text, CasePaths.write(caseFile, Path.of(file))));
    }

    private void take(Text text, String chosen) {
        text.setText(chosen);
        value.settle();
    }
}
