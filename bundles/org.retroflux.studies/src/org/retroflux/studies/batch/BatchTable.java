package org.retroflux.studies.batch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.io.results.Csv;

/** The summary of a batch: a row for each run. */
public final class BatchTable {
    private BatchTable() {}

    /** The names of all figures that any run has. */
    public static List<String> figures(List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.figures().keySet().stream())
                .distinct()
                .toList();
    }

    /** The headings, and then the cells of each run. */
    public static List<List<String>> rows(List<Task> tasks, List<Outcome> outcomes) {
        List<String> figures = figures(outcomes);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(List.of("run", "status"), tasks.getFirst().settings().keySet(), figures, List.of("remark"))
                .flatMap(Collection::stream)
                .toList());
        for (int i = 0; i < tasks.size(); i++) {
            Outcome outcome = outcomes.get(i);
            List<String> row = new ArrayList<>(
                    List.of(tasks.get(i).name(), outcome.status().name().toLowerCase(Locale.ROOT)));
            row.addAll(tasks.get(i).settings().values());
            figures.forEach(
                    name -> row.add(Optional.ofNullable(outcome.figures().get(name))
                            .map(String::valueOf)
                            .orElse("")));
            row.add(outcome.remark());
            rows.add(row);
        }
        return rows;
    }

    static String csv(List<Task> tasks, List<Outcome> outcomes) {
        return rows(tasks, outcomes).stream()
                .map(row -> row.stream()
                        .map(cell -> cell.matches("-?[\\d.]+([eE]-?\\d+)?") ? cell : Csv.text(cell))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }
}
