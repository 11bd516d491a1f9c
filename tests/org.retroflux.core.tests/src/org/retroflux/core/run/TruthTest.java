package org.retroflux.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;

class TruthTest {
    @Test
    void aProfileIsLinearBetweenItsTimesAndItsUnevenPoints() {
        Points nodes = new Points(2, new double[] {0, 0, 0, 1, 0, 0, 5, 0, 0});
        double[] sumOfPlaceAndTime = {0, 1, 5, 2, 3, 7};
        Profile estimate = new Profile(
                "face", Measure.FLUX, nodes, new double[] {0, 2}, Band.gaussian(sumOfPlaceAndTime, new double[] {
                    1, 1, 1, 1, 1, 1
                }));
        Points places = new Points(2, new double[] {1.5, 0, 0, 5, 0, 0});
        Truth truth = new Truth("face", Measure.FLUX, new double[] {0.5, 2}, places, new double[] {2, 11});
        Truth.Score score = truth.score(List.of(estimate)).orElseThrow();
        assertEquals(Math.sqrt(8), score.error(), 1e-12);
        assertEquals(0.5, score.covered());
        assertEquals(
                0,
                Truth.of(List.of(estimate))
                        .getFirst()
                        .score(List.of(estimate))
                        .orElseThrow()
                        .error());
    }

    @Test
    void aPlaceIsScoredByTheNearestThatWasFound() {
        Positions found = Positions.withoutCovariance(
                "leak", new Points(2, new double[] {9, 9, 0, 3, 4, 0}), List.of(), Optional.empty());
        Truth truth = new Truth("leak", found.measure(), new double[0], new Points(2, new double[3]), new double[0]);
        assertEquals(5, truth.score(List.of(found)).orElseThrow().error());
        assertTrue(truth.score(List.of(Positions.none("leak", 2, Optional.empty())))
                .isEmpty());
    }
}
