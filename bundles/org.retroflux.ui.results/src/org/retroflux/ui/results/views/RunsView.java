package org.retroflux.ui.results.views;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.retroflux.ui.help.Help;
import org.retroflux.ui.look.Icon;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.results.running.Session;

/** The history. The Result view shows whatever is selected here, overlaid. */
public final class RunsView extends ViewPart {
    public static final String ID = "org.retroflux.ui.results.runs";

    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final Session session = Session.current();
    private TableViewer viewer;
    private List<Entry> listed = List.of();
    private boolean following;

    @Override
    public void createPartControl(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        frame.setLayout(new TableColumnLayout());
        Help.attach(frame, "runs");
        viewer = new TableViewer(frame, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        int letter = JFaceResources.getDialogFont().getFontData()[0].getHeight();
        addColumn("Run", new ColumnPixelData(6 * letter), entry -> Integer.toString(entry.number()));
        addColumn("Name", new ColumnWeightData(1, 10 * letter), Entry::name);
        addColumn(
                "Method",
                new ColumnPixelData(8 * letter),
                entry -> entry instanceof Entry.Finished(Run run) ? run.method() : "");
        addColumn("Finished", new ColumnPixelData(9 * letter), RunsView::state);
        viewer.addSelectionChangedListener(event -> {
            if (!following) {
                session.select(Arrays.stream(viewer.getStructuredSelection().toArray())
                        .map(Entry.class::cast)
                        .toList());
            }
        });
        RunActions.contribute(getViewSite(), viewer, session);
        session.onChange(frame, this::refresh);
        refresh();
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    private void refresh() {
        following = true;
        if (!listed.equals(session.entries())) {
            listed = session.entries();
            viewer.setInput(listed);
        }
        viewer.update(listed.stream().filter(Entry.Running.class::isInstance).toArray(), null);
        if (!Set.of(viewer.getStructuredSelection().toArray()).equals(Set.copyOf(session.selection()))) {
            viewer.setSelection(new StructuredSelection(session.selection().reversed()), true);
        }
        following = false;
    }

    private void addColumn(String heading, ColumnLayoutData width, Function<Entry, String> words) {
        boolean first = viewer.getTable().getColumnCount() == 0;
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(heading);
        ((TableColumnLayout) viewer.getTable().getParent().getLayout()).setColumnData(column.getColumn(), width);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object entry) {
                return words.apply((Entry) entry);
            }

            @Override
            public Image getImage(Object entry) {
                return first ? icon((Entry) entry).image() : null;
            }

            @Override
            public String getToolTipText(Object entry) {
                return entry instanceof Entry.Finished(Run run) ? run.name() + "\n" + run.caseFile() : null;
            }
        });
    }

    private static Icon icon(Entry entry) {
        return switch (entry) {
            case Entry.Running running -> Icon.SOLVE;
            case Entry.Failed failed -> failed.cancelled() ? Icon.CANCEL : Icon.ERROR;
            case Entry.Finished finished -> finished.run().warnings() > 0 ? Icon.WARNING : Icon.DONE;
        };
    }

    private static String state(Entry entry) {
        return switch (entry) {
            case Entry.Running running ->
                running.job().getState() == Job.RUNNING
                        ? Math.round(100 * running.job().done()) + " %"
                        : "waiting";
            case Entry.Failed failed -> failed.cancelled() ? "cancelled" : "failed";
            case Entry.Finished finished -> {
                ZonedDateTime time = finished.run().finished().atZone(ZoneId.systemDefault());
                yield time.format(
                        time.toLocalDate().equals(LocalDate.now()) ? TODAY : DateTimeFormatter.ISO_LOCAL_DATE);
            }
        };
    }
}
