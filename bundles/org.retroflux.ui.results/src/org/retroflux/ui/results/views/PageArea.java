package org.retroflux.ui.results.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.retroflux.core.result.Dataset;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.plot.PlotPoint;
import org.retroflux.ui.results.export.Exhibit;
import org.retroflux.ui.results.field.FieldCanvas;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.pages.Frames;
import org.retroflux.ui.results.pages.Page;
import org.retroflux.ui.results.pages.Pages;

/** Shows one page in the control that suits its kind, with a slider if it has frames. */
final class PageArea extends Composite {
    private final StackLayout stack = new StackLayout();
    private final Composite book;
    private final Label message;
    private final PlotCanvas plot;
    private final FieldCanvas field;
    private final ListingTable listing;
    private final StyledText source;
    private final FrameSlider slider;
    private Optional<Page> page = Optional.empty();
    private Optional<Dataset> iterate = Optional.empty();

    PageArea(Composite parent, Consumer<Page.Pick> picked) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        book = new Composite(this, SWT.NONE);
        book.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(book);
        Composite centred = new Composite(book, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(30, 0).applyTo(centred);
        message = new Label(centred, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(message);
        plot = new PlotCanvas(book);
        plot.onPick(point -> pickAt(point).ifPresent(picked));
        plot.describeWith(point -> pickAt(point).map(pick -> pick.option() + " " + Numbers.format(pick.value(), 4)));
        field = new FieldCanvas(book);
        listing = new ListingTable(book);
        source = new StyledText(book, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        source.setFont(JFaceResources.getTextFont());
        source.setMargins(8, 6, 8, 6);
        source.setWrapIndent(40);
        slider = new FrameSlider(this, this::showFrame);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
    }

    /** Gives the pictures a context menu. */
    void offer(Menu menu) {
        plot.area().setMenu(menu);
        field.area().setMenu(menu);
    }

    void show(Page newPage) {
        if (page.orElse(null) != newPage) {
            page = Optional.of(newPage);
            iterate = Optional.empty();
            slider.show(newPage.frames());
            showFrame();
        }
    }

    void showIterate(Dataset estimate) {
        if (iterate.orElse(null) != estimate) {
            showMessage("");
            iterate = Optional.of(estimate);
            Pages.iterate(estimate).ifPresent(drawn -> {
                bringUp(plot);
                plot.show(drawn);
            });
        }
    }

    void showMessage(String text) {
        page = Optional.empty();
        iterate = Optional.empty();
        slider.show(Frames.SINGLE);
        message.setText(text);
        message.requestLayout();
        bringUp(message.getParent());
    }

    void resetZoom() {
        if (stack.topControl == field) {
            field.resetView();
        } else {
            plot.resetZoom();
        }
    }

    Optional<Exhibit> exhibit(OpenRun run) {
        return page.map(shown -> new Exhibit(run, shown, slider.frame(), stack.topControl));
    }

    @Override
    public boolean setFocus() {
        return page.isPresent() && stack.topControl.setFocus();
    }

    private Optional<Page.Pick> pickAt(PlotPoint point) {
        return page.orElse(null) instanceof Page.Chart chart ? chart.pick().apply(point) : Optional.empty();
    }

    private void showFrame() {
        int frame = slider.frame();
        switch (page.orElseThrow()) {
            case Page.Chart chart -> {
                bringUp(plot);
                plot.show(chart.plot().apply(frame));
            }
            case Page.Body body -> {
                field.show(
                        body.frames().qualify(body.heading(), frame), body.note(), body.scene(), body.scale(), frame);
                bringUp(field);
            }
            case Page.Listing rows -> {
                bringUp(listing);
                listing.show(rows);
            }
            case Page.Source text -> {
                source.setText(text.text());
                bringUp(source);
            }
        }
    }

    private void bringUp(Control control) {
        stack.topControl = control;
        book.layout();
    }
}
