package org.retroflux.studies.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.numerics.optimise.Vectors;

/**
 * What a sensor on each site sees of the unknowns within the time over which their guesses change. Unknowns are in
 * units of their guess's size, and readings in those of their noise over that time.
 *
 * @param rows for each site, its response to each node
 * @param guess for some times, the guess at each node
 * @param blocks whose nodes follow each other in both
 */
record Views(double[][] rows, double[][] guess, List<ParameterBlock> blocks) {
    private static final int MAX_TIMES = 60;

    /** The times are those of the planned record. */
    static Views of(Expected expected, Sites sites, double[] times, double noise, Progress progress) {
        CaseFile everywhere =
                sites.with(IntStream.range(0, sites.places().size()).toArray(), "site ");
        double[] sampled = IntStream.range(0, Math.min(times.length, MAX_TIMES))
                .mapToDouble(i -> times[(int) ((i + 0.5) * times.length / Math.min(times.length, MAX_TIMES))])
                .toArray();
        List<ParameterBlock> blocks = model(everywhere, times, 0).blocks();
        List<double[]> guesses = blocks.stream()
                .map(block -> expected.values(block.unknown(), block.nodes(), sampled))
                .toList();
        double step = times.length == 1 ? 1 : (times[times.length - 1] - times[0]) / (times.length - 1);
        double duration =
                times.length == 1 ? 1 : Math.clamp(duration(blocks, guesses, sampled), step, step * (times.length - 1));
        ForwardModel model = model(everywhere, times, duration);
        int moments = Math.min(times.length, 2);
        double[] middle = new double[moments];
        Arrays.fill(middle, times[times.length / 2]);
        Solution about = model.solve(expected.parameters(model, middle), progress);
        double[] sizes = guesses.stream()
                .mapToDouble(own -> Math.max(Math.sqrt(Vectors.dot(own, own) / own.length), Double.MIN_NORMAL))
                .toArray();
        double gain = Math.sqrt(duration / step) / noise;
        double[][] rows = IntStream.range(0, sites.places().size())
                .parallel()
                .mapToObj(site -> {
                    progress.checkCancelled();
                    double[] last = new double[about.readings().length];
                    last[(site + 1) * moments - 1] = gain;
                    double[] gradient = about.adjoint(last);
                    return byNode(
                            model.blocks(),
                            (b, block) -> node -> sizes[b]
                                    * IntStream.range(0, moments)
                                            .mapToDouble(k -> gradient[block.offset() + k * block.width() + node])
                                            .sum());
                })
                .toArray(double[][]::new);
        double[][] guess = IntStream.range(0, sampled.length)
                .mapToObj(k ->
                        byNode(blocks, (b, block) -> node -> guesses.get(b)[k * block.width() + node] / sizes[b]))
                .toArray(double[][]::new);
        return new Views(rows, guess, blocks);
    }

    /** With one step of a duration in s, or else the first of the record. */
    private static ForwardModel model(CaseFile file, double[] times, double duration) {
        if (times.length == 1) {
            return Retroflux.model(Retroflux.readForSimulation(file));
        }
        double step = duration > 0 ? duration : times[1] - times[0];
        return Retroflux.model(Retroflux.readForSimulation(file.with("study.endTime", String.valueOf(times[0] + step))
                .with("study.timeStep", String.valueOf(step))));
    }

    private static double[] byNode(
            List<ParameterBlock> blocks, BiFunction<Integer, ParameterBlock, IntToDoubleFunction> value) {
        return IntStream.range(0, blocks.size())
                .boxed()
                .flatMapToDouble(
                        b -> IntStream.range(0, blocks.get(b).width()).mapToDouble(value.apply(b, blocks.get(b))))
                .toArray();
    }

    /** The size of the quickest guess over that of its rate of change, in s. */
    private static double duration(List<ParameterBlock> blocks, List<double[]> guesses, double[] times) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int b = 0; b < blocks.size(); b++) {
            double[] own = guesses.get(b);
            int width = blocks.get(b).width();
            double rates = IntStream.range(width, own.length)
                    .mapToDouble(i ->
                            Math.pow((own[i] - own[i - width]) / (times[i / width] - times[i / width - 1]), 2))
                    .sum();
            shortest = rates > 0 ? Math.min(shortest, Math.sqrt(Vectors.dot(own, own) / rates)) : shortest;
        }
        return shortest;
    }
}
