package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Measure;

class OtherRecordsTest {
    private static final int DRAWS = 20;

    @Test
    void everyKindOfRecordIsEstimatedWellWithABelievableBand() {
        List<Executable> checks = new ArrayList<>();
        double logRatios = 0;
        for (Twin twin : Twin.values()) {
            Twin.Simulated simulated = twin.simulate();
            InverseProblem problem = simulated.draw(1);
            Score score = Score.of(Twin.history(Twin.auto(problem), Measure.FLUX), simulated.truth(Measure.FLUX));
            double ratio = score.error() / TunedTikhonov.error(problem, simulated.truth(Measure.FLUX));
            checks.add(() -> assertTrue(
                    ratio <= 1.5 && score.inside() >= 0.85 && score.width() <= 5, twin + ": " + ratio + ", " + score));
            logRatios += Math.log(ratio);
        }
        double mean = Math.exp(logRatios / Twin.values().length);
        checks.add(() -> assertTrue(mean <= 0.85, "geometric mean " + mean));
        assertAll(checks);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPARSE", "WEAK"})
    void theBandsCoverTheTruthOverManyDrawsOfTheNoise(Twin twin) {
        Twin.Simulated simulated = twin.simulate();
        List<Estimate> estimates = LongStream.range(100, 100 + DRAWS)
                .mapToObj(seed -> Twin.auto(simulated.draw(seed)))
                .toList();
        for (Measure measure : List.of(Measure.FLUX, Measure.TEMPERATURE)) {
            List<Score> scores = estimates.stream()
                    .map(estimate -> Score.of(Twin.history(estimate, measure), simulated.truth(measure)))
                    .toList();
            double inside = scores.stream().mapToDouble(Score::inside).average().orElseThrow();
            double width = scores.stream().mapToDouble(Score::width).average().orElseThrow();
            assertTrue(inside >= 0.92 && width <= 3.5, measure.id() + ": inside " + inside + ", width " + width);
        }
    }
}
