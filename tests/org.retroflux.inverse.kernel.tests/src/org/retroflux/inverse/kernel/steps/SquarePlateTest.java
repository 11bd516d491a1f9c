package org.retroflux.inverse.kernel.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.retroflux.inverse.kernel.Trials.assertAtMost;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.inverse.kernel.Trials;
import org.retroflux.model.quantity.Formula;
import org.retroflux.numerics.regularisation.Svd;
import org.retroflux.testing.Cases;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

/** The two examples of Pourgholi, Esfahani and Saeedi, with step responses from finite elements. */
class SquarePlateTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("step-responses");
    private static final List<String> ORDERS = List.of("size", "slope", "curvature");

    /** A solution e^(−t)·shape(x, y), whose value on one edge is sought opposite the sensor. */
    private record Plate(String name, String shape, String edge, double x, double y, double step) {
        StepSystem system(String factor) {
            String edges = Stream.of("left", "right", "front", "back")
                    .map(face -> face.equals(edge)
                            ? "<boundary name=\"%s\" temperature=\"unknown\"><unknown uniform=\"true\" guess=\"0\" %s/></boundary>"
                                    .formatted(face, factor)
                            : "<boundary name=\"%s\" temperature=\"exp(-t)*(%s)\"/>".formatted(face, shape))
                    .collect(Collectors.joining());
            double[] times = Cases.times(26, step);
            CaseFile file = Cases.withRecord(
                    """
                    <rectangle width="1" elementSize="0.05" refinements="0"><layer material="unit" thickness="1"/></rectangle>
                    <material name="unit" conductivity="1" density="1" specificHeat="1"/>
                    <initial temperature="%s"/>
                    <sensor name="g" x="%s" y="%s"/>
                    """.formatted(shape, x, y) + edges, times, "g", Samples.of(times, time -> exact(time, x, y)));
            return StepSystem.of(Trials.problem(file), Progress.NONE);
        }

        double exact(double time, double atX, double atY) {
            return Math.exp(-time) * new Formula(shape).at(0, 0, atX, atY, 0);
        }

        /** The paper's S. */
        double error(double[] steps) {
            double[] truth = Samples.of(
                    Cases.times(25, step),
                    time -> edge.equals("left") ? exact(time + step, 0, y) : exact(time + step, x, 0));
            return Samples.rmsDistance(truth, steps) * Math.sqrt(25.0 / 24);
        }
    }

    private static final Plate FIRST = new Plate("Plate 4.1", "sin(x) + cos(y)", "left", 0.2, 0.6, 0.08);
    private static final Plate SECOND = new Plate("Plate 4.2", "sin(x) + sin(y)", "front", 0.8, 0.1, 0.04);
    private static final StepSystem FIRST_UNIFORM = FIRST.system("");
    private static final StepSystem SECOND_UNIFORM = SECOND.system("");

    private static double[] stepResponse(StepSystem system) {
        return system.influence().response(0, Samples.of(new double[25], zero -> 1));
    }

    @Test
    void stepResponsesAndReducedDataMatchTheSeries() {
        double[] first = stepResponse(FIRST_UNIFORM);
        double[] second = stepResponse(SECOND_UNIFORM);
        assertArrayEquals(
                new double[] {0.553592, 0.596297, 0.606035, 0.630593, 0.682262, 0.431865, 0.422870},
                new double[] {
                    first[0],
                    first[1],
                    first[24],
                    second[0],
                    second[24],
                    FIRST_UNIFORM.data()[0][0],
                    SECOND_UNIFORM.data()[0][0]
                },
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "penalty=slope rule=gcv, 0.00898, .803756 .595018 .468075 .368197 .289634 .227834 .179221 .140980 .110857",
        "penalty=curvature rule=gcv, 0.00561, .786855 .596801 .468805 .368768 .290084 .228188 .179499 .141205 .112819",
        "penalty=size modes=25, 0.00924, .805548 .595416 .468074 .368198 .289635 .227835 .179221 .140980 .110899"
    })
    void theFirstExampleFollowsThePublishedColumns(String settings, String published, String column) {
        double[] steps = Systems.collocate(FIRST_UNIFORM, settings);
        assertArrayEquals(
                Arrays.stream(column.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                IntStream.range(0, 9).mapToDouble(i -> steps[3 * i]).toArray(),
                0.03);
        assertAtMost(
                0.012, FIGURES.row("Plate 4.1, S, uniform edge, `" + settings + "`", published, FIRST.error(steps)));
    }

    @Test
    void aWrongProfileBiasesTheSecondExample() {
        for (String order : ORDERS) {
            double error = SECOND.error(Systems.collocate(SECOND_UNIFORM, "rule=gcv penalty=" + order));
            assertEquals(0.0207, FIGURES.row("Plate 4.2, S, uniform edge", "0.0016 to 0.0021", error), 0.002);
        }
    }

    @Test
    void theRightProfileRemovesTheBiasAlsoUnderNoise() {
        checkShaped(FIRST, "cos(y)/cos(0.6)", 0.0105, 0.014);
        checkShaped(SECOND, "sin(x)/sin(0.8)", 0.0045, 0.008);
    }

    private static void checkShaped(Plate plate, String profile, double exactLimit, double noisyLimit) {
        StepSystem system = plate.system("factor=\"" + profile + "\"");
        double exact = 0;
        double noisy = 0;
        for (String order : ORDERS) {
            Options options = Trials.options(new StepCollocation(), "rule=gcv penalty=" + order);
            ToDoubleFunction<StepSystem> error = readings -> plate.error(
                    StepCollocation.collocate(readings, options, Progress.NONE).heights());
            exact = Math.max(exact, error.applyAsDouble(system));
            noisy = Math.max(
                    noisy, Trials.draws(100, random -> error.applyAsDouble(Systems.noisy(system, 0.002, random)))[99]);
        }
        assertAtMost(
                exactLimit, FIGURES.row(plate.name() + ", S, true profile, worst order", PublishedFigures.NONE, exact));
        assertAtMost(
                noisyLimit,
                FIGURES.row(
                        plate.name() + ", the same with noise of 0.002, worst of 100", PublishedFigures.NONE, noisy));
    }

    @Test
    void thePublishedOrderZeroIsTooStronglyRegularised() {
        Svd svd = Svd.of(DuhamelMatrix.of(FIRST_UNIFORM).matrix());
        assertEquals(1.170, svd.condition(), 0.01);
        double error =
                FIRST.error(Systems.collocate(FIRST_UNIFORM, "penalty=size weight=" + Math.pow(svd.values()[0], 2)));
        assertEquals(
                0.196, FIGURES.row("Plate 4.1, S, order 0 with λ forced to the largest σ²", "0.1945", error), 0.005);
    }
}
