package org.retroflux.inverse.adjoint.assimilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.fem.lumped.Evolution;
import org.retroflux.inverse.adjoint.Fit;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.optimise.Vectors;

/** Back-and-forth nudging: the model is run forward and backward in turn, and pulled toward the readings. */
public final class NudgingMethod implements InverseMethod {
    private static final int MOST_TRIPS = 50;

    /** The trips end when one changes the state by less than this share of the noise. */
    private static final double SETTLED = 0.01;

    /** The logarithm of the amplification that the way back may have. */
    private static final double TOLERABLE = 3;

    private static final Option<Double> GAIN = Option.positive(
            new Option.Text(
                    "gain",
                    "The rate K at which the state is pulled toward the readings. Below the rate at which the finest detail fades, the way back amplifies the noise.",
                    "that rate, or what converges in a few trips if that is more"),
            "1/s");
    private static final Option<Integer> TRIPS = Option.count(
            new Option.Text("trips", "The number of round trips.", "until the state stops changing"), 1, 10_000);

    @Override
    public List<Option<?>> options() {
        return List.of(GAIN, TRIPS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<String> objections = InitialStates.objections(problem);
        if (!objections.isEmpty()) {
            return objections;
        }
        if (!(problem.model() instanceof Evolution)) {
            return List.of("it needs " + InitialStates.plainModel());
        }
        BackAndForth trips = trips(problem);
        return trips.observesAnything() && trips.amplification(Double.POSITIVE_INFINITY) <= TOLERABLE
                ? List.of()
                : List.of(
                        "diffusion cannot be run backward where nothing is measured, so it needs a record at every node of the initial state");
    }

    private static BackAndForth trips(InverseProblem problem) {
        Readings readings = problem.readings();
        double[] atPoints = readings.toFit();
        Arrays.setAll(
                atPoints,
                i -> Observables.isAtPoint(readings.sensors().get(i / readings.times().length))
                        ? atPoints[i]
                        : Double.NaN);
        return new BackAndForth(
                ((Evolution) problem.model()).equations(),
                problem.model().blocks().getFirst().nodes().coordinates(),
                readings.times(),
                atPoints);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Fit fit = new Fit(problem, progress);
        BackAndForth trips = trips(problem);
        double gain = options.get(GAIN).orElseGet(trips::safeGain);
        UnaryOperator<double[]> trip = trips.roundTrip(gain, progress);
        int limit = options.get(TRIPS).orElse(MOST_TRIPS);
        double[] state = fit.guess();
        List<Double> changes = new ArrayList<>();
        StopReason stop = options.get(TRIPS).isPresent() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT;
        try {
            while (changes.size() < limit) {
                progress.report("Round trip " + (changes.size() + 1), 1 - 1.0 / (1 + changes.size()));
                double[] next = trip.apply(state);
                changes.add(change(state, next, trips));
                state = next;
                if (options.get(TRIPS).isEmpty()
                        && changes.getLast() <= SETTLED * fit.observations().level()) {
                    stop = StopReason.CONVERGED;
                    break;
                }
            }
        } catch (CancellationException e) {
            stop = StopReason.CANCELLED;
        }
        return fit.estimate(
                state,
                stop,
                List.of(new Fact("gain", gain, GAIN.unit()), new Fact("trips", changes.size(), "")),
                List.of(convergence(changes)),
                trips.amplification(gain) <= TOLERABLE
                        ? List.of()
                        : List.of(new Warning(
                                "gain-too-low", "The way back amplifies fine noise at this gain. " + remedy(trips))));
    }

    private static double change(double[] from, double[] to, BackAndForth trips) {
        double[] step = Vectors.plus(to, -1, from);
        double change = Math.sqrt(Vectors.dot(step, step) / step.length);
        if (!Double.isFinite(change)) {
            throw new SolverException("The way back runs away. " + remedy(trips));
        }
        return change;
    }

    private static String remedy(BackAndForth trips) {
        return "Raise the gain to " + Numbers.format(trips.safeGain(), 3) + " 1/s, or shorten the time span.";
    }

    private static Diagnostic convergence(List<Double> changes) {
        return new Diagnostic(
                "Convergence",
                new Diagnostic.Axis(
                        "Round trip",
                        false,
                        IntStream.rangeClosed(1, changes.size())
                                .asDoubleStream()
                                .toArray()),
                new Diagnostic.Axis(
                        "Root mean square change",
                        changes.stream().allMatch(change -> change > 0),
                        changes.stream().mapToDouble(Double::doubleValue).toArray()),
                changes.size() - 1,
                Optional.empty());
    }
}
