package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Scalar;

/** Turns what a solver gives into what a user sees. */
final class Presentation {
    private Presentation() {}

    /** Steady histories become scalars, and a surface with both h and a temperature gets its boiling curve. */
    static List<Dataset> of(Problem problem, List<Dataset> found) {
        List<Dataset> shown = new ArrayList<>();
        List<History> histories = new ArrayList<>();
        for (Dataset dataset : found) {
            if (dataset instanceof History history && problem.isSteady()) {
                shown.add(new Scalar(history.subject(), history.measure(), history.values()));
            } else {
                shown.add(dataset);
                if (dataset instanceof History history) {
                    histories.add(history);
                }
            }
        }
        for (History htc : histories) {
            for (History temperature : histories) {
                if (htc.measure().equals(Measure.HTC)
                        && temperature.measure().equals(Measure.TEMPERATURE)
                        && htc.subject().equals(temperature.subject())
                        && Arrays.equals(htc.times(), temperature.times())) {
                    shown.add(boilingCurve(htc, temperature.values().estimate()));
                }
            }
        }
        return List.copyOf(shown);
    }

    /** The solver's choices, and the one that the problem makes for a case without an initial state. */
    static List<Fact> chosen(Problem problem, List<Fact> bySolver) {
        List<Fact> chosen = new ArrayList<>(bySolver);
        if (problem.root().getInitial() == null && !problem.isSteady()) {
            chosen.add(new Fact("initial temperature", problem.meanFirstReading(), "°C"));
        }
        return List.copyOf(chosen);
    }

    private static Curve boilingCurve(History htc, double[] temperature) {
        Band h = htc.values();
        int[] defined = IntStream.range(0, h.size())
                .filter(k -> Double.isFinite(h.estimate()[k]) && Double.isFinite(temperature[k]))
                .toArray();
        return new Curve(
                htc.subject(),
                Curve.BOILING_CURVE,
                Measure.TEMPERATURE,
                pick(temperature, defined),
                Measure.HTC,
                new Band(pick(h.estimate(), defined), pick(h.lower(), defined), pick(h.upper(), defined)));
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
    }
}
