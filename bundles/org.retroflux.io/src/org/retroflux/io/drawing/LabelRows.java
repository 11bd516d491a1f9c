package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.List;

/** Finds each label, taken from left to right, the first row in which it covers no other. */
final class LabelRows {
    private final List<Double> ends = new ArrayList<>();

    /** The row, counted from 0, of a label centred on x. */
    int place(double x, String text) {
        double half = Shape.Label.width(text) / 2 + 4;
        int row = 0;
        while (row < ends.size() && ends.get(row) > x - half) {
            row++;
        }
        if (row == ends.size()) {
            ends.add(0.0);
        }
        ends.set(row, x + half);
        return row;
    }

    int count() {
        return ends.size();
    }
}
