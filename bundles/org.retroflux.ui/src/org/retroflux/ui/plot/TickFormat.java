package org.retroflux.ui.plot;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.retroflux.model.quantity.Numbers;

/** Labels ticks. A logarithmic axis is a linear one over the exponents, since SWTChart's own crowds its labels. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;

    private final boolean logarithmic;

    TickFormat(boolean logarithmic) {
        this.logarithmic = logarithmic;
    }

    @Override
    public StringBuffer format(Object tick, StringBuffer text, FieldPosition field) {
        double position = ((Number) tick).doubleValue();
        if (logarithmic && position == Math.rint(position) && Math.abs(position) > 3) {
            return text.append("1e").append((int) position);
        }
        return text.append(logarithmic ? Numbers.format(Math.pow(10, position), 3) : Numbers.format(position, 12));
    }

    /** SWTChart hides a label that reads back as a number other than its position; text it leaves alone. */
    @Override
    public Object parseObject(String label, ParsePosition position) {
        position.setIndex(label.length());
        return label;
    }
}
