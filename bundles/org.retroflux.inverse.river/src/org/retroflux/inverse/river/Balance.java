package org.retroflux.inverse.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.stream.Flowing;
import org.retroflux.model.quantity.Numbers;

/** What both methods start from and end with: the surveyed river, its records, and the estimate of what they find. */
final class Balance {
    /** The deconvolution is dense. */
    private static final int MOST_TIMES = 1500;

    private static final int LEAST_TIMES = 12;
    private static final double MOST_UNRESOLVED = 0.03;
    private static final Measure MASS = new Measure("mass", "Mass released", "kg");

    private final Releasing model;
    private final Releasing.Release release;
    private final Readings readings;
    private final Survey survey;
    private final List<Fact> chosen = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private double[] background;

    /** A discharge with its rate at every time. */
    record Discharge(FlowNet.Spot spot, double[] rate) {}

    /** For a problem to which {@link #objections} has none. */
    Balance(InverseProblem problem) {
        model = (Releasing) problem.model();
        release = model.releases().getFirst();
        readings = problem.readings();
        survey = new Survey(new FlowNet((Flowing) model, model.dimension() == 1), readings.sensors());
    }

    /** Why neither method can treat a problem or, if that is all right, why one of them cannot. */
    static List<String> objections(InverseProblem problem, Function<Balance, List<String>> own) {
        if (!(problem.model() instanceof Releasing model && model instanceof Flowing)
                || model.releases().size() != 1
                || model.releases().getFirst().sudden()
                || !model.releases().getFirst().isSought(0)) {
            return List.of("it needs a river whose only unknown is a discharge, with its x and its rate");
        }
        double[] times = problem.readings().times();
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        if (times.length < LEAST_TIMES
                || times.length > MOST_TIMES
                || IntStream.range(0, times.length)
                        .anyMatch(k -> Math.abs(times[k] - times[0] - k * step) > 0.01 * step)) {
            return List.of("it needs from " + LEAST_TIMES + " to " + MOST_TIMES + " readings at even times");
        }
        Balance balance = new Balance(problem);
        List<String> objections = balance.net().objections();

        return objections.isEmpty() ? own.apply(balance) : objections;
    }

    Survey survey() {
        return survey;
    }

    FlowNet net() {
        return survey.net();
    }

    Releasing.Release release() {
        return release;
    }

    /** Whether the place across the river is to be found. */
    boolean seeksAcross() {
        return release.isSought(1);
    }

    Logs logs(Progress progress) {
        return Logs.of(readings, background(progress));
    }

    /** What the sensors would read of some discharges alone. */
    Logs predicted(List<Discharge> discharges, Progress progress) {
        Readings predicted = new Readings(
                readings.sensors(), readings.times(), run(discharges, progress).readings());
        return Logs.of(predicted, background(progress));
    }

    /** The readings without the unknown discharges. */
    private double[] background(Progress progress) {
        if (background == null) {
            background = run(List.of(), progress).readings();
        }
        return background;
    }

    private Solution run(List<Discharge> discharges, Progress progress) {
        return model.solve(
                model.parameters(discharges.stream()
                        .map(one -> new Releasing.Found(
                                0, new double[] {one.spot().x(), one.spot().y(), 0}, one.rate()))
                        .toList()),
                progress);
    }

    /** The spot of a potential, in mid-stream or at the y that the case states. */
    FlowNet.Spot spotAt(double potential) {
        FlowNet.Spot spot = net().locate(potential, net().breadth() / 2);
        for (int round = 0; round < 10 && !seeksAcross() && model.dimension() == 2; round++) {
            spot = net().locate(potential, net().at(spot.x(), release.low()[1]).stream());
        }
        return spot;
    }

    /**
     * The index of the first time from which nothing is released.
     *
     * @throws InputException if too few readings follow it
     */
    int indexOf(double quietFrom) {
        double[] times = readings.times();
        double latest = times[times.length - 4];
        if (!(quietFrom > times[0] && quietFrom <= latest)) {
            throw new InputException(
                    "Option quiet-from",
                    "it leaves no readings before it, or fewer than four from it on",
                    "Give a time after " + Numbers.format(times[0], 6) + " s and up to " + Numbers.format(latest, 6)
                            + " s.");
        }
        return (int) Math.round((quietFrom - times[0]) / (times[1] - times[0]));
    }

    /** Warns if the sections of a zone have too few sensors for a discharge so close to them. */
    void checkSpacing(Zone zone, FlowNet.Spot spot) {
        if (model.dimension() == 2 && zone.unresolved(spot) > MOST_UNRESOLVED) {
            warn(
                    "sparse-sections",
                    "The plume in the zone " + zone.describe() + " is narrow for the spacing of the sensors across its "
                            + "sections, so its mass may be off by " + Numbers.format(100 * zone.unresolved(spot), 2)
                            + " %. Add sensors, or take the method auto.");
        }
    }

    double time(int index) {
        return readings.times()[index];
    }

    void note(Fact fact) {
        chosen.add(fact);
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** @param discharges from upstream down */
    Estimate estimate(List<Discharge> discharges, Logs logs, List<Dataset> more, Progress progress) {
        String subject = release.amount().name();
        List<Dataset> datasets = new ArrayList<>();
        double[] places = new double[3 * discharges.size()];
        double[] masses = new double[discharges.size()];
        for (int i = 0; i < discharges.size(); i++) {
            Discharge one = discharges.get(i);
            Band rate = Band.none(one.rate())
                    .within(release.amount().min(), release.amount().max());
            String name = release.atMost() == 1 ? subject : subject + " " + (i + 1);
            datasets.add(new History(name, release.measure(), readings.times(), rate));
            System.arraycopy(new double[] {one.spot().x(), one.spot().y()}, 0, places, 3 * i, model.dimension());
            masses[i] = logs.integral(one.rate());
        }
        datasets.add(Positions.withoutCovariance(
                subject,
                new Points(model.dimension(), places),
                List.of(new Positions.Property(MASS, Band.none(masses))),
                Optional.of(model.body())));
        datasets.addAll(more);
        if (discharges.isEmpty()) {
            warn("no-source", "No discharge was placed: the balance of mass gives no evidence of one above the noise.");
        }
        Solution solution = run(discharges, progress);
        datasets.addAll(solution.fields());
        chosen.addAll(model.resolution());
        double[] noise = Arrays.stream(logs.values()).mapToDouble(Logs::scatter).toArray();
        return new Estimate(datasets, solution.readings(), noise, chosen, List.of(), StopReason.CONVERGED, warnings);
    }
}
