package org.retroflux.inverse.smoothing.film;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Separable;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;

/** One estimate from the film of a camera. See docs/camera.md. */
public final class FilmRun {
    private static final int LEAST_FRAMES = 5;

    /** A ripple's prior is widened by this factor for as long as that makes its readings clearly more probable. */
    private static final double WIDENING = 16;

    private static final double CLEARLY = 5;

    private FilmRun() {}

    /** Whether the problem is one for this class. */
    public static boolean isFor(InverseProblem problem) {
        return problem.model() instanceof Separable;
    }

    /** Why it cannot treat such a problem; empty when it can. */
    public static List<String> objections(InverseProblem problem) {
        return new Gaps(problem.readings()).framesKept() >= LEAST_FRAMES
                ? List.of()
                : List.of("it needs " + LEAST_FRAMES + " frames in which nearly all pixels have a reading");
    }

    /** Estimates the unknown, on the terms of {@link InverseMethod#solve}. */
    public static Estimate solve(InverseProblem problem, Progress progress) {
        Separable model = (Separable) problem.model();
        Readings readings = problem.readings();
        Gaps gaps = new Gaps(readings);
        progress.report("Splitting the film into ripples", 0.05);
        double[] resting =
                model.solve(new double[model.parameterCount()], progress).readings();
        Film film = new Film(model, readings.times(), gaps.residuals(resting));
        progress.report("Choosing the smoothness", 0.1);
        FilmPrior prior = new FilmTuning(film, readings.sensors().getFirst().getNoise(), progress).best();
        progress.report("Computing the estimate and its band", 0.5);
        List<RippleModel.Posterior> ripples = smooth(film, prior, progress);
        Solution solution = model.solve(model.parameters(all(ripples, RippleModel.Posterior::mean)), progress);
        double[] noise = new double[readings.sensors().size()];
        Arrays.fill(noise, prior.noise());
        return new Estimate(
                datasets(solution, ripples, readings.times()),
                solution.readings(),
                noise,
                Stream.concat(prior.facts().stream(), model.resolution().stream())
                        .toList(),
                List.of(),
                StopReason.CONVERGED,
                Stream.concat(solution.warnings().stream(), lost(gaps).stream()).toList());
    }

    private static List<RippleModel.Posterior> smooth(Film film, FilmPrior prior, Progress progress) {
        List<RippleModel.Posterior> ripples = IntStream.range(0, film.wavenumbers().length)
                .parallel()
                .mapToObj(ripple -> {
                    progress.checkCancelled();
                    return roomy(film.ripple(ripple).apply(prior)).posterior();
                })
                .toList();
        if (ripples.stream().anyMatch(ripple -> !Double.isFinite(ripple.mean()[0]))) {
            throw new SolverException(
                    "The smoother broke down on this film. State the camera's noise if the record has none.");
        }
        return ripples;
    }

    /** A regular pattern, such as that of a row of jets, puts into a few ripples far more than any smooth spectrum. */
    private static RippleModel roomy(RippleModel first) {
        RippleModel best = first;
        double merit = best.logLikelihood();
        while (true) {
            RippleModel wider = best.widened(WIDENING);
            double next = wider.logLikelihood();
            if (!(next > merit + CLEARLY)) {
                return best;
            }
            best = wider;
            merit = next;
        }
    }

    private static double[][] all(List<RippleModel.Posterior> ripples, Function<RippleModel.Posterior, double[]> part) {
        return ripples.stream().map(part).toArray(double[][]::new);
    }

    private static List<Dataset> datasets(Solution solution, List<RippleModel.Posterior> ripples, double[] times) {
        Separable model = (Separable) solution.model();
        List<double[]> deviations = model.deviations(
                solution,
                new Separable.Spread(
                        all(ripples, RippleModel.Posterior::ofUnknown),
                        all(ripples, RippleModel.Posterior::ofState),
                        all(ripples, RippleModel.Posterior::mixed)));
        UnknownQuantity unknown = model.blocks().getFirst().unknown();
        return IntStream.range(0, deviations.size())
                .mapToObj(i -> {
                    Output output = model.outputs().get(i);
                    Band band = Band.gaussian(solution.output(i), deviations.get(i));
                    return output.dataset(times, output.block() < 0 ? band : band.within(unknown.min(), unknown.max()));
                })
                .toList();
    }

    private static Optional<Warning> lost(Gaps gaps) {
        return gaps.framesLost() == 0
                ? Optional.empty()
                : Optional.of(
                        new Warning(
                                "frames-left-out",
                                gaps.framesLost()
                                        + " frames lack too many pixels, and were left out. Crop the picture to the part that is always seen."));
    }
}
