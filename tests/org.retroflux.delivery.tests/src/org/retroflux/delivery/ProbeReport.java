package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;

/** What the bundle {@code org.retroflux.delivery.probe} printed while it drove a workbench. */
record ProbeReport(Shell.Outcome outcome) {
    static final String BUNDLE = "org.retroflux.delivery.probe";

    String get(String key) {
        return outcome.out()
                .lines()
                .filter(line -> line.startsWith(key + "="))
                .map(line -> line.substring(key.length() + 1))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + key + " in " + outcome));
    }

    void assertSolvedInTheCaseEditor() throws IOException {
        assertEquals("org.retroflux.ui.editor.case", get("editor"));
        Results.assertSolved(Path.of(get("result")), "auto");
        assertFalse(outcome.out().matches("(?s).*!ENTRY \\S+ 4 .*"), () -> "An error was logged: " + outcome);
    }
}
