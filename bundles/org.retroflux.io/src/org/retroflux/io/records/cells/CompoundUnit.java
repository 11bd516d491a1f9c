package org.retroflux.io.records.cells;

import java.util.Optional;

/** Reads products of prefixed units, however loosely written: kW/m², W/m2K, W m-2 K-1, mg/L, Btu/(h·ft²). */
final class CompoundUnit {
    private static final Dimension MASS = new Dimension(1, 0, 0, 0, 0);
    private static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0);
    private static final Dimension VOLUME = new Dimension(0, 3, 0, 0, 0);
    private static final Dimension ENERGY = new Dimension(1, 2, -2, 0, 0);
    private static final Dimension PRESSURE = new Dimension(1, -1, -2, 0, 0);
    private static final String PREFIXES = "Mkhcmu\u03bcn";
    private static final double[] PREFIX_FACTORS = {1e6, 1e3, 1e2, 1e-2, 1e-3, 1e-6, 1e-6, 1e-9};

    private CompoundUnit() {}

    /** @param text in Unicode's compatibility form, so that ² is 2 */
    static Optional<Unit> of(String text) {
        // In W/mK the m is a metre, not a prefix.
        String spelled = text.replace('\u2212', '-').replace("/mK", "/m K").replace("(mK", "(m K");
        Dimension dimension = Dimension.NONE;
        double factor = 1;
        int side = 1;
        boolean found = false;
        int i = 0;
        while (i < spelled.length()) {
            char c = spelled.charAt(i);
            if (c == '/' && found || " ·\u22c5*.()-".indexOf(c) >= 0) {
                side = c == '/' ? -1 : side;
                i++;
                continue;
            }
            int start = i;
            while (i < spelled.length() && (Character.isLetter(spelled.charAt(i)) || spelled.charAt(i) == '°')) {
                i++;
            }
            Optional<Unit> part = prefixed(spelled.substring(start, i));
            if (part.isEmpty()) {
                return Optional.empty();
            }
            int powerLength = powerLength(spelled, i);
            String written = spelled.substring(i, i + powerLength).replace("^", "");
            int power = side * (written.isEmpty() ? 1 : Integer.parseInt(written));
            i += powerLength;
            dimension = dimension.times(part.get().dimension(), power);
            factor *= Math.pow(part.get().factor(), power);
            found = true;
        }
        // T1 (K2) and the like are names; temperatures and times on their own have spellings of their own.
        boolean plausible = found
                && !dimension.equals(Dimension.TEMPERATURE)
                && !dimension.equals(Dimension.TIME)
                && (side < 0 || text.indexOf('-') > 0 || Character.isLetter(text.charAt(text.length() - 1)));
        return plausible ? Optional.of(new Unit(text, dimension, factor, 0)) : Optional.empty();
    }

    /** The length of a power such as 2, ^2, -1 or ^-1 at {@code from}. */
    private static int powerLength(String text, int from) {
        int i = text.startsWith("^", from) ? from + 1 : from;
        i += text.startsWith("-", i) ? 1 : 0;
        return i < text.length() && text.charAt(i) >= '1' && text.charAt(i) <= '4' ? i + 1 - from : 0;
    }

    private static Optional<Unit> prefixed(String symbol) {
        Optional<Unit> whole = plain(symbol);
        int prefix = symbol.length() < 2 ? -1 : PREFIXES.indexOf(symbol.charAt(0));
        if (whole.isPresent() || prefix < 0) {
            return whole;
        }
        return plain(symbol.substring(1))
                .map(unit -> new Unit(symbol, unit.dimension(), PREFIX_FACTORS[prefix] * unit.factor(), 0));
    }

    private static Optional<Unit> plain(String symbol) {
        return switch (symbol) {
            case "m" -> unit(LENGTH, 1);
            case "in" -> unit(LENGTH, 0.0254);
            case "ft" -> unit(LENGTH, 0.3048);
            case "l", "L" -> unit(VOLUME, 1e-3);
            case "g" -> unit(MASS, 1e-3);
            case "s", "sec" -> unit(Dimension.TIME, 1);
            case "min" -> unit(Dimension.TIME, 60);
            case "h", "hr" -> unit(Dimension.TIME, 3600);
            case "K", "°C", "degC" -> unit(Dimension.TEMPERATURE, 1);
            case "°F", "degF" -> unit(Dimension.TEMPERATURE, 1 / 1.8);
            case "J" -> unit(ENERGY, 1);
            case "Btu", "BTU" -> unit(ENERGY, 1055.05585262);
            case "W", "w" -> unit(ENERGY.times(Dimension.TIME, -1), 1);
            case "KW" -> unit(ENERGY.times(Dimension.TIME, -1), 1e3);
            case "Pa" -> unit(PRESSURE, 1);
            case "bar" -> unit(PRESSURE, 1e5);
            case "A", "ADC" -> unit(new Dimension(0, 0, 0, 0, 1), 1);
            case "V", "VDC", "Volts" -> unit(new Dimension(1, 2, -3, 0, -1), 1);
            case "\u03a9", "Ohm", "ohm", "OHM" -> unit(new Dimension(1, 2, -3, 0, -2), 1);
            case "S" -> unit(new Dimension(-1, -2, 3, 0, 2), 1);
            default -> Optional.empty();
        };
    }

    private static Optional<Unit> unit(Dimension dimension, double factor) {
        return Optional.of(new Unit("", dimension, factor, 0));
    }
}
