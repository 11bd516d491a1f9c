package org.retroflux.io.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The SVG paths of one series. */
final class Trace {
    private final Series series;
    private final Scale x;
    private final Scale y;
    private final StringBuilder path = new StringBuilder();
    private final int from;
    private final int to;

    Trace(Series series, Scale x, Scale y) {
        this.series = series;
        this.x = x;
        this.y = y;
        // Only the part in view is thinned, so that a plot that is zoomed in keeps its detail.
        int first = 0;
        int last = series.x().length - 1;
        while (first < last && series.x()[first + 1] < x.min()) {
            first++;
        }
        while (last > first && series.x()[last - 1] > x.max()) {
            last--;
        }
        from = first;
        to = last + 1;
    }

    /** The line or the dots. */
    String values() {
        double[] values = series.y().estimate();
        boolean joined = series.style() == Series.Style.LINE || series.style() == Series.Style.DASHED;
        boolean penDown = false;
        for (int k : thinned(values).toArray()) {
            boolean placed = isPlaced(values, k);
            if (placed) {
                point(penDown ? 'L' : 'M', k, values);
                path.append(penDown ? "" : "h0");
            }
            penDown = placed && joined;
        }
        return path.toString();
    }

    /** The outline of the band: a closed piece for each stretch that has limits and runs in one direction. */
    String band() {
        double[] lower = series.y().lower();
        double[] upper = series.y().upper();
        List<Integer> stretch = new ArrayList<>();
        for (int k : IntStream.concat(thinned(lower), thinned(upper))
                .sorted()
                .distinct()
                .toArray()) {
            if (!isPlaced(lower, k) || !isPlaced(upper, k)) {
                outline(stretch);
                continue;
            }
            if (stretch.size() > 1 && rise(stretch.getFirst(), stretch.getLast()) * rise(stretch.getLast(), k) < 0) {
                int turn = stretch.getLast();
                outline(stretch);
                stretch.add(turn);
            }
            stretch.add(k);
        }
        outline(stretch);
        return path.toString();
    }

    /** Every piece goes round the same way, or overlapping ones would cancel. Empties the list. */
    private void outline(List<Integer> stretch) {
        if (stretch.size() > 1) {
            List<Integer> rightward = rise(stretch.getFirst(), stretch.getLast()) >= 0 ? stretch : stretch.reversed();
            point('M', rightward.getFirst(), series.y().lower());
            rightward.forEach(k -> point('L', k, series.y().upper()));
            rightward.reversed().forEach(k -> point('L', k, series.y().lower()));
            path.append('z');
        }
        stretch.clear();
    }

    private double rise(int one, int other) {
        return series.x()[other] - series.x()[one];
    }

    private IntStream thinned(double[] values) {
        return Arrays.stream(Decimation.indices(values, from, to, Math.max((int) (x.to() - x.from()), 1)));
    }

    private boolean isPlaced(double[] values, int k) {
        return !Double.isNaN(x.pixel(series.x()[k]) + y.pixel(values[k]));
    }

    private void point(char command, int k, double[] values) {
        path.append(command)
                .append(Markup.pixels(x.pixel(series.x()[k])))
                .append(' ')
                .append(Markup.pixels(y.pixel(values[k])));
    }
}
