package org.retroflux.inverse.river;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.testing.PublishedFigures;

/** Runs the methods as a user would, and the parts of one for many draws of the noise. */
final class Trials {
    private Trials() {}

    /** @param settings a name and its value, in turn */
    static Estimate solve(InverseMethod method, InverseProblem problem, String... settings) {
        assertEquals(List.of(), method.objections(problem));
        Options options = Options.of(method);
        for (int i = 0; i < settings.length; i += 2) {
            options = options.with(settings[i], settings[i + 1]);
        }
        return method.solve(problem, options, Progress.NONE);
    }

    static Logs logs(Problem problem, double[] values) {
        Readings blank = problem.readings();
        return Logs.of(new Readings(blank.sensors(), blank.times(), values), new double[values.length]);
    }

    static <T> List<T> all(Estimate estimate, Class<T> kind) {
        return estimate.datasets().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    static Points places(Estimate estimate) {
        return all(estimate, Positions.class).getFirst().places();
    }

    static List<String> codes(Estimate estimate) {
        return estimate.warnings().stream().map(Warning::code).toList();
    }

    static double row(String figure, String published, double ours) {
        return PublishedFigures.of("river-balances").row(figure, published, ours);
    }
}
