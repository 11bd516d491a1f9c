package org.retroflux.ui.units;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.ValueSyntaxException;

/** The units that the workbench knows, and the reading of typed values such as "2 mm" or "1560 F". */
public final class Units {
    // The definitions of the inch, the pound and the International Table Btu.
    private static final double INCH = 0.0254;
    private static final double FOOT = 12 * INCH;
    private static final double POUND = 0.45359237;
    private static final double BTU = 1055.05585262;
    private static final double BTU_PER_HOUR = BTU / 3600;
    private static final double RANKINE = 5.0 / 9;

    private static final List<Unit> OTHERS = List.of(
            new Unit("K", "°C", 1, 273.15),
            new Unit("°F", "°C", RANKINE, 32),
            scaled("°C", "K", 1),
            scaled("mK", "K", 1e-3),
            scaled("°F", "K", RANKINE),
            scaled("µm", "m", 1e-6),
            scaled("mm", "m", 1e-3),
            scaled("cm", "m", 1e-2),
            scaled("km", "m", 1e3),
            scaled("in", "m", INCH),
            scaled("ft", "m", FOOT),
            scaled("µs", "s", 1e-6),
            scaled("ms", "s", 1e-3),
            scaled("min", "s", 60),
            scaled("h", "s", 3600),
            scaled("d", "s", 86400),
            scaled("kW/m²", "W/m²", 1e3),
            scaled("MW/m²", "W/m²", 1e6),
            scaled("W/cm²", "W/m²", 1e4),
            scaled("Btu/(h·ft²)", "W/m²", BTU_PER_HOUR / (FOOT * FOOT)),
            scaled("kW/m³", "W/m³", 1e3),
            scaled("MW/m³", "W/m³", 1e6),
            scaled("W/cm³", "W/m³", 1e6),
            scaled("Btu/(h·ft³)", "W/m³", BTU_PER_HOUR / (FOOT * FOOT * FOOT)),
            scaled("kW/(m²·K)", "W/(m²·K)", 1e3),
            scaled("Btu/(h·ft²·°F)", "W/(m²·K)", BTU_PER_HOUR / (FOOT * FOOT * RANKINE)),
            scaled("W/(cm·K)", "W/(m·K)", 100),
            scaled("Btu/(h·ft·°F)", "W/(m·K)", BTU_PER_HOUR / (FOOT * RANKINE)),
            scaled("kJ/(kg·K)", "J/(kg·K)", 1e3),
            scaled("J/(g·K)", "J/(kg·K)", 1e3),
            scaled("Btu/(lb·°F)", "J/(kg·K)", BTU / (POUND * RANKINE)),
            scaled("g/cm³", "kg/m³", 1e3),
            scaled("lb/ft³", "kg/m³", POUND / (FOOT * FOOT * FOOT)),
            scaled("lb/in³", "kg/m³", POUND / (INCH * INCH * INCH)),
            scaled("kJ/kg", "J/kg", 1e3),
            scaled("mV", "V", 1e-3),
            scaled("µV", "V", 1e-6),
            scaled("mA/m²", "A/m²", 1e-3),
            scaled("mA/cm²", "A/m²", 10),
            scaled("A/mm²", "A/m²", 1e6),
            scaled("mS/cm", "S/m", 0.1),
            scaled("MS/m", "S/m", 1e6),
            scaled("kPa", "Pa", 1e3),
            scaled("MPa", "Pa", 1e6),
            scaled("GPa", "Pa", 1e9),
            scaled("bar", "Pa", 1e5),
            scaled("mPa·s", "Pa·s", 1e-3),
            scaled("mm/s", "m/s", 1e-3),
            scaled("ft/s", "m/s", FOOT),
            scaled("L/s", "m³/s", 1e-3),
            scaled("ft³/s", "m³/s", FOOT * FOOT * FOOT),
            scaled("mg/L", "kg/m³", 1e-3),
            scaled("µg/L", "kg/m³", 1e-6),
            scaled("g/s", "kg/s", 1e-3),
            scaled("kg/h", "kg/s", 1.0 / 3600),
            scaled("g", "kg", 1e-3),
            scaled("1/h", "1/s", 1.0 / 3600),
            scaled("1/d", "1/s", 1.0 / 86400),
            scaled("mm²·K/W", "m²·K/W", 1e-6),
            scaled("h·ft²·°F/Btu", "m²·K/W", FOOT * FOOT * RANKINE / BTU_PER_HOUR));

    private static final Pattern TYPED = Pattern.compile("([+-]?[\\d.,]*+(?:[eE][+-]?\\d++)?)(.*)", Pattern.DOTALL);

    private Units() {}

    /** The units that a value in this SI unit can be typed in, itself first. */
    public static List<Unit> of(String si) {
        return Stream.concat(
                        Stream.of(Unit.of(si)),
                        OTHERS.stream().filter(unit -> unit.si().equals(si)))
                .toList();
    }

    /** The unit behind a spelling such as "kW/m2", "W/m^2/K" or "degF", if it can stand in for the SI unit. */
    public static Optional<Unit> find(String spelling, String si) {
        String wanted = bare(spelling);
        return of(si).stream()
                .filter(unit -> bare(unit.symbol()).equals(wanted))
                .findFirst();
    }

    /**
     * Reads a number with or without a unit.
     *
     * @param assumed the unit of a number that has none
     * @return the value in SI
     * @throws ValueSyntaxException if there is no number, or the unit is not one of this quantity
     */
    public static double parse(String text, Unit assumed) {
        Matcher parts =
                TYPED.matcher(text.replace('−', '-').replaceAll("\\h", " ").strip());
        boolean hasNumber = parts.matches() && parts.group(1).chars().anyMatch(Character::isDigit);
        if (!hasNumber || parts.group(1).contains(",")) {
            throw new ValueSyntaxException(
                    "\"" + Numbers.excerpt(text.strip()) + "\" is not a number",
                    "Write one with a decimal point, such as " + ("2.5 " + assumed.symbol()).strip() + ".");
        }
        String spelling = parts.group(2).strip();
        Unit unit = spelling.isEmpty()
                ? assumed
                : find(spelling, assumed.si()).orElseThrow(() -> unknown(spelling, assumed));
        double value = unit.toSi(Numbers.parse(parts.group(1)));
        if (!Double.isFinite(value)) {
            throw new ValueSyntaxException("\"" + Numbers.excerpt(text) + "\" is too large", "Check the exponent.");
        }
        return value;
    }

    private static ValueSyntaxException unknown(String spelling, Unit assumed) {
        String known = of(assumed.si()).stream().map(Unit::symbol).collect(Collectors.joining(", "));
        return new ValueSyntaxException(
                "\"" + Numbers.excerpt(spelling) + "\" is not a unit of this quantity",
                known.isEmpty() ? "Write the number alone." : "Use one of " + known + ".");
    }

    /** Drops what spellings differ in. The case of a leading m stays, or milli would pass for mega. */
    private static String bare(String spelling) {
        String plain = spelling.replaceAll("(?i)deg|[\\h()·*.^°º]", "")
                .replaceAll("[µμ]", "u")
                .replace('²', '2')
                .replace('³', '3');
        String lower = plain.toLowerCase(Locale.ROOT);
        int slash = lower.indexOf('/') + 1;
        return (plain.startsWith("M") ? "M" : "")
                + lower.substring(0, slash)
                + lower.substring(slash).replace("/", "");
    }

    private static Unit scaled(String symbol, String si, double size) {
        return new Unit(symbol, si, size, 0);
    }
}
