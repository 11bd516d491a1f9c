package org.retroflux.ui.results.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.InputException;
import org.retroflux.ui.results.Made;

class RunStoreTest {
    @TempDir
    Path folder;

    @Test
    void aRunThatWasCutShortOrDamagedIsLeftAloneAndKeepsItsNumber() throws IOException {
        RunStore store = new RunStore(folder);
        Run sound = add(store, 1);
        add(store, 2);
        add(store, 3);
        Files.writeString(folder.resolve("2/run.properties"), "finished=yesterday");
        Files.delete(folder.resolve("3/run.properties"));

        RunStore restarted = new RunStore(folder);

        assertEquals(List.of(sound), restarted.list());
        assertEquals(3, restarted.lastNumber());
        assertTrue(Files.exists(folder.resolve("2/result/summary.json")));
    }

    @Test
    void aDamagedResultIsAFaultOfInput() throws IOException {
        RunStore store = new RunStore(folder);
        Run run = add(store, 1);
        Files.writeString(folder.resolve("1/result/summary.json"), "{");
        assertThrows(InputException.class, () -> store.read(run));
    }

    private Run add(RunStore store, int number) {
        Run run = new Run(number, "Plate", folder.resolve("case.rfx"), "made", Instant.EPOCH, 0);
        store.add(run, new Outcome.Solved(Made.result(List.of(Made.flux(3, time -> time)))));
        return run;
    }
}
