package org.retroflux.inverse.bayes.posterior;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.MappedGrid;
import org.retroflux.testing.Survey;

/**
 * The set-up of Nicholson and Niskanen: a slab of 1 by 0.05 is probed from below by eight currents, and its top has an
 * unknown shape and admittance. Their truths are plots only, so these are ours.
 */
final class ProbedSlab {
    static final double HEIGHT = 0.05;
    static final List<double[]> SENSORS = Survey.row(1, 32);

    /** The published priors: 0.01/(n + 1) for the variance of harmonic n of the relative thickness, and 50/(2·10) for ln h. */
    static final String UNKNOWN_TOP = """
            <boundary name="back" htc="unknown" fluidTemperature="0" wallLoss="unknown">
              <unknown of="wallLoss" harmonics="7" spread="%s"/>
              <unknown of="htc" guess="1" length="0.1" spread="%s"/>
            </boundary>""".formatted(
                    0.1
                            * HEIGHT
                            * Math.sqrt(IntStream.rangeClosed(1, 8)
                                    .mapToDouble(n -> 1.0 / n)
                                    .sum()),
                    Math.sqrt(2.5));

    static final String TRUE_HTC = "htc='exp(1 + sin(2*pi*x))' fluidTemperature='0'";

    private ProbedSlab() {}

    static double loss(double x) {
        return 0.3 * HEIGHT * Math.exp(-Math.pow((x - 0.5) / 0.12, 2));
    }

    static double logHtc(double x) {
        return 1 + Math.sin(2 * Math.PI * x);
    }

    /** All but the top's condition, on linear triangles that fit a shape. */
    static String body(int along, int across, DoubleUnaryOperator loss) {
        Path mesh = MappedGrid.write(along, across, false, (s, t) ->
                new double[] {s, t * (HEIGHT - loss.applyAsDouble(s))});
        return "<mesh file='" + mesh + "' order='linear' refinements='0'/><material name='m' conductivity='1'/>"
                + "<boundary name='left' temperature='0'/><boundary name='right' temperature='0'/>"
                + IntStream.rangeClosed(1, 8)
                        .mapToObj(k -> "<loadCase name='k" + k + "'><boundary name='front' flux='sin(" + k
                                + "*pi*x)'/></loadCase>")
                        .collect(Collectors.joining());
    }

    static String flat() {
        return body(77, 7, x -> 0);
    }

    /** From plain conduction on a finer mesh of the true shape. */
    static Survey truth() {
        return Survey.of(body(229, 11, ProbedSlab::loss) + "<boundary name='back' " + TRUE_HTC + "/>", SENSORS);
    }

    /** With noise of 1 % of the range. */
    static CaseFile measured(Survey truth, long seed) {
        double noise = 0.01 * truth.range();
        return truth.noisy(noise, seed).in(flat() + UNKNOWN_TOP, "noise='" + noise + "'");
    }

    static Result solve(CaseFile file, String method, Map<String, String> options, Progress progress) {
        return Retroflux.solve(file, Plan.of(file, Optional.of(method), options), progress);
    }

    static double fact(Result result, String name) {
        return result.chosen().stream()
                .filter(fact -> fact.name().equals(name))
                .mapToDouble(fact -> ((Number) fact.value()).doubleValue())
                .findFirst()
                .orElseThrow();
    }
}
