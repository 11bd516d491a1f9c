package org.retroflux.ui.editor.start;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.retroflux.io.examples.Example;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.examples.Job;
import org.retroflux.ui.editor.drawing.Thumbnail;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Scroller;
import org.retroflux.ui.editor.widgets.Slot;

/** The examples: their jobs in a list, and a card for each example of the chosen job or of a search. */
final class Gallery {
    private static final Set<String> FOR_A_START = Set.of("quench-probe", "slab-flux");
    private static final int CARD_WIDTH = 380;

    private final Map<Job, List<Example>> examples = Examples.byJob();
    private final Consumer<String> opener;
    private Text search;
    private Table jobs;
    private Scroller scroller;
    private Slot cards;

    /** The opener is given {@code example:NAME}. */
    Gallery(Consumer<String> opener) {
        this.opener = opener;
    }

    void create(Composite parent) {
        Composite both = Parts.row(parent, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        Composite side = new Composite(both, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 8, 12).applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Search");
        search.setToolTipText("Search the examples");
        GridDataFactory.fillDefaults().applyTo(search);
        jobs = new Table(side, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER | SWT.NO_SCROLL);
        examples.forEach((job, own) -> new TableItem(jobs, SWT.NONE).setText(job.title() + " (" + own.size() + ")"));
        jobs.select(0);
        GridDataFactory.fillDefaults().applyTo(jobs);
        Parts.across().applyTo(Parts.note(side, "Open one and press Solve (F9)."));
        scroller = new Scroller(both, 12);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        cards = new Slot(scroller.body());
        jobs.addListener(SWT.Selection, event -> {
            search.setText("");
            refresh();
        });
        search.addListener(SWT.Modify, event -> refresh());
        scroller.addListener(SWT.Resize, event -> refresh());
        refresh();
    }

    private void refresh() {
        List<Example> shown = chosen().sorted(
                        Comparator.comparing((Example example) -> !FOR_A_START.contains(example.name()))
                                .thenComparing(Example::title))
                .toList();
        int columns = Math.max(1, scroller.getSize().x / CARD_WIDTH);
        cards.show(List.of(shown, columns), slot -> {
            scroller.setOrigin(0, 0);
            Composite grid = Parts.row(slot, columns);
            GridLayoutFactory.fillDefaults()
                    .numColumns(columns)
                    .equalWidth(true)
                    .spacing(20, 14)
                    .applyTo(grid);
            shown.forEach(example -> card(grid, example));
            if (shown.isEmpty()) {
                Parts.note(grid, "No example has these words.");
            }
        });
    }

    /** A search goes through all jobs. */
    private Stream<Example> chosen() {
        List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+"));
        if (search.getText().isBlank()) {
            return examples.values().stream()
                    .skip(Math.max(jobs.getSelectionIndex(), 0))
                    .limit(1)
                    .flatMap(List::stream);
        }
        return examples.values().stream()
                .flatMap(List::stream)
                .filter(example -> words.stream()
                        .allMatch(String.join(" ", example.name(), example.title(), example.notes())
                                .toLowerCase(Locale.ROOT)::contains));
    }

    private void card(Composite parent, Example example) {
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 2).applyTo(card);
        Parts.across().applyTo(card);
        String name = Examples.PREFIX + example.name();
        Runnable open = () -> opener.accept(name);
        Thumbnail picture = new Thumbnail(card, () -> Examples.open(name));
        picture.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        picture.addListener(SWT.MouseUp, event -> open.run());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .applyTo(picture);
        Link title = Parts.link(card, example.title(), open);
        Parts.bold(title, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        Parts.note(card, example.notes().split("(?<=\\.) (?=\\p{Lu})")[0].replace(" °", "\u00a0°"))
                .setToolTipText(Parts.literal(example.notes()));
    }
}
