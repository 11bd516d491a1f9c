package org.retroflux.inverse.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/**
 * The example of Martín García, Gutiérrez Cabeza and Corz Rodríguez: a short tube of unit properties, heated in its bore
 * and cooled elsewhere. Their figures are lost, so the heated side, the sensors and the fluxes are reconstructed.
 */
final class HollowCylinder {
    static final String LINEAR = "1";
    static final String NONLINEAR = "1 + T";

    /** So many readings follow the second that is scored. */
    private static final int TAIL = 6;

    private final String conductivity;
    private final double step;
    private final int scored;
    private final Pulse pulse;
    private final Simulation exact;
    private final InverseProblem problem;

    /** The flux at the lower end of the bore, and the share of it at the upper end. */
    enum Pulse {
        TRIANGLE("max(0, 0.5 - abs(t - 0.5))", time -> Math.max(0, 0.5 - Math.abs(time - 0.5)), 1),
        UNEVEN_RECTANGLE("(t &lt;= 1)", time -> time <= 1 ? 1 : 0, 0.5);

        private final String formula;
        private final DoubleUnaryOperator history;
        private final double upperShare;

        Pulse(String formula, DoubleUnaryOperator history, double upperShare) {
            this.formula = formula;
            this.history = history;
            this.upperShare = upperShare;
        }
    }

    /** The readings come from a finer mesh and finer steps than the model that is inverted. */
    HollowCylinder(String conductivity, Pulse pulse, double step) {
        this.conductivity = conductivity;
        this.pulse = pulse;
        this.step = step;
        scored = (int) Math.round(1 / step);
        String study = "<study endTime='%s' timeStep='%s'/>".formatted((scored + TAIL) * step, step);
        exact = Retroflux.simulate(
                Cases.of(elements(conductivity, pulse.formula + "*(1 - " + (1 - pulse.upperShare) + "*y)", 0.125, 1)
                        + study),
                0,
                0,
                Progress.NONE);
        problem = Retroflux.inverseProblem(Retroflux.read(file(1e-3, 0)));
    }

    /** The linear body at rest, on a fine mesh. */
    static Setup blank(double step) {
        double[] rest = new double[9];
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Cases.withRecord(
                elements(LINEAR, "unknown", 0.125, 1), Cases.times(rest.length, step), "lower,upper", rest, rest)));
        return Sequential.setup(problem, Options.of(new SequentialSvd()));
    }

    private static String elements(String conductivity, String flux, double elementSize, double noise) {
        return """
                <rectangle axisymmetric="true" boreRadius="0.5" width="1" elementSize="%s" refinements="0">
                  <layer material="unit" thickness="1"/>
                </rectangle>
                <material name="unit" conductivity="%s" density="1" specificHeat="1"/>
                <initial temperature="0"/>
                <boundary name="left" flux="%s"/>
                <boundary name="right" htc="1" fluidTemperature="0"/>
                <boundary name="front" htc="1" fluidTemperature="0"/>
                <boundary name="back" htc="1" fluidTemperature="0"/>
                <sensor name="lower" x="1" y="0" noise="%4$s"/>
                <sensor name="upper" x="1" y="1" noise="%4$s"/>
                """.formatted(elementSize, conductivity, flux, noise);
    }

    double peakRise() {
        return Samples.peak(exact.columns().getFirst().values());
    }

    private double[] readings(int sensor, double noise, Random random) {
        return Samples.of(exact.columns().get(sensor).values(), value -> value + noise * random.nextGaussian());
    }

    /** The inverse case with noisy readings. */
    CaseFile file(double noise, long seed) {
        Random random = new Random(seed);
        return Cases.withRecord(
                elements(conductivity, "unknown", 0.25, noise),
                exact.times(),
                "lower,upper",
                readings(0, noise, random),
                readings(1, noise, random));
    }

    /** The problem for one draw of the noise. */
    Setup setup(double noise, long seed) {
        Random random = new Random(1000 * seed + 17);
        double[] values = IntStream.of(0, 1)
                .mapToObj(sensor -> readings(sensor, noise, random))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Targets targets = new Targets(new Readings(problem.readings().sensors(), exact.times(), values), Filter.NONE);
        return new Setup(
                (Marching) problem.model(), new Basis(problem.model(), targets, List.of()), targets, Filter.NONE);
    }

    /** The paper's S: the RMS error at both ends in the middle of each step, with one degree of freedom less. */
    double error(double[][] steps) {
        double sum = 0;
        for (int k = 0; k < scored; k++) {
            double flux = pulse.history.applyAsDouble((k + 0.5) * step);
            sum += Math.pow(steps[0][k] - flux, 2) + Math.pow(steps[1][k] - pulse.upperShare * flux, 2);
        }
        return Math.sqrt(sum / 2 / (scored - 1));
    }

    double error(Rule rule, double noise, long seed) {
        return error(new Sweep(setup(noise, seed), rule, Progress.NONE).steps());
    }

    /** The median S over 21 draws of the noise. */
    double medianError(Function<Setup, Rule> choice, double noise) {
        return IntStream.range(0, 21)
                .mapToDouble(seed -> error(choice.apply(setup(noise, seed)), noise, seed))
                .sorted()
                .toArray()[10];
    }
}
