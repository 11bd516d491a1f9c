package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.query.Bodies;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The examples of Beretta et al., with a conductivity of 0.1 in the inclusion. */
class InclusionSearchTest {

    private static final List<String> STIMULI = List.of("x", "y", "x*y", "(x^2 - y^2)/2");
    private static final String ARC_STIMULUS = "1 - exp(-0.09/(x^2 + y^2))";
    private static final String RIM = "<scan name=\"rim\" radius=\"1\" angle=\"0 to 355 by 5\"/>";

    private static Problem disc(String shape, String scans, List<String> stimuli) {
        String loadCases = IntStream.range(0, stimuli.size())
                .mapToObj(i -> "<loadCase name=\"f%d\"><source name=\"stimulus\" power=\"%s\"/></loadCase>"
                        .formatted(i, stimuli.get(i)))
                .collect(Collectors.joining());
        Problem points = Experiments.problem(PhysicsKind.HEAT, body(shape) + scans);
        String[] columns =
                IntStream.range(0, stimuli.size()).mapToObj(i -> "f" + i).toArray(String[]::new);
        String recorded = points.readings().scans().stream()
                .map(scan -> Experiments.scan(
                        "name=\"" + scan.name() + "\"",
                        points.readings().sensors().subList(scan.first(), scan.first() + scan.count()).stream()
                                .map(Bodies::point)
                                .toList(),
                        columns))
                .collect(Collectors.joining());
        return Experiments.problem(PhysicsKind.HEAT, body(shape) + loadCases + recorded);
    }

    private static String body(String shape) {
        return """
                <disc elementSize="0.09" refinements="0"><layer material="tissue" thickness="1"/></disc>
                <material name="tissue" conductivity="1"/><source name="reaction" power="-T^3"/>
                <inclusion name="scar" x="unknown" y="unknown" radius="unknown" conductivity="0.1" inert="true" %s/>
                <study steady="true"/>
                """.formatted(shape);
    }

    private static Positions solve(Problem problem, double[] values, String... settings) {
        double[] own = Arrays.copyOf(values, problem.readings().values().length);
        return Experiments.first(
                Experiments.solve(new InclusionSearch(), Experiments.inverse(problem, own), settings), Positions.class);
    }

    /** The gradient of one case, for many records. */
    private record Bench(Problem problem, Survey survey, InclusionGradient gradient) {

        static Bench of(Problem problem, double margin) {
            InverseProblem inverse = Retroflux.inverseProblem(problem);
            Survey survey = new Survey(inverse, Progress.NONE);
            Sought sought = Sought.of(inverse, Flaw.Inclusion.class).orElseThrow();
            return new Bench(
                    problem,
                    survey,
                    new InclusionGradient(
                            survey,
                            new InclusionSignature(survey, sought),
                            new SearchArea(survey.terrain(), sought, margin, 1)));
        }

        List<InclusionGradient.Part> parts(double[] values) {
            Readings readings = Experiments.readings(problem, values);
            return gradient.parts(new Anomaly(survey, readings), readings, Progress.NONE);
        }

        double weightedMiss(double[] values, double x, double y) {
            Spot found = gradient.minimum(gradient.weighted(parts(values)));
            return Math.hypot(found.x() - x, found.y() - y);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", ARC_STIMULUS})
    void theGradientPredictsTheChangeInTheMisfit(String stimulus) {
        Ellipse scar = Ellipse.circle(0.4, 0.3, 0.04);
        FittedDisc fitted = new FittedDisc(scar);
        double[] change = Samples.plus(fitted.readings(RIM, stimulus, true), -1, fitted.readings(RIM, stimulus, false));
        double[] excess =
                Samples.of(Cases.times(change.length, 2 * Math.PI / change.length), angle -> 1 + Math.cos(angle));
        Bench bench = Bench.of(disc("", RIM, List.of(stimulus)), 0.1);
        double[] map =
                bench.gradient().sum(bench.parts(Samples.plus(bench.survey().sound(), -1, excess)));
        double predicted = scar.area()
                * bench.survey().terrain().at(0.4, 0.3).orElseThrow().value().of(map);
        double ratio = (Samples.dot(excess, change) + Samples.dot(change, change) / 2) / predicted;
        String name = stimulus.equals("x") ? "x" : "of the arcs";
        assertEquals(
                1,
                Experiments.FIGURES.row(
                        "Inclusion: change in the misfit over area × G, stimulus " + name,
                        PublishedFigures.NONE,
                        ratio),
                0.03);
    }

    /** The published error for the third disc is beyond the weighted gradient, whose limit there is only a guard. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.1, 2, 0.016, 0.07",
        "0.4, 0.3, 3, 0.037, 0.07",
        "-0.65, 0, 2, 0.047, 0.2",
        "0.4, -0.5, 3, 0.031, 0.07"
    })
    void findsThePublishedDiscs(String textX, String textY, int stimuli, String published, double limit) {
        double x = Double.parseDouble(textX);
        double y = Double.parseDouble(textY);
        String name = ("Disc at (" + textX + ", " + textY + "): miss, ").replace('-', '−');
        double[] values = new FittedDisc(Ellipse.circle(x, y, 0.04)).readings(RIM, STIMULI.subList(0, stimuli));
        Positions weighted = solve(disc("", RIM, STIMULI.subList(0, stimuli)), values, "indicator=weighted");
        assertEquals(0, Experiments.FIGURES.row(name + "weighted", published, Experiments.miss(weighted, x, y)), limit);
        Positions found = solve(disc("", RIM, STIMULI.subList(0, 2)), values);
        assertEquals(1, found.places().size());
        assertEquals(
                0,
                Experiments.FIGURES.row(name + "normalised", PublishedFigures.NONE, Experiments.miss(found, x, y)),
                0.02);
        assertEquals(0.04, Experiments.property(found, Positions.RADIUS, x, y), 0.002);
        Band radius = found.property(Positions.RADIUS).orElseThrow();
        assertTrue(
                radius.lower()[0] < 0.04 && 0.04 < radius.upper()[0],
                () -> radius.lower()[0] + " to " + radius.upper()[0]);
    }

    @Test
    void findsAnEllipseOfKnownShape() {
        double[] values = new FittedDisc(new Ellipse(0.3, 0.2, 0.07, 3.0 / 7, 0)).readings(RIM, STIMULI.subList(0, 2));
        Positions known = solve(disc("aspect=\"" + 7.0 / 3 + "\" angle=\"90\"", RIM, STIMULI.subList(0, 2)), values);
        assertEquals(
                0,
                Experiments.FIGURES.row(
                        "Ellipse at (0.3, 0.2), its shape stated: miss, normalised",
                        "0.005, weighted",
                        Experiments.miss(known, 0.3, 0.2)),
                0.01);
        assertEquals(0.03, Experiments.property(known, Positions.RADIUS, 0.3, 0.2), 0.001);
        Positions round = solve(disc("", RIM, STIMULI.subList(0, 2)), values);
        assertEquals(1, round.places().size());
        assertEquals(
                0,
                Experiments.FIGURES.row(
                        "Ellipse at (0.3, 0.2), taken as round: miss, normalised",
                        "0.028, weighted",
                        Experiments.miss(round, 0.3, 0.2)),
                0.08);
    }

    @Test
    void findsADiscFromArcsOfTheSurface() {
        double[] rim = new FittedDisc(Ellipse.circle(0.5, 0.4, 0.04))
                .readings("<scan name=\"rim\" radius=\"1\" angle=\"0 to 357.5 by 2.5\"/>", ARC_STIMULUS, true);
        Map<Integer, String> published = Map.of(8, "0.183", 12, "0.057", 16, "0.025", 24, "0.011");
        for (int arcs : new int[] {8, 12, 16, 24}) {
            String scans = IntStream.range(0, arcs)
                    .mapToObj(arc -> "<scan name=\"arc%d\" radius=\"1\" angle=\"%s to %s by 2.5\"/>"
                            .formatted(arc, 360.0 * arc / arcs, 360.0 * arc / arcs + 7.5))
                    .collect(Collectors.joining());
            double[] values = IntStream.range(0, 4 * arcs)
                    .mapToDouble(i -> rim[i / 4 * rim.length / arcs + i % 4])
                    .toArray();
            Problem problem = disc("", scans, List.of(ARC_STIMULUS));
            Positions found = solve(problem, values);
            double weighted = Bench.of(problem, 0.1).weightedMiss(values, 0.5, 0.4);
            Experiments.FIGURES.row(arcs + " arcs: miss, weighted", published.get(arcs), weighted);
            assertEquals(
                    0,
                    Experiments.FIGURES.row(
                            arcs + " arcs: miss, normalised", PublishedFigures.NONE, Experiments.miss(found, 0.5, 0.4)),
                    0.02);
            assertEquals(0.04, Experiments.property(found, Positions.RADIUS, 0.5, 0.4), 0.002);
        }
    }

    @Test
    void theWeightedGradientBearsNoise() {
        String rim = "<scan name=\"rim\" radius=\"1\" angle=\"0 to 359.2 by 0.8\"/>";
        double[] exact = new FittedDisc(Ellipse.circle(0.2, -0.2, 0.04)).readings(rim, STIMULI);
        Bench bench = Bench.of(disc("", rim, STIMULI), 0.2);
        Random random = new Random(5);
        for (double[] row : new double[][] {{1, 0.026, 0.04}, {2, 0.034, 0.06}, {5, 0.082, 0.13}}) {
            double mean = DoubleStream.generate(() -> bench.weightedMiss(
                            Samples.of(exact, value -> value * (1 + row[0] / 100 * (random.nextDouble() - 0.5))),
                            0.2,
                            -0.2))
                    .limit(40)
                    .average()
                    .orElseThrow();
            assertEquals(
                    0,
                    Experiments.FIGURES.row(
                            "Disc at (0.2, −0.2), noise " + (int) row[0] + " %: mean miss, weighted",
                            String.valueOf(row[1]),
                            mean),
                    row[2]);
        }
    }

    /** A sheet of two alloys that takes a current along either side, with probes on its edge. Its level floats. */
    private static Problem sheet(double elementSize) {
        List<double[]> probes = Stream.concat(
                        IntStream.rangeClosed(0, 15)
                                .boxed()
                                .flatMap(i -> Stream.of(new double[] {0.02 * i, 0}, new double[] {0.02 * i, 0.2})),
                        IntStream.range(1, 10)
                                .boxed()
                                .flatMap(i -> Stream.of(new double[] {0, 0.02 * i}, new double[] {0.3, 0.02 * i})))
                .toList();
        return Experiments.problem(
                PhysicsKind.ELECTRIC,
                """
                <rectangle width="0.3" elementSize="%s" refinements="0">
                  <layer material="a" thickness="0.12"/><layer material="b" thickness="0.08"/>
                </rectangle>
                <material name="a" conductivity="1.4e6"/><material name="b" conductivity="3e6"/>
                <inclusion name="slag" x="unknown" y="unknown" radius="unknown" conductivity="1e4"/>
                <loadCase name="along"><boundary name="left" flux="1e5"/><boundary name="right" flux="-1e5"/></loadCase>
                <loadCase name="across"><boundary name="front" flux="1e5"/><boundary name="back" flux="-1e5"/></loadCase>
                """.formatted(elementSize)
                        + Experiments.scan("name=\"edge\" noise=\"1e-6\"", probes, "along", "across"));
    }

    @Test
    void countsAndLocatesSlagInASheet() {
        List<Ellipse> slag = List.of(Ellipse.circle(0.083, 0.061, 0.009), Ellipse.circle(0.221, 0.157, 0.007));
        double[] exact = Experiments.simulate(
                sheet(0.005),
                slag.stream()
                        .map(shape -> new Flaw.Inclusion(shape, 1e4, false))
                        .toArray(Flaw[]::new));
        Positions found = solve(sheet(0.012), Experiments.noisy(exact, 1e-6, new Random(4)));
        assertEquals(2, found.places().size());
        for (Ellipse shape : slag) {
            assertEquals(0, Experiments.miss(found, shape.x(), shape.y()), 0.002);
            assertEquals(shape.radius(), Experiments.property(found, Positions.RADIUS, shape.x(), shape.y()), 0.0005);
        }
    }

    @Test
    void raisesFewFalseAlarmsAndItsBandsHold() {
        Problem problem = sheet(0.02);
        InverseProblem inverse = Retroflux.inverseProblem(problem);
        Survey survey = new Survey(inverse, Progress.NONE);
        Sought sought = Sought.of(inverse, Flaw.Inclusion.class).orElseThrow();
        PlaceFit fit = new PlaceFit(
                new Responses(
                        survey, problem.readings(), new Anomaly(survey, problem.readings()).weights(), Progress.NONE),
                new InclusionSignature(survey, sought),
                new SearchArea(survey.terrain(), sought, 0.015, 0.04),
                Progress.NONE);
        Problem fine = sheet(0.005);
        double[] sound = Experiments.simulate(fine);
        double[] flawed = Experiments.simulate(fine, new Flaw.Inclusion(Ellipse.circle(0.12, 0.07, 0.005), 1e4, false));
        Random random = new Random(6);
        Function<double[], Pursuit> pursuit = values -> new Pursuit(
                new Anomaly(survey, Experiments.readings(problem, Experiments.noisy(values, 1e-6, random))),
                fit,
                new Pursuit.Plan(true, (linear, spots) -> linear, Optional.empty(), 0));
        int alarms = 0;
        int held = 0;
        for (int run = 0; run < 60; run++) {
            alarms += pursuit.apply(sound).find(Optional.of(1)).patches().size();
            Pursuit search = pursuit.apply(flawed);
            Pursuit.Finding found = search.find(Optional.of(1));
            double[][] covariance = search.covariance(found).orElseThrow();
            Spot spot = found.patches().getFirst().spot();
            held += Math.abs(spot.x() - 0.12) < Band.COVERAGE_FACTOR * Math.sqrt(covariance[0][0]) ? 1 : 0;
            held += Math.abs(spot.y() - 0.07) < Band.COVERAGE_FACTOR * Math.sqrt(covariance[1][1]) ? 1 : 0;
        }
        Experiments.FIGURES.row("Sound sheet: false alarms", PublishedFigures.NONE, alarms + " of 60 runs");
        Experiments.FIGURES.row(
                "Inclusion in a sheet: coordinates within their 95 % band", PublishedFigures.NONE, held + " of 120");
        assertTrue(alarms <= 2 && held >= 106, alarms + " alarms, " + held + " held");
    }

    @Test
    void saysSoWhenThereIsNoneAndCanBeCancelled() {
        InverseProblem inverse = Experiments.inverse(
                sheet(0.03), Experiments.noisy(Experiments.simulate(sheet(0.01)), 1e-6, new Random(7)));
        for (String indicator : List.of("normalised", "plain", "weighted")) {
            assertEquals(
                    List.of("no-evidence"),
                    Experiments.warnings(Experiments.solve(new InclusionSearch(), inverse, "indicator=" + indicator)));
        }
        assertThrows(
                InputException.class,
                () -> Experiments.solve(new InclusionSearch(), inverse, "indicator=plain", "count=2"));
        Experiments.assertCancels(new InclusionSearch(), inverse);
    }
}
