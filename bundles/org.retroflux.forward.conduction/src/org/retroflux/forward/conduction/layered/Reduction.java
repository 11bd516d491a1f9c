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

    /** So many different steps are kept for a time-invariant body; with jittery times, the others are made on demand. */
    private static final int KEPT_STEPS = 20_000;

    private final LayeredSolution about;
    private final Progress progress;
    private final Mesh mesh;
    private final TimeGrid grid;
    private final boolean isTimeInvariant;
    private final boolean isModal;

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
        double[][] basis = reduction.smallestBasis(reduction.trials());
        return reduction.isModal ? reduction.modal(basis) : reduction.projected(basis);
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
        List<Trial> trials = new ArrayList<>();
        for (int moment = 0; moment < moments; moment++) {
            progress.checkCancelled();
            int k = about.stride() * (last * (moments - 1 - moment) / Math.max(moments - 1, 1));
            trials.add(new Trial(about, k, lastOfLength(intervals, typical), Signal.HAT, Signal.STEP));
        }
        trials.add(new Trial(about, 0, 0, Signal.HALF_HAT));
        for (double other : new double[] {sorted[sorted.length / 50], sorted[sorted.length - 1 - sorted.length / 50]}) {
            if (Math.abs(Math.log(other / typical)) > 0.3) {
                trials.add(new Trial(
                        about, about.stride() * (last / 2), lastOfLength(intervals, other), Signal.HAT, Signal.STEP));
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

    private double[][] smallestBasis(List<Trial> trials) {
        Shapes shapes = new Shapes(mesh, trials.getFirst().body.conduction.capacity);
        trials.forEach(trial -> trial.teach(shapes));
        double[][] all = shapes.basis();
        double[][] best = all;
        double least = Double.POSITIVE_INFINITY;
        for (int order = mesh.lags().length + 1; order <= all.length && !(least <= TOLERANCE); order++) {
            progress.checkCancelled();
            double[][] basis = Arrays.copyOf(all, order);
            double miss = 0;
            // Where the tolerance is out of reach, a larger basis has to earn its cost.
            double needed = Math.max(0.8 * least, TOLERANCE);
            for (int i = 0; i < trials.size() && miss <= needed; i++) {
                miss = Math.max(miss, miss(trials.get(i), basis));
            }
            if (miss <= needed) {
                best = basis;
                least = miss;
            }
        }
        return best;
    }

    private double miss(Trial trial, double[][] basis) {
        FrozenBody body = trial.body;
        if (isModal) {
            Modes modes = new Modes(mesh, body, basis);
            return trial.miss(
                    modes.shapes(),
                    modes.step(trial.steps, (step, index) -> step.setEven(0, trial.interval, index, trial.steps)));
        }
        Projector projector = new Projector(mesh, basis);
        body.forward(trial.interval, trial.steps, projector.lift(body.resistivities));
        return trial.miss(basis, projector.project(body.conduction.capacity, body.resistivities));
    }

    private StateSpace modal(double[][] basis) {
        Modes modes = new Modes(mesh, new FrozenBody(about, 0), basis);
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
        return new ReducedBody(about, modes.shapes(), k -> kept[k] != null ? kept[k] : compute.apply(k), Map.of());
    }

    private StateSpace projected(double[][] basis) {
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
        return new ReducedBody(about, basis, k -> steps[k], byEntry);
    }

    private int[] observedEntries() {
        return IntStream.concat(
                        IntStream.range(0, mesh.sensors()).map(mesh::sensorState),
                        about.model().gauges().stream().flatMapToInt(gauge -> Arrays.stream(gauge.nodes())))
                .distinct()
                .toArray();
    }
}
