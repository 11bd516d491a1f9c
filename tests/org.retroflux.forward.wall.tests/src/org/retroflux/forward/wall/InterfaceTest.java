package org.retroflux.forward.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Band;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

class InterfaceTest {
    /** A regular polygon of 60 sides, nearly the circle of radius ½, in a unit disc. */
    private static String liner(String htc, int pieces) {
        return "<interface name='liner' htc='" + htc + "'>"
                + IntStream.range(0, 60)
                        .mapToObj(i -> {
                            double[] point = Survey.circle(0.5, 60).get(i);
                            return "<corner x='" + point[0] + "' y='" + point[1] + "' face='piece " + i * pieces / 60
                                    + "'/>";
                        })
                        .collect(Collectors.joining())
                + "</interface><material name='m' conductivity='2'/><boundary name='surface' flux='1 + x'/>";
    }

    /** One layer is solved in closed form, and two by finite elements. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<layer material='m' thickness='1'/>",
                "<layer material='m' thickness='0.5'/><layer material='m' thickness='0.5'/>"
            })
    void aCircleFollowsTheClosedForm(String layers) {
        double[] read = Survey.of("<disc elementSize='0.1'>" + layers + "</disc>" + liner("3", 1), Survey.circle(1, 2))
                .all();
        // Outside, the first harmonic is a (1 + b) r − a b /(4 r) with b = γ r₀ /(2k).
        double b = 3 * 0.5 / (2 * 2);
        assertEquals(1 / (0.5 * 3) + Math.log(2) / 2, (read[0] + read[1]) / 2, 2e-3);
        assertEquals((1 + b - b / 4) / (1 + b + b / 4) / 2, (read[0] - read[1]) / 2, 5e-4);
    }

    @Test
    void autoFindsThePieces() {
        String disc = "<disc refinements='0'><layer material='m' thickness='1'/></disc>";
        Survey survey = Survey.of(disc.replace("'0'", "'2'") + liner("if(y > 0, 2, 5)", 2), Survey.circle(1, 40))
                .noisy(1e-3, 1);
        Band found = Survey.dataset(Retroflux.solve(survey.in(disc + liner("unknown", 2), ""), Progress.NONE), "htc")
                .values();
        assertEquals(0, Samples.distance(new double[] {2, 5}, found.estimate()), 0.05);
        assertEquals(1, Survey.inside(found, new double[] {2, 5}));
    }
}
