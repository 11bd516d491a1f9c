package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Scalar;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.quantity.Law;

/** Turns what a solver gives into what a user sees. */
final class Presentation {
    /** A thermocouple is off by about this share of the span that it measures, which no band holds. */
    private static final double LEAST_DIFFERENCE = 0.005;

    private Presentation() {}

    /** Steady histories become scalars, and a surface with both h and a temperature gets its boiling curve. */
    static List<Dataset> of(Problem problem, List<Dataset> found) {
        List<Dataset> shown = new ArrayList<>();
        List<Dataset> curves = new ArrayList<>();
        for (Dataset dataset : found) {
            if (!(dataset instanceof History history)) {
                shown.add(dataset);
            } else if (problem.isSteady()) {
                shown.add(new Scalar(history.subject(), history.measure(), history.values()));
            } else {
                Optional<History> surface = temperatureBeside(history, found);
                History trusted = surface.map(known -> whereDefined(problem, history, known))
                        .orElse(history);
                shown.add(trusted);
                surface.ifPresent(
                        known -> curves.add(boilingCurve(trusted, known.values().estimate())));
            }
        }
        shown.addAll(curves);
        return List.copyOf(shown);
    }

    /** The temperature of the same surface at the same times, if the history is one of h. */
    private static Optional<History> temperatureBeside(History htc, List<Dataset> found) {
        return found.stream()
                .filter(other ->
                        htc.measure().equals(Measure.HTC) && other.measure().equals(Measure.TEMPERATURE))
                .flatMap(other -> other instanceof History history ? Stream.of(history) : Stream.empty())
                .filter(other -> other.subject().equals(htc.subject()) && Arrays.equals(other.times(), htc.times()))
                .findFirst();
    }

    /** An h that is derived as flux over a temperature difference is left out where that difference is in doubt. */
    private static History whereDefined(Problem problem, History htc, History surface) {
        Optional<Law> fluid = problem.root().getBoundaries().stream()
                .filter(boundary -> boundary.getName().equals(htc.subject()) && boundary.getHtc() == null)
                .findFirst()
                .flatMap(boundary -> problem.law(boundary, RfxPackage.Literals.BOUNDARY__FLUID_TEMPERATURE));
        if (fluid.isEmpty()) {
            return htc;
        }
        Band temperature = surface.values();
        double[] difference = new double[temperature.size()];
        Arrays.setAll(
                difference,
                k -> Math.abs(fluid.orElseThrow().at(htc.times()[k], 0, 0)
                        - temperature.estimate()[k]));
        double least = LEAST_DIFFERENCE
                * Arrays.stream(difference).filter(Double::isFinite).max().orElse(0);
        IntPredicate doubtful = k -> difference[k] < least
                || difference[k] < temperature.upper()[k] - temperature.lower()[k];
        UnaryOperator<double[]> blank = values -> IntStream.range(0, values.length)
                .mapToDouble(k -> doubtful.test(k) ? Double.NaN : values[k])
                .toArray();
        Band h = htc.values();
        return new History(
                htc.subject(),
                htc.measure(),
                htc.times(),
                new Band(blank.apply(h.estimate()), blank.apply(h.lower()), blank.apply(h.upper())));
    }

    /** The solver's choices, and the one that the problem makes for a case without an initial state. */
    static List<Fact> chosen(Problem problem, List<Fact> bySolver) {
        List<Fact> chosen = new ArrayList<>(bySolver);
        if (problem.root().getPhysics() == PhysicsKind.HEAT
                && problem.root().getInitial() == null
                && !problem.isSteady()) {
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
