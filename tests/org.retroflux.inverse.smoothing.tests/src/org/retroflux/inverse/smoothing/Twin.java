package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.Random;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;

/**
 * Other records of the two reference set-ups. A simulation makes them, on a far finer mesh and steps than an estimate
 * uses and from loads that need not be linear between the readings.
 */
enum Twin {
    SMOOTH("front.flux", "1.4e5*exp(-((t-31)/9)^2)", 60, 0.1, 0.2),
    DECAYING("front.flux", "2.5e5*exp(-t/7) + 3e4", 45, 0.1, 0.15),
    SPIKY("front.flux", "4e5*exp(-((t-9)/0.5)^2) + 6e5*exp(-((t-27)/0.3)^2) + 2e5*exp(-(t-44)^2)", 60, 0.1, 0.2),
    STEPPED("front.flux", "6e4*(t>11.03) + 9e4*(t>26.07)*(t<41.02) - 6e4*(t>50.04)", 60, 0.1, 0.2),
    CYCLIC("front.flux", "7e4 + 5e4*sin(2*pi*t/7)", 60, 0.1, 0.2),
    PULSED("front.flux", "2e5*max(0, sin(2*pi*t/12))^2", 80, 0.2, 0.3),
    WEAK("front.flux", "1e4*max(0, 1 - abs(t-17)/9) + 7e3*exp(-((t-42)/5)^2)", 60, 0.1, 0.3),
    SPARSE("front.flux", "1e5*exp(-((t-25)/8)^2) + 6e4*max(0, 1 - abs(t-62)/11)", 90, 1, 0.1),
    DENSE("front.flux", "2e5*max(0, 1 - abs(t-7)/4) + 1e5*(t>14.004)*(t<19.006)", 25, 0.01, 0.4),
    OIL("surface.htc", "350 + 2900*exp(-((T-540)/if(T>540, 95, 150))^2)", 50, 0.1, 0.3),
    WATER("surface.htc", "900 + 8000*exp(-((T-330)/160)^2)", 24, 0.05, 0.2),
    GAS("surface.htc", "400 + 0.3*T", 100, 0.25, 0.2);

    private final String quantity;
    private final String formula;
    private final double end;
    private final double step;
    private final double noise;

    Twin(String quantity, String formula, double end, double step, double noise) {
        this.quantity = quantity;
        this.formula = formula;
        this.end = end;
        this.step = step;
        this.noise = noise;
    }

    /** The set-up with its noise-free record. */
    record Simulated(Problem problem, Simulation truth, double noise) {
        InverseProblem draw(long seed) {
            Random random = new Random(seed);
            double[] values = truth.columns().stream()
                    .flatMapToDouble(column -> Arrays.stream(column.values()))
                    .map(value -> value + noise * random.nextGaussian())
                    .toArray();
            return Retroflux.inverseProblem(
                    problem.withReadings(new Readings(problem.readings().sensors(), truth.times(), values)));
        }

        History truth(Measure measure) {
            return truth.history(problem.unknowns().getFirst().name(), measure).orElseThrow();
        }
    }

    Simulated simulate() {
        boolean slab = quantity.startsWith("front");
        CaseFile inverse = Examples.open(slab ? "example:slab-flux" : "example:quench-probe")
                .with("study.endTime", Double.toString(end))
                .with("study.timeStep", Double.toString(step));
        CaseFile forward = (slab ? inverse : inverse.with("surface.flux", "")).with(quantity, formula);
        return new Simulated(
                Retroflux.readForSimulation(inverse), Retroflux.simulate(forward, 0, 0, Progress.NONE), noise);
    }

    static Estimate auto(InverseProblem problem) {
        AutoMethod method = new AutoMethod();
        return method.solve(problem, Options.of(method), Progress.NONE);
    }

    static History history(Estimate estimate, Measure measure) {
        return (History) estimate.datasets().stream()
                .filter(dataset -> dataset.measure().equals(measure))
                .findFirst()
                .orElseThrow();
    }
}
