package org.retroflux.ui.testing;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The widgets that a user can see, and the words on them. For the display's thread only. */
final class Widgets {
    private Widgets() {}

    /** A control and everything visible in it, in reading order, with the items of tool bars and tab folders. */
    static Stream<Widget> under(Control control) {
        if (control.isDisposed() || !control.isVisible()) {
            return Stream.empty();
        }
        Widget[] items =
                switch (control) {
                    case ToolBar bar -> bar.getItems();
                    case CTabFolder folder -> folder.getItems();
                    case TabFolder folder -> folder.getItems();
                    default -> new Widget[0];
                };
        Control[] children = control instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(
                Stream.concat(Stream.of(control), Arrays.stream(items)),
                Arrays.stream(children).flatMap(Widgets::under));
    }

    static String text(Widget widget) {
        return switch (widget) {
            case Label label -> withoutMnemonic(label.getText());
            case CLabel label -> withoutMnemonic(Objects.toString(label.getText(), ""));
            case Button button -> withoutMnemonic(button.getText());
            case Link link -> link.getText().replaceAll("</?a[^>]*>", "");
            case Hyperlink link -> Objects.toString(link.getText(), "");
            case Text field -> field.getText();
            case StyledText field -> field.getText();
            case Combo list -> list.getText();
            case CCombo list -> list.getText();
            case Table table ->
                Arrays.stream(table.getItems()).map(Widgets::text).collect(Collectors.joining("\n"));
            case TableItem row ->
                IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
                        .mapToObj(row::getText)
                        .collect(Collectors.joining("\t"));
            case Item item -> withoutMnemonic(item.getText());
            default -> "";
        };
    }

    /** Whether a widget reads so, but for a closing colon or ellipsis, or has this tool tip. */
    static boolean isLabelled(Widget widget, String label) {
        String tip =
                switch (widget) {
                    case ToolItem item -> item.getToolTipText();
                    case Control control -> control.getToolTipText();
                    default -> null;
                };
        return label.equals(tip)
                || text(widget).strip().replaceAll("(:|…)$", "").equals(label);
    }

    private static String withoutMnemonic(String text) {
        return text.replaceAll("&(.)", "$1");
    }
}
