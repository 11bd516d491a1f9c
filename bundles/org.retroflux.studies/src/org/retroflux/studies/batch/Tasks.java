package org.retroflux.studies.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.io.results.FileNames;
import org.retroflux.model.Tolerance;
import org.retroflux.model.query.Adjustments;
import org.retroflux.numerics.statistics.Normal;

/** Lists the runs of a batch: every record with every combination of the sweeps, each with every draw. */
public final class Tasks {
    private static final int MAX_TASKS = 100_000;

    private Tasks() {}

    /**
     * A task's name holds its record and values, so that it stays the same when others are added.
     *
     * @param records none for the case's own
     * @param draws of the case's tolerances; 0 for none
     */
    public static List<Task> of(CaseFile file, List<Path> records, List<Sweep> sweeps, int draws) {
        int tolerances = Adjustments.all(file.root(), Tolerance.class).size();
        if (draws < 0 || draws > 0 && tolerances == 0) {
            throw new InputException(
                    "Draws",
                    draws < 0 ? "they are fewer than none" : "the case has no tolerance to draw from",
                    "Give a number from 1 up, and add a <tolerance> to the case.");
        }
        double count = sweeps.stream()
                .mapToDouble(sweep -> sweep.values().size())
                .reduce((double) Math.max(records.size(), 1) * Math.max(draws, 1), (a, b) -> a * b);
        if (count > MAX_TASKS) {
            throw new InputException(
                    "The batch", "it has more than " + MAX_TASKS + " runs", "Split it, or take fewer values.");
        }
        List<Task> tasks = records.isEmpty()
                ? List.of(new Task("", Optional.empty(), Map.of(), List.of()))
                : records.stream()
                        .map(record -> new Task(
                                record.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
                                Optional.of(record),
                                Map.of(),
                                List.of()))
                        .toList();
        for (Sweep sweep : sweeps) {
            tasks = tasks.stream()
                    .flatMap(task -> sweep.values().stream().map(value -> swept(task, sweep.target(), value)))
                    .toList();
        }
        if (draws > 0) {
            Random random = new Random(1);
            List<List<Double>> deviates = Stream.generate(() -> Normal.strata(draws, random))
                    .limit(tolerances)
                    .toList();
            tasks = tasks.stream()
                    .flatMap(task -> IntStream.range(0, draws)
                            .mapToObj(draw -> new Task(
                                    task.name() + " draw " + (draw + 1),
                                    task.record(),
                                    task.settings(),
                                    deviates.stream().map(own -> own.get(draw)).toList())))
                    .toList();
        }
        FileNames names = new FileNames();
        names.claim(Batch.TABLE, "");
        return tasks.stream()
                .map(task -> new Task(
                        names.claim(task.name().isBlank() ? "run" : task.name().strip(), ""),
                        task.record(),
                        task.settings(),
                        task.deviates()))
                .toList();
    }

    private static Task swept(Task task, String target, String value) {
        Map<String, String> settings = new LinkedHashMap<>(task.settings());
        settings.put(target, value);
        return new Task(task.name() + " " + value, task.record(), settings, List.of());
    }
}
