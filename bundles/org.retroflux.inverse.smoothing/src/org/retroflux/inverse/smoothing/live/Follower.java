package org.retroflux.inverse.smoothing.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Profile;
import org.retroflux.inverse.smoothing.TunedHistories;
import org.retroflux.inverse.smoothing.surface.SurfaceRun;
import org.retroflux.inverse.smoothing.surface.TunedSurface;
import org.retroflux.inverse.smoothing.tuned.TunedPrior;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.kalman.FixedLagSmoother;

/** Estimates the unknowns of a running test, a fixed lag behind its readings, in memory that does not grow. */
public final class Follower {
    /** Estimates are handed over once so many numbers have gathered, if not before. */
    private static final int MOST_PENDING = 1 << 14;

    /** Takes what a follower finds, on the thread that feeds it. */
    public interface Listener {
        /** The next stretch of each output: a history, or a profile over time. They come in the same order each time. */
        void estimated(List<Dataset> stretch);

        void warn(Warning warning);
    }

    /** One time's values of all outputs, counted over their points. */
    private record Pending(double time, double[] means, double[] deviations) {}

    /** An output that is reported, and the first of its values among all. */
    private record Reported(Output output, int first) {}

    private final List<Sensor> sensors;
    private final List<ParameterBlock> blocks;
    private final List<Reported> reported = new ArrayList<>();
    private final List<Fact> facts;
    private final List<Pending> pending = new ArrayList<>();
    private final double[] noise;
    private final double[] hidden;
    private final double step;
    private final int lag;
    private final EvenTimes times;
    private final Baseline baseline;
    private final FixedLagSmoother smoother;
    private final Surprise surprise;
    private final Listener listener;
    private final Progress progress;
    private long taken;

    /**
     * Tunes a prior and gets ready for the first reading. Both problems are of one case, to which there are no
     * {@link Objections}.
     *
     * @param first the test with its first readings, which give the step; they are still to be {@linkplain #take taken}
     * @param tuning the problem to tune the prior on, which may be the same
     * @param wantedLag in s; without one, that after which the band hardly narrows any more
     * @throws InputException if there is no memory for the lag
     */
    public Follower(
            Problem first, InverseProblem tuning, OptionalDouble wantedLag, Listener listener, Progress progress) {
        this.listener = listener;
        this.progress = progress;
        sensors = first.readings().sensors();
        step = EvenTimes.usualStep(first.readings().times());
        times = new EvenTimes(first.readings().times()[0], step, sensors.size());
        TunedPrior prior =
                SurfaceRun.isFor(tuning) ? new TunedSurface(tuning, progress) : new TunedHistories(tuning, progress);
        noise = prior.noise();
        progress.report("Checking the mesh and reducing the body", 0.6);
        EndlessBody body = new EndlessBody(first, step, prior, tuning.readings().times(), progress);
        body.about().warnings().forEach(listener::warn);
        blocks = body.about().model().blocks();
        chooseOutputs(body.about().model().outputs());
        baseline = new Baseline(first, body.resting(), step, prior.tolerance(), progress);
        TunedPrior.Joint joint = prior.on(body, body.about(), body.even());
        hidden = joint.hidden();
        lag = chooseLag(wantedLag, joint);
        // A model keeps track of the transition that it last wrote to, so each smoother needs its own.
        smoother =
                new FixedLagSmoother(prior.on(body, body.about(), body.even()).model(), joint.outputs(), lag);
        surprise = new Surprise(sensors);
        facts = Stream.concat(
                        Stream.of(new Fact("step", step, "s"), new Fact("lag", lag * step, "s")),
                        prior.facts().stream())
                .toList();
    }

    /** The unknowns come first. An h that is derived is a quotient, which a linear smoother cannot give. */
    private void chooseOutputs(List<Output> outputs) {
        int first = 0;
        for (Output output : outputs) {
            if (!output.measure().equals(Measure.HTC)) {
                reported.add(new Reported(output, first));
            }
            first += output.width();
        }
        reported.sort(Comparator.comparing(one -> one.output().block() < 0));
    }

    private int chooseLag(OptionalDouble wanted, TunedPrior.Joint joint) {
        int[] unknowns = reported.stream()
                .filter(one -> one.output().block() >= 0)
                .flatMapToInt(one ->
                        IntStream.range(one.first(), one.first() + one.output().width()))
                .toArray();
        long steps = wanted.isPresent() ? Math.round(wanted.getAsDouble() / step) : Lag.sufficient(joint, unknowns);
        if (steps > Lag.longest(joint)) {
            throw new InputException(
                    "Lag",
                    "there is no memory for " + steps + " steps",
                    "Take at most " + Numbers.format(Lag.longest(joint) * step, 3) + " s, or report fewer points.");
        }
        return (int) steps;
    }

    /** The step, the lag and the prior. */
    public List<Fact> facts() {
        return facts;
    }

    /** The time in s from one estimate to the next. */
    public double step() {
        return step;
    }

    /**
     * Takes the readings of a time in s that is later than the last.
     *
     * @param readings as logged, one for each sensor and NaN if it is missing; not to be changed afterwards
     */
    public void take(double time, double[] readings) {
        times.take(time, readings, this::advance);
    }

    private void advance(double[] readings) {
        progress.checkCancelled();
        double[] resting = baseline.at(taken);
        Arrays.setAll(readings, s -> noise[s] > 0 ? readings[s] - sensors.get(s).getOffset() - resting[s] : Double.NaN);
        smoother.take(readings);
        surprise.take(times.time(taken), readings).ifPresent(listener::warn);
        if (taken++ >= lag) {
            release(lag);
        }
    }

    private void release(int age) {
        long tick = taken - 1 - age;
        double[] resting = baseline.at(tick);
        double[] means = new double[hidden.length];
        double[] deviations = new double[hidden.length];
        Arrays.setAll(means, i -> resting[sensors.size() + i] + smoother.mean(age, i));
        Arrays.setAll(deviations, i -> Math.sqrt(smoother.variance(age, i) + hidden[i]));
        pending.add(new Pending(times.time(tick), means, deviations));
        if (pending.size() * hidden.length >= MOST_PENDING) {
            flush();
        }
    }

    /** Hands over the estimates that have waited for the whole lag. */
    public void flush() {
        if (!pending.isEmpty()) {
            List<Dataset> stretch = reported.stream().map(this::dataset).toList();
            pending.clear();
            listener.estimated(stretch);
        }
    }

    /** Ends the test, and hands over the rest of the estimates, whose bands are wider for their shorter lag. */
    public void finish() {
        for (int age = (int) Math.min(lag, taken) - 1; age >= 0; age--) {
            release(age);
        }
        flush();
    }

    private Dataset dataset(Reported one) {
        Output output = one.output();
        int end = one.first() + output.width();
        double[] at = pending.stream().mapToDouble(Pending::time).toArray();
        Band band = Band.gaussian(
                pending.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.means(), one.first(), end))
                        .toArray(),
                pending.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.deviations(), one.first(), end))
                        .toArray());
        if (output.block() >= 0) {
            UnknownQuantity unknown = blocks.get(output.block()).unknown();
            band = band.within(unknown.min(), unknown.max());
        }
        return output.points().size() == 0
                ? output.history(at, band)
                : new Profile(output.subject(), output.measure(), output.points(), at, band);
    }
}
