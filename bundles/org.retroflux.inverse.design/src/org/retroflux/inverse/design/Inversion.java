package org.retroflux.inverse.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.forward.wall.InterfaceModel;
import org.retroflux.numerics.optimise.GaussNewton;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** Newton's method on the readings of one problem, for designed currents and one resolution of the model. Immutable. */
final class Inversion {

    private final InterfaceModel model;
    private final List<Current> currents;

    private final Signals signals;
    private final List<Meter> meters;

    /** For each current, from few weights that miss much to large ones that miss little. */
    private final List<List<Meter>> choices;

    private final List<double[]> iterates;

    /** @param measured one load case after the other, each with the same sensors; NaN for a reading that does not count */
    Inversion(InterfaceModel model, List<Current> currents, double[] measured, double noise, Progress progress) {
        this.model = model;
        this.currents = currents;

        signals = new Signals(model, currents);
        double[][] echoes = model.echoes(0);
        int[] counted = counted(measured, echoes.length);
        double[][] heard = Arrays.stream(counted).mapToObj(s -> echoes[s]).toArray(double[][]::new);
        choices = IntStream.range(0, currents.size())
                .mapToObj(j ->
                        Meter.choices(heard, currents.get(j).drive(model.drives()), model.floats(), signals.swings(j)))
                .toList();
        meters = choices.stream()
                .map(own -> Collections.min(
                        own,
                        Comparator.comparingDouble(
                                meter -> meter.miss() + Band.COVERAGE_FACTOR * noise * meter.gain())))
                .toList();
        double[] change = Vectors.plus(
                measured, -1, model.solve(signals.all(bounds().min()), progress).readings());
        double[][] byLoadCase = IntStream.range(0, measured.length / echoes.length)
                .mapToObj(l -> Arrays.stream(counted)
                        .mapToDouble(s -> change[l * echoes.length + s])
                        .toArray())
                .toArray(double[][]::new);
        iterates = signals.iterates(IntStream.range(0, currents.size())
                .mapToDouble(j -> Vectors.dot(
                        currents.get(j).weights(),
                        Matrices.times(byLoadCase, meters.get(j).weights())))
                .toArray());
    }

    /** Of so many sensors, those that count in every load case. */
    static int[] counted(double[] measured, int sensors) {
        return IntStream.range(0, sensors)
                .filter(s -> IntStream.range(0, measured.length / sensors)
                        .allMatch(l -> Double.isFinite(measured[l * sensors + s])))
                .toArray();
    }

    UnknownQuantity bounds() {
        return model.blocks().getFirst().unknown();
    }

    double range() {
        return bounds().max() - bounds().min();
    }

    List<double[]> iterates() {
        return iterates;
    }

    double[] estimate() {
        return Arrays.stream(iterates.getLast()).map(bounds()::clamp).toArray();
    }

    /** The stability constant, times the largest signal. */
    double relativeStability() {
        return currents.stream().mapToDouble(Current::stability).max().orElseThrow()
                * -Arrays.stream(signals.full()).min().orElseThrow();
    }

    /** The largest error of a coefficient that sensors at points cause, where an integral is wanted. */
    double bias() {
        return IntStream.range(0, meters.size())
                .mapToDouble(j -> currents.get(j).stability() * meters.get(j).miss())
                .max()
                .orElseThrow();
    }

    /** The largest error of a coefficient if each signal is off by the standard deviation that a noise of 1 gives it. */
    double gain() {
        return IntStream.range(0, meters.size())
                .mapToDouble(j -> currents.get(j).stability() * meters.get(j).gain())
                .max()
                .orElseThrow();
    }

    /** The most noise at which the error is bounded by so much; 0 if these sensors never allow that. */
    double noiseFor(double error) {
        return IntStream.range(0, choices.size())
                .mapToDouble(j -> choices.get(j).stream()
                        .mapToDouble(meter -> Math.max(error / currents.get(j).stability() - meter.miss(), 0)
                                / (Band.COVERAGE_FACTOR * Math.max(meter.gain(), Double.MIN_NORMAL)))
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }

    /** The standard deviation of each coefficient for a noise of the readings, to first order. */
    double[] deviations(double noise) {
        double[][] covariance = new double[meters.size()][meters.size()];
        for (int j = 0; j < covariance.length; j++) {
            for (int k = 0; k < covariance.length; k++) {
                covariance[j][k] = Vectors.dot(
                                currents.get(j).weights(), currents.get(k).weights())
                        * Vectors.dot(meters.get(j).weights(), meters.get(k).weights());
            }
        }
        return Arrays.stream(signals.inverseSlope(estimate()))
                .mapToDouble(row -> noise * Math.sqrt(Vectors.dot(row, Matrices.times(covariance, row))))
                .toArray();
    }

    /** The scatter of the readings about a least-squares fit to all of them. */
    static double noise(InterfaceModel model, double[] measured, Progress progress) {
        UnknownQuantity bounds = model.blocks().getFirst().unknown();
        int[] read = IntStream.range(0, measured.length)
                .filter(i -> Double.isFinite(measured[i]))
                .toArray();
        UnaryOperator<double[]> pick =
                values -> Arrays.stream(read).mapToDouble(i -> values[i]).toArray();
        int size = model.parameterCount();
        DoubleFunction<double[]> all =
                value -> DoubleStream.generate(() -> value).limit(size).toArray();
        GaussNewton search = new GaussNewton(
                new GaussNewton.Problem(
                        coefficients -> {
                            Solution solution = model.solve(coefficients, progress);
                            return Optional.of(GaussNewton.Misses.of(
                                    pick.apply(Vectors.plus(solution.readings(), -1, measured)),
                                    () -> Matrices.transposed(
                                            IntStream.range(0, size)
                                                    .mapToObj(j -> pick.apply(solution.tangent(IntStream.range(0, size)
                                                            .mapToDouble(k -> k == j ? 1 : 0)
                                                            .toArray())))
                                                    .toArray(double[][]::new),
                                            read.length)));
                        },
                        0,
                        all.apply(bounds.min()),
                        all.apply(bounds.max())),
                model.startingGuess(),
                GaussNewton.Safeguard.LINE_SEARCH);
        search.run(0, 1e-12, 15, iterate -> {});
        return Math.max(
                search.misfit() / Math.sqrt(Math.max(read.length - size, 1)),
                Math.ulp(
                        Arrays.stream(pick.apply(measured)).map(Math::abs).max().orElseThrow()));
    }
}
