package org.retroflux.ui.results.running;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.history.Outcome;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.history.RunStore;

/** The runs of this workbench and which of them are selected. For the display's thread, unless a method says otherwise. */
public final class Session {
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(200);

    private static Session current;

    private final Display display;
    private final RunStore store;
    private final Throttler progress;
    private final TreeMap<Integer, Entry> entries = new TreeMap<>();
    private final Map<Integer, SoftReference<Outcome>> recent = new ConcurrentHashMap<>();
    private final Map<Integer, Outcome> unsaved = new ConcurrentHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private List<Integer> selected = List.of();
    private int lastNumber;

    private Session(Display display, RunStore store) {
        this.display = display;
        this.store = store;
        progress = new Throttler(display, PROGRESS_INTERVAL, this::announce);
        reload();
    }

    /** The session whose history is in the workspace. */
    public static Session current() {
        if (current == null) {
            Path state = Platform.getStateLocation(FrameworkUtil.getBundle(Session.class))
                    .toPath();
            Display display = PlatformUI.getWorkbench().getDisplay();
            current = new Session(display, new RunStore(state.resolve("runs")));
            display.disposeExec(() -> Job.getJobManager().cancel(RunJob.class));
        }
        return current;
    }

    /** Forgets what is in memory, lists what is on disk, and selects the latest run. */
    public void reload() {
        entries.clear();
        recent.clear();
        store.list().forEach(run -> entries.put(run.number(), new Entry.Finished(run)));
        lastNumber = Math.max(lastNumber, store.lastNumber());
        select(entries().stream().limit(1).toList());
    }

    /** Calls the listener after every change, for as long as the widget lives. */
    public void onChange(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** Newest first. */
    public List<Entry> entries() {
        return List.copyOf(entries.descendingMap().values());
    }

    /** Oldest first. */
    public List<Entry> selection() {
        return selected.stream().filter(entries::containsKey).map(entries::get).toList();
    }

    /** The finished runs among the selected. */
    public List<Run> selectedRuns() {
        return selection().stream()
                .flatMap(entry -> entry instanceof Entry.Finished(Run run) ? Stream.of(run) : Stream.empty())
                .toList();
    }

    /** The runs that compute or wait, in their turn. */
    public List<RunJob> jobs() {
        return entries.values().stream()
                .flatMap(entry -> entry instanceof Entry.Running running ? Stream.of(running.job()) : Stream.empty())
                .toList();
    }

    public void select(List<Entry> chosen) {
        selected = chosen.stream().map(Entry::number).sorted().toList();
        announce();
    }

    /**
     * Starts runs and selects them.
     *
     * @param alongside earlier runs that stay selected, for comparison
     */
    public void start(List<Request> requests, List<Run> alongside) {
        entries.values().removeIf(Entry.Failed.class::isInstance);
        List<Entry> shown =
                new ArrayList<>(alongside.stream().map(Entry.Finished::new).toList());
        for (Request request : requests) {
            RunJob job = new RunJob(++lastNumber, request, this);
            entries.put(lastNumber, new Entry.Running(lastNumber, request.name(), job));
            shown.add(entries.get(lastNumber));
            job.schedule();
        }
        select(shown);
    }

    /** Cancels the waiting runs first, or the next would start as one stops. */
    public void cancelAll() {
        jobs().reversed().forEach(Job::cancel);
    }

    public void rename(Run run, String name) {
        store.relabel(run.renamed(name));
        entries.put(run.number(), new Entry.Finished(run.renamed(name)));
        announce();
    }

    /** Deletes a run for good, or cancels one that has not ended. */
    public void remove(Entry entry) {
        if (entry instanceof Entry.Running running) {
            running.job().cancel();
            return;
        }
        if (entry instanceof Entry.Finished(Run run)) {
            store.remove(run);
        }
        entries.remove(entry.number());
        recent.remove(entry.number());
        unsaved.remove(entry.number());
        select(selection().isEmpty() ? entries().stream().limit(1).toList() : selection());
    }

    /** A run with its outcome, which may have to be read from disk. For any thread. */
    public OpenRun open(Run run) {
        Outcome outcome = Optional.ofNullable(recent.get(run.number()))
                .map(SoftReference::get)
                .orElseGet(() -> store.read(run));
        recent.put(run.number(), new SoftReference<>(outcome));
        return new OpenRun(run, outcome);
    }

    /** Adds an outcome to the history or, if it cannot be written, holds on to it. For any thread. */
    void keep(Run run, Outcome outcome) {
        recent.put(run.number(), new SoftReference<>(outcome));
        try {
            store.add(run, outcome);
        } catch (RuntimeException e) {
            unsaved.put(run.number(), outcome);
            String message = "Run " + run.number() + " will be lost at exit unless you export it. " + e.getMessage();
            StatusManager.getManager().handle(Status.warning(message, e), StatusManager.SHOW);
        }
    }

    /** For any thread. */
    void progressed() {
        progress.throttledExec();
    }

    /** For any thread. */
    void ended(Entry entry) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                entries.put(entry.number(), entry);
                announce();
            });
        }
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
