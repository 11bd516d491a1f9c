package org.retroflux.inverse.adjoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.result.History;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/**
 * The three examples of a Robin coefficient γ(t) on the right side of a square, and a flux Q(t) h on the others. As in
 * the paper, the readings come from the mesh that is then used to invert them.
 */
enum CoefficientAndFlux {
    FIRST("3 + 0.5*sin(pi*t)", "1 + t/4", "1", 1),
    SECOND("3 + exp((t - 1)^2)*sin(pi*t)", "3 + t^2/4", "1", 3),
    THIRD("3 + 0.5*sin(pi*t)", "3 + cos(pi*t)/4", CoefficientAndFlux.SLOPE, 3);

    static final String SHAPE = "(x*cos(2*pi*y) + y*cos(2*pi*x))";

    /** The outward slope of t times the shape on the three open sides. */
    static final String SLOPE = "t*if(x &lt; 1e-9, -cos(2*pi*y), if(y > 0.5, 1, -1)*cos(2*pi*x))";

    /** The paper's β = η = 1e-6 stand beside an integral over three sides. */
    static final double WEIGHT = 1e-6 / 3;

    private final String coefficient;
    private final String amplitude;
    private final String factor;
    private final double guess;

    /** The relative errors of an estimate, and what it took. */
    record Errors(double coefficient, double flux, double iterations, double solves) {
        static Errors median(List<Errors> draws) {
            Function<ToDoubleFunction<Errors>, Double> of =
                    part -> Experiment.median(draws.stream().mapToDouble(part).toArray());
            return new Errors(
                    of.apply(Errors::coefficient),
                    of.apply(Errors::flux),
                    of.apply(Errors::iterations),
                    of.apply(Errors::solves));
        }

        String text() {
            return PublishedFigures.number(coefficient, 2) + ", " + PublishedFigures.number(flux, 2) + " after "
                    + Math.round(solves) + " solves";
        }
    }

    CoefficientAndFlux(String coefficient, String amplitude, String factor, double guess) {
        this.coefficient = coefficient;
        this.amplitude = amplitude;
        this.factor = factor;
        this.guess = guess;
    }

    /** The square without its boundaries and sensors. */
    static String body(int cells) {
        return GridMesh.element(cells, cells, (x, y) -> new double[] {x, y}, (x, y) -> x == 1 ? "hidden" : "open")
                + """
                <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                <initial temperature="0"/>
                <source name="f" power="(1 + 4*pi^2*t)*%s"/>
                <study endTime="1" timeStep="0.05"/>
                """.formatted(SHAPE);
    }

    /** The boundary on the right, with the true coefficient or another. */
    String hidden(String htc, String within) {
        return "<boundary name=\"hidden\" htc=\"%s\" fluidTemperature=\"0\" flux=\"t*cos(2*pi*y) + (%s)*t*%s\">%s</boundary>"
                .formatted(htc, coefficient, SHAPE, within);
    }

    String hidden() {
        return hidden(coefficient, "");
    }

    private static String sensors(int cells) {
        return """
                <scan name="ends" x="0 to 1 by %1$s" y="0 1" noise="1"/>
                <scan name="left" x="0" y="%1$s to %2$s by %1$s" noise="1"/>
                """.formatted(1.0 / cells, 1 - 1.0 / cells);
    }

    double[] readings(int cells) {
        return Experiment.simulate(body(cells)
                + sensors(cells)
                + hidden()
                + "<boundary name=\"open\" flux=\"(%s)*%s\"/>".formatted(amplitude, factor));
    }

    Experiment experiment(int cells) {
        String known = "<unknown uniform=\"true\" min=\"0.01\" max=\"20\" guess=\"%s\" %s/>";
        return Experiment.of(body(cells) + sensors(cells) + hidden("unknown", known.formatted(3, ""))
                + "<boundary name=\"open\" flux=\"unknown\">" + known.formatted(guess, "factor=\"" + factor + "\"")
                + "</boundary>");
    }

    Errors errors(Estimate estimate) {
        return new Errors(
                error(estimate, "hidden", "htc", coefficient),
                error(estimate, "open", "flux-amplitude", amplitude),
                estimate.chosen().stream().anyMatch(fact -> fact.name().equals("iterations"))
                        ? Experiment.fact(estimate, "iterations")
                        : 0,
                Experiment.fact(estimate, "solves"));
    }

    private static double error(Estimate estimate, String subject, String id, String formula) {
        History found = Experiment.dataset(estimate, History.class, subject, id);
        Law truth = (Law) Quantity.parse(formula);
        // The paper's backward steps have no unknown at the first time.
        UnaryOperator<double[]> later = all -> Arrays.copyOfRange(all, 1, all.length);
        return Experiment.relativeError(
                later.apply(found.values().estimate()),
                Samples.of(later.apply(found.times()), time -> truth.at(time, 0, 0)));
    }

    private Errors alternate(Experiment experiment, double[] readings, String iterations, String stop) {
        return errors(experiment.solve(
                "alternating-gradients",
                readings,
                "load-weight=" + WEIGHT,
                "coefficient-weight=" + WEIGHT,
                "conjugacy=fletcher-reeves",
                Experiment.AS_STATED,
                iterations,
                stop));
    }

    /** After 50 iterations. */
    Errors exact(int cells) {
        return alternate(experiment(cells), readings(cells), "iterations=50", "goal=minimum");
    }

    /** The medians of some draws of a uniform relative noise, stopped at 1.01 times its norm or after 60 iterations. */
    Errors noisy(int cells, double share, int draws) {
        Experiment experiment = experiment(cells);
        double[] clean = readings(cells);
        double norm = share * Samples.rmsDistance(clean, new double[clean.length]) / Math.sqrt(3);
        return Errors.median(IntStream.range(0, draws)
                .mapToObj(seed -> {
                    double[] errors = Experiment.shaken(new double[clean.length], share, seed);
                    Arrays.setAll(errors, i -> errors[i] * clean[i]);
                    return alternate(
                            experiment, Samples.plus(clean, 1, errors), "iterations=60", "safety=" + 1.01 * norm);
                })
                .toList());
    }
}
