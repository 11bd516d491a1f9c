package org.retroflux.io.records.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.Optional;

/** A date's three numbers in the order they were written, since only the whole column can show what they mean. */
public record WrittenDate(int first, int second, int third, Form form) {
    /** How much the spelling says about the order. */
    public enum Form {
        /** Year, month and day: the year came first, or the month had a name. */
        SETTLED,
        /** 05.03.2024, which is written only where the day comes first. */
        DOTTED,
        /** 05/03/2024 or 05-03-24. */
        OPEN
    }

    /** The date that this is in the given order, if there is one. */
    public Optional<LocalDate> in(DateOrder order) {
        return switch (form == Form.SETTLED ? DateOrder.YEAR_FIRST : order) {
            case DAY_FIRST -> date(third, second, first);
            case MONTH_FIRST -> date(third, first, second);
            case YEAR_FIRST -> date(first, second, third);
        };
    }

    private static Optional<LocalDate> date(int writtenYear, int month, int day) {
        int year = writtenYear >= 100 ? writtenYear : writtenYear + (writtenYear < 70 ? 2000 : 1900);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }

    @Override
    public String toString() {
        String separator = form == Form.SETTLED ? "-" : form == Form.DOTTED ? "." : "/";
        return String.format(Locale.ROOT, "%02d%s%02d%s%02d", first, separator, second, separator, third);
    }
}
