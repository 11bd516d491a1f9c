package org.retroflux.ui.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** A window, dialog or part, worked by the labels that a user sees. Each method waits for its widget to appear. */
public record Pane(Control root) {
    private static final Duration TIME_TO_PAINT = Duration.ofMillis(600);

    public static Pane window() {
        return new Pane(Ui.get(() -> Ui.page().getWorkbenchWindow().getShell()));
    }

    public static Pane dialog(String title) {
        return new Pane(Ui.waitFor(
                "the dialog \"" + title + "\" opens",
                () -> Arrays.stream(Ui.display().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()));
    }

    /** The part of this pane that a control of some class takes up. */
    public Pane within(Class<? extends Control> type) {
        return new Pane(find(type));
    }

    /** The visible widgets of a class, as they are now. */
    public <T extends Widget> List<T> all(Class<T> type) {
        return Ui.get(() ->
                Widgets.under(root).filter(type::isInstance).map(type::cast).toList());
    }

    /** The first visible widget of a class. */
    public <T extends Widget> T find(Class<T> type) {
        return Ui.waitFor(
                "a " + type.getSimpleName() + " shows", () -> all(type).stream().findFirst());
    }

    /** The first widget of a class that follows a label, or has it as its tool tip. */
    public <T extends Widget> T field(String label, Class<T> type) {
        return Ui.waitFor(
                "a " + type.getSimpleName() + " labelled \"" + label + "\" shows",
                () -> Widgets.under(root)
                        .dropWhile(widget -> !Widgets.isLabelled(widget, label))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** All the words on show, a line for each widget or row. */
    public String text() {
        return Ui.get(() -> Widgets.under(root)
                .map(Widgets::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }

    public void waitForText(String words) {
        Ui.waitUntil("\"" + words + "\" shows", () -> text().contains(words));
    }

    /** Presses a button, tool item, link or tab. */
    public void click(String label) {
        Widget target = Ui.waitFor(
                "\"" + label + "\" can be clicked",
                () -> Widgets.under(root)
                        .filter(widget -> Widgets.isLabelled(widget, label))
                        .filter(Clicks::areTakenBy)
                        .findFirst());
        Ui.post(() -> Clicks.click(target));
    }

    /** Replaces the text of a field, and leaves the field. */
    public void type(String label, String text) {
        Text field = field(label, Text.class);
        Ui.post(() -> {
            field.setFocus();
            field.setText(text);
            field.notifyListeners(SWT.FocusOut, new Event());
        });
    }

    /** Chooses the first item of a drop-down list that starts with these words. */
    public void choose(String label, String item) {
        Combo list = field(label, Combo.class);
        int index = Ui.waitFor(
                "\"" + label + "\" offers \"" + item + "\"",
                () -> IntStream.range(0, list.getItemCount())
                        .filter(i -> list.getItem(i).startsWith(item))
                        .boxed()
                        .findFirst());
        Ui.post(() -> {
            list.select(index);
            list.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Selects the first row that holds each of these words, in the first table that has them all. */
    public void selectRows(String... words) {
        Table table = Ui.waitFor(
                "a table has " + List.of(words),
                () -> all(Table.class).stream()
                        .filter(candidate -> Arrays.stream(words).allMatch(Widgets.text(candidate)::contains))
                        .findFirst());
        Ui.post(() -> {
            table.setSelection(Arrays.stream(words)
                    .flatMap(word -> Arrays.stream(table.getItems())
                            .filter(row -> Widgets.text(row).contains(word))
                            .limit(1))
                    .toArray(TableItem[]::new));
            Event event = new Event();
            event.item = table.getSelection()[0];
            table.notifyListeners(SWT.Selection, event);
        });
    }

    /** Saves what the screen shows of this pane as {@code target/screenshots/NAME.png}, and returns that file. */
    public Path screenshot(String name) {
        Path file = Path.of("target", "screenshots", name + ".png").toAbsolutePath();
        Ui.pause(TIME_TO_PAINT);
        Ui.run(() -> {
            Files.createDirectories(file.getParent());
            root.update();
            Rectangle bounds = root instanceof Shell
                    ? root.getBounds()
                    : Ui.display().map(root.getParent(), null, root.getBounds());
            Image image = new Image(Ui.display(), bounds.width, bounds.height);
            GC screen = new GC(Ui.display());
            screen.copyArea(image, bounds.x, bounds.y);
            screen.dispose();
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            image.dispose();
            writer.save(file.toString(), SWT.IMAGE_PNG);
        });
        return file;
    }
}
