package org.retroflux.core.problem;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Recording;
import org.retroflux.model.RecordFile;

/** Puts the first rows of a case's files on one clock. */
final class RecordClocks {
    private RecordClocks() {}

    /**
     * When each file begins, in s on a common clock; infinite for one that gave no channel.
     *
     * @param warnings takes what had to be assumed
     */
    static double[] starts(List<Recording> recordings, List<RecordFile> files, List<Warning> warnings) {
        List<Recording> used =
                recordings.stream().filter(file -> !file.channels().isEmpty()).toList();
        List<Recording> dated =
                used.stream().filter(file -> file.start().isPresent()).toList();
        boolean zoned = dated.stream().allMatch(file -> file.offset().isPresent());
        Optional<Instant> earliest =
                dated.stream().map(file -> instant(file, zoned)).min(Comparator.naturalOrder());
        double earliestUndated = used.stream()
                .filter(file -> file.start().isEmpty())
                .mapToDouble(Recording::firstTime)
                .min()
                .orElse(0);
        double[] starts = new double[recordings.size()];
        for (int i = 0; i < starts.length; i++) {
            Recording recording = recordings.get(i);
            double start = recording.firstTime();
            if (recording.start().isPresent() && earliest.isPresent()) {
                Duration lead = Duration.between(earliest.get(), instant(recording, zoned));
                start = earliestUndated + lead.getSeconds() + lead.getNano() / 1e9;
            }
            starts[i] = recording.channels().isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : start + files.get(i).getTimeShift();
        }
        if (files.stream().allMatch(file -> file.getTimeShift() == 0)) {
            if (!dated.isEmpty() && dated.size() < used.size()) {
                warnings.add(assumed("Only some of the records have dates, so they are taken to begin together."));
            } else if (!zoned && dated.stream().anyMatch(file -> file.offset().isPresent())) {
                warnings.add(assumed("Only some of the records state a time zone, so all are taken to share one."));
            }
        }
        return starts;
    }

    private static Instant instant(Recording recording, boolean zoned) {
        return recording
                .start()
                .orElseThrow()
                .toInstant(zoned ? recording.offset().orElseThrow() : ZoneOffset.UTC);
    }

    private static Warning assumed(String assumption) {
        return new Warning("record-ambiguous", assumption + " If that is wrong, set a record's timeShift.");
    }
}
