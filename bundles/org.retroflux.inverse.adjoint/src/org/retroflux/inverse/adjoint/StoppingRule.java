package org.retroflux.inverse.adjoint;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.numerics.optimise.Descent;

/** When a descent has fitted the readings as closely as their noise allows. */
final class StoppingRule {
    static final Option<Goal> GOAL = Option.choice(
            new Option.Text(
                    "goal",
                    "Where the iteration ends: where the misfit is down to the noise, or at the minimum of the cost. "
                            + "The minimum is unstable without a weight or a small number of iterations.",
                    "noise"),
            Goal.class);
    static final Option<Integer> ITERATIONS =
            Option.count(new Option.Text("iterations", "The most iterations to take.", "200"), 1, 10_000);
    static final Option<Double> SAFETY = Option.positive(
            new Option.Text(
                    "safety",
                    "The factor τ on the noise at which the misfit counts as small enough.",
                    "1 + 1/√N for N readings"),
            "");
    static final Option<Double> MODEL_ERROR = Option.positive(
            new Option.Text(
                    "model-error",
                    "The error of the model's readings for each unit of the root mean square of the unknown, counted "
                            + "from its guess. It adds to the noise.",
                    "0"),
            "K/unit");
    static final Option<Double> LEAST_GRADIENT = Option.positive(
            new Option.Text(
                    "least-gradient",
                    "The iteration also stops once the root mean square of the gradient is below this.",
                    "1e-8 of the first in a linear model, and otherwise 0"),
            "K²/unit");
    static final List<Option<?>> OPTIONS = List.of(GOAL, ITERATIONS, SAFETY, MODEL_ERROR, LEAST_GRADIENT);

    private final Options options;
    private final Fit fit;
    private final double[] weights;

    /** What the iteration seeks. */
    enum Goal {
        NOISE,
        MINIMUM
    }

    StoppingRule(Options options, Fit fit) {
        this.options = options;
        this.fit = fit;
        weights = fit.unknowns().weights();
    }

    boolean seeksNoise() {
        return options.get(GOAL).orElse(Goal.NOISE) == Goal.NOISE;
    }

    int limit() {
        return options.get(ITERATIONS).orElse(200);
    }

    /** The misfit that an iterate may keep: τ (h ‖u − u₀‖ + ε). */
    double discrepancy(double[] point) {
        double size = Math.sqrt(IntStream.range(0, point.length)
                .mapToDouble(i -> weights[i] * Math.pow(point[i] - fit.guess()[i], 2))
                .sum());
        return options.get(SAFETY).orElse(fit.observations().margin())
                * (options.get(MODEL_ERROR).orElse(0.0) * size
                        + fit.observations().level());
    }

    /** The reason to stop at the present iterate, if any, for a descent whose gradient began with this norm. */
    Optional<Descent.Stop> check(Descent descent, double firstGradient) {
        if (seeksNoise() && descent.misfit() <= discrepancy(descent.point())) {
            return Optional.of(Descent.Stop.DISCREPANCY);
        }
        // Far from the answer, the gradient of a nonlinear model can be larger by any factor.
        double flat = fit.model().isLinear() ? 1e-8 * firstGradient : 0;
        return descent.gradientNorm() <= options.get(LEAST_GRADIENT).orElse(flat)
                ? Optional.of(Descent.Stop.MINIMUM)
                : Optional.empty();
    }
}
