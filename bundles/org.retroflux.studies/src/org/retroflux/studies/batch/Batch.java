package org.retroflux.studies.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.Hashes;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.MeshFile;
import org.retroflux.model.RecordFile;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.query.Elements;

/** Many runs of one case into one folder. Each is solved, or simulated if nothing in it is unknown, and fails alone. */
public final class Batch {
    /** The name of the summary table. */
    public static final String TABLE = "batch.csv";

    private final CaseFile file;
    private final Optional<String> method;
    private final Map<String, String> options;
    private final List<Task> tasks;
    private final Path folder;
    private final Journal journal;
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    /**
     * Checks what can be checked before any run.
     *
     * @param method in place of the case's
     * @throws InputException if the case, a setting or the folder is faulty
     */
    public Batch(CaseFile file, Optional<String> method, Map<String, String> options, List<Task> tasks, Path folder) {
        this.file = file;
        this.method = method;
        this.options = options;
        this.tasks = tasks;
        this.folder = folder;
        journal = new Journal(folder.resolve(".batch"));
        Task first = tasks.getFirst();
        Plan.of(file, method, first.options(options));
        first.settings().keySet().stream()
                .filter(target -> target.contains("."))
                .forEach(target -> file.with(target, ""));
        if (Files.exists(folder.resolve(TABLE)) && !Files.isDirectory(journal.folder())) {
            throw new InputException(
                    folder.resolve(TABLE).toString(),
                    "Retroflux did not write this file, and the batch would overwrite it",
                    "Move it away, or choose another folder.");
        }
        try {
            UserFiles.createFolder(journal.folder());
        } catch (IOException e) {
            throw UserFiles.unwritable(folder, e);
        }
    }

    public List<Task> tasks() {
        return tasks;
    }

    /** Where a task's result is, once it is done. */
    public Path folderOf(Task task) {
        return folder.resolve(task.name());
    }

    /** Where the batch keeps its own notes. */
    Path workFolder() {
        return journal.folder();
    }

    /** What became of a task. One that ran with another case, record or version is missing. */
    public Outcome outcome(Task task) {
        Outcome noted = journal.read(task);
        boolean isThere = noted.status() != Outcome.Status.DONE
                || Files.isRegularFile(folderOf(task).resolve(ResultFolder.SUMMARY));
        return isThere && noted.fingerprint().equals(fingerprint(task)) ? noted : Outcome.MISSING;
    }

    /** The tasks that are not done. */
    public List<Task> pending() {
        return tasks.stream()
                .filter(task -> outcome(task).status() != Outcome.Status.DONE)
                .toList();
    }

    /**
     * Runs tasks, so many at a time.
     *
     * @throws CancellationException if cancelled; what was done until then stays
     */
    public void run(List<Task> wanted, int threads, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        Progress silent = progress.silent();
        try (ExecutorService workers = Executors.newFixedThreadPool(threads)) {
            List<Future<?>> runs = wanted.stream()
                    .<Future<?>>map(task -> workers.submit(() -> {
                        progress.checkCancelled();
                        journal.write(task, attempt(task, silent));
                        int count = done.incrementAndGet();
                        progress.report("Run " + count + " of " + wanted.size(), count / (double) wanted.size());
                    }))
                    .toList();
            try {
                for (Future<?> run : runs) {
                    run.get();
                }
            } catch (ExecutionException e) {
                workers.shutdownNow();
                throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                workers.shutdownNow();
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private Outcome attempt(Task task, Progress progress) {
        String fingerprint = fingerprint(task);
        try {
            CaseFile own = caseOf(task);
            if (!own.hasUnknown()) {
                Simulation simulation = Examples.relabel(Retroflux.simulate(own, 0, 0, progress));
                ResultFolder.write(simulation, folderOf(task), progress);
                return Outcome.done(fingerprint, simulation.datasets(), List.of(), simulation.warnings());
            }
            Result result =
                    Examples.relabel(Retroflux.solve(own, Plan.of(own, method, task.options(options)), progress));
            progress.checkCancelled();
            ResultFolder.write(result, folderOf(task), progress);
            return Outcome.done(fingerprint, result.datasets(), result.pooledFits(), result.warnings());
        } catch (RuntimeException | OutOfMemoryError failure) {
            progress.checkCancelled();
            boolean explained = failure instanceof InputException || failure instanceof SolverException;
            return new Outcome(
                    Outcome.Status.FAILED,
                    fingerprint,
                    Examples.relabel(explained ? failure.getMessage() : failure.toString()),
                    Map.of());
        }
    }

    /** Even reading a model fills its lists, so threads take turns. */
    private synchronized CaseFile caseOf(Task task) {
        return task.applyTo(file);
    }

    /** The task's case, its files and its method, as a hash. */
    private String fingerprint(Task task) {
        List<Object> parts = new ArrayList<>(
                List.of(Retroflux.VERSION, method, task.options(options), task.settings(), task.deviates()));
        try {
            CaseFile own = caseOf(task);
            parts.add(CaseResource.text(own.root()));
            for (EObject element : Elements.all(own.root())) {
                if (element instanceof RecordFile record && record.getFile() != null) {
                    parts.add(hashes.computeIfAbsent(own.resolve(record), Batch::hash));
                } else if (element instanceof MeshFile mesh && mesh.getFile() != null) {
                    parts.add(hashes.computeIfAbsent(own.resolve(mesh), Batch::hash));
                }
            }
        } catch (InputException faulty) {
            parts.add(faulty.getMessage());
        }
        return Hashes.of(parts.toString());
    }

    private static String hash(Path input) {
        try {
            return Files.isRegularFile(input) ? Hashes.of(input) : "absent";
        } catch (IOException e) {
            return "unreadable";
        }
    }

    /** Writes the summary table from the outcomes so far, and returns them in the order of the tasks. */
    public List<Outcome> gather() {
        List<Outcome> outcomes = tasks.stream().map(this::outcome).toList();
        UserFiles.write(folder.resolve(TABLE), Content.of(BatchTable.csv(tasks, outcomes)));
        return outcomes;
    }
}
