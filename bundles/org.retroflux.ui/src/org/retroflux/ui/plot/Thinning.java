package org.retroflux.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.retroflux.core.result.Band;

/**
 * Reduces a trace to what the pixels can show, in one pass and without losing a peak, so that drawing takes as long
 * for a million points as for a few thousand. Shapes are x, y, x, y, … in pixels.
 */
final class Thinning {
    /** The side of a dot, in pixels. */
    static final int DOT = 2;

    private Thinning() {}

    /** Points that follow each other within one column of pixels. */
    private record Column(int first, int last, int highest, int lowest) {}

    /** A line's unbroken pieces. Of each column it keeps the first, the highest, the lowest and the last point. */
    static List<float[]> line(double[] x, double[] y, Viewport view) {
        List<float[]> pieces = new ArrayList<>();
        for (List<Column> columns : columns(x, y, y, view)) {
            Points points = new Points();
            for (Column column : columns) {
                int early = Math.min(column.highest, column.lowest);
                int late = Math.max(column.highest, column.lowest);
                int previous = -1;
                for (int i : new int[] {column.first, early, late, column.last}) {
                    if (i != previous) {
                        points.add(view.x(x[i]), view.y(y[i]));
                    }
                    previous = i;
                }
            }
            pieces.add(points.toArray());
        }
        return pieces;
    }

    /** Polygons whose union is the band. All wind the same way, also where the curve doubles back. */
    static List<float[]> band(double[] x, Band band, Viewport view) {
        List<float[]> polygons = new ArrayList<>();
        for (List<Column> columns : columns(x, band.lower(), band.upper(), view)) {
            int start = 0;
            for (int c = 1; c < columns.size(); c++) {
                boolean rightwards = x[columns.get(c).first] > x[columns.get(c - 1).first];
                if (c == columns.size() - 1 || rightwards != x[columns.get(c + 1).first] > x[columns.get(c).first]) {
                    List<Column> piece = columns.subList(start, c + 1);
                    polygons.add(polygon(rightwards ? piece : piece.reversed(), x, band, view));
                    start = c;
                }
            }
        }
        return polygons;
    }

    /** The cells of the view that hold a point, joined into upright bars. */
    static List<Rectangle> dots(double[] x, double[] y, Viewport view) {
        int rows = view.height() / DOT + 2; // the spare row keeps a bar from running on into the next column
        BitSet cells = new BitSet();
        for (int i = 0; i < x.length; i++) {
            float across = view.x(x[i]);
            float down = view.y(y[i]);
            if (across >= 0 && across <= view.width() && down >= 0 && down <= view.height()) {
                cells.set((int) across / DOT * rows + (int) down / DOT);
            }
        }
        List<Rectangle> bars = new ArrayList<>();
        for (int top = cells.nextSetBit(0); top >= 0; top = cells.nextSetBit(cells.nextClearBit(top))) {
            bars.add(new Rectangle(top / rows * DOT, top % rows * DOT, DOT, (cells.nextClearBit(top) - top) * DOT));
        }
        return bars;
    }

    private static float[] polygon(List<Column> columns, double[] x, Band band, Viewport view) {
        Points points = new Points();
        columns.forEach(column -> addEdge(points, column, column.highest, x, band.upper(), view));
        columns.reversed().forEach(column -> addEdge(points, column, column.lowest, x, band.lower(), view));
        return points.toArray();
    }

    /** A column off the side stands for many points, of which only the one next to the view shapes the band. */
    private static void addEdge(Points points, Column column, int extreme, double[] x, double[] limit, Viewport view) {
        int place = view.column(view.x(x[extreme]));
        boolean outside = place < 0 || place > view.width();
        boolean lastIsNearer = place < 0 == x[column.last] > x[column.first];
        int i = outside ? (lastIsNearer ? column.last : column.first) : extreme;
        points.add(view.x(x[i]), view.y(limit[i]));
    }

    private static List<List<Column>> columns(double[] x, double[] low, double[] high, Viewport view) {
        List<List<Column>> pieces = new ArrayList<>();
        boolean broken = true;
        int i = 0;
        while (i < x.length) {
            if (!shows(x[i], low[i], high[i], view)) {
                broken = true;
                i++;
                continue;
            }
            int place = view.column(view.x(x[i]));
            int first = i;
            int highest = i;
            int lowest = i;
            for (i++; i < x.length && shows(x[i], low[i], high[i], view) && view.column(view.x(x[i])) == place; i++) {
                highest = high[i] > high[highest] ? i : highest;
                lowest = low[i] < low[lowest] ? i : lowest;
            }
            if (broken) {
                pieces.add(new ArrayList<>());
                broken = false;
            }
            pieces.getLast().add(new Column(first, i - 1, highest, lowest));
        }
        return pieces;
    }

    private static boolean shows(double x, double low, double high, Viewport view) {
        return Double.isFinite(view.xAxis().position(x) + view.yAxis().position(low) + high);
    }

    private static final class Points {
        private float[] values = new float[8];
        private int size;

        void add(float x, float y) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = x;
            values[size++] = y;
        }

        float[] toArray() {
            return Arrays.copyOf(values, size);
        }
    }
}
