package org.retroflux.io.records.source;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.retroflux.io.records.cells.DateOrder;
import org.retroflux.io.records.cells.DecimalMark;
import org.retroflux.io.records.cells.Delimiter;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;
import org.retroflux.model.RecordFile;

/** What the case overrides of the importer's guesses. */
public final class Settings {
    private final RecordFile record;
    private final boolean timed;

    /** @param timed whether the rows have times, as a logger's do and a scan's do not */
    public Settings(RecordFile record, boolean timed) {
        this.timed = timed;
        this.record = record;
    }

    public boolean isTimed() {
        return timed;
    }

    public Optional<Charset> encoding() {
        Optional<String> name = text(record.getEncoding());
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name.get()));
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    "There is no encoding named " + Wording.quote(name.orElseThrow()) + ".",
                    "Set record.encoding to one such as UTF-8, UTF-16LE, windows-1252 or Shift_JIS.");
        }
    }

    public Optional<Delimiter> delimiter() {
        return switch (record.getDelimiter()) {
            case AUTO -> Optional.empty();
            case COMMA -> Optional.of(Delimiter.COMMA);
            case SEMICOLON -> Optional.of(Delimiter.SEMICOLON);
            case TAB -> Optional.of(Delimiter.TAB);
            case SPACE -> Optional.of(Delimiter.SPACE);
        };
    }

    public Optional<DecimalMark> decimalMark() {
        return switch (record.getDecimalMark()) {
            case AUTO -> Optional.empty();
            case POINT -> Optional.of(DecimalMark.POINT);
            case COMMA -> Optional.of(DecimalMark.COMMA);
        };
    }

    /** The line with the column names, counted from 1. */
    public Optional<Integer> headerRow() {
        return Optional.ofNullable(record.getHeaderRow());
    }

    public Optional<String> sheet() {
        return text(record.getSheet());
    }

    public Optional<String> timeColumn() {
        return text(record.getTimeColumn());
    }

    public Optional<Unit> timeUnit() {
        return switch (record.getTimeUnit()) {
            case AUTO -> Optional.empty();
            case MILLISECONDS -> Optional.of(Unit.MILLISECOND);
            case SECONDS -> Optional.of(Unit.SECOND);
            case MINUTES -> Optional.of(Unit.MINUTE);
            case HOURS -> Optional.of(Unit.HOUR);
            case DAYS -> Optional.of(Unit.DAY);
        };
    }

    public Optional<DateOrder> dateOrder() {
        return switch (record.getDateOrder()) {
            case AUTO -> Optional.empty();
            case YMD -> Optional.of(DateOrder.YEAR_FIRST);
            case DMY -> Optional.of(DateOrder.DAY_FIRST);
            case MDY -> Optional.of(DateOrder.MONTH_FIRST);
        };
    }

    /** In s. */
    public OptionalDouble sampleStep() {
        Double step = record.getSampleStep();
        if (step != null && !(step > 0 && step < 1e12)) {
            throw new Refusal("A sample step of " + step + " s is impossible.", "Correct record.sampleStep.");
        }
        return step == null ? OptionalDouble.empty() : OptionalDouble.of(step);
    }

    public Optional<Unit> temperatureUnit() {
        return switch (record.getTemperatureUnit()) {
            case AUTO -> Optional.empty();
            case CELSIUS -> Optional.of(Unit.CELSIUS);
            case KELVIN -> Optional.of(Unit.KELVIN);
            case FAHRENHEIT -> Optional.of(Unit.FAHRENHEIT);
        };
    }

    /** Whether spikes and stuck readings stay in the record. */
    public boolean keepsSuspectReadings() {
        return record.isKeepSuspectReadings();
    }

    private static Optional<String> text(String value) {
        return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
    }
}
