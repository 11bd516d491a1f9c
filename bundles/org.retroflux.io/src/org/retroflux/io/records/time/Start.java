package org.retroflux.io.records.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * The moment of a table's first row.
 *
 * @param local what the logger's clock showed
 * @param offset its lead over UTC, if the file states it
 */
public record Start(LocalDateTime local, Optional<ZoneOffset> offset) {
    /** Seconds from {@code earlier} to this. */
    public double secondsAfter(Start earlier) {
        Duration span = Duration.between(
                earlier.local.toInstant(earlier.offset.orElse(ZoneOffset.UTC)),
                local.toInstant(offset.orElse(ZoneOffset.UTC)));
        return span.getSeconds() + span.getNano() / 1e9;
    }

    @Override
    public String toString() {
        return local.toString().replace('T', ' ')
                + offset.map(zone -> " UTC" + (zone.getTotalSeconds() == 0 ? "" : zone))
                        .orElse("");
    }
}
