package org.retroflux.inverse.crack;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.model.Crack;
import org.retroflux.model.Observable;

/** One load case on a cracked body. */
public record Experiment(Problem problem, CrackedBody body) {
    /** The objection to a case that has none. */
    public static final String NEEDED = "it looks for cracks, and the case has none that is unknown";

    /** The models are no more exact than this share of what a kind of sensor reads, so no noise is taken for less. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The load cases in the order of the readings; none if the unknown is no crack. */
    public static List<Experiment> of(InverseProblem problem) {
        if (!problem.model().blocks().stream().allMatch(block -> block.unknown().element() instanceof Crack)) {
            return List.of();
        }
        return problem.loadCases().stream()
                .flatMap(load -> load.model() instanceof CrackedBody body
                        ? Stream.of(new Experiment(load.problem(), body))
                        : Stream.empty())
                .toList();
    }

    public Readings readings() {
        return problem.readings();
    }

    /** The least noise that a sensor of this kind is taken to have. */
    public static double leastNoise(List<Experiment> experiments, Observable kind) {
        double size = experiments.stream()
                .mapToDouble(experiment -> experiment.size(kind))
                .max()
                .orElseThrow();
        return NEGLIGIBLE * (size > 0 ? size : 1);
    }

    /** A state has no natural 0, so its size is its range. */
    private double size(Observable kind) {
        double[] values = readings().toFit();
        DoubleSummaryStatistics range = IntStream.range(0, values.length)
                .filter(s -> readings().sensors().get(s).getMeasures() == kind && !Double.isNaN(values[s]))
                .mapToDouble(s -> values[s])
                .summaryStatistics();
        return kind == Observable.STATE ? range.getMax() - range.getMin() : Math.max(range.getMax(), -range.getMin());
    }
}
