package org.retroflux.releng.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times the workbench, on the display that is set. */
record Workbench(Bench bench) {
    /** The first start may have to build it. */
    private static final long PATIENCE_NANOSECONDS = 1_200_000_000_000L;

    /** The tests run inside the whole product. */
    private static final List<String> FEATURES = List.of(
            "features/org.retroflux.platform", "features/org.retroflux.solvers", "features/org.retroflux.workbench");

    /** The seconds from the command to a visible window, as the median of three starts after a first. */
    double start() {
        startOnce();
        return Timing.median(new double[] {startOnce(), startOnce(), startOnce()});
    }

    private double startOnce() {
        try {
            ProcessBuilder builder = new ProcessBuilder(bench.launcher())
                    .redirectErrorStream(true)
                    .redirectOutput(bench.folder().resolve("workbench.log").toFile());
            builder.environment()
                    .put("RETROFLUX_HOME", bench.folder().resolve("home").toString());
            long start = System.nanoTime();
            Process workbench = builder.start();
            try {
                while (!hasWindow()) {
                    if (!workbench.isAlive() || System.nanoTime() - start > PATIENCE_NANOSECONDS) {
                        throw new IllegalStateException("The workbench showed no window");
                    }
                    LockSupport.parkNanos(100_000_000);
                }
                return (System.nanoTime() - start) / 1e9;
            } finally {
                List<ProcessHandle> all = Stream.concat(workbench.descendants(), Stream.of(workbench.toHandle()))
                        .toList();
                all.forEach(ProcessHandle::destroy);
                all.forEach(process -> process.onExit().join());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasWindow() throws IOException {
        ProcessBuilder search = new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", "Retroflux");
        return search.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                == 0;
    }

    /** The seconds from an edit to the new plot, which only a test inside the workbench can see. */
    double edit() {
        List<String> test = List.of(
                "./mvnw",
                "--batch-mode",
                "verify",
                "--also-make",
                "--projects",
                "tests/org.retroflux.ui.results.tests," + String.join(",", FEATURES),
                "-Dtest=SolveOnEditBenchmark",
                "-DfailIfNoTests=false");
        String output = bench.run(
                        Bench.under(test, "env", "-C", bench.checkout().toString()))
                .output();
        Matcher found = Pattern.compile("Redrawn after (\\S+) s").matcher(output);
        if (!found.find()) {
            throw new IllegalStateException("The test printed no time:\n" + output);
        }
        return Double.parseDouble(found.group(1));
    }
}
