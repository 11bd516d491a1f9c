package org.retroflux.ui.editor.fields;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.retroflux.model.quantity.Variable;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.ShownUnits;
import org.retroflux.ui.editor.entry.TableRows;
import org.retroflux.ui.editor.session.Finding;
import org.retroflux.ui.editor.widgets.EditTarget;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Panel;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.units.Unit;

/** A table of a quantity beside its plot. Cells are typed in place, or pasted from a spreadsheet. */
public final class TableField extends Panel implements EditTarget {
    private static final int WIDTH = 230;

    private final FeatureEntry entry;
    private final Typing typing;
    private final TableRows rows = new TableRows();
    private final Table grid;
    private final TableEditor cellEditor;
    private final Combo variables;
    private Variable variable;
    /** What the two columns are written in. */
    private List<Unit> units;
    /** The value that the rows stand for. */
    private Object known;

    TableField(Composite parent, FeatureEntry entry) {
        super(parent);
        this.entry = entry;
        typing = new Typing(entry, this);
        variable =
                entry.variables().isEmpty() ? Variable.TIME : entry.variables().getFirst();
        units = wantedUnits();
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        grid = createGrid();
        cellEditor = new TableEditor(grid);
        cellEditor.grabHorizontal = true;
        Parts.across().hint(60, LawPlot.HEIGHT).span(1, 2).applyTo(LawPlot.create(this, entry));
        Composite tools = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 0).applyTo(tools);
        variables = Parts.list(tools);
        variables.setToolTipText("What the table depends on");
        variables.setItems(entry.variables().stream()
                .map(choice -> "of " + choice.symbol())
                .toArray(String[]::new));
        variables.addListener(SWT.Selection, event -> {
            variable = entry.variables().get(variables.getSelectionIndex());
            units = wantedUnits();
            commitStep();
        });
        GridDataFactory.swtDefaults().applyTo(variables);
        Parts.show(variables, variables.getItemCount() > 1);
        Parts.link(tools, "Paste", this::paste).setToolTipText("Replace the rows by two columns from a spreadsheet");
        Parts.link(tools, "Copy", this::copy);
        Parts.link(tools, "Remove", this::delete).setToolTipText("Remove the selected rows");
        Live.follow(this, entry.session(), this::refresh);
        fill();
    }

    private Table createGrid() {
        Composite frame = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 100).applyTo(frame);
        Table table = new Table(frame, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(2));
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(3));
        frame.setLayout(columns);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.MouseUp, event -> {
            TableItem row = table.getItem(new Point(event.x, event.y));
            if (row != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                edit(table.indexOf(row), row.getBounds(1).x <= event.x ? 1 : 0);
            }
        });
        table.addListener(SWT.DefaultSelection, event -> edit(Math.max(table.getSelectionIndex(), 0), 0));
        attachTo(table);
        return table;
    }

    Optional<Finding> finding() {
        return typing.refusal().or(entry::finding);
    }

    private List<Unit> wantedUnits() {
        return List.of(ShownUnits.usual(variable.unit()), entry.unit());
    }

    private void refresh() {
        Object value = entry.element().eGet(entry.feature());
        if (value instanceof org.retroflux.model.quantity.Table table
                && !(table.equals(known) && units.equals(wantedUnits()))) {
            closeCell();
            typing.end();
            known = table;
            variable = table.variable();
            units = wantedUnits();
            rows.show(table, units.getFirst(), units.getLast());
            fill();
        }
    }

    private void fill() {
        variables.select(entry.variables().indexOf(variable));
        grid.getColumn(0).setText(units.getFirst().heading(variable.symbol()));
        grid.getColumn(1)
                .setText(
                        units.getLast().symbol().isEmpty()
                                ? "Value"
                                : units.getLast().symbol());
        grid.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            grid.getItem(i).setText(new String[] {rows.cell(i, 0), rows.cell(i, 1)});
        }
    }

    private void commit() {
        typing.attempt(run -> entry.set(rows.table(variable, units.getFirst(), units.getLast()), run));
        known = entry.element().eGet(entry.feature());
    }

    /** Commits as a step of its own, and shows the rows sorted and in the units of the headings. */
    private void commitStep() {
        commit();
        settle();
    }

    private void settle() {
        if (typing.refusal().isEmpty()) {
            known = null;
            refresh();
        }
        fill();
    }

    /** Opens a cell for typing. Tab and Enter go on to the next. */
    public Text edit(int row, int column) {
        closeCell();
        fill();
        int line = Math.min(row, rows.size() - 1);
        grid.setSelection(line);
        Text cell = new Text(grid, SWT.NONE);
        cell.setText(rows.cell(line, column));
        cell.selectAll();
        cell.addListener(SWT.Verify, event -> {
            if (event.text.strip().matches("(?s).*[\\t\\n].*")) { // several cells
                event.doit = false;
                event.display.asyncExec(this::paste);
            }
        });
        cell.addListener(SWT.Modify, event -> {
            rows.set(line, column, cell.getText());
            commit();
        });
        cell.addListener(SWT.Traverse, event -> traverse(event, 2 * line + column));
        cell.addListener(
                SWT.FocusOut,
                event -> event.display.asyncExec(() -> {
                    if (!cell.isDisposed()) {
                        closeCell();
                        settle();
                    }
                }));
        cellEditor.setEditor(cell, grid.getItem(line), column);
        cell.setFocus();
        return cell;
    }

    private void traverse(Event event, int place) {
        int next =
                switch (event.detail) {
                    case SWT.TRAVERSE_RETURN, SWT.TRAVERSE_TAB_NEXT -> place + 1;
                    case SWT.TRAVERSE_TAB_PREVIOUS -> place - 1;
                    case SWT.TRAVERSE_ESCAPE -> -1;
                    default -> place;
                };
        if (next != place) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            event.display.asyncExec(() -> {
                if (typing.refusal().isEmpty()) {
                    typing.end();
                }
                if (next >= 0 && next < 2 * rows.size()) {
                    edit(next / 2, next % 2);
                } else {
                    grid.setFocus();
                }
            });
        }
    }

    private void closeCell() {
        if (cellEditor.getEditor() != null) {
            cellEditor.getEditor().dispose();
        }
    }

    @Override
    public void copy() {
        Clipboard clipboard = new Clipboard(getDisplay());
        clipboard.setContents(
                new Object[] {rows.copy().isEmpty() ? "\n" : rows.copy()}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    @Override
    public void paste() {
        Clipboard clipboard = new Clipboard(getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        closeCell();
        typing.attempt(run -> rows.paste(text));
        if (typing.refusal().isEmpty()) {
            commitStep();
        }
    }

    @Override
    public void selectAll() {
        grid.selectAll();
    }

    @Override
    public void delete() {
        closeCell();
        Arrays.stream(grid.getSelectionIndices())
                .boxed()
                .sorted(Comparator.reverseOrder())
                .forEach(rows::remove);
        grid.deselectAll();
        commitStep();
    }
}
