package org.retroflux.inverse.bayes.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.inverse.bayes.Quantiles;
import org.retroflux.inverse.smoothing.fields.FieldFit;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;
import org.retroflux.testing.Survey;

class PublishedSlabTest {
    private static final PublishedFigures FIGURES = PublishedFigures.of("sampling");
    private static final Survey TRUTH = ProbedSlab.truth();

    private static FieldFit fitted(CaseFile file) {
        FieldFit fit = new FieldFit(Retroflux.inverseProblem(Retroflux.read(file)), Progress.NONE);
        fit.run();
        return fit;
    }

    private static double median(double[] values) {
        return Quantiles.of(Arrays.stream(values).sorted().toArray(), 0.5);
    }

    @Test
    void aFlatSlabFollowsTheClosedForm() {
        Survey survey = Survey.of(
                ProbedSlab.flat() + "<boundary name='back' htc='exp(1)' fluidTemperature='0' wallLoss='0.01'/>",
                Survey.row(1, 76));
        double[] errors = new double[8];
        for (int k = 1; k <= 8; k++) {
            double wave = k * Math.PI;
            double tanh = Math.tanh(0.04 * wave);
            double amplitude = (wave + Math.E * tanh) / (wave * (wave * tanh + Math.E));
            if (k <= 3) {
                assertEquals(new double[] {0.3562, 0.2594, 0.1806}[k - 1], amplitude, 1e-4);
            }
            double[] exact = survey.points().stream()
                    .mapToDouble(point -> amplitude * Math.sin(wave * point[0]))
                    .toArray();
            errors[k - 1] = 100 * Samples.distance(exact, survey.readings()[k - 1]) / amplitude;
        }
        assertTrue(
                FIGURES.row(
                                "Flat slab against its closed form, currents 1 to 3, %",
                                PublishedFigures.NONE, Samples.peak(Arrays.copyOf(errors, 3)))
                        <= 0.3,
                Arrays.toString(errors));
        assertTrue(
                FIGURES.row("The same, currents 1 to 8, %", PublishedFigures.NONE, Samples.peak(errors)) <= 2,
                Arrays.toString(errors));
    }

    @Test
    void theMovedMeshIsTheBodyOfThatShape() {
        Survey moved = Survey.of(
                ProbedSlab.flat() + "<boundary name='back' " + ProbedSlab.TRUE_HTC
                        + " wallLoss='0.05*(0.1 - 0.15*sin(2*pi*x) - 0.1*cos(4*pi*x))'/>",
                ProbedSlab.SENSORS);
        Survey fitted = Survey.of(
                ProbedSlab.body(
                                77,
                                7,
                                x -> 0.05 * (0.1 - 0.15 * Math.sin(2 * Math.PI * x) - 0.1 * Math.cos(4 * Math.PI * x)))
                        + "<boundary name='back' " + ProbedSlab.TRUE_HTC + "/>",
                ProbedSlab.SENSORS);
        assertEquals(0, Samples.distance(moved.all(), fitted.all()), 1e-3 * fitted.range());
    }

    @Test
    void theJacobianMatchesCentralDifferences() {
        ForwardModel model = Retroflux.model(Retroflux.read(ProbedSlab.measured(TRUTH, 0)));
        double[] at = IntStream.range(0, 156)
                .mapToDouble(i -> i < 78 ? Math.exp(ProbedSlab.logHtc(i / 77.0)) : ProbedSlab.loss((i - 78) / 77.0))
                .toArray();
        Solution solution = model.solve(at, Progress.NONE);
        double worst = 0;
        for (int i = 3; i < at.length; i += 7) {
            double[] change = new double[at.length];
            change[i] = i < 78 ? 1e-2 : 2e-6;
            double[] difference = Samples.plus(
                    model.solve(Samples.plus(at, 0.5, change), Progress.NONE).readings(),
                    -1,
                    model.solve(Samples.plus(at, -0.5, change), Progress.NONE).readings());
            worst = Math.max(worst, Samples.distance(difference, solution.tangent(change)) / Samples.peak(difference));
        }
        assertEquals(
                0, FIGURES.row("Jacobian against central differences, relative", PublishedFigures.NONE, worst), 1e-6);
    }

    @Test
    void thePriorIsThePublishedOne() {
        Posterior posterior = new Posterior(fitted(ProbedSlab.measured(TRUTH, 0)), Progress.NONE);
        assertEquals(93, FIGURES.row("Unknowns", "93", posterior.dimension()));
        double[] variance = new double[78];
        for (int k = 0; k < 93; k++) {
            double[] z = new double[93];
            z[k] = 1;
            double[] mode = posterior.variables(z);
            Arrays.setAll(variance, i -> variance[i] + mode[i] * mode[i]);
        }
        Arrays.stream(variance).forEach(value -> assertEquals(2.5, value, 0.01));
    }

    @Test
    void thePeakFitsTheNoiseAndItsBandHoldsTheTruth() {
        double[] worst = new double[5];
        for (int seed = 1; seed <= 3; seed++) {
            CaseFile file = ProbedSlab.measured(TRUTH, seed);
            Posterior posterior = new Posterior(fitted(file), Progress.NONE);
            Posterior.Peak peak = posterior.peakFrom(new double[posterior.dimension()]);
            assertEquals(StopReason.CONVERGED, peak.stop());
            assertEquals(0.95, Math.pow(peak.search().misfit(), 2) / 256, 0.35);
            List<Dataset> found = posterior.bands(peak).datasets(new double[1]);
            double[] loss = judge((Profile) found.get(0), value -> value, ProbedSlab::loss);
            double[] htc = judge((Profile) found.get(1), Math::log, ProbedSlab::logHtc);
            double[] own = {peak.search().iterations(), loss[0] / ProbedSlab.HEIGHT, htc[0], loss[1], htc[1]};
            Arrays.setAll(worst, i -> Math.max(worst[i], own[i]));
        }
        assertTrue(FIGURES.row("Gauss–Newton iterations from the prior's mean, most of 3 records", "24 to 31", worst[0])
                <= 31);
        assertTrue(
                FIGURES.row("RMS error of the thickness over its drawn value, worst", PublishedFigures.NONE, worst[1])
                        <= 0.12);
        assertTrue(FIGURES.row("RMS error of ln h, worst", PublishedFigures.NONE, worst[2]) <= 0.5);
        assertTrue(FIGURES.row(
                        "Share of nodes outside three standard deviations, worst",
                        "covered",
                        Math.max(worst[3], worst[4]))
                <= 0.1);
    }

    /** The RMS error, and the share of the nodes where it is above three standard deviations. */
    private static double[] judge(Profile profile, DoubleUnaryOperator scale, DoubleUnaryOperator truth) {
        double[] errors = Samples.plus(
                Samples.of(profile.values().estimate(), scale),
                -1,
                Samples.of(profile.points().along(0), truth));
        double[] deviation = deviation(profile.values(), scale);
        return new double[] {
            Math.sqrt(Samples.dot(errors, errors) / errors.length),
            IntStream.range(0, errors.length)
                            .filter(i -> Math.abs(errors[i]) > 3 * deviation[i])
                            .count()
                    / (double) errors.length
        };
    }

    private static double[] deviation(Band band, DoubleUnaryOperator scale) {
        return Samples.of(
                Samples.plus(Samples.of(band.upper(), scale), -1, Samples.of(band.lower(), scale)),
                width -> width / 2 / Band.COVERAGE_FACTOR);
    }

    @Test
    void langevinStepsAreTunedAndTheirSpreadIsLaplaces() {
        CaseFile file = ProbedSlab.measured(TRUTH, 1);
        Result laplace = ProbedSlab.solve(file, "laplace", Map.of(), Progress.NONE);
        Result sampled = ProbedSlab.solve(
                file,
                "sampling",
                Map.of("move", "langevin", "chains", "2", "warm-up", "2000", "steps", "2500"),
                Progress.NONE);
        double[] ratios = Stream.of("wall-loss", "htc")
                .flatMapToDouble(id -> {
                    DoubleUnaryOperator scale = id.equals("htc") ? Math::log : value -> value;
                    double[] gaussian = deviation(Survey.dataset(laplace, id).values(), scale);
                    double[] drawn = deviation(Survey.dataset(sampled, id).values(), scale);
                    return IntStream.range(0, drawn.length).mapToDouble(i -> drawn[i] / gaussian[i]);
                })
                .toArray();
        assertEquals(
                0.574,
                FIGURES.row(
                        "Acceptance of Langevin steps", "0.574 is the target", ProbedSlab.fact(sampled, "acceptance")),
                0.05);
        assertEquals(
                1.025,
                FIGURES.row("Sampled over Laplace's standard deviation, median", PublishedFigures.NONE, median(ratios)),
                0.225);
        assertEquals(StopReason.ITERATION_LIMIT, sampled.stop());
        assertTrue(
                sampled.warnings().stream().anyMatch(warning -> warning.code().equals("chains-not-converged")));
    }
}
