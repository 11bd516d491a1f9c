package org.retroflux.inverse.smoothing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.numerics.kalman.Probes;
import org.retroflux.numerics.optimise.PatternSearch;

/** Tunes priors that are the same at all times by their marginal likelihood: Matérn processes, with or without cycles. */
final class StationarySearch {
    /** What is left beside the cycles is given a middling smoothness. */
    private static final Shape BESIDE_CYCLES = Shape.MATERN_5_2;

    private static final int MAX_CYCLES = 3;
    private static final int MAX_NOISE_ROUNDS = 4;

    private final Excerpt excerpt;
    private final Linearisation linear;
    private final Pilot pilot;

    /** A spectrum at its best, with the posterior under it. */
    record Tuned(Spectrum spectrum, Posterior posterior, double cost) {
        Candidate candidate() {
            return new Candidate(
                    spectrum.label(), posterior.prior(), posterior.smoothed().logLikelihood(), cost);
        }

        double evidence() {
            return candidate().evidence();
        }

        /** The resolution of an unknown: the span over the number of values that the record determines of it, in s. */
        double resolution(int unknown) {
            return posterior.linear().span()
                    / (posterior.freedom(unknown) + spectrum.shape().order() / 2.0);
        }
    }

    StationarySearch(Excerpt excerpt, Pilot pilot) {
        this.excerpt = excerpt;
        linear = excerpt.linear();
        this.pilot = pilot;
    }

    /** The best prior of each shape, in their order; each search starts where the last one ended. */
    List<Tuned> plain() {
        double[] noise = excerpt.noiseOfGroup(pilot.prior().noise());
        List<Tuned> tuned = new ArrayList<>(List.of(tune(Spectrum.first(linear, pilot), noise, 0)));
        for (Shape shape : List.of(Shape.values()).subList(1, Shape.values().length)) {
            Tuned last = tuned.getLast();
            tuned.add(tune(
                    last.spectrum().withShape(shape, last::resolution),
                    last.posterior().prior().noise(),
                    0));
        }
        return tuned;
    }

    /** Priors with one cycle more each, for as long as a cycle stands out and earns its cost. */
    List<Tuned> cyclic(List<Tuned> plain) {
        List<Tuned> cyclic = new ArrayList<>();
        Tuned last = plain.get(BESIDE_CYCLES.ordinal());
        while (cyclic.size() < MAX_CYCLES) {
            Optional<Tuned> next = withAnotherCycle(last);
            if (next.isEmpty()) {
                break;
            }
            last = next.orElseThrow();
            cyclic.add(last);
        }
        return cyclic;
    }

    private Optional<Tuned> withAnotherCycle(Tuned last) {
        return IntStream.range(0, linear.unknowns())
                .mapToObj(j -> Periodogram.peak(last.spectrum(), last.posterior(), j))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Periodogram.Peak::power))
                .map(peak -> tune(
                        last.spectrum().withCycle(peak.unknown(), peak.frequency(), peak.variance()),
                        last.posterior().prior().noise(),
                        last.cost() + peak.cost()))
                .filter(next -> next.evidence() > last.evidence());
    }

    /** Searches the spectrum and the noise in turn. */
    private Tuned tune(Spectrum start, double[] firstNoise, double cost) {
        Spectrum spectrum = start;
        double[] noise = firstNoise;
        for (int round = 1; ; round++) {
            spectrum = search(spectrum, noise);
            Posterior posterior = Posterior.of(linear, spectrum.prior(noise), Probes.NONE);
            double[] found = excerpt.noise(pilot, posterior);
            if (round == MAX_NOISE_ROUNDS || SensorNoise.change(noise, found) < 0.1) {
                return new Tuned(spectrum, Posterior.of(linear, spectrum.prior(found), Probes.NONE), cost);
            }
            noise = found;
        }
    }

    private Spectrum search(Spectrum start, double[] noise) {
        return start.at(PatternSearch.maximise(
                point -> start.at(point).isAllowed()
                        ? Posterior.logLikelihood(linear, start.at(point).prior(noise))
                        : Double.NaN,
                start.point(),
                start.steps(),
                start.cycling().isEmpty() ? 1 : 2,
                0.05));
    }
}
