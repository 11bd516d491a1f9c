package org.retroflux.io.records.time;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.table.Column;
import org.retroflux.io.records.table.ColumnFinder;
import org.retroflux.io.records.table.Headings;

/** What a heading says about being the time. */
public final class TimeNames {
    private static final Set<String> TIMES = Set.of(
            "time",
            "times",
            "zeit",
            "uhrzeit",
            "messzeit",
            "temps",
            "heure",
            "tiempo",
            "tempo",
            "tijd",
            "tid",
            "aika",
            "czas",
            "čas",
            "время",
            "時間",
            "時刻",
            "时间",
            "elapsed",
            "elapsedtime",
            "timeelapsed",
            "xvalue",
            "timestamp",
            "datetime",
            "date/time",
            "date&time",
            "date",
            "datum",
            "seconds",
            "secs",
            "sec",
            "milliseconds",
            "millis",
            "minutes",
            "hours");

    private static final Set<String> COUNTERS = Set.of(
            "#",
            "n",
            "i",
            "no",
            "no.",
            "nr",
            "nr.",
            "number",
            "index",
            "idx",
            "id",
            "row",
            "line",
            "sample",
            "samples",
            "sample#",
            "sampleno",
            "sampleno.",
            "samplenumber",
            "sampleindex",
            "scan",
            "scannumber",
            "record",
            "count",
            "counter",
            "step",
            "frame",
            "point",
            "reading",
            "measurementnumber");

    private TimeNames() {}

    /** Whether the column is the time by its name alone: "Time", "t", "time_ms", "Zeit [s]". */
    public static boolean isTime(Column column) {
        return isTime(column.name())
                || !column.aliases().isEmpty() && isTime(column.aliases().getLast())
                || Headings.suffix(column.name())
                        .filter(suffix -> suffix.unit().isTime() && isTime(suffix.stem()))
                        .isPresent();
    }

    private static boolean isTime(String name) {
        return "t".equals(name) || TIMES.contains(ColumnFinder.squeezed(name));
    }

    /** Whether it may be the time, if its numbers rise: "Test time", "T", "x [s]". */
    static boolean suggestsTime(Column column) {
        String name = ColumnFinder.folded(column.name());
        return column.unit()
                        .map(Unit::isTime)
                        .orElse("t".equals(name) || unitInName(column).isPresent())
                || Stream.of("time", "zeit", "elapsed", "date").anyMatch(name::contains);
    }

    static boolean suggestsDate(Column column) {
        String name = ColumnFinder.folded(column.title());
        return Stream.of("date", "datum", "excel", "serial").anyMatch(name::contains);
    }

    /** Whether the name is that of a sample number. */
    public static boolean isCounter(Column column) {
        return COUNTERS.contains(ColumnFinder.squeezed(column.name()));
    }

    /** The unit of a name such as "minutes" or "time_ms". */
    static Optional<Unit> unitInName(Column column) {
        return Unit.of(column.name())
                .or(() -> Headings.suffix(column.name()).map(Headings.Suffix::unit))
                .filter(Unit::isTime);
    }

    /** What the time columns of several sensors share: "time" in time1 and time2, or in "Time TC1" before TC1. */
    static String stem(Column column, Column next) {
        String name = ColumnFinder.squeezed(column.name()).replace(ColumnFinder.squeezed(next.name()), "");
        return name.replaceAll("\\P{L}", "");
    }
}
