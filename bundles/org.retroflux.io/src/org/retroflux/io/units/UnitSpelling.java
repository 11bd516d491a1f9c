package org.retroflux.io.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.measure.MetricPrefix;
import javax.measure.Unit;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.function.Calculus;
import tech.units.indriya.function.DefaultNumberSystem;
import tech.units.indriya.unit.Units;

/**
 * Reads products of prefixed units, however loosely written: kW/m², W/m2K, W m-2 K-1, mg/L, Btu/(h·ft²). A degree counts
 * as a difference. Indriya's own formats refuse most of these spellings.
 */
public final class UnitSpelling {
    /** Indriya's fractions are exact, and their doubles may be off in the last place. */
    private static final MathContext EXACT = new MathContext(15);

    static {
        // Indriya would look its arithmetic up as a service, which it cannot find under OSGi.
        Calculus.setCurrentNumberSystem(new DefaultNumberSystem());
    }

    private UnitSpelling() {}

    /** The size of a unit in another of the same dimension; empty if either is unknown or they differ. */
    public static OptionalDouble size(String unit, String in) {
        Optional<Amount> one = amount(unit);
        Optional<Amount> other = amount(in);
        return one.isPresent()
                        && other.isPresent()
                        && one.get().powers().equals(other.get().powers())
                ? OptionalDouble.of(rounded(one.get().size() / other.get().size()))
                : OptionalDouble.empty();
    }

    /**
     * What a unit amounts to.
     *
     * @param size in SI units
     * @param powers of mass, length, time, temperature and current
     */
    public record Amount(double size, List<Integer> powers) {}

    /** Empty if the text is no unit. */
    public static Optional<Amount> amount(String text) {
        return product(Normalizer.normalize(text, Normalizer.Form.NFKC)).map(unit -> {
            var powers = unit.getDimension().getBaseDimensions();
            return new Amount(
                    rounded(sizeOf(unit)),
                    Stream.of(Units.KILOGRAM, Units.METRE, Units.SECOND, Units.KELVIN, Units.AMPERE)
                            .map(Unit::getDimension)
                            .map(base -> powers == null
                                    ? base.equals(unit.getDimension()) ? 1 : 0
                                    : powers.getOrDefault(base, 0))
                            .toList());
        });
    }

    private static <Q extends javax.measure.Quantity<Q>> double sizeOf(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }

    private static double rounded(double size) {
        return new BigDecimal(size).round(EXACT).doubleValue();
    }

    private static Optional<Unit<?>> product(String text) {
        // In W/mK the m is a metre, not a prefix.
        String spelled = text.replace('\u2212', '-').replace("/mK", "/m K").replace("(mK", "(m K");
        boolean reciprocal = spelled.startsWith("1/");
        Unit<?> product = reciprocal ? AbstractUnit.ONE : null;
        int side = 1;
        int i = reciprocal ? 1 : 0;
        while (i < spelled.length()) {
            char c = spelled.charAt(i);
            if (c == '/' && product != null || " ·\u22c5*.()-".indexOf(c) >= 0) {
                side = c == '/' ? -1 : side;
                i++;
                continue;
            }
            int start = i;
            while (i < spelled.length() && (Character.isLetter(spelled.charAt(i)) || spelled.charAt(i) == '°')) {
                i++;
            }
            Unit<?> part = prefixed(spelled.substring(start, i));
            if (part == null) {
                return Optional.empty();
            }
            int powerLength = powerLength(spelled, i);
            String written = spelled.substring(i, i + powerLength).replace("^", "");
            Unit<?> raised = part.pow(side * (written.isEmpty() ? 1 : Integer.parseInt(written)));
            i += powerLength;
            product = product == null ? raised : product.multiply(raised);
        }
        return Optional.ofNullable(product);
    }

    /** The length of a power such as 2, ^2, -1 or ^-1 at {@code from}. */
    private static int powerLength(String text, int from) {
        int i = text.startsWith("^", from) ? from + 1 : from;
        i += text.startsWith("-", i) ? 1 : 0;
        return i < text.length() && text.charAt(i) >= '1' && text.charAt(i) <= '4' ? i + 1 - from : 0;
    }

    /** Null for a word that is no unit. */
    private static Unit<?> prefixed(String symbol) {
        Unit<?> whole = plain(symbol);
        if (whole != null || symbol.length() < 2) {
            return whole;
        }
        MetricPrefix prefix =
                switch (symbol.charAt(0)) {
                    case 'G' -> MetricPrefix.GIGA;
                    case 'M' -> MetricPrefix.MEGA;
                    case 'k' -> MetricPrefix.KILO;
                    case 'h' -> MetricPrefix.HECTO;
                    case 'c' -> MetricPrefix.CENTI;
                    case 'm' -> MetricPrefix.MILLI;
                    case 'u', '\u03bc' -> MetricPrefix.MICRO;
                    case 'n' -> MetricPrefix.NANO;
                    default -> null;
                };
        Unit<?> rest = prefix == null ? null : plain(symbol.substring(1));
        return rest == null ? null : rest.prefix(prefix);
    }

    /** The inch, the pound and the Btu are those of the international definitions. */
    private static Unit<?> plain(String symbol) {
        return switch (symbol) {
            case "m" -> Units.METRE;
            case "in" -> Units.METRE.multiply(0.0254);
            case "ft" -> Units.METRE.multiply(0.3048);
            case "l", "L" -> Units.LITRE;
            case "g" -> Units.GRAM;
            case "lb" -> Units.KILOGRAM.multiply(0.45359237);
            case "s", "sec" -> Units.SECOND;
            case "min" -> Units.MINUTE;
            case "h", "hr" -> Units.HOUR;
            case "d" -> Units.DAY;
            case "K", "°C", "degC" -> Units.KELVIN;
            case "°F", "degF" -> Units.KELVIN.multiply(5).divide(9);
            case "J" -> Units.JOULE;
            case "Btu", "BTU" -> Units.JOULE.multiply(1055.05585262);
            case "W", "w" -> Units.WATT;
            case "KW" -> Units.WATT.multiply(1000);
            case "Pa" -> Units.PASCAL;
            case "bar" -> Units.PASCAL.multiply(100_000);
            case "A", "ADC" -> Units.AMPERE;
            case "V", "VDC", "Volts" -> Units.VOLT;
            case "\u03a9", "Ohm", "ohm", "OHM" -> Units.OHM;
            case "S" -> Units.SIEMENS;
            default -> null;
        };
    }
}
