package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * What the sensors would read over a window if the values were held, and their step responses to each value.
 *
 * <p>Two savings leave about one run of the model for each window. The run that confirms one window's values is, but
 * for its last step, the first run of the next. And step responses are kept for as long as they predict those runs.
 */
final class Forecast {
    /** The step of the differences in a nonlinear model, as a share of the largest value so far. */
    private static final double NONLINEAR_PROBE = 1e-4;

    private static final double LEAST_SIZE = 10;

    /** The share of a change by which kept step responses may miss it. */
    private static final double LINEAR_MISS = 1e-6;

    private static final double NONLINEAR_MISS = 0.02;

    /** A value is not felt if changing it by its own size moves the readings by less, in standard deviations. */
    private static final double UNFELT = 1e-6;

    private final Setup setup;
    private final Progress progress;
    private final double[] sizes;
    private Window window;
    private Marching.State start;
    private Run run;
    private double[][] responses;
    private boolean trusted;

    /** Values, the predictions that they give in standard deviations, and the state at the end of the window. */
    record Run(double[] values, double[] predictions, Marching.State end) {}

    /** Starts from the model's own guess. */
    Forecast(Setup setup, Progress progress) {
        this.setup = setup;
        this.progress = progress;
        sizes = new double[setup.basis().size()];
        Arrays.fill(sizes, LEAST_SIZE);
    }

    /** Moves on to a window that overlaps or adjoins the last, from the state that holding the values has led to. */
    void moveTo(Window next, Marching.State state) {
        Window last = window;
        window = next;
        start = state;
        if (last == null) {
            run = attempt(setup.basis().rest());
            return;
        }
        int shift = next.first() - last.first();
        int dropped = shift * setup.targets().sensors();
        double[] predictions = Arrays.copyOfRange(run.predictions(), dropped, dropped + next.rows());
        Marching.State end =
                next.predict(run.end(), next.steps() - shift, setup.basis().spread(values()), predictions);
        run = new Run(values(), predictions, end);
    }

    /** The run of other values over this window. */
    Run attempt(double[] values) {
        progress.checkCancelled();
        double[] predictions = new double[window.rows()];
        return new Run(
                values, predictions, window.predict(start, 0, setup.basis().spread(values), predictions));
    }

    /** Takes the values of a run. */
    void accept(Run taken) {
        run = taken;
    }

    Run run() {
        return run;
    }

    /** The values as they stand. Nothing changes the array later. */
    double[] values() {
        return run.values();
    }

    Window window() {
        return window;
    }

    Basis basis() {
        return setup.basis();
    }

    boolean isLinear() {
        return setup.model().isLinear();
    }

    double[] residuals() {
        return window.residuals(run.predictions());
    }

    /** The largest size that a value has had. */
    double size(int parameter) {
        return sizes[parameter];
    }

    /** Has the step responses found anew when they are next asked for. */
    void distrust() {
        trusted = false;
    }

    boolean isTrusted() {
        return trusted;
    }

    /** For each value, the change of every row by a unit step of it. The array is a new one whenever they change. */
    double[][] responses() {
        if (!trusted) {
            responses = new double[sizes.length][];
            Arrays.setAll(responses, this::differentiate);
            trusted = true;
        }
        return responses;
    }

    private double[] differentiate(int parameter) {
        sizes[parameter] = Math.max(sizes[parameter], Math.abs(values()[parameter]));
        double probe = isLinear() ? sizes[parameter] : NONLINEAR_PROBE * sizes[parameter];
        double[] probed = values().clone();
        probed[parameter] += probe;
        double[] response = attempt(probed).predictions();
        Arrays.setAll(response, row -> (response[row] - run.predictions()[row]) / probe);
        return response;
    }

    /** Whether the step responses predict another run from this one. */
    boolean predicts(Run other) {
        double[] change = Vectors.plus(other.predictions(), -1, run.predictions());
        double[] miss = Vectors.plus(
                change,
                -1,
                Matrices.transposeTimes(responses, Vectors.plus(other.values(), -1, values()), change.length));
        double share = isLinear() ? LINEAR_MISS : NONLINEAR_MISS;
        return Vectors.dot(miss, miss) <= share * share * Vectors.dot(change, change) + UNFELT * UNFELT;
    }

    /** Whether no reading of the window depends on a value, as before a melting front has reached the only sensor. */
    boolean isBlindTo(int parameter) {
        double[] response = responses()[parameter];
        double least = isLinear() ? 0 : UNFELT / sizes[parameter];
        return IntStream.range(0, response.length).noneMatch(row -> Math.abs(response[row]) > least && window.has(row));
    }

    /** Whether that holds for all values. */
    boolean isBlind() {
        return IntStream.range(0, sizes.length).allMatch(this::isBlindTo);
    }
}
