package org.retroflux.core.record;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;

/**
 * What was read from one file.
 *
 * @param columns the names of all its columns, for the message about one that is missing
 * @param start the date and time of the first row, if the file has dates
 * @param offset the lead of {@code start} over UTC, if the file states it
 * @param firstTime what the time column says in the first row, in s, if it has no dates; else 0. Files line up by
 *     {@code start} if all have one, and otherwise by this
 * @param account how it was read: layout, rows used and skipped, units, step, gaps
 */
public record Recording(
        List<Channel> channels,
        List<String> columns,
        Optional<LocalDateTime> start,
        Optional<ZoneOffset> offset,
        double firstTime,
        List<Fact> account,
        List<Warning> warnings) {}
