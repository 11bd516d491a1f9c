package org.retroflux.ui.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.retroflux.model.quantity.Numbers;

/**
 * A unit that values are typed or shown in: SI value = (value − zero) · size.
 *
 * @param si the unit of the case file that it stands in for; "°C" is a temperature and "K" a difference of two
 */
public record Unit(String symbol, String si, double size, double zero) {
    /** Converting leaves noise in the last digits of a double; no measurement has this many. */
    private static final MathContext TRUSTED = new MathContext(13);

    /** The unit of the case file itself. The ecore's "1" and the empty text both mean a pure number. */
    public static Unit of(String si) {
        return new Unit(si.equals("1") ? "" : si, si, 1, 0);
    }

    public double fromSi(double value) {
        return value / size + zero;
    }

    public double[] fromSi(double[] values) {
        return isSi() ? values : Arrays.stream(values).map(this::fromSi).toArray();
    }

    /** Converts a typed value, so that 0.07 mm is saved as 0.00007 and not with a tail of digits. */
    public double toSi(double value) {
        if (isSi() || !Double.isFinite(value)) {
            return value;
        }
        BigDecimal fromZero = BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(zero));
        return fromZero.multiply(BigDecimal.valueOf(size), TRUSTED).doubleValue();
    }

    /** An SI value in this unit, for a field: "2 mm". */
    public String format(double value) {
        return isSi() ? withSymbol(Numbers.format(value)) : format(value, TRUSTED.getPrecision() - 2);
    }

    /** An SI value in this unit, to so many significant digits. */
    public String format(double value, int digits) {
        double shown = fromSi(value);
        // Next to a shifted zero, the noise is that of the shift.
        return withSymbol(Numbers.format(zero == 0 ? shown : Math.rint(shown * 1e9) / 1e9, digits));
    }

    /** The heading of an axis or a column: "Time (s)". */
    public String heading(String label) {
        return symbol.isEmpty() ? label : label + " (" + symbol + ")";
    }

    /** The unit of a difference between two values in this unit. */
    public Unit difference() {
        return si.equals("°C") ? new Unit(symbol.equals("°C") ? "K" : symbol, "K", size, 0) : this;
    }

    private boolean isSi() {
        return size == 1 && zero == 0;
    }

    private String withSymbol(String number) {
        return symbol.isEmpty() ? number : number + " " + symbol;
    }
}
