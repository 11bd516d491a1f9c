package org.retroflux.ui.editor.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.retroflux.core.Fact;
import org.retroflux.core.record.Channel;
import org.retroflux.io.records.Preview;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.Relevance;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.RecordLook;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Slot;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.plot.Trace;

/** A record's file, how it was read, and the settings that overrule the importer's guesses. */
public record RecordPanel(CaseSession session, RecordFile record) {
    private static final int HEIGHT = 190;
    private static final int PLOT_HEIGHT = 155; // without the legend
    private static final int MAX_TRACES = 7;
    private static final int MAX_COLUMNS = 40;
    private static final int SHORT_FACT = 36;

    /** Adds the panel to a column. */
    public void create(Composite parent) {
        List<FeatureEntry> entries = FeatureEntry.all(session, record);
        FieldForm file = new FieldForm(parent, 1);
        entries.stream()
                .filter(entry -> CasePaths.isPath(entry.feature()))
                .forEach(entry -> file.ask(entry.label(), entry));
        Slot reading = new Slot(parent);
        Live.follow(reading, session, () -> {
            Optional<RecordLook> look = session.findings().survey().record(record);
            boolean faulted =
                    session.findings().at(record, Literals.RECORD_FILE__FILE).isPresent();
            reading.show(
                    List.of(look, faulted),
                    slot -> look.ifPresentOrElse(
                            found -> show(slot, found),
                            () -> Parts.note(
                                    slot,
                                    record.eContainer() instanceof Scan
                                            ? "A row for each point, with the columns x, y and value; or, for a scan with a grid, a cell for each point."
                                            : "Text, CSV and Excel files are read as they are: the layout, times and units are recognised.")));
        });
        Parts.heading(parent, "If it was read wrongly");
        FieldForm.of(
                parent,
                entries.stream()
                        .filter(entry ->
                                !CasePaths.isPath(entry.feature()) && Relevance.shows(session, record, entry.feature()))
                        .toList());
    }

    private void show(Composite parent, RecordLook look) {
        if (session.findings().at(record, Literals.RECORD_FILE__FILE).isEmpty()) {
            look.fault().ifPresent(fault -> new Notice(parent).show(true, fault.getMessage()));
        }
        look.preview().ifPresent(preview -> {
            Composite row = Parts.row(parent, look.channels().isEmpty() ? 1 : 2);
            ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
            rows(row, preview);
            plot(row, session, look::channels);
        });
        look.recording().ifPresent(recording -> {
            recording.warnings().forEach(warning -> new Notice(parent).show(false, warning.message()));
            Parts.heading(parent, "How it was read");
            account(parent, recording.account());
        });
    }

    /** Short facts stand three to a line, and long ones beneath them. */
    private static void account(Composite parent, List<Fact> facts) {
        Map<Boolean, List<String>> lines = facts.stream()
                .map(fact -> Labels.capital(fact.name()) + ": " + fact.text())
                .collect(Collectors.partitioningBy(line -> line.length() <= SHORT_FACT));
        Composite grid = Parts.row(parent, 3);
        lines.get(true).forEach(line -> Parts.note(grid, line));
        lines.get(false).forEach(line -> ((GridData) Parts.note(grid, line).getLayoutData()).horizontalSpan = 3);
    }

    private static void rows(Composite parent, Preview preview) {
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        Parts.across().hint(60, HEIGHT - table.getItemHeight()).applyTo(table);
        table.setSize(HEIGHT, HEIGHT); // GTK complains of scroll bars in a table that has no size yet
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        for (Preview.Heading heading :
                preview.columns().stream().limit(MAX_COLUMNS).toList()) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(Parts.literal(
                    heading.unit().isEmpty() ? heading.name() : heading.name() + " (" + heading.unit() + ")"));
            column.setToolTipText(Labels.capital(heading.content().name().toLowerCase(Locale.ROOT)));
        }
        preview.rows().forEach(cells -> new TableItem(table, SWT.NONE).setText(cells.toArray(String[]::new)));
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }

    /** Adds a plot of readings, which shows whenever there are some. */
    static void plot(Composite parent, CaseSession session, Supplier<List<Channel>> channels) {
        Slot place = new Slot(parent);
        Live.follow(place, session, () -> {
            List<Channel> all = channels.get();
            List<Channel> shown = all.stream()
                    .filter(channel -> channel.column()
                            .unit()
                            .equals(all.getFirst().column().unit()))
                    .limit(MAX_TRACES)
                    .toList();
            place.show(shown, slot -> {
                if (!shown.isEmpty()) {
                    PlotCanvas canvas = Parts.plot(slot);
                    Parts.across()
                            .grab(true, true)
                            .hint(60, PLOT_HEIGHT + 15 * shown.size())
                            .applyTo(canvas);
                    List<Trace> traces = IntStream.range(0, shown.size())
                            .mapToObj(i -> new Trace(
                                    shown.get(i).column().name(),
                                    shown.get(i).times(),
                                    shown.get(i).values(),
                                    Trace.Style.LINE,
                                    i))
                            .toList();
                    canvas.show(new Plot(
                            "",
                            "",
                            PlotAxis.of("Time", "s", 1),
                            PlotAxis.of("Reading", shown.getFirst().column().unit(), 1),
                            traces));
                }
            });
        });
    }
}
