package org.retroflux.ui.results.live;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.io.records.ArrivingLines;
import org.retroflux.studies.live.GrowingTables;
import org.retroflux.studies.live.Watch;

/** Runs a watch, writes its tables beside the case, and keeps the latest of it for the view to fetch. */
final class WatchJob extends Job implements Watch.Listener {
    private final CaseFile file;
    private final Path record;
    private final Watch.Settings settings;
    private final Path folder;
    private final GrowingTables tables;
    private volatile List<RecentEstimates> recent = List.of();
    private volatile String status = "Starting";
    private volatile String warning = "";

    WatchJob(CaseFile file, Path record, Watch.Settings settings) {
        super("Watching " + record.getFileName());
        this.file = file;
        this.record = record;
        this.settings = settings;
        folder = file.path()
                .resolveSibling(file.path().getFileName().toString().replaceFirst("(?i)\\.rfx$", "") + "-live");
        tables = new GrowingTables(folder);
    }

    /** One for each output; another list whenever there is news. */
    List<RecentEstimates> recent() {
        return recent;
    }

    /** What it is doing or why it has ended, and the latest warning. */
    String status() {
        return (status + "\n" + warning).strip();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Progress progress = new Progress() {
            @Override
            public void report(String stage, double done) {
                status = stage;
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
        try (ArrivingLines lines = ArrivingLines.of(record, ChronoUnit.FOREVER.getDuration(), progress)) {
            Watch.run(file, lines, settings, this, progress);
            status = "The study has ended. The tables are in " + folder;
        } catch (CancellationException stopped) {
            status = recent.isEmpty() ? "Stopped before the first estimate." : "Stopped. The tables are in " + folder;
        } catch (InputException | SolverException failure) {
            status = failure.getMessage();
        }
        return Status.OK_STATUS;
    }

    @Override
    public void started(List<Fact> chosen) {
        status = chosen.stream()
                .map(fact -> fact.name() + " " + fact.text())
                .collect(Collectors.joining(", ", "Following: ", ""));
    }

    @Override
    public void estimated(List<Dataset> stretch) {
        tables.append(stretch);
        List<RecentEstimates> later = stretch.stream().map(RecentEstimates::of).toList();
        recent = recent.isEmpty()
                ? later
                : IntStream.range(0, later.size())
                        .mapToObj(i -> recent.get(i).then(later.get(i)))
                        .toList();
    }

    @Override
    public void warn(Warning latest) {
        warning = "Warning: " + latest.message();
    }
}
