package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.core.run.Method;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.PhysicsKind;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The examples of Fernandez et al., whose measured corners and lattice are our reading of their text. */
class LeakSearchTest {

    private static final double[][] FOUR = {{0, 0.3}, {0, -0.3}, {0.3, 0}, {-0.3, 0}};
    private static final double COARSE = 0.04;
    private static final double FINE = 0.022;
    private static final String SIZES = "radius=\"unknown\" velocityX=\"%s\" velocityY=\"%s\"";

    /** The corners and centres of so many squares a side that lie within 0.2 of a corner of the body. */
    private static List<double[]> corners(int squares) {
        int steps = 2 * squares;
        return IntStream.range(0, (steps + 1) * (steps + 1))
                .filter(i -> i % 2 == 0)
                .mapToObj(i -> new double[] {
                    (double) (i % (steps + 1)) / steps - 0.5, (double) Math.floorDiv(i, steps + 1) / steps - 0.5
                })
                .filter(point -> Math.hypot(0.5 - Math.abs(point[0]), 0.5 - Math.abs(point[1])) < 0.2)
                .toList();
    }

    private static Problem square(double elementSize, String leak, int squares, String... excitations) {
        String[] names =
                IntStream.range(0, excitations.length).mapToObj(i -> "g" + i).toArray(String[]::new);
        String loadCases = IntStream.range(0, names.length)
                .mapToObj(i -> "<loadCase name=\"%s\"><boundary name=\"rim\" temperature=\"%s\"/></loadCase>"
                        .formatted(names[i], excitations[i]))
                .collect(Collectors.joining());
        return Experiments.problem(
                PhysicsKind.HEAT,
                """
                <polygon material="m" elementSize="%s" refinements="0">
                  <corner x="-0.5" y="-0.5" face="rim"/><corner x="0.5" y="-0.5" face="rim"/>
                  <corner x="0.5" y="0.5" face="rim"/><corner x="-0.5" y="0.5" face="rim"/>
                </polygon>
                <material name="m" conductivity="1" density="1" specificHeat="1"/>
                <leak name="leak" x="unknown" y="unknown" %s/><study steady="true"/>
                """.formatted(elementSize, leak)
                        + loadCases
                        + Experiments.scan("name=\"corners\"", corners(squares), names));
    }

    private static Flaw leak(
            double[] place, double radius, DoubleBinaryOperator velocityX, DoubleBinaryOperator velocityY) {
        return new Flaw.Leak(Ellipse.circle(place[0], place[1], radius), velocityX, velocityY);
    }

    private static Positions solve(Problem problem, double[] values, String... settings) {
        return Experiments.first(
                Experiments.solve(new LeakSearch(), Experiments.inverse(problem, values), settings), Positions.class);
    }

    /** The parts of a search, for many records of one case. */
    private record Bench(
            Problem problem, Survey survey, LeakSignature signature, Responses responses, SearchArea area) {

        static Bench of(Problem problem) {
            InverseProblem inverse =
                    Experiments.inverse(problem, new double[problem.readings().values().length]);
            Survey survey = new Survey(inverse, Progress.NONE);
            Sought sought = Sought.of(inverse, Flaw.Leak.class).orElseThrow();
            return new Bench(
                    problem,
                    survey,
                    new LeakSignature(survey, sought),
                    new Responses(
                            survey,
                            inverse.readings(),
                            new Anomaly(survey, inverse.readings()).weights(),
                            Progress.NONE),
                    SearchArea.of(survey.terrain(), sought, Options.of(new LeakSearch())));
        }

        Expansion linear(List<Spot> spots, double[] bins) {
            return Expansion.leastSquares(
                    signature.width(),
                    spots.stream()
                            .flatMap(spot -> Arrays.stream(responses.of(signature, spot)))
                            .toArray(double[][]::new),
                    bins);
        }
    }

    @Test
    void findsOneLeakAndItsSizeEvenInNoise() {
        String sought = SIZES.formatted(2, 2);
        double[] exact = Experiments.simulate(
                square(FINE, sought, 160, "x"), leak(new double[] {0.2, 0.1}, 0.03, (x, y) -> 2, (x, y) -> 2));
        Bench bench = Bench.of(square(COARSE, sought, 160, "x"));
        List<Spot> lattice = bench.area().lattice();
        SecondOrder second = new SecondOrder(bench.signature(), lattice, Progress.NONE);
        Function<double[], Ellipse> search = values -> {
            double[] bins = bench.responses()
                    .gather(Samples.plus(values, -1, bench.survey().sound()));
            Function<Expansion.Choice, Patch> patch =
                    choice -> new Patch(lattice.get(choice.places()[0]), choice.amounts());
            Expansion expansion = second.complete(bench.linear(lattice, bins), bench.responses(), bins);
            return bench.signature()
                    .shape(patch.apply(new SubsetSearch(
                                    expansion,
                                    choice -> bench.signature().admits(patch.apply(choice)),
                                    1,
                                    Progress.NONE)
                            .best(1)
                            .getFirst()));
        };
        Predicate<Ellipse> isExact = found -> Math.hypot(found.x() - 0.2, found.y() - 0.1) < 1e-9;
        Ellipse found = search.apply(exact);
        assertTrue(isExact.test(found));
        Experiments.FIGURES.row(
                "One leak: radius, at the exact centre", "0.03", PublishedFigures.number(found.radius(), 4));
        assertEquals(0.03, found.radius(), 0.0005);

        Random random = new Random(1);
        double noise = 1e-4 * Math.sqrt(Samples.dot(exact, exact) / exact.length);
        long hits = Stream.generate(() -> Experiments.noisy(exact, noise, random))
                .limit(40)
                .map(search)
                .filter(isExact)
                .count();
        Experiments.FIGURES.row("One leak, noise 0.01 %: exact centre", "accurate up to 0.1 %", hits + " of 40 runs");
        assertTrue(hits >= 32, hits + " hits");
    }

    @Test
    void findsFourLeaksFromThreeExcitations() {
        String sought = SIZES.formatted(1, "10*x^2");
        Flaw[] leaks = Arrays.stream(FOUR)
                .map(place -> leak(place, 0.03, (x, y) -> 1, (x, y) -> 10 * x * x))
                .toArray(Flaw[]::new);
        double[] values = Experiments.simulate(square(FINE, sought, 28, "x", "y", "x*y"), leaks);
        Problem problem = square(COARSE, sought, 28, "x", "y", "x*y");
        Positions found = solve(problem, values, "count=4", "places=lattice");
        DoubleSummaryStatistics radii = Arrays.stream(
                        found.property(Positions.RADIUS).orElseThrow().estimate())
                .summaryStatistics();
        Experiments.FIGURES.row(
                "Four leaks: radii, at the exact centres",
                "0.0299",
                PublishedFigures.number(radii.getMin(), 4) + " to " + PublishedFigures.number(radii.getMax(), 4));
        for (double[] place : FOUR) {
            assertEquals(0, Experiments.miss(found, place[0], place[1]), 1e-9);
            assertEquals(0.0299, Experiments.property(found, Positions.RADIUS, place[0], place[1]), 0.0005);
        }

        Positions free = solve(problem, values);
        assertEquals(4, free.places().size());
        double miss = Arrays.stream(FOUR)
                .mapToDouble(place -> Experiments.miss(free, place[0], place[1]))
                .max()
                .orElseThrow();
        assertEquals(
                0,
                Experiments.FIGURES.row(
                        "Four leaks, number and places free: largest miss", PublishedFigures.NONE, miss),
                0.01);

        Problem once = square(COARSE, sought, 28, "x");
        Positions wrong = solve(once, Arrays.copyOf(values, values.length / 3), "count=4", "places=lattice");
        long exact = Arrays.stream(FOUR)
                .filter(place -> Experiments.miss(wrong, place[0], place[1]) < 1e-9)
                .count();
        Experiments.FIGURES.row("Four leaks, one excitation: exact centres", "fails", exact + " of 4");
        assertTrue(exact < 4);
    }

    @Test
    void findsTheVelocitiesOfTwoLeaks() {
        String sought = "radius=\"0.03\" velocityX=\"unknown\" velocityY=\"unknown\"";
        double[][] places = {{-0.1, 0.3}, {0.1, -0.2}};
        double[] values = Experiments.simulate(
                square(FINE, sought, 28, "x", "y", "x*y"),
                Arrays.stream(places)
                        .map(place -> leak(place, 0.03, (x, y) -> 5 * y - 5 * y * y, (x, y) -> 1))
                        .toArray(Flaw[]::new));
        Positions found = solve(square(COARSE, sought, 28, "x", "y", "x*y"), values, "count=2", "places=lattice");
        double[][] expected = {{1.0418, 0.9972}, {-1.2, 1}};
        for (int i = 0; i < 2; i++) {
            double[] velocity = {
                Experiments.property(found, Positions.VELOCITY_X, places[i][0], places[i][1]),
                Experiments.property(found, Positions.VELOCITY_Y, places[i][0], places[i][1])
            };
            Experiments.FIGURES.row(
                    "Two leaks: velocity " + (i + 1) + ", truly " + (i == 0 ? "(1.05, 1)" : "(−1.2, 1)"),
                    i == 0 ? "(1.0418, 0.9972)" : PublishedFigures.NONE,
                    "(" + PublishedFigures.number(velocity[0], 4) + ", " + PublishedFigures.number(velocity[1], 4)
                            + ")");
            assertEquals(0, Experiments.miss(found, places[i][0], places[i][1]), 1e-9);
            assertArrayEquals(expected[i], velocity, 0.02);
        }
    }

    @Test
    void theExpansionMatchesAFullSolve() {
        Bench bench = Bench.of(square(0.025, SIZES.formatted(2, 2), 97, "x*y"));
        double[] anomaly = Samples.of(bench.survey().sound(), value -> -1);
        double[] bins = bench.responses().gather(anomaly);
        List<Spot> spots = List.of(bench.area().at(0.2, 0.1).orElseThrow());
        Expansion linear = bench.linear(spots, bins);
        Expansion second =
                new SecondOrder(bench.signature(), spots, Progress.NONE).complete(linear, bench.responses(), bins);
        double area = Math.PI * 0.04 * 0.04;
        double[] change = bench.survey()
                .change(
                        List.of(bench.signature().flaw(new Patch(spots.getFirst(), new double[] {area}))),
                        Progress.NONE);
        double full = Arrays.stream(change).map(value -> value * (2 + value)).sum();
        // Each point stands for half a square, and nothing changes on the surface.
        assertEquals(
                -5.35e-6,
                Experiments.FIGURES.row(
                        "Leak of radius 0.04: change in the misfit", PublishedFigures.NONE, full / (2 * 97 * 97)),
                0.02 * 5.35e-6);
        double error = Math.abs((second.slope()[0] * area + second.curvature()[0][0] * area * area / 2) / full - 1);
        assertEquals(
                0,
                Experiments.FIGURES.row(
                        "Leak of radius 0.04: error of the expansion, %", PublishedFigures.NONE, 100 * error),
                0.1);
    }

    /** Strong leaks, one of them near the surface, make the terms of second order large enough to tell each from the mesh. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "radius=\"unknown\" velocityX=\"3\" velocityY=\"-2\"",
                "radius=\"0.07\" velocityX=\"unknown\" velocityY=\"unknown\""
            })
    void theSecondOrderRemovesMostOfWhatLeastSquaresMisses(String sought) {
        Bench bench = Bench.of(square(0.03, sought, 10, "x + 3*x*y"));
        double[] bins = bench.responses().gather(Samples.of(bench.survey().sound(), value -> -1));
        List<Spot> spots = List.of(
                bench.area().at(0.35, 0.1).orElseThrow(),
                bench.area().at(0.2, 0.2).orElseThrow());
        double[] each = bench.signature().width() == 1 ? new double[] {Math.PI * 0.07 * 0.07} : new double[] {3, -2};
        double[] amounts =
                DoubleStream.concat(Arrays.stream(each), Arrays.stream(each)).toArray();
        double[] change = bench.survey()
                .change(
                        spots.stream()
                                .map(spot -> bench.signature().flaw(new Patch(spot, each)))
                                .toList(),
                        Progress.NONE);
        double full = Arrays.stream(change).map(value -> value * (2 + value)).sum();
        ToDoubleFunction<Expansion> error = expansion -> Math.abs(Samples.dot(expansion.slope(), amounts)
                + Samples.dot(amounts, Matrices.times(expansion.curvature(), amounts)) / 2
                - full);
        Expansion linear = bench.linear(spots, bins);
        Expansion second =
                new SecondOrder(bench.signature(), spots, Progress.NONE).complete(linear, bench.responses(), bins);

        assertTrue(error.applyAsDouble(second) < 0.2 * error.applyAsDouble(linear));
    }

    /** An L-shaped pond of still water, in which a pollutant diffuses from one shore or the other and decays. */
    private static Problem pond(double elementSize, String noise) {
        List<double[]> probes = IntStream.range(0, 12 * 8)
                .mapToObj(i -> new double[] {2.5 + 5 * (i % 12), 2.5 + 5 * Math.floorDiv(i, 12)})
                .filter(point -> point[0] < 30 || point[1] < 20)
                .toList();
        return Experiments.problem(
                PhysicsKind.TRANSPORT,
                """
                <polygon material="water" elementSize="%s">
                  <corner x="0" y="0"/><corner x="60" y="0" face="east"/><corner x="60" y="20"/>
                  <corner x="30" y="20"/><corner x="30" y="40" face="north"/><corner x="0" y="40"/>
                </polygon>
                <material name="water"/>
                <water depth="2" velocity="0" dispersion="0.01" crossDispersion="0.01" decay="2e-6"/>
                <leak name="seep" x="unknown" y="unknown" radius="1.5" velocityX="unknown" velocityY="unknown"/>
                <loadCase name="a"><boundary name="east" concentration="0.1"/></loadCase>
                <loadCase name="b"><boundary name="north" concentration="0.1*x/30"/></loadCase>
                <study steady="true"/>
                """.formatted(elementSize) + Experiments.scan("name=\"probes\" " + noise, probes, "a", "b"));
    }

    @Test
    void findsASeepInAPondWithinItsBands() {
        double[] exact = Experiments.simulate(
                pond(1.25, ""), leak(new double[] {19.6, 24.3}, 1.5, (x, y) -> 2e-3, (x, y) -> -3e-3));
        Estimate estimate = Experiments.solve(
                new LeakSearch(),
                Experiments.inverse(pond(2.5, "noise=\"2e-5\""), Experiments.noisy(exact, 2e-5, new Random(2))));
        Positions found = Experiments.first(estimate, Positions.class);
        assertEquals(1, found.places().size());
        assertTrue(found.deviation(0, 0) + found.deviation(0, 1) < 1);
        assertEquals(19.6, found.places().get(0, 0), 3 * found.deviation(0, 0));
        assertEquals(24.3, found.places().get(0, 1), 3 * found.deviation(0, 1));
        Band velocity = found.property(Positions.VELOCITY_Y).orElseThrow();
        assertEquals(-3e-3, velocity.estimate()[0], Math.min(velocity.upper()[0] - velocity.lower()[0], 5e-4));
        assertEquals(2e-5, Samples.rmsDistance(estimate.fitted(), exact), 2e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2e-5})
    void findsNoLeakInASoundPond(double noise) {
        double[] values = Experiments.noisy(Experiments.simulate(pond(1.25, "")), noise, new Random(3));
        Estimate estimate = Experiments.solve(new LeakSearch(), Experiments.inverse(pond(3, ""), values));
        assertEquals(List.of("no-evidence"), Experiments.warnings(estimate));
        assertEquals(0, Experiments.first(estimate, Positions.class).places().size());
    }

    @Test
    void canBeCancelledAndRefusesWhatItCannotSearch() {
        Problem problem = square(0.15, SIZES.formatted(2, 2), 5, "x");
        InverseProblem inverse = Experiments.inverse(
                problem, Experiments.simulate(problem, leak(new double[2], 0.1, (x, y) -> 2, (x, y) -> 2)));
        Experiments.assertCancels(new LeakSearch(), inverse);
        for (String setting : List.of("spacing=1e-9", "margin=0.6")) {
            assertThrows(InputException.class, () -> Experiments.solve(new LeakSearch(), inverse, setting));
        }
        double[] few = inverse.readings().values().clone();
        Arrays.fill(few, 5, few.length, Double.NaN);
        assertEquals(
                List.of("it needs at least 6 readings, from further sensors or load cases"),
                new LeakSearch().objections(Experiments.inverse(problem, few)));
        assertEquals(1, new InclusionSearch().objections(inverse).size());
        assertEquals(1, new ObstacleImaging().objections(inverse).size());
        assertEquals("leak-search", Method.standIn(inverse).orElseThrow().info().id());
    }
}
