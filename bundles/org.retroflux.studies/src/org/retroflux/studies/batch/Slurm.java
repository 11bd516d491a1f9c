package org.retroflux.studies.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.UserFiles;

/** Runs the tasks of a batch as a job array. The nodes must see the same files under the same paths. */
public final class Slurm {
    /** Slurm's default MaxArraySize allows no more; beyond it, an element takes several tasks. */
    private static final int MAX_ELEMENTS = 1000;

    private static final int POLL_MILLIS = 200;

    private Slurm() {}

    /**
     * Submits tasks and waits for them. What became of each shows in the batch's outcomes.
     *
     * @param command runs tasks of this batch when their numbers, from 0 and with commas, are added as a last word
     * @param options for {@code sbatch}
     * @throws InputException if Slurm is not there, or refuses the job
     */
    public static void run(
            Batch batch, List<Task> wanted, List<String> command, List<String> options, Progress progress) {
        int elements = Math.min(wanted.size(), MAX_ELEMENTS);
        Path work = batch.workFolder().toAbsolutePath();
        Path script = work.resolve("job.sh");
        UserFiles.write(script, Content.of(script(batch, wanted, elements, command)));
        List<String> submit = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=retroflux",
                "--array=0-" + (elements - 1),
                "--output=" + work.toString().replace("%", "%%") + "/job-%A-%a.log"));
        submit.addAll(options);
        submit.add(script.toString());
        Answer submitted = ask(submit);
        Optional<String> job = submitted
                .text()
                .lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.split(";")[0])
                .findFirst();
        if (!submitted.succeeded() || job.isEmpty()) {
            throw new InputException(
                    "Slurm", "sbatch refused the job: " + submitted.text(), "Check the options given with --sbatch.");
        }
        await(job.orElseThrow(), elements, progress);
    }

    private static String script(Batch batch, List<Task> wanted, int elements, List<String> command) {
        Set<Task> asked = Set.copyOf(wanted);
        int[] numbers = IntStream.range(0, batch.tasks().size())
                .filter(i -> asked.contains(batch.tasks().get(i)))
                .toArray();
        StringBuilder script = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
        for (int element = 0; element < elements; element++) {
            script.append(element)
                    .append(") tasks=")
                    .append(IntStream.iterate(element, i -> i < numbers.length, i -> i + elements)
                            .mapToObj(i -> String.valueOf(numbers[i]))
                            .collect(Collectors.joining(",")))
                    .append(" ;;\n");
        }
        return script + "esac\nexec "
                + command.stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ")) + " \"$tasks\"\n";
    }

    /** Asks ever less often, to spare a busy controller. */
    private static void await(String job, int elements, Progress progress) {
        long pause = POLL_MILLIS;
        int failures = 0;
        while (true) {
            Answer queue = ask(List.of("squeue", "--noheader", "--array", "--format=%i", "--jobs=" + job));
            long left = queue.text()
                    .lines()
                    .filter(line -> line.startsWith(job + "_"))
                    .count();
            if (queue.succeeded() ? left == 0 : queue.text().contains("Invalid job id")) {
                return;
            }
            failures = queue.succeeded() ? 0 : failures + 1;
            if (failures > 20) {
                throw new InputException(
                        "Slurm",
                        "squeue keeps failing: " + queue.text(),
                        "Job " + job + " goes on; run the batch again once it has ended.");
            }
            progress.report("Waiting for Slurm job " + job, 1 - left / (double) elements);
            pause = Math.min(pause * 5 / 4, 20_000);
            for (long slept = 0; slept < pause && !progress.isCancelled(); slept += POLL_MILLIS) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
            if (progress.isCancelled()) {
                ask(List.of("scancel", job));
                throw new CancellationException();
            }
        }
    }

    private record Answer(boolean succeeded, String text) {}

    private static Answer ask(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return new Answer(process.onExit().join().exitValue() == 0, text);
        } catch (IOException e) {
            throw new InputException(
                    "Slurm",
                    command.getFirst() + " cannot be started",
                    "Run the batch on a node that can submit jobs, or without --slurm.");
        }
    }
}
