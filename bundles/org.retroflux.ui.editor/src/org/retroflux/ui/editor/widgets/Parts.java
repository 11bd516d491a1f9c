package org.retroflux.ui.editor.widgets;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.plot.PlotCanvas;

/** The headings, notes and rows that all pages are made of. */
public final class Parts {
    private Parts() {}

    /** Layout for what takes the width that it is given, however long its content. */
    public static GridDataFactory across() {
        return GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT);
    }

    /** A row of so many columns, across its parent. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    /** A bold line with a rule after it. */
    public static Label heading(Composite parent, String text) {
        Composite row = row(parent, 2);
        ((GridLayout) row.getLayout()).marginTop = parent.getChildren().length > 1 ? 8 : 0;
        Label heading = label(row, text);
        bold(heading, 0);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(new Label(row, SWT.SEPARATOR | SWT.HORIZONTAL));
        return heading;
    }

    /** Makes a control's text bold, and so many points larger. */
    public static void bold(Control control, int larger) {
        FontDescriptor font =
                JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).increaseHeight(larger);
        control.setFont(JFaceResources.managerFor(control).create(font));
    }

    /** A label that shows its text as it is, ampersands included. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** Text that wraps. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }

    /** Quiet text that wraps. */
    public static Label note(Composite parent, String text) {
        Label label = paragraph(parent, text);
        tint(label, Theme::muted);
        return label;
    }

    /** Gives a control a text colour that follows the theme. */
    public static void tint(Control control, Function<Theme, Color> colour) {
        Theme.exempt(control);
        control.setForeground(colour.apply(Theme.of(control)));
        control.getParent().addListener(SWT.Paint, event -> {
            if (!control.isDisposed() && !control.getForeground().equals(colour.apply(Theme.of(control)))) {
                control.setForeground(colour.apply(Theme.of(control)));
            }
        });
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A line that is one link. */
    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    /** A drop-down list that lets the mouse wheel scroll the page instead of changing a value unnoticed. */
    public static Combo list(Composite parent) {
        Combo list = new Combo(parent, SWT.READ_ONLY);
        list.addListener(SWT.MouseWheel, event -> event.doit = false);
        return list;
    }

    /** A plot that leaves the mouse wheel to the page. */
    public static PlotCanvas plot(Composite parent) {
        PlotCanvas canvas = new PlotCanvas(parent);
        for (Listener zoom : canvas.area().getListeners(SWT.MouseWheel)) {
            canvas.area().removeListener(SWT.MouseWheel, zoom);
        }
        return canvas;
    }

    /** Drops a menu of actions below a rectangle of a control. */
    public static void dropDown(
            Control owner, org.eclipse.swt.graphics.Rectangle below, List<? extends IAction> actions) {
        MenuManager manager = new MenuManager();
        actions.forEach(manager::add);
        Menu menu = manager.createContextMenu(owner);
        menu.addListener(
                SWT.Hide, event -> event.display.timerExec(1000, manager::dispose)); // a choice follows the hiding
        menu.setLocation(owner.toDisplay(below.x, below.y + below.height));
        menu.setVisible(true);
    }

    public static IAction action(String text, Runnable work) {
        return new Action(literal(text).replace('\t', ' ') + (text.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Shows a control of a grid, or hides it and frees its room. */
    public static void show(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    /** Keeps a widget from taking an ampersand for a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
