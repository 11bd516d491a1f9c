package org.retroflux.ui.plot;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.retroflux.model.quantity.Numbers;

/** Labels ticks, which on a logarithmic axis may be exponents. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;

    private final boolean exponents;

    TickFormat(boolean exponents) {
        this.exponents = exponents;
    }

    @Override
    public StringBuffer format(Object tick, StringBuffer text, FieldPosition field) {
        double position = ((Number) tick).doubleValue();
        if (exponents && position == Math.rint(position) && Math.abs(position) > 3) {
            return text.append("1e").append((int) position);
        }
        return text.append(exponents ? Numbers.format(Math.pow(10, position), 4) : Numbers.format(position, 12));
    }

    /** SWTChart hides a label that reads back as a number other than its position. */
    @Override
    public Object parseObject(String label, ParsePosition position) {
        position.setIndex(label.length());
        double value = Double.parseDouble(label);
        return exponents ? Math.log10(value) : value;
    }
}
