package org.retroflux.ui.results.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.retroflux.io.scene.Camera;
import org.retroflux.io.scene.Scene;
import org.retroflux.io.scene.Vector;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.ui.look.Theme;
import org.retroflux.ui.plot.Caption;
import org.retroflux.ui.plot.ColourBar;
import org.retroflux.ui.plot.ColourScale;
import org.retroflux.ui.plot.ReadOut;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.UnitSystem;

/** Shows a scene with its colour bar. The probe follows the mouse until a click pins it. */
public final class FieldCanvas extends Composite {
    private final Caption caption;
    private final Canvas area;
    private final ColourBar colourBar;
    private Scene scene;
    private Optional<ColourScale> scale = Optional.empty();
    private double[] values;
    private Camera camera;
    private boolean moving;
    private Picture picture;
    private Image body;
    private Theme bodyTheme;
    private Optional<Picture.Probe> probe = Optional.empty();
    private boolean pinned;

    /** Has to be given a scene before it is seen. */
    public FieldCanvas(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        caption = new Caption(this);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(caption);
        area = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        colourBar = new ColourBar(this);
        GridDataFactory.fillDefaults().applyTo(colourBar);
        area.addPaintListener(event -> paint(event.gc));
        area.addListener(SWT.Resize, event -> look(camera, false));
        area.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = readOut()));
        addListener(SWT.Dispose, event -> discardBody());
        FieldGestures.attach(this, area);
    }

    /** Shows a scene at one of its times. The view and the probe stay while the body is the same. */
    public void show(String title, String note, Scene newScene, Optional<ColourScale> newScale, int time) {
        boolean sameBody = scene != null
                && scene.surface().vertices().equals(newScene.surface().vertices())
                && scene.spots().equals(newScene.spots());
        picture = newScene == scene ? picture : null;
        scene = newScene;
        scale = newScale;
        values = scene.values().apply(time);
        if (!sameBody) {
            resetView();
        }
        discardBody();
        caption.show(title, note, List.of());
        colourBar.show(scale);
        layout(true);
        area.redraw();
    }

    public void resetView() {
        probe = Optional.empty();
        pinned = false;
        look(Camera.facing(scene), false);
    }

    /** The control that takes the mouse and the keys. */
    public Control area() {
        return area;
    }

    /** What the probe says; empty while it is off the body. */
    public String readOut() {
        return probe.map(this::describe).orElse("");
    }

    @Override
    public boolean setFocus() {
        return area.forceFocus();
    }

    boolean isFlat() {
        return scene.surface().flat();
    }

    Camera camera() {
        return camera;
    }

    /** Changes the view. While it is {@code inMotion} the picture is coarser, to keep up. */
    void look(Camera newCamera, boolean inMotion) {
        camera = newCamera;
        moving = inMotion;
        picture = null;
        discardBody();
        area.redraw();
    }

    void hover(Optional<Point> mouse) {
        if (!pinned) {
            probe = mouse.flatMap(picture()::probe);
            area.redraw();
        }
    }

    /** Pins the probe to the body, or frees it if the spot is beside the body. */
    void pin(Point at) {
        probe = picture().probe(at);
        pinned = probe.isPresent();
        area.redraw();
    }

    private String describe(Picture.Probe at) {
        Vector place = at.place();
        Unit length = UnitSystem.current().unit("m", place.length());
        String coordinates = DoubleStream.of(place.x(), place.y(), place.z())
                .limit(isFlat() ? 2 : 3)
                .mapToObj(metres -> Numbers.format(length.fromSi(Math.rint(metres * 1e9) / 1e9), 4))
                .collect(Collectors.joining(", ", "(", ") " + length.symbol()));
        double value = at.value().applyAsDouble(values);
        return scale.map(shown -> (Double.isNaN(value)
                                        ? "No value"
                                        : shown.axis().unit().format(value, 5)) + " at ")
                        .orElse("")
                + coordinates
                + picture()
                        .markerAt(place)
                        .map(marker -> ", by " + marker.name())
                        .orElse("");
    }

    private Picture picture() {
        if (picture == null) {
            Point size = area.getSize();
            picture = new Picture(scene, camera, new Point(Math.max(size.x, 1), Math.max(size.y, 1)), moving ? 1 : 2);
        }
        return picture;
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(this);
        if (body == null || theme != bodyTheme) {
            discardBody();
            body = new Image(getDisplay(), picture().body(values, this::colour, theme));
            bodyTheme = theme;
        }
        Point size = area.getSize();

        gc.drawImage(body, 0, 0, body.getBounds().width, body.getBounds().height, 0, 0, size.x, size.y);
        picture().annotate(gc, values, this::colour, theme);
        probe.ifPresent(at -> {
            Point spot = picture().locate(at.place());
            gc.setForeground(Theme.DARK.text());
            gc.drawOval(spot.x - 5, spot.y - 5, 10, 10);
            gc.setForeground(Theme.LIGHT.text());
            gc.drawOval(spot.x - 6, spot.y - 6, 12, 12);
            ReadOut.paint(gc, theme, readOut(), spot, size);
        });
    }

    private int colour(double value) {
        return scale.orElseThrow().colour(value);
    }

    private void discardBody() {
        if (body != null) {
            body.dispose();
            body = null;
        }
    }
}
