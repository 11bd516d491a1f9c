package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.layered.Body.Linearity;
import org.retroflux.forward.conduction.layered.Trial.Signal;

/** Builds the smallest {@link StateSpace} that passes its {@linkplain Trial trials}. */
final class Reduction {
    private static final double TOLERANCE = 1e-3;
    private static final int MOMENTS = 8;
    private static final int FINEST_DETAIL = 20;

    /** So many different steps are kept for a time-invariant body; with jittery times, the others are made on demand. */
    private static final int KEPT_STEPS = 20_000;

    private final LayeredSolution about;
    private final Progress progress;
    private final Mesh mesh;
    private final TimeGrid grid;
    private final boolean isTimeInvariant;
    private final boolean isModal;

    /** A basis, its modes if it has any, the shapes to read sensors and outputs from, and the worst miss in its trials. */
    private record Candidate(double[][] basis, Optional<Modes> modes, double[][] readout, double miss) {}

    private Reduction(LayeredSolution about, Progress progress) {
        this.about = about;
        this.progress = progress;
        mesh = about.model().mesh();
        grid = about.model().grid();
        isTimeInvariant = mesh.body().is(Linearity.TIME_INVARIANT);
        isModal = isTimeInvariant && mesh.lags().length == 0;
    }

    static StateSpace of(LayeredSolution about, Progress progress) {
        Reduction reduction = new Reduction(about, progress);
        Candidate chosen = reduction.smallest(reduction.trials());
        return chosen.modes()
                .map(modes -> reduction.modal(modes, chosen.readout()))
                .orElseGet(() -> reduction.projected(chosen.basis(), chosen.readout()));
    }

    /** Trials at a typical sampling step and at moments across the record, at its start, and at a short and a long step. */
    private List<Trial> trials() {
        double[] times = about.model().times();
        double[] intervals = IntStream.range(0, grid.intervals())
                .mapToDouble(k -> times[k + 1] - times[k])
                .toArray();
        double[] sorted = Arrays.stream(intervals).sorted().toArray();
        double typical = sorted[sorted.length / 2];
        int last = grid.intervals() / about.stride();
        int moments = isTimeInvariant ? 1 : Math.min(MOMENTS, last + 1);
        // Detail far briefer than heat takes to reach a sensor leaves no trace there. Leaving it out of the basis keeps
        // the order
        // from growing with the sampling rate.
        double briefest =
                Math.min(new Grading(mesh.body()).delay(), times[times.length - 1] - times[0]) / FINEST_DETAIL;
        List<Trial> trials = new ArrayList<>();
        for (int moment = 0; moment < moments; moment++) {
            progress.checkCancelled();
            int k = about.stride() * (last * (moments - 1 - moment) / Math.max(moments - 1, 1));
            trials.add(new Trial(about, k, lastOfLength(intervals, typical), briefest, Signal.HAT, Signal.STEP));
            if (briefest >= 2 * typical) {
                trials.add(new Trial(about, k, lastOfLength(intervals, typical), 0, Signal.IMPULSE));
            }
        }
        trials.add(new Trial(about, 0, 0, briefest, Signal.HALF_HAT));
        for (double other : new double[] {sorted[sorted.length / 50], sorted[sorted.length - 1 - sorted.length / 50]}) {
            if (Math.abs(Math.log(other / typical)) > 0.3) {
                trials.add(new Trial(
                        about,
                        about.stride() * (last / 2),
                        lastOfLength(intervals, other),
                        briefest,
                        Signal.HAT,
                        Signal.STEP));
            }
        }
        return trials;
    }

    private static int lastOfLength(double[] intervals, double length) {
        int k = intervals.length - 1;
        while (intervals[k] != length) {
            k--;
        }
        return k;
    }

    private Candidate smallest(List<Trial> trials) {
        double[] capacity = trials.getFirst().body.conduction.capacity;
        Shapes shapes = new Shapes(mesh, capacity);
        trials.forEach(trial -> trial.teach(shapes));
        double[][] all = shapes.basis();
        Candidate best = candidate(Arrays.copyOf(all, mesh.lags().length + 1), trials);
        for (int order = mesh.lags().length + 2; order <= all.length && !(best.miss() <= TOLERANCE); order++) {
            progress.checkCancelled();
            Candidate next = candidate(Arrays.copyOf(all, order), trials);
            // Where the tolerance is out of reach, a larger basis has to earn its cost.
            if (!(next.miss() > Math.max(0.8 * best.miss(), TOLERANCE))) {
                best = next;
            }
        }
        return best;
    }

    private Candidate candidate(double[][] basis, List<Trial> trials) {
        FrozenBody first = trials.getFirst().body;
        Optional<Modes> modes = isModal ? Optional.of(new Modes(mesh, first, basis)) : Optional.empty();
        double[][] shapes = modes.map(Modes::shapes).orElse(basis);
        List<Trial.Attempt> attempts = trials.stream()
                .map(trial ->
                        trial.attempt(basis.length, modes.isPresent() ? step(trial, modes.get()) : step(trial, basis)))
                .toList();
        Readout readout = new Readout(mesh, shapes);
        attempts.forEach(attempt -> attempt.report(shapes, readout));
        double[][] corrected = readout.corrected(first.conduction.capacity);
        return new Candidate(
                basis,
                modes,
                corrected,
                attempts.stream()
                        .mapToDouble(attempt -> attempt.miss(corrected))
                        .reduce(0, Math::max));
    }

    private static double[] step(Trial trial, Modes modes) {
        return modes.step(trial.steps, (step, index) -> step.setEven(0, trial.interval, index, trial.steps));
    }

    private double[] step(Trial trial, double[][] basis) {
        FrozenBody body = trial.body;
        Projector projector = new Projector(mesh, basis);
        body.forward(trial.interval, trial.steps, projector.lift(body.resistivities));
        return projector.project(body.conduction.capacity, body.resistivities);
    }

    private StateSpace modal(Modes modes, double[][] readout) {
        IntFunction<double[]> compute = k -> modes.step(grid.steps(k), (step, index) -> grid.describe(k, index, step));
        double[][] kept = new double[grid.intervals()][];
        Map<TimeGrid.Pattern, double[]> alike = new HashMap<>();
        int room = KEPT_STEPS;
        for (int k = 0; k < kept.length; k++) {
            progress.checkCancelled();
            Optional<TimeGrid.Pattern> pattern = grid.pattern(k);
            kept[k] = pattern.map(alike::get).orElse(null);
            if (kept[k] == null && room > 0) {
                double[] step = compute.apply(k);
                pattern.ifPresent(key -> alike.put(key, step));
                kept[k] = step;
                room--;
            }
        }
        return new ReducedBody(about, readout, k -> kept[k] != null ? kept[k] : compute.apply(k), Map.of());
    }

    private StateSpace projected(double[][] basis, double[][] readout) {
        Linearisation linearisation = new Linearisation(about.model(), about.parameters(), progress);
        Projector projector = new Projector(mesh, basis);
        Conduction conduction = new Conduction(mesh);
        double[] state = about.state(0);
        double[] resistivities = new double[mesh.size()];
        conduction.evaluate(state);
        conduction.resistivities(resistivities);
        int[] observed = isTimeInvariant ? new int[0] : observedEntries();
        double[][] histories = new double[observed.length][grid.intervals() + 1];
        double[][] steps = new double[grid.intervals()][];
        Map<TimeGrid.Pattern, double[]> alike = new HashMap<>();
        for (int k = 0; k < steps.length; k++) {
            Optional<TimeGrid.Pattern> pattern = isTimeInvariant ? grid.pattern(k) : Optional.empty();
            steps[k] = pattern.map(alike::get).orElse(null);
            if (steps[k] == null) {
                linearisation.forward(k, state, projector.lift(resistivities));
                conduction.evaluate(state);
                conduction.resistivities(resistivities);
                double[] step = projector.project(conduction.capacity, resistivities);
                pattern.ifPresent(key -> alike.put(key, step));
                steps[k] = step;
            }
            for (int i = 0; i < observed.length; i++) {
                histories[i][k + 1] = resistivities[observed[i]]; // x(0) = 0, so the first is never used
            }
        }
        Map<Integer, double[]> byEntry = new HashMap<>();
        IntStream.range(0, observed.length).forEach(i -> byEntry.put(observed[i], histories[i]));
        return new ReducedBody(about, readout, k -> steps[k], byEntry);
    }

    private int[] observedEntries() {
        return IntStream.concat(
                        IntStream.range(0, mesh.sensors()).map(mesh::sensorState),
                        about.model().gaugedNodes())
                .distinct()
                .toArray();
    }
}
