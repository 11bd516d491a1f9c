package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.numerics.optimise.Vectors;

/** Collects what a run chose and doubts, and makes the estimate with its band. Work space for one run. */
final class Account {
    static final Option<Survey.Smoothing> SMOOTHING = Option.choice(
            new Option.Text(
                    "smoothing",
                    "Whether the readings are first smoothed along their face, as far as their marginal likelihood calls for, or only joined up.",
                    "likelihood"),
            Survey.Smoothing.class);
    static final Option<Integer> DRAWS = Option.count(
            new Option.Text(
                    "draws",
                    "How often the run is repeated with new noise on its own fit, which gives the band; 0 for no band.",
                    "24"),
            0,
            1000);
    /** The discrepancy principle stops at this multiple of the noise. */
    static final double MARGIN = 1.1;

    private static final int USUAL_DRAWS = 24;

    private final InverseProblem problem;
    private final List<Survey> surveys;
    private final Progress progress;
    private final List<Fact> chosen = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Dataset> shown = new ArrayList<>();
    private int draws;
    private StopReason stop = StopReason.CONVERGED;

    Account(InverseProblem problem, Options options, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        draws = options.get(DRAWS).orElse(USUAL_DRAWS);
        progress.report("Smoothing the readings", 0);
        progress.checkCancelled();
        Survey.Smoothing smoothing = options.get(SMOOTHING).orElse(Survey.Smoothing.LIKELIHOOD);
        surveys = problem.loadCases().stream()
                .map(part -> new Survey(new Experiment(part), smoothing))
                .toList();
        long unused = Arrays.stream(problem.readings().toFit())
                        .filter(Double::isFinite)
                        .count()
                - surveys.stream().mapToInt(Survey::count).sum();
        if (unused > 0) {
            warn(
                    "readings-unused",
                    unused
                            + " of the readings only check the estimate, since this method uses no others than those of the state on a face whose inflow is known. The method auto uses all.");
        }
    }

    /** One for each load case. */
    List<Survey> surveys() {
        return surveys;
    }

    void choose(String name, Number value) {
        chosen.add(new Fact(name, value, ""));
    }

    /** Adds a dataset that is none of the model's outputs. */
    void show(Dataset dataset) {
        shown.add(dataset);
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    void stop(StopReason reason) {
        stop = reason;
    }

    void withoutBand() {
        draws = 0;
    }

    /** Plots χ² as the root mean square of the misses in units of the noise, against the values of an option. */
    void plot(Option<?> option, boolean logarithmic, double[] values, double[] misfits, int taken) {
        double count = surveys.stream().mapToInt(Survey::count).sum();
        diagnostics.add(new Diagnostic(
                "Misfit against the " + option.name(),
                new Diagnostic.Axis(
                        option.name().substring(0, 1).toUpperCase(Locale.ROOT)
                                + option.name().substring(1),
                        logarithmic,
                        values),
                new Diagnostic.Axis(
                        "Misfit over the noise",
                        true,
                        Arrays.stream(misfits)
                                .map(misfit -> Math.sqrt(misfit / count))
                                .toArray()),
                taken,
                Optional.of(new Diagnostic.Choice(option.name(), values))));
    }

    /**
     * The estimate. Its band has two parts: the scatter of repeated runs on its own fit with new noise, and how far it
     * moves with less regularisation, which stands for the detail that is missing from that fit.
     *
     * @param rougher gives the outputs with less regularisation
     * @param repeat gives them for other surveys, with the regularisation that was chosen
     */
    Estimate estimate(
            Completion best, Supplier<List<double[]>> rougher, Function<List<Survey>, List<double[]>> repeat) {
        List<double[]> deviations = deviations(best, rougher, repeat);
        List<Dataset> datasets = new ArrayList<>();
        for (int i = 0; i < best.outputs().size(); i++) {
            double[] values = best.outputs().get(i);
            Output output = problem.model().outputs().get(i);
            Band band = deviations.isEmpty() ? Band.none(values) : Band.gaussian(values, deviations.get(i));
            datasets.add(output.dataset(
                    problem.readings().times(),
                    output.block() < 0
                            ? band
                            : bounded(
                                    band,
                                    problem.model().blocks().get(output.block()).unknown())));
        }
        datasets.addAll(shown);
        chosen.addAll(problem.model().resolution());
        double[] noise = surveys.stream()
                .flatMapToDouble(survey -> Arrays.stream(survey.noise()))
                .toArray();
        return new Estimate(
                List.copyOf(datasets),
                best.fitted(),
                noise,
                List.copyOf(chosen),
                List.copyOf(diagnostics),
                stop,
                List.copyOf(warnings));
    }

    /** An estimate beyond the bounds is shown as it is, since cutting it off would hide that it failed. */
    private Band bounded(Band band, UnknownQuantity unknown) {
        if (Arrays.stream(band.estimate()).anyMatch(value -> value < unknown.min() || value > unknown.max())) {
            warn(
                    "out-of-range",
                    "In places " + unknown.label()
                            + " is not physical. Noise is the likely cause, or a wrong condition on a face; the methods energy-gap and auto keep a coefficient in its range.");
            return band;
        }
        return band.within(unknown.min(), unknown.max());
    }

    private List<double[]> deviations(
            Completion best, Supplier<List<double[]>> rougher, Function<List<Survey>, List<double[]>> repeat) {
        if (draws == 0 || stop == StopReason.CANCELLED) {
            return List.of();
        }
        List<double[]> squares =
                best.outputs().stream().map(values -> new double[values.length]).toList();
        Random random = new Random(1);
        try {
            addSquares(1, best, rougher.get(), squares);
            for (int draw = 0; draw < draws; draw++) {
                progress.report("Finding the band", 0.5 + 0.5 * draw / draws);
                addSquares(1.0 / draws, best, repeat.apply(redrawn(best.fitted(), random)), squares);
            }
        } catch (CancellationException e) {
            stop = StopReason.CANCELLED;
            return List.of();
        }
        choose("draws", draws);
        return squares.stream()
                .map(sum -> Arrays.stream(sum).map(Math::sqrt).toArray())
                .toList();
    }

    private void addSquares(double weight, Completion best, List<double[]> other, List<double[]> squares) {
        progress.checkCancelled();
        for (int i = 0; i < squares.size(); i++) {
            double[] misses = Vectors.plus(other.get(i), -1, best.outputs().get(i));
            double[] sum = squares.get(i);
            Arrays.setAll(sum, p -> sum[p] + weight * misses[p] * misses[p]);
        }
    }

    private List<Survey> redrawn(double[] fitted, Random random) {
        List<Survey> drawn = new ArrayList<>();
        int first = 0;
        for (Survey survey : surveys) {
            int count = survey.noise().length;
            drawn.add(survey.redrawn(Arrays.copyOfRange(fitted, first, first + count), random));
            first += count;
        }
        return drawn;
    }
}
