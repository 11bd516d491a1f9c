package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.io.results.ResultFolder;

/** Runs commands in this process, with a folder that holds a small case. */
abstract class CommandFixture {
    static final String CASE = """
            <case xmlns="urn:retroflux:case:1" title="Plate">
              <slab><layer material="steel" thickness="0.01"/></slab>
              <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
              <initial temperature="20"/>
              <boundary name="front" flux="unknown"/>
              <sensor name="TC1" depth="0.002"/>
              <record file="run.csv"/>
            </case>
            """;

    @TempDir
    Path folder;

    /** What a command gave. */
    record Outcome(int exit, String out, String err) {
        /** Asserts success, and that the output has these texts. */
        Outcome says(String... texts) {
            assertEquals(Main.DONE, exit, err);
            Stream.of(texts).forEach(text -> assertTrue(out.contains(text), text + " in " + out));
            return this;
        }

        /** Asserts bad input, with one message that has these texts. */
        void refuses(String... texts) {
            assertEquals(Main.BAD_INPUT, exit, out + err);
            assertEquals(1, err.lines().count(), err);
            Stream.of(texts).forEach(text -> assertTrue(err.contains(text), text + " in " + err));
        }
    }

    /** The record is that of a half-space under 10 kW/m², which the plate is for its first seconds. */
    @BeforeEach
    void writeTheCase() throws IOException {
        write("case.rfx", CASE);
        Random random = new Random(1);
        StringBuilder record = new StringBuilder("time,TC1\n");
        double[] rises = {0, 0.212, 0.506, 0.767, 1.0, 1.212, 1.408, 1.591, 1.762, 1.925, 2.079};
        for (int k = 0; k < rises.length; k++) {
            record.append(
                    String.format(Locale.ROOT, "%.1f,%.3f\n", 0.5 * k, 20 + rises[k] + 0.01 * random.nextGaussian()));
        }
        write("run.csv", record.toString());
    }

    /** Runs a command line, split at spaces, in which a word that starts with "./" is a path in the folder. */
    Outcome run(String line, String... more) {
        return run(StandardCharsets.UTF_8, false, line, more);
    }

    Outcome run(Charset charset, boolean terminal, String line, String... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(Stream.of(line.split(" ")), Stream.of(more))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("./")
                        ? folder.resolve(word.substring(2)).toString()
                        : word)
                .toArray(String[]::new);
        int exit = new Main(new Terminal(out, charset, false), new Terminal(err, charset, terminal)).run(arguments);
        return new Outcome(exit, out.toString(charset), err.toString(charset));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The files of a folder, by name, with their text. */
    Map<String, String> content(String name) throws IOException {
        Map<String, String> content = new TreeMap<>();
        for (String file : folder.resolve(name).toFile().list()) {
            content.put(file, read(name + "/" + file));
        }
        return content;
    }

    History flux(String resultFolder) {
        return ResultFolder.read(folder.resolve(resultFolder))
                .history("front", Measure.FLUX)
                .orElseThrow();
    }
}
