package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;

/** Prints the accuracy table of docs/auto.md. It takes minutes, so its name keeps it out of the test runs. */
class AutoBenchmark {
    private static final int DRAWS = 20;

    @Test
    void accuracyOverManyDraws() {
        StringBuilder table = new StringBuilder("""
                | Record | Ratio, mean | worst | Inside, mean | worst | Width, mean | worst |
                |---|---|---|---|---|---|---|
                """);
        double logRatios = 0;
        for (Twin twin : Twin.values()) {
            Twin.Simulated simulated = twin.simulate();
            History truth = simulated.truth(Measure.FLUX);
            DoubleSummaryStatistics logRatio = new DoubleSummaryStatistics();
            List<Score> scores = new ArrayList<>();
            for (int seed = 1; seed <= DRAWS; seed++) {
                InverseProblem problem = simulated.draw(1000L * twin.ordinal() + seed);
                scores.add(Score.of(Twin.history(Twin.auto(problem), Measure.FLUX), truth));
                logRatio.accept(Math.log(scores.getLast().error() / TunedTikhonov.error(problem, truth)));
            }
            DoubleSummaryStatistics inside =
                    scores.stream().mapToDouble(Score::inside).summaryStatistics();
            DoubleSummaryStatistics width =
                    scores.stream().mapToDouble(Score::width).summaryStatistics();
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.3f | %.2f | %.1f | %.1f |%n",
                    twin.name().toLowerCase(Locale.ROOT),
                    Math.exp(logRatio.getAverage()),
                    Math.exp(logRatio.getMax()),
                    inside.getAverage(),
                    inside.getMin(),
                    width.getAverage(),
                    width.getMax()));
            logRatios += logRatio.getAverage();
        }
        double mean = Math.exp(logRatios / Twin.values().length);
        System.out.printf(Locale.ROOT, "%s%nGeometric mean of the ratio: %.2f%n", table, mean);
        assertTrue(mean <= 0.85);
    }
}
