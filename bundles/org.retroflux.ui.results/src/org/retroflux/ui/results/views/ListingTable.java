package org.retroflux.ui.results.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.retroflux.ui.results.pages.Page;

/** Rows of words. Copy takes the selected ones, or all, in a form that a spreadsheet accepts. */
public final class ListingTable extends Composite {
    private final Table table;
    private Page.Listing listing = new Page.Listing("", List.of(), List.of());

    public ListingTable(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        table = new Table(this, SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.Resize, event -> fitColumns());
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("Copy", this::copy));
        table.setMenu(menu.createContextMenu(table));
    }

    public void show(Page.Listing newListing) {
        listing = newListing;
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        listing.headings().forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        listing.rows().forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        fitColumns();
    }

    /** Each column is as wide as its words, up to half the table; the last takes what is left. */
    private void fitColumns() {
        int left = table.getClientArea().width;
        for (TableColumn column : table.getColumns()) {
            column.pack();
            boolean last = table.indexOf(column) == table.getColumnCount() - 1;
            column.setWidth(
                    last ? Math.max(left, column.getWidth()) : Math.min(column.getWidth(), table.getSize().x * 3 / 5));
            left -= column.getWidth();
        }
    }

    private void copy() {
        List<List<String>> rows = table.getSelectionCount() == 0
                ? listing.rows()
                : Arrays.stream(table.getSelectionIndices())
                        .sorted()
                        .mapToObj(listing.rows()::get)
                        .toList();
        String text = rows.stream()
                .map(row -> String.join("\t", row) + System.lineSeparator())
                .collect(Collectors.joining());
        Clipboard clipboard = new Clipboard(getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
