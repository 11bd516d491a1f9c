package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs in one folder, with an environment that a test may change. */
final class Shell {
    private static final int PATIENCE_IN_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>(System.getenv());

    /** What a program left behind. */
    record Outcome(List<String> command, int status, String out, String err) {
        Outcome assertStatus(int expected) {
            assertEquals(expected, status, () -> command + "\n" + out + err);
            return this;
        }
    }

    Shell(Path folder) {
        this.folder = folder;
    }

    Shell with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    Shell without(String... variables) {
        environment.keySet().removeAll(List.of(variables));
        return this;
    }

    /** Runs a program that has to succeed. */
    Outcome run(Object... command) {
        return attempt(command).assertStatus(0);
    }

    Outcome attempt(Object... command) {
        List<String> words = Arrays.stream(command).map(Object::toString).toList();
        try {
            Path out = Files.createTempFile(folder, ".out", "");
            Path err = Files.createTempFile(folder, ".err", "");
            ProcessBuilder builder = new ProcessBuilder(words)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().clear();
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_IN_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                fail(words + " hangs\n" + Files.readString(out) + Files.readString(err));
            }
            return new Outcome(words, process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
