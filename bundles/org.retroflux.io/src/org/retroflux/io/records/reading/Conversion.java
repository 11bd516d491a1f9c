package org.retroflux.io.records.reading;

import java.util.Optional;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.source.Settings;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Doubles;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Headings;
import org.retroflux.io.records.table.Table;

/** Decides the unit of a wanted column and converts its numbers. */
final class Conversion {
    private static final double ABSOLUTE_ZERO = -273.15;

    private final Table table;
    private final Settings settings;
    private final Notes notes;

    Conversion(Table table, Settings settings, Notes notes) {
        this.table = table;
        this.settings = settings;
        this.notes = notes;
    }

    static boolean isTemperature(WantedColumn wanted) {
        return "°C".equals(wanted.unit());
    }

    /** Converts in place, with NaN for what is impossible, and returns the unit in words. */
    String apply(WantedColumn wanted, Source source, double[] values) {
        Optional<Unit> target = Unit.of(wanted.unit());
        if (target.isEmpty()) {
            return "as written";
        }
        Column column = source.column();
        Optional<Unit> stated = table.statedUnit(column).or(() -> fromSuffix(wanted, column, target.get()));
        Optional<Unit> set = isTemperature(wanted) ? settings.temperatureUnit() : Optional.empty();
        if (stated.isEmpty() && set.isEmpty() && isTemperature(wanted)) {
            stated = StatedUnit.in(table.preamble(), notes);
        }
        Unit unit = set.orElse(stated.orElse(target.get()));
        if (!unit.dimension().equals(target.get().dimension())) {
            throw new Refusal(
                    source + " is in " + Wording.printable(unit.symbol()) + ", which does not convert to "
                            + wanted.unit() + ".",
                    isTemperature(wanted)
                            ? "Choose another column or, if it does hold temperatures, set record.temperatureUnit."
                            : "Choose another column, or correct its unit.");
        }
        if (stated.isPresent() && !stated.get().isSameAs(unit)) {
            warn("The file gives " + source + " in " + stated.get() + ", but record.temperatureUnit says " + unit
                    + " and is followed.");
        }
        boolean assumed = stated.isEmpty() && set.isEmpty();
        if (assumed && !column.remark().isEmpty() && !wanted.name().contains(column.remark())) {
            warn(source + " is read as " + unit + ", since " + Wording.quote(column.remark()) + " is no known unit."
                    + (isTemperature(wanted) ? " record.temperatureUnit decides it." : ""));
        }
        for (int i = 0; i < values.length && !unit.isSameAs(target.get()); i++) {
            values[i] = unit.toBase(values[i]) / target.get().factor();
        }
        if (isTemperature(wanted)) {
            checkTemperatures(source, values, unit, assumed);
        }
        return unit
                + (set.isPresent() ? " (set)" : assumed ? " (assumed)" : "")
                + (unit.isSameAs(target.get()) ? "" : ", converted to " + wanted.unit());
    }

    /** A last letter is a unit only if the case does not count it as part of the name. */
    private Optional<Unit> fromSuffix(WantedColumn wanted, Column column, Unit target) {
        Optional<Headings.Suffix> suffix = Headings.suffix(column.name());
        if (suffix.isEmpty()) {
            return Optional.empty();
        }
        Unit unit = suffix.get().unit();
        boolean namedWithout = ColumnFinder.squeezed(suffix.get().stem()).equals(ColumnFinder.squeezed(wanted.name()));
        if (namedWithout
                || unit.dimension().equals(target.dimension())
                        && (!unit.isTemperature() || isSpelledOut(column, suffix.get()))) {
            return Optional.of(unit);
        }
        boolean oneOfSeveralLetters = table.columns().stream()
                .anyMatch(other -> other.index() != column.index()
                        && other.name().length() == column.name().length()
                        && other.name().startsWith(suffix.get().stem())
                        && Unit.of(other.name().substring(other.name().length() - 1))
                                .filter(Unit::isTemperature)
                                .isEmpty());
        if (unit.isTemperature()
                && !unit.isSameAs(target)
                && !oneOfSeveralLetters
                && isTemperature(wanted)
                && settings.temperatureUnit().isEmpty()) {
            warn(column + " is read as °C, though its last letter may stand for " + unit
                    + ". record.temperatureUnit decides it.");
        }
        return Optional.empty();
    }

    private static boolean isSpelledOut(Column column, Headings.Suffix suffix) {
        return column.name().length() - suffix.stem().length() > 2;
    }

    private void checkTemperatures(Source source, double[] values, Unit unit, boolean assumed) {
        int impossible = 0;
        Doubles probes = new Doubles();
        int stride = 1 + values.length / 1000;
        int valid = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < ABSOLUTE_ZERO) {
                values[i] = Double.NaN;
                impossible++;
            } else if (!Double.isNaN(values[i]) && valid++ % stride == 0) {
                probes.add(values[i]);
            }
        }
        if (impossible > 0) {
            notes.warn(
                    Concern.BROKEN,
                    source + " is below absolute zero in " + Wording.count(impossible, "row")
                            + ", left out of the fit. Check the sensor and its unit.");
        }
        if (probes.size() == 0) {
            return;
        }
        double lowest = probes.quantile(0.002);
        if (assumed && looksLikeKelvin(probes, lowest)) {
            warn(source + " is read as °C, but looks like kelvin: it rests at " + Wording.number(lowest)
                    + " and is never colder. record.temperatureUnit decides it.");
        } else if (unit.isSameAs(Unit.KELVIN) && settings.temperatureUnit().isEmpty() && lowest < -200) {
            warn(source + " is read as kelvin and so falls to " + Wording.number(lowest) + " °C. If K is the type of"
                    + " the thermocouple, set record.temperatureUnit.");
        } else if (probes.median() > 4000) {
            warn(source + " is at about " + Wording.number(probes.median()) + " °C, beyond any sensor. Check the"
                    + " column, its unit and record.decimalMark.");
        }
    }

    /** A test begins or ends at the temperature of a room or a bath: 268 to 335 in kelvin. */
    private static boolean looksLikeKelvin(Doubles probes, double lowest) {
        double near = 5 + 0.02 * (probes.quantile(0.99) - lowest);
        boolean begins = probes.get(0) - lowest < near;
        boolean settles = Math.abs(probes.get(probes.size() * 9 / 10) - lowest) < near;
        return lowest > 268 && lowest < 335 && (begins || settles);
    }

    private void warn(String message) {
        notes.warn(Concern.UNIT, message);
    }
}
