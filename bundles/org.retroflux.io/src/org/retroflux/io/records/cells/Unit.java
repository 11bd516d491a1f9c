package org.retroflux.io.records.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.retroflux.io.units.UnitSpelling;

/**
 * A unit as a logger spells it. The base units are SI, with temperatures in °C.
 *
 * @param factor base units in one of this
 * @param zero the value in this unit at which the base unit is 0
 */
public record Unit(String symbol, Dimension dimension, double factor, double zero) {
    public static final Unit CELSIUS = new Unit("°C", Dimension.TEMPERATURE, 1, 0);
    public static final Unit KELVIN = new Unit("K", Dimension.TEMPERATURE, 1, 273.15);
    public static final Unit FAHRENHEIT = new Unit("°F", Dimension.TEMPERATURE, 1 / 1.8, 32);
    public static final Unit MICROSECOND = new Unit("µs", Dimension.TIME, 1e-6, 0);
    public static final Unit MILLISECOND = new Unit("ms", Dimension.TIME, 1e-3, 0);
    public static final Unit SECOND = new Unit("s", Dimension.TIME, 1, 0);
    public static final Unit MINUTE = new Unit("min", Dimension.TIME, 60, 0);
    public static final Unit HOUR = new Unit("h", Dimension.TIME, 3600, 0);
    public static final Unit DAY = new Unit("d", Dimension.TIME, 86_400, 0);

    private static final int LONGEST_SPELLING = 30;

    /** Words for the degree sign, and what wrong code pages make of it. Longer ones come before their beginnings. */
    private static final List<String> DEGREE_SIGNS =
            List.of("degrees", "degree", "deg", "grad", "â°", "°", "o", "*", "'", "?", "ï¿1\u20442", "\ufffd");

    /** The unit that {@code text} spells, such as "Deg C", "[K]", "*F", "msec" or "kW/m^2". */
    public static Optional<Unit> of(String text) {
        if (text.length() > LONGEST_SPELLING) {
            return Optional.empty();
        }
        String bare = normalise(text).strip();
        if (bare.startsWith("[") && bare.endsWith("]") || bare.startsWith("(") && bare.endsWith(")")) {
            bare = bare.substring(1, bare.length() - 1).strip();
        }
        String word =
                bare.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "").replace(".", "");
        Optional<Unit> unit = temperature(word);
        if (unit.isEmpty() && !"mS".equals(bare) && !"m s".equals(bare)) {
            unit = time(word);
        }
        return unit.isPresent() ? unit : compound(bare);
    }

    private static Optional<Unit> compound(String text) {
        // T1 (K2) and the like are names; temperatures and times on their own have spellings of their own.
        boolean plausible = text.contains("/")
                || text.indexOf('-') > 0
                || !text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1));
        return (plausible ? UnitSpelling.amount(text) : Optional.<UnitSpelling.Amount>empty())
                .map(amount -> new Unit(text, new Dimension(amount.powers()), amount.size(), 0))
                .filter(unit -> !unit.isTemperature() && !unit.isTime());
    }

    /** Unicode's compatibility form, in which ℃ is °C and ² is 2, with the look-alikes of the degree sign put right. */
    public static String normalise(String text) {
        return Normalizer.normalize(text.replace('\u00ba', '°').replace('\u02da', '°'), Normalizer.Form.NFKC);
    }

    private static Optional<Unit> temperature(String word) {
        String scale = word.endsWith("°") ? word.substring(0, word.length() - 1) : word;
        for (String sign : DEGREE_SIGNS) {
            if (scale.startsWith(sign) && !"ok".equals(scale)) {
                scale = scale.substring(sign.length());
                break;
            }
        }
        return switch (scale) {
            case "c", "\u0441", "celsius", "celcius", "centigrade", "cel" -> Optional.of(CELSIUS);
            case "k", "\u043a", "kelvin", "kelvins" -> Optional.of(KELVIN);
            case "f", "fahrenheit" -> Optional.of(FAHRENHEIT);
            default -> Optional.empty();
        };
    }

    private static Optional<Unit> time(String word) {
        return switch (word) {
            case "ns", "nanoseconds" -> Optional.of(new Unit("ns", Dimension.TIME, 1e-9, 0));
            case "us", "\u03bcs", "usec", "\u03bcsec", "micros", "microseconds" -> Optional.of(MICROSECOND);
            case "ms", "msec", "msecs", "millis", "millisec", "millisecond", "milliseconds" -> Optional.of(MILLISECOND);
            case "s", "sec", "secs", "second", "seconds", "sek", "sekunden" -> Optional.of(SECOND);
            case "min", "mins", "minute", "minutes", "minuten" -> Optional.of(MINUTE);
            case "h", "hr", "hrs", "hour", "hours", "stunden" -> Optional.of(HOUR);
            case "d", "day", "days" -> Optional.of(DAY);
            default -> Optional.empty();
        };
    }

    /** The value in the base unit. */
    public double toBase(double value) {
        // 300 ms / 1000 is the double nearest to 0.3 s; 300 ms × 0.001 need not be.
        return factor < 1 ? (value - zero) / (1 / factor) : (value - zero) * factor;
    }

    public boolean isTemperature() {
        return dimension.equals(Dimension.TEMPERATURE);
    }

    public boolean isTime() {
        return dimension.equals(Dimension.TIME);
    }

    /** Whether both stand for the same amount, however they are spelled. */
    public boolean isSameAs(Unit other) {
        return dimension.equals(other.dimension) && factor == other.factor && zero == other.zero;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
