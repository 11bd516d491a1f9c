package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A stationary prior in the variables that it is searched in. For each unknown, they are the logarithms of the frequency
 * at which its spectrum bends and of the density where signal and noise meet: unlike length and variance, these hardly
 * interact. Each cycle adds its frequency and the logarithms of its decay rate and variance.
 *
 * @param anchors for each unknown, the frequency in rad/s at which its density is stated
 * @param cycling the unknown of each cycle
 */
record Spectrum(
        Linearisation linear, Pilot pilot, Shape shape, double[] anchors, List<Integer> cycling, double[] point) {
    /** An envelope that drifts smoothly leaks little into the frequencies that the sensors cannot check. */
    private static final int ENVELOPE_LINKS = 2;

    /** Close to the pilot's random walk. */
    static Spectrum first(Linearisation linear, Pilot pilot) {
        double[] point = new double[2 * linear.unknowns()];
        double[] anchors = new double[linear.unknowns()];
        for (int j = 0; j < linear.unknowns(); j++) {
            anchors[j] = Math.PI / pilot.resolution(j);
            point[2 * j] = Math.log(Math.max(3 / linear.span(), 0.03 / pilot.resolution(j)));
            point[2 * j + 1] = pilot.logDensity(j);
        }
        return new Spectrum(linear, pilot, Shape.MATERN_1_2, anchors, List.of(), point);
    }

    /**
     * A start for the search in another shape, which agrees with this one where signal and noise meet.
     *
     * @param resolution the time in s that this spectrum resolves of each unknown
     */
    Spectrum withShape(Shape changed, IntToDoubleFunction resolution) {
        double[] start = point.clone();
        double[] moved = anchors.clone();
        for (int j = 0; j < moved.length; j++) {
            moved[j] = Math.PI / resolution.applyAsDouble(j);
            start[2 * j + 1] = Math.log(density(j, moved[j]));
            if (changed == Shape.LOW_PASS) {
                // Its flat part must hold the variance that the other's slope held.
                double excess = Math.pow(pilot.size(j) / 2, 2) * Math.PI / moved[j] / density(j, moved[j]);
                start[2 * j] = Math.log(moved[j]) - Math.log(Math.max(excess, 2)) / (2 * changed.order());
            }
        }
        return new Spectrum(linear, pilot, changed, moved, cycling, start);
    }

    Spectrum at(double[] changed) {
        return new Spectrum(linear, pilot, shape, anchors, cycling, changed);
    }

    /** With one more cycle, of the given frequency in rad/s and variance. */
    Spectrum withCycle(int unknown, double frequency, double variance) {
        List<Integer> more = new ArrayList<>(cycling);
        more.add(unknown);
        DoubleStream added = DoubleStream.of(frequency, -Math.log(linear.span()), Math.log(variance));
        return new Spectrum(
                linear,
                pilot,
                shape,
                anchors,
                more,
                DoubleStream.concat(DoubleStream.of(point), added).toArray());
    }

    /** The name for the user. */
    String label() {
        int cycles = cycling.size();
        return shape.label() + (cycles == 0 ? "" : cycles == 1 ? " with a cycle" : " with " + cycles + " cycles");
    }

    /** A change of each variable that matters a little. */
    double[] steps() {
        DoubleStream.Builder steps = DoubleStream.builder();
        for (int j = 0; j < linear.unknowns(); j++) {
            steps.add(shape == Shape.LOW_PASS ? 0.1 : 0.4).add(0.8);
        }
        cycling.forEach(unknown -> steps.add(0.4 / linear.span()).add(1.6).add(1.6));
        return steps.build().toArray();
    }

    /** A record tells no length apart from one of several spans, nor from one far below its step. */
    boolean isAllowed() {
        for (int j = 0; j < linear.unknowns(); j++) {
            if (!isDecay(point[2 * j], 0.3)) {
                return false;
            }
        }
        for (int i = 2 * linear.unknowns(); i < point.length; i += 3) {
            if (point[i] <= 0 || !isDecay(point[i + 1], 0.01)) {
                return false;
            }
        }
        return true;
    }

    private boolean isDecay(double logDecay, double leastInSpan) {
        double lengths = Math.exp(logDecay) * linear.span();
        return lengths >= leastInSpan && lengths <= 2.0 * linear.times().length;
    }

    /** The spectral density of an unknown's main part, at a frequency in rad/s. */
    double density(int unknown, double frequency) {
        double bend = Math.exp(point[2 * unknown]);
        return Math.exp(point[2 * unknown + 1]) * shape.gain(bend, frequency) / shape.gain(bend, anchors[unknown]);
    }

    Prior prior(double[] noise) {
        List<Prior.Part> parts = new ArrayList<>();
        for (int j = 0; j < linear.unknowns(); j++) {
            parts.add(new Prior.Part(
                    j, shape.process(Math.exp(point[2 * j]), anchors[j], density(j, anchors[j]), linear)));
        }
        for (int j = 0; j < linear.unknowns(); j++) {
            parts.add(new Prior.Part(j, Chain.level(pilot.size(j) / 2)));
        }
        for (int c = 0; c < cycling.size(); c++) {
            int first = 2 * linear.unknowns() + 3 * c;
            double decay = Math.exp(point[first + 1]);
            // The variance of two links is q/4λ³.
            double intensity = Math.exp(point[first + 2]) * 4 * Math.pow(decay, 3);
            Chain envelope = Chain.matern(ENVELOPE_LINKS, decay, linear.uniform(intensity));
            parts.add(new Prior.Part(cycling.get(c), new Cycle(point[first], envelope)));
        }
        return new Prior(parts, noise);
    }
}
