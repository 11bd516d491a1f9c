package org.retroflux.delivery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A batch as a job array of a real Slurm. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class SlurmTest {
    @Test
    void givesTheResultsOfOneMachineThoughATaskIsKilled(
            @TempDir Path programs, @TempDir Path daemons, @TempDir Path folder) throws IOException {
        assumeTrue(Cluster.isInstalled(), "needs slurmctld, slurmd, slurm-client and munge");
        Path retroflux = Installation.unpacked(programs).home().resolve("retroflux");
        Path work = Files.createDirectory(folder.resolve("the lab's tests"));
        List<Object> batch = List.of(
                retroflux,
                "batch",
                "example:slab-flux",
                "--set",
                "study.endTime=20",
                "--sweep",
                "TC1.offset=0,0.1,0.2");
        Object[] local =
                Stream.concat(batch.stream(), Stream.of("--out", "here")).toArray();
        Object[] onSlurm = Stream.concat(batch.stream(), Stream.of("--out", "there", "--slurm", "--sbatch=--time=5"))
                .toArray();
        try (Cluster cluster = new Cluster(daemons)) {
            cluster.start();
            Shell shell = cluster.shell(work);
            CompletableFuture<Shell.Outcome> first = CompletableFuture.supplyAsync(() -> shell.attempt(onSlurm));
            cluster.await(
                    "the second task runs",
                    () -> first.isDone() || secondTask(shell).isPresent());
            shell.run(
                    "scancel",
                    "--batch",
                    "--signal=KILL",
                    secondTask(shell).orElseThrow(() -> new AssertionError(first.join())));

            assertTrue(
                    first.join().assertStatus(3).out().startsWith("2 of 3 runs are done"),
                    first.join().out());
            assertTrue(
                    Files.readAllLines(work.resolve("there/batch.csv")).get(2).contains(",missing,"));
            assertTrue(shell.run(onSlurm).out().startsWith("3 of 3 runs are done, 2 of them from before"));
            shell.run(local);
        }
        assertEquals(
                Files.readString(work.resolve("here/batch.csv")), Files.readString(work.resolve("there/batch.csv")));
        for (String run : List.of("0", "0.1", "0.2")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            work.resolve("here/" + run + "/front-flux.csv"),
                            work.resolve("there/" + run + "/front-flux.csv")));
        }
    }

    private static Optional<String> secondTask(Shell shell) {
        return shell.run("squeue", "--noheader", "--array", "--states=RUNNING", "--format=%i")
                .out()
                .lines()
                .filter(id -> id.endsWith("_1"))
                .findFirst();
    }
}
