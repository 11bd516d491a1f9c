package org.retroflux.ui.editor.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.drawing.CaseDrawing;
import org.retroflux.io.drawing.Drawing;
import org.retroflux.io.drawing.Shape;
import org.retroflux.ui.look.Theme;

/** A small drawing of a case without its words. It is made in the background, since that may take a mesh. */
public final class Thumbnail extends Canvas {
    private static final Point SIZE = new Point(132, 84);
    private static final double MARGIN = 8;
    // The sizes to ask the drawings for, so that lines and dots look right once they are scaled down.
    private static final double WIDTH = 330;
    private static final double HEIGHT = 120;

    private static final JobGroup ONE_BY_ONE = new JobGroup("Drawing cases", 1, 0);

    private Optional<Sheet> sheet = Optional.empty();

    public Thumbnail(Composite parent, Supplier<CaseFile> source) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Theme.exempt(this);
        addListener(SWT.Paint, event -> {
            Painter.clear(event.gc, Theme.of(this), getSize());
            sheet.ifPresent(drawn -> new Painter(event.gc, Theme.of(this), drawn, null).paint());
        });
        Display display = getDisplay();
        Job job = Job.createSystem("Drawing a case", (ICoreRunnable) monitor -> {
            Sheet drawn = draw(source.get());
            if (!monitor.isCanceled()) {
                display.asyncExec(() -> show(drawn));
            }
        });
        addListener(SWT.Dispose, event -> job.cancel());
        job.setJobGroup(ONE_BY_ONE);
        job.schedule();
    }

    private void show(Sheet drawn) {
        if (!isDisposed()) {
            sheet = Optional.of(drawn);
            redraw();
        }
    }

    private static Sheet draw(CaseFile file) {
        Drawing whole = new CaseDrawing(file.root(), Retroflux.mesh(file), Map.of()).draw(WIDTH, HEIGHT);
        // The thinnest lines lead to labels.
        List<Shape> shapes = whole.shapes().stream()
                .filter(shape ->
                        !((shape instanceof Shape.Label label && label.text().length() > 1)
                                || (shape instanceof Shape.Stroke line && line.width() < 1)))
                .toList();
        DoubleSummaryStatistics across = extent(shapes, 0);
        DoubleSummaryStatistics down = extent(shapes, 1);
        double zoom = Math.min(
                (SIZE.x - 2 * MARGIN) / (across.getMax() - across.getMin()),
                (SIZE.y - 2 * MARGIN) / (down.getMax() - down.getMin()));
        return new Sheet(
                new Drawing(whole.width(), whole.height(), shapes, whole.locator()),
                zoom,
                (SIZE.x - zoom * (across.getMin() + across.getMax())) / 2,
                (SIZE.y - zoom * (down.getMin() + down.getMax())) / 2);
    }

    private static DoubleSummaryStatistics extent(List<Shape> shapes, int axis) {
        return shapes.stream()
                .map(shape -> switch (shape) {
                    case Shape.Area area -> area.points();
                    case Shape.Stroke line -> line.points();
                    default -> new double[0];
                })
                .flatMapToDouble(points -> IntStream.range(0, points.length / 2).mapToDouble(i -> points[2 * i + axis]))
                .summaryStatistics();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(SIZE.x, SIZE.y);
    }
}
