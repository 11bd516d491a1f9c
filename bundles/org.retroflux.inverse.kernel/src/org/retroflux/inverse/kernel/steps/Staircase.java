package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Table;

/** A staircase that a method found, on its way to a result. */
final class Staircase {
    /** So many draws give the width of a band to 7 %. */
    private static final int DRAWS = 100;

    private static final int FEWEST_DRAWS = 20;
    private static final double MAX_WORK = 4e9;

    private final StepSystem system;
    private final double[] heights;
    private final double[] times;

    Staircase(StepSystem system, double[] heights) {
        this.system = system;
        this.heights = heights;
        times = system.targets().times();
    }

    /**
     * The result.
     *
     * @param error draws what the staircase may be off by
     */
    Estimate estimate(
            Function<Random, double[]> error,
            List<Fact> chosen,
            List<Diagnostic> diagnostics,
            List<Warning> warnings,
            Progress progress) {
        Solution solution = system.rest().model().solve(parameters(), progress);
        List<Dataset> datasets = new ArrayList<>(outputs(solution, errors(error, progress), progress));
        solution.model().blocks().forEach(block -> datasets.add(table(block)));
        datasets.addAll(solution.fields());
        List<Fact> facts = new ArrayList<>(chosen);
        facts.addAll(solution.model().resolution());
        List<Warning> doubts = new ArrayList<>(warnings);
        doubts.addAll(solution.warnings());
        return new Estimate(
                datasets, fitted(), system.targets().noise(), facts, diagnostics, StopReason.CONVERGED, doubts);
    }

    /** A height stands for the middle of its step, so the history is the line through those points. */
    private double[] parameters() {
        double[] parameters = system.rest().parameters().clone();
        for (int h = 0; h < system.shapes().size(); h++) {
            int shape = h;
            system.shapes().get(h).addTo(parameters, k -> {
                if (k == 0 || k == system.steps()) {
                    return height(Math.max(k - 1, 0), shape);
                }
                double share = (times[k] - times[k - 1]) / (times[k + 1] - times[k - 1]);
                return (1 - share) * height(k - 1, shape) + share * height(k, shape);
            });
        }
        return parameters;
    }

    private double height(int step, int shape) {
        return heights[step * system.shapes().size() + shape];
    }

    private double[] fitted() {
        double[] fitted = system.rest().readings().clone();
        for (int s = 0; s < system.targets().sensors(); s++) {
            double[] response = system.influence().response(s, heights);
            for (int i = 0; i < response.length; i++) {
                fitted[s * times.length + i + 1] += response[i];
            }
        }
        return fitted;
    }

    private List<double[]> errors(Function<Random, double[]> error, Progress progress) {
        int channels =
                system.rest().model().outputs().stream().mapToInt(Output::width).sum();
        int count = (int) Math.min(DRAWS, MAX_WORK / (0.5 * system.size() * system.steps() * channels));
        Random random = new Random(1);
        List<double[]> errors = new ArrayList<>();
        while (count >= FEWEST_DRAWS && errors.size() < count) {
            progress.checkCancelled();
            progress.report("Finding the band", 0.8 + 0.15 * errors.size() / count);
            errors.add(error.apply(random));
        }
        return errors;
    }

    private List<Dataset> outputs(Solution solution, List<double[]> errors, Progress progress) {
        List<Dataset> datasets = new ArrayList<>();
        int channel = system.targets().sensors();
        for (Output output : solution.model().outputs()) {
            double[] values = solution.output(datasets.size());
            boolean followsAtOnce =
                    output.block() >= 0 || values[0] != system.rest().output(datasets.size())[0];
            // A coefficient is a ratio, so its errors do not add up as those of the steps do.
            Band band = errors.isEmpty() || output.measure().equals(Measure.HTC)
                    ? Band.none(values)
                    : Band.gaussian(values, deviations(output, channel, followsAtOnce, errors, progress));
            if (output.block() >= 0) {
                UnknownQuantity unknown =
                        solution.model().blocks().get(output.block()).unknown();
                band = band.within(unknown.min(), unknown.max());
            }
            datasets.add(output.dataset(times, band));
            channel += output.width();
        }
        return datasets;
    }

    private double[] deviations(
            Output output, int firstChannel, boolean followsAtOnce, List<double[]> errors, Progress progress) {
        int width = output.width();
        double[] variances = new double[width * times.length];
        for (int point = 0; point < width; point++) {
            progress.checkCancelled();
            for (double[] error : errors) {
                double[] response = system.influence().response(firstChannel + point, error);
                for (int i = 0; i < response.length; i++) {
                    variances[(i + 1) * width + point] += response[i] * response[i] / errors.size();
                }
            }
            variances[point] = followsAtOnce ? variances[width + point] : 0;
        }
        return Arrays.stream(variances).map(Math::sqrt).toArray();
    }

    /** The steps as they were found, which is what the papers print. */
    private Table table(ParameterBlock block) {
        List<Table.Column> columns = new ArrayList<>(List.of(
                new Table.Column("from", "s", Arrays.copyOf(times, system.steps())),
                new Table.Column("to", "s", Arrays.copyOfRange(times, 1, times.length))));
        List<Output> outputs = system.rest().model().outputs();
        int index = system.rest().model().blocks().indexOf(block);
        String unit = outputs.stream()
                .filter(output -> output.block() == index)
                .map(output -> output.measure().unit())
                .findFirst()
                .orElseGet(block.unknown()::unit);
        for (int h = 0; h < system.shapes().size(); h++) {
            int shape = h;
            if (system.shapes().get(h).block().equals(block)) {
                columns.add(new Table.Column(
                        system.shapes().get(h).label(),
                        unit,
                        IntStream.range(0, system.steps())
                                .mapToDouble(j -> system.level(shape) + height(j, shape))
                                .toArray()));
            }
        }
        String quantity = block.unknown().attribute().getName().toLowerCase(Locale.ROOT);
        return new Table(
                block.unknown().name(),
                quantity + "-steps",
                "The steps of " + block.unknown().label(),
                List.of(),
                columns);
    }
}
