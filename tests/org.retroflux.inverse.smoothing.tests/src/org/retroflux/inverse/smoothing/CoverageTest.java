package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Experiment;
import org.retroflux.testing.Samples;

/** The band of the default method for each kind of unknown, over draws of the noise on a finely simulated record. */
class CoverageTest {
    private static final int DRAWS = 4;
    private static final String STEEL =
            "<material name=\"steel\" conductivity=\"30\" density=\"7850\" specificHeat=\"550\"/>";

    /** An unknown of a case, in the place of the n-th {@code %s}, and the result that shows it. */
    private record Sought(String subject, String id, String truth) {}

    private static void check(String name, String elements, boolean snapshot, double noise, Sought... sought) {
        String simulated = elements.formatted(
                        Stream.of(sought).map(Sought::truth).toArray())
                .replaceAll("<unknown [^>]*>", "");
        Experiment experiment = Experiment.of(
                elements.formatted(Stream.of(sought).map(each -> "unknown").toArray()));
        double[] clean = Cases.model(simulated)
                .solve(new double[0], Progress.NONE)
                .refined(noise / 20, Progress.NONE)
                .readings();
        int times = experiment.times().length;
        Arrays.setAll(clean, i -> snapshot && i % times < times - 1 ? Double.NaN : clean[i]);
        List<Estimate> draws = IntStream.range(0, DRAWS)
                .mapToObj(seed -> experiment.solve("auto", Experiment.noisy(clean, noise, seed)))
                .toList();
        for (Sought each : sought) {
            List<Score> scores =
                    draws.stream().map(estimate -> score(estimate, each)).toList();
            Score mean = new Score(mean(scores, Score::error), mean(scores, Score::inside), mean(scores, Score::width));
            System.out.println(name + ", " + each.id() + ": " + mean);
            assertTrue(mean.error() < 0.05 && mean.inside() >= 0.9 && mean.width() < 4, name + ": " + mean);
        }
    }

    private static double mean(List<Score> scores, ToDoubleFunction<Score> part) {
        return scores.stream().mapToDouble(part).average().orElseThrow();
    }

    private static Score score(Estimate estimate, Sought sought) {
        Law truth = (Law) Quantity.parse(sought.truth());
        Dataset found = Experiment.dataset(estimate, Dataset.class, sought.subject(), sought.id());
        if (found instanceof History history) {
            return Score.of(
                    history,
                    new History(
                            "",
                            found.measure(),
                            history.times(),
                            Band.none(Samples.of(history.times(), time -> truth.at(time, 0, 0)))));
        }
        Points at = ((Profile) found).points();
        return Score.of(
                ((Profile) found).values(),
                IntStream.range(0, at.size())
                        .mapToDouble(i -> truth.at(0, 0, at.get(i, 0), at.get(i, 1), 0))
                        .toArray());
    }

    @Test
    void aSourceFromAFinalProfile() {
        check("source", STEEL + """
                <slab><layer material="steel" thickness="0.05"/></slab>
                <initial temperature="20"/>
                <boundary name="front" temperature="20"/>
                <source name="coil" power="%s"><unknown varies="space"/></source>
                <scan name="line" x="0.002 to 0.05 by 0.002"/>
                <study endTime="20" timeStep="2"/>
                """, true, 0.05, new Sought("coil", "power", "1e7*(0.3 + exp(-((x - 0.03)/0.008)^2))"));
    }

    @Test
    void anInitialState() {
        check(
                "initial state",
                STEEL + """
                <cylinder><layer material="steel" thickness="0.04"/></cylinder>
                <initial temperature="%s"/>
                <boundary name="surface" htc="200" fluidTemperature="20"/>
                <scan name="TC" x="0 to 0.04 by 0.01"/>
                <study endTime="30" timeStep="1"/>
                """,
                false,
                0.2,
                new Sought("initial", "temperature", "200 + 400*exp(-((x - 0.034)/0.012)^2)"));
    }

    @Test
    void anAmbientTemperatureOverTime() {
        check(
                "ambient history",
                STEEL + """
                <sphere><layer material="steel" thickness="0.02"/></sphere>
                <initial temperature="25"/>
                <boundary name="surface" htc="180" fluidTemperature="%s"/>
                <sensor name="TC" depth="0.005"/>
                <study endTime="600" timeStep="5"/>
                """,
                false,
                0.3,
                new Sought(
                        "surface",
                        "fluid-temperature",
                        "25 + 500*exp(-((t - 200)/100)^2) + 300*exp(-((t - 420)/50)^2)"));
    }

    @Test
    void anAmbientTemperatureAlongAFace() {
        check(
                "ambient profile",
                STEEL + """
                <rectangle width="0.1" elementSize="0.005"><layer material="steel" thickness="0.005"/></rectangle>
                <initial temperature="25"/>
                <boundary name="front" htc="300" fluidTemperature="%s"><unknown varies="space"/></boundary>
                <scan name="line" x="0 to 0.1 by 0.004" y="0.005"/>
                <study endTime="30" timeStep="5"/>
                """,
                true,
                0.2,
                new Sought("front", "fluid-temperature", "100 + 300*exp(-((x - 0.04)/0.02)^2)"));
    }

    @Test
    void aCoefficientTogetherWithAFlux() {
        check(
                "coefficient with flux",
                STEEL + """
                <slab><layer material="steel" thickness="0.012"/></slab>
                <initial temperature="120"/>
                <boundary name="front" flux="%s"/>
                <boundary name="back" htc="%s" fluidTemperature="20"/>
                <sensor name="hot" depth="0.002"/>
                <sensor name="cold" depth="0.01"/>
                <study endTime="120" timeStep="1.5"/>
                """,
                false,
                0.1,
                new Sought("front", "flux", "1e5 + 1.5e5*sin(pi*t/120)^2"),
                new Sought("back", "htc", "2000 - 700*exp(-((t - 60)/25)^2)"));
    }
}
