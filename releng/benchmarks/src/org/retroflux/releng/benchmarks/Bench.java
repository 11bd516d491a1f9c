package org.retroflux.releng.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs whole processes in a scratch folder. */
record Bench(Path checkout, Path folder) {
    String launcher() {
        return checkout.resolve("retroflux").toString();
    }

    /** A command of Retroflux that writes into the folder {@code out}. Its words are parted at spaces. */
    List<String> retroflux(String words, String out) {
        return Stream.concat(Stream.of(launcher()), Stream.of((words + " --out " + out).split(" ")))
                .toList();
    }

    String peer(String name) {
        return checkout.resolve("releng/benchmarks/peers").resolve(name).toString();
    }

    String example(String file) {
        return checkout.resolve("bundles/org.retroflux.examples/examples")
                .resolve(file)
                .toString();
    }

    /** A class of this package, in a JVM of its own. */
    static List<String> java(Class<?> main, String classPath) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", classPath, main.getName());
    }

    /** A command behind another that starts it, such as {@code env}. */
    static List<String> under(List<String> command, String... starter) {
        return Stream.concat(Stream.of(starter), command.stream()).toList();
    }

    /** Runs the commands one after the other, so many times over, so that a busy spell slows all of them. */
    List<Timing> inTurn(int rounds, List<List<String>> commands) {
        List<List<Timing>> runs = commands.stream()
                .<List<Timing>>map(command -> new ArrayList<>())
                .toList();
        for (int run = 0; run < rounds * commands.size(); run++) {
            runs.get(run % commands.size()).add(run(commands.get(run % commands.size())));
        }
        return runs.stream().map(Timing::of).toList();
    }

    /** Throws if the command fails. */
    Timing run(List<String> command) {
        Path memory = folder.resolve("memory");
        Path errors = folder.resolve("errors");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(under(command, "/usr/bin/time", "-f", "%M", "-o", memory.toString()))
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed:\n" + output + Files.readString(errors));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Timing(seconds, Double.parseDouble(Files.readString(memory)) / 1024, output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A column of numbers in a CSV file. */
    double[] column(String file, int index) {
        try (Stream<String> lines = Files.lines(folder.resolve(file))) {
            return lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
