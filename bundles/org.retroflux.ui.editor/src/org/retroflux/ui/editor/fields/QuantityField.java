package org.retroflux.ui.editor.fields;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;
import org.retroflux.ui.editor.entry.BoundEntry;
import org.retroflux.ui.editor.entry.ColumnEntry;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.QuantityKind;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Panel;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;
import org.retroflux.ui.units.Unit;

/** A quantity: the choice of how it is given, and beside and beneath that whatever this way needs. */
public final class QuantityField extends Panel {
    private static final Set<QuantityKind> TYPED =
            EnumSet.of(QuantityKind.NONE, QuantityKind.CONSTANT, QuantityKind.FORMULA);

    private static final List<EAttribute> USUAL =
            List.of(Literals.UNKNOWN__MIN, Literals.UNKNOWN__MAX, Literals.UNKNOWN__GUESS);

    private final FeatureEntry entry;
    private final Combo kinds;
    private final Slot beside;
    private final Slot beneath;
    /** The last value of each kind, so that trying another kind loses nothing. */
    private final Map<QuantityKind, Quantity> earlier = new EnumMap<>(QuantityKind.class);

    private Supplier<Optional<Finding>> finding;
    private QuantityKind kind;
    private boolean stated;

    QuantityField(Composite parent, FeatureEntry entry) {
        super(parent);
        this.entry = entry;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 4).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        kinds = Parts.list(this);
        kinds.setToolTipText("How the quantity is given");
        kinds.setItems(Arrays.stream(QuantityKind.values())
                .filter(offered -> offered.suits(entry) || offered == QuantityKind.of(value()))
                .map(QuantityKind::label)
                .toArray(String[]::new));
        kinds.addListener(
                SWT.Selection,
                event -> choose(QuantityKind.valueOf(kinds.getText().toUpperCase(Locale.ROOT))));
        beside = new Slot(this);
        ((GridData) beside.getLayoutData()).verticalAlignment = SWT.CENTER;
        beneath = new Slot(this);
        ((GridData) beneath.getLayoutData()).horizontalSpan = 2;
        Live.follow(this, entry.session(), this::refresh);
    }

    Optional<Finding> finding() {
        return finding.get();
    }

    private Quantity value() {
        return (Quantity) entry.element().eGet(entry.feature());
    }

    private void choose(QuantityKind chosen) {
        if (chosen != kind) {
            Quantity before = value();
            if (before != null) {
                earlier.put(QuantityKind.of(before), before);
            }
            entry.set(earlier.containsKey(chosen) ? earlier.get(chosen) : chosen.from(before, entry), new Object());
            show(chosen);
        }
    }

    /** A kind that was chosen but has no value yet stays, until there is a value and that is taken away from outside. */
    private void refresh() {
        if (value() != null) {
            show(QuantityKind.of(value()));
            stated = true;
        } else if (kind == null || (stated && !hasFocusWithin())) {
            show(entry.feature().isRequired() ? QuantityKind.CONSTANT : QuantityKind.NONE);
        }
    }

    private boolean hasFocusWithin() {
        return Stream.iterate(getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .anyMatch(control -> control == this);
    }

    private void show(QuantityKind shown) {
        kind = shown;
        stated = false;
        kinds.select(kinds.indexOf(shown.label()));
        beside.show(TYPED.contains(shown) ? TYPED : shown, this::fillBeside);
        beneath.show(shown == QuantityKind.NONE ? QuantityKind.CONSTANT : shown, this::fillBeneath);
    }

    private void fillBeside(Composite slot) {
        switch (kind) {
            case NONE, CONSTANT, FORMULA -> finding = new EntryField(slot, entry)::finding;
            case COLUMN -> finding = new EntryField(slot, new ColumnEntry(entry))::finding;
            case TABLE -> Parts.note(slot, "Linear between the rows, and held beyond them");
            case UNKNOWN -> {
                finding = entry::finding;
                Parts.note(slot, "To be estimated from the readings");
            }
        }
    }

    private void fillBeneath(Composite slot) {
        if (kind == QuantityKind.TABLE) {
            finding = new TableField(slot, entry)::finding;
        } else if (kind == QuantityKind.FORMULA) {
            String unit = Unit.of(entry.unit().si()).symbol();
            String variables = entry.variables().stream()
                    .map(variable -> variable.symbol() + " in " + variable.unit())
                    .collect(Collectors.joining(", "));
            Parts.note(slot, (unit.isEmpty() ? "With " : "In " + unit + ", with ") + variables);
            Parts.across().hint(60, LawPlot.HEIGHT).applyTo(LawPlot.create(slot, entry));
        } else if (kind == QuantityKind.UNKNOWN && entry.element() instanceof Estimable owner) {
            fillBounds(slot, owner);
        }
    }

    /** Bounds and a start are asked for at once; the rest waits behind a link unless some of it is stated. */
    private void fillBounds(Composite slot, Estimable owner) {
        EAttribute quantity = (EAttribute) entry.feature();
        Predicate<EAttribute> isStated = bound -> Elements.boundsOf(owner, quantity)
                .filter(bounds -> bounds.eIsSet(bound))
                .isPresent();
        List<EAttribute> further = Literals.UNKNOWN.getEAllAttributes().stream()
                .filter(bound -> bound != Literals.UNKNOWN__OF && !USUAL.contains(bound))
                .filter(isStated.or(bound -> Relevance.applies(entry.session(), owner, bound)))
                .toList();
        FieldForm form = new FieldForm(slot, 2);
        Consumer<EAttribute> add = bound -> form.add(new BoundEntry(entry.session(), owner, quantity, bound));
        USUAL.forEach(add);
        if (further.stream().anyMatch(isStated)) {
            further.forEach(add);
            return;
        }
        Link more = Parts.link(form, "More…", () -> {});
        more.setToolTipText("What else is known in advance");
        more.addListener(SWT.Selection, event -> {
            more.dispose();
            further.forEach(add);
            Scroller.reflow(form);
        });
    }
}
