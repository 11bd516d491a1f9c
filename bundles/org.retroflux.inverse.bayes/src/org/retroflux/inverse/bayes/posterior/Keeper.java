package org.retroflux.inverse.bayes.posterior;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.retroflux.core.InputException;
import org.retroflux.numerics.sampling.Checkpoint;
import org.retroflux.numerics.sampling.Sampler;

/** Keeps a sampler's chains in a file beside the case, so that a run can go on after a stop. */
final class Keeper {
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final Path file;
    private final Checkpoint checkpoint;
    private Instant saved = Instant.now();

    /** Takes up the chains of the file, if there is one, and makes sure that it can be written. */
    Keeper(Path caseFile, String name, Sampler sampler) {
        file = caseFile.resolveSibling(name + ".chains");
        checkpoint = new Checkpoint(file, sampler);
        try {
            checkpoint.resume();
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "the run cannot resume from it, since " + e.getMessage(),
                    "Delete it, or give the checkpoint another name.");
        }
        save();
    }

    void saveIfDue() {
        if (Instant.now().isAfter(saved.plus(PAUSE))) {
            save();
        }
    }

    void save() {
        try {
            checkpoint.save();
            saved = Instant.now();
        } catch (IOException e) {
            throw new InputException(
                    file.toString(),
                    "the checkpoint cannot be written",
                    "Keep the case in a folder that you may write to and that has room.");
        }
    }
}
