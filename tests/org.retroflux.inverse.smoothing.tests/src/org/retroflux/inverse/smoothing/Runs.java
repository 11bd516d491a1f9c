package org.retroflux.inverse.smoothing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;

/** Shorthands for running cases and reading their results. */
final class Runs {
    static final Path CHECKOUT = Path.of(System.getProperty("retroflux.checkout", "../.."));
    static final Path FIXTURES = CHECKOUT.resolve("tests/org.retroflux.inverse.smoothing.tests");

    private Runs() {}

    static Result auto(CaseFile file) {
        return Retroflux.solve(file, Progress.NONE);
    }

    static Result tikhonov(CaseFile file, Map<String, String> options) {
        return Retroflux.solve(file, Plan.of(file, Optional.of("tikhonov"), options), Progress.NONE);
    }

    /** The first history of a measure. */
    static History history(Result result, Measure measure) {
        return result.history(result.datasets().getFirst().subject(), measure).orElseThrow();
    }

    static List<String> warnings(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    /** A column of a plain CSV file with one header row, against its first column. */
    static History column(Path file, int column) {
        try {
            List<String[]> rows = Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
            return new History(
                    "",
                    Measure.FLUX,
                    rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
                    Band.none(rows.stream()
                            .mapToDouble(row -> Double.parseDouble(row[column]))
                            .toArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
