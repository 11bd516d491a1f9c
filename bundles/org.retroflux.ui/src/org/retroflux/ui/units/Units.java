package org.retroflux.ui.units;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.io.units.UnitSpelling;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.ValueSyntaxException;

/** The units that the workbench knows, and the reading of typed values such as "2 mm" or "1560 F". */
public final class Units {
    private static final List<Unit> TEMPERATURES =
            List.of(new Unit("K", "°C", 1, 273.15), new Unit("°F", "°C", 5.0 / 9, 32));

    /** Each SI unit, and then those that are offered in its place. */
    private static final List<String> OFFERED = List.of(
            "K °C mK °F",
            "m µm mm cm km in ft",
            "s µs ms min h d",
            "W/m² kW/m² MW/m² W/cm² Btu/(h·ft²)",
            "W/m³ kW/m³ MW/m³ W/cm³ Btu/(h·ft³)",
            "W/(m²·K) kW/(m²·K) Btu/(h·ft²·°F)",
            "W/(m·K) W/(cm·K) Btu/(h·ft·°F)",
            "J/(kg·K) kJ/(kg·K) J/(g·K) Btu/(lb·°F)",
            "kg/m³ g/cm³ lb/ft³ lb/in³ mg/L µg/L",
            "J/kg kJ/kg",
            "V mV µV",
            "A/m² mA/m² mA/cm² A/mm²",
            "S/m mS/cm MS/m",
            "Pa kPa MPa GPa bar",
            "Pa·s mPa·s",
            "m/s mm/s ft/s",
            "m³/s L/s ft³/s",
            "kg/s g/s kg/h",
            "kg g",
            "1/s 1/h 1/d",
            "m²·K/W mm²·K/W h·ft²·°F/Btu");

    private static final Map<String, List<Unit>> BY_SI = new ConcurrentHashMap<>();

    private static final Pattern TYPED = Pattern.compile("([+-]?[\\d.,]*+(?:[eE][+-]?\\d++)?)(.*)", Pattern.DOTALL);

    private Units() {}

    /** The units that a value in this SI unit can be typed in, itself first. */
    public static List<Unit> of(String si) {
        return BY_SI.computeIfAbsent(
                si, key -> Stream.concat(Stream.of(Unit.of(si)), others(si)).toList());
    }

    private static Stream<Unit> others(String si) {
        return si.equals("°C")
                ? TEMPERATURES.stream()
                : OFFERED.stream()
                        .filter(row -> row.startsWith(si + " "))
                        .flatMap(row -> Stream.of(row.split(" ")).skip(1))
                        .map(symbol -> new Unit(
                                symbol, si, UnitSpelling.size(symbol, si).orElseThrow(), 0));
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
}
