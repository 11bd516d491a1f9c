package org.retroflux.ui.results.history;

import java.nio.file.Path;
import java.time.Instant;

/**
 * What the list of runs says of a finished one, known without reading its result.
 *
 * @param number counts up; no two runs of a history share one
 * @param name the case's title and what sets this run apart, until the user renames it
 * @param caseFile where the case was, which its relative paths start from
 */
public record Run(int number, String name, Path caseFile, String method, Instant finished, int warnings) {
    public Run renamed(String newName) {
        return new Run(number, newName, caseFile, method, finished, warnings);
    }
}
