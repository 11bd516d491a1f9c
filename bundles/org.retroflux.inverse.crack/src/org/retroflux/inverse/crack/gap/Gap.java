package org.retroflux.inverse.crack.gap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Rim;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Observables;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.statistics.Noise;

/**
 * The reciprocity gap of one experiment. It is taken of what the readings differ by from those of the whole body, which
 * has no gap itself, so that the errors of interpolation are a share of the crack's signal and not of the whole field.
 */
final class Gap {
    /** A sensor is needed within this share of the perimeter of every place on the surface. */
    private static final double REACH = 1.0 / 24;

    private final Experiment experiment;
    private final Rim rim;
    private final Map<Observable, Survey> surveys = new LinkedHashMap<>();

    /** u and ∂u/∂n at each node of the rim, times its length. */
    record Cauchy(Rim rim, Complex[] values, Complex[] slopes) {
        /** ∮ (u ∂v/∂n − v ∂u/∂n) ds. */
        Complex against(Function<Panel.Spot, Test> field) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < values.length; j++) {
                Test test = field.apply(rim.nodes().get(j));
                sum = sum.add(values[j].multiply(test.slope)).subtract(slopes[j].multiply(test.value));
            }
            return sum;
        }
    }

    /** A field v of the whole body at a node, and its outward slope. */
    record Test(Complex value, Complex slope) {}

    Gap(Experiment experiment) {
        this.experiment = experiment;
        rim = experiment.body().rim();
        Observables.of(PhysicsKind.WAVES)
                .forEach(kind -> surveys.put(kind, new Survey(rim, experiment.readings(), kind)));
    }

    /** Why the sensors do not give the integrals; empty if they do. */
    Optional<String> objection() {
        IntStream nodes = IntStream.range(0, rim.nodes().size());
        if (experiment.body() instanceof CrackedBody.Conducting body) {
            double reach = REACH * rim.perimeter();
            return nodes.filter(
                            j -> !surveys.get(Double.isInfinite(body.transfer(j)) ? Observable.FLUX : Observable.STATE)
                                    .covers(j, reach))
                    .mapToObj(j -> lacking(j, reach, "sensors all around the surface, of the flux where it is held,"))
                    .findFirst();
        }
        double reach = Math.min(
                REACH * rim.perimeter(),
                Math.PI / 4 / experiment.problem().root().getWave().getWavenumber());
        return nodes.filter(j -> !surveys.values().stream().allMatch(survey -> survey.covers(j, reach)))
                .mapToObj(j -> lacking(j, reach, "both parts of the wave and of its slope all around the surface,"))
                .findFirst();
    }

    private String lacking(int node, double reach, String what) {
        Panel.Spot spot = rim.nodes().get(node);
        return "it needs " + what + " at most " + Numbers.format(2 * reach, 2) + " m apart, and lacks them near x = "
                + Numbers.format(spot.x(), 3) + " m, y = " + Numbers.format(spot.y(), 3) + " m";
    }

    /** The readings less those of the whole body. */
    double[] signal() {
        return Vectors.plus(
                experiment.readings().values(), -1, experiment.body().intact());
    }

    /** Each sensor's noise: as stated, or else the scatter of the signal along the rim. */
    double[] noise(List<Experiment> all) {
        double[] signal = signal();
        double[] noise = new double[signal.length];
        Arrays.fill(noise, Double.NaN);
        surveys.forEach((kind, survey) -> {
            double[] along =
                    Arrays.stream(survey.sensors()).mapToDouble(s -> signal[s]).toArray();
            double scatter = along.length > 3
                    ? Noise.fromDifferences(along)
                    : Math.sqrt(Vectors.dot(along, along) / along.length);
            double least = Experiment.leastNoise(all, kind);
            for (int s : survey.sensors()) {
                noise[s] = Math.max(
                        Objects.requireNonNullElse(
                                experiment.readings().sensors().get(s).getNoise(), scatter),
                        least);
            }
        });
        return noise;
    }

    /** The data on the rim for a signal at the sensors. What a face's own condition fixes has no signal. */
    Cauchy cauchy(double[] signal) {
        Cauchy data = new Cauchy(
                rim, new Complex[rim.nodes().size()], new Complex[rim.nodes().size()]);
        for (int j = 0; j < data.values.length; j++) {
            double state = surveys.get(Observable.STATE).weighted(j, signal);
            double flux = surveys.get(Observable.FLUX).weighted(j, signal);
            if (experiment.body() instanceof CrackedBody.Conducting body) {
                boolean held = Double.isInfinite(body.transfer(j));
                data.values[j] = new Complex(held ? 0 : state);
                data.slopes[j] = new Complex(held ? flux / body.conductivity() : -body.transfer(j) * state);
            } else {
                data.values[j] =
                        new Complex(state, surveys.get(Observable.IMAGINARY).weighted(j, signal));
                data.slopes[j] =
                        new Complex(flux, surveys.get(Observable.IMAGINARY_FLUX).weighted(j, signal));
            }
        }
        return data;
    }
}
