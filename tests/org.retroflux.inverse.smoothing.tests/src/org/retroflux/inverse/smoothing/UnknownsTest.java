package org.retroflux.inverse.smoothing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;
import org.retroflux.testing.UnitSlab;

/** Each kind of unknown and of record, on the unit slab with readings from its closed forms. */
class UnknownsTest {
    private static final double NOISE = 5e-4;
    private static final double[] TIMES = Cases.times(181, 0.01);
    private static final String SENSORS = "<sensor name='near' depth='0.2'/><sensor name='far' depth='0.8'/>";
    private static final String FRONT = "<boundary name='front' flux='unknown'/>";
    private static final String BOTH = FRONT + "<boundary name='back' flux='unknown'/>";

    private final Random random = new Random(11);

    private double[] read(double[] times, DoubleUnaryOperator temperature) {
        return Samples.of(times, time -> temperature.applyAsDouble(time) + NOISE * random.nextGaussian());
    }

    private CaseFile triangle(String boundaries, double[] times) {
        return Cases.withRecord(
                Cases.UNIT_SLAB + boundaries + SENSORS,
                times,
                "near,far",
                read(times, time -> UnitSlab.triangle(0.2, time)),
                read(times, time -> UnitSlab.triangle(0.8, time)));
    }

    private static void assertFinds(DoubleUnaryOperator truth, History estimate, double error) {
        Score score =
                Score.of(estimate, new History("", estimate.measure(), TIMES, Band.none(Samples.of(TIMES, truth))));
        assertTrue(
                score.error() < error && score.inside() >= 0.85,
                estimate.measure().id() + ": " + score);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux", "temperature", "htc"})
    void aSurfaceGetsFluxTemperatureAndCoefficientWhicheverIsUnknown(String unknown) {
        Result result =
                Runs.auto(triangle("<boundary name='front' fluidTemperature='1' " + unknown + "='unknown'/>", TIMES));
        assertEquals(List.of(), result.warnings());
        assertFinds(UnitSlab::triangleFlux, Runs.history(result, Measure.FLUX), 0.025);
        assertFinds(time -> UnitSlab.triangle(0, time), Runs.history(result, Measure.TEMPERATURE), 0.005);
        assertFinds(
                time -> UnitSlab.triangleFlux(time) / (1 - UnitSlab.triangle(0, time)),
                Runs.history(result, Measure.HTC),
                0.025);
    }

    @Test
    void bothFacesAreFoundAtOnce() {
        Result result = Runs.auto(Cases.withRecord(
                Cases.UNIT_SLAB + BOTH + SENSORS,
                TIMES,
                "near,far",
                read(TIMES, time -> UnitSlab.triangle(0.2, time) - 0.2 * UnitSlab.ramp(0.8, time)),
                read(TIMES, time -> UnitSlab.triangle(0.8, time) - 0.2 * UnitSlab.ramp(0.2, time))));
        assertEquals(List.of(), result.warnings());
        assertFinds(
                UnitSlab::triangleFlux, result.history("front", Measure.FLUX).orElseThrow(), 0.025);
        assertFinds(time -> -0.2 * time, result.history("back", Measure.FLUX).orElseThrow(), 0.025);
    }

    @Test
    void oneSensorCannotTellTwoFacesApart() {
        CaseFile file = triangle(BOTH, TIMES).with("far.checkOnly", "true");
        assertTrue(Runs.warnings(Runs.auto(file)).contains("unknowns-confounded"));
    }

    @Test
    void norCanTwoSensorsInTheMiddle() {
        DoubleUnaryOperator middle = time -> UnitSlab.triangle(0.5, time);
        CaseFile file = Cases.withRecord(
                Cases.UNIT_SLAB + BOTH + "<sensor name='a' depth='0.5'/><sensor name='b' depth='0.5'/>",
                TIMES,
                "a,b",
                read(TIMES, middle),
                read(TIMES, middle));
        assertTrue(Runs.warnings(Runs.auto(file)).contains("unknowns-confounded"));
    }

    @Test
    void aBoundIsFittedAroundAndNotMerelyCutOff() {
        Result result =
                Runs.auto(triangle("<boundary name='front' flux='unknown'><unknown max='0.5'/></boundary>", TIMES));
        double[] flux = Score.at(Runs.history(result, Measure.FLUX), TIMES).estimate();
        assertEquals(0.5, Arrays.stream(flux).max().orElseThrow(), 1e-12);
        assertEquals(0.36, Arrays.stream(flux).sum() * 0.01, 0.002, "the heat that went in; cutting off leaves 0.35");
    }

    @Test
    void unevenStepsAreTakenAsTheyComeAndTheBandWidensInAGap() {
        double[] times = IntStream.range(0, TIMES.length)
                .mapToDouble(k -> TIMES[k] + (k == 0 ? 0 : 0.004 * Math.sin(7.0 * k)))
                .filter(time -> time < 0.5 || time > 0.7)
                .toArray();
        History flux = Runs.history(Runs.auto(triangle(FRONT, times)), Measure.FLUX);
        assertFinds(UnitSlab::triangleFlux, flux, 0.04);
        Band band = Score.at(flux, 0.3, 0.6);
        assertTrue(band.upper()[1] - band.lower()[1] > 2 * (band.upper()[0] - band.lower()[0]));
    }

    @Test
    void aSensorThatDriftsIsNamedAndNotChased() {
        Result result = Runs.auto(Cases.withRecord(
                Cases.UNIT_SLAB + FRONT + SENSORS,
                TIMES,
                "near,far",
                read(TIMES, time -> UnitSlab.triangle(0.2, time)),
                read(TIMES, time -> UnitSlab.triangle(0.8, time) - 0.01 * time)));
        assertEquals(List.of("sensor-misfit"), Runs.warnings(result));
        assertTrue(result.fits().getFirst().fits());
        assertFalse(result.fits().getLast().fits());
        assertFinds(UnitSlab::triangleFlux, Runs.history(result, Measure.FLUX), 0.025);
    }

    @Test
    void aRecordWithoutNoiseOrWithoutSignalIsNoTrouble() {
        String body = Cases.UNIT_SLAB + FRONT + "<sensor name='near' depth='0.2'/>";
        Result exact = Runs.auto(
                Cases.withRecord(body, TIMES, "near", Samples.of(TIMES, time -> UnitSlab.triangle(0.2, time))));
        double[] flux = Score.at(Runs.history(exact, Measure.FLUX), TIMES).estimate();
        assertEquals(0, Samples.rmsDistance(Samples.of(TIMES, UnitSlab::triangleFlux), flux), 1e-3);
        for (double[] still : List.of(new double[TIMES.length], read(TIMES, time -> 0))) {
            Band band = Runs.history(Runs.auto(Cases.withRecord(body, TIMES, "near", still)), Measure.FLUX)
                    .values();
            assertEquals(0, Samples.peak(band.estimate()), 0.005);
            assertTrue(Arrays.stream(band.upper()).allMatch(Double::isFinite));
        }
    }

    @Test
    void aSteadyFluxGetsTheBandOfItsSensor() {
        // T = 20 + q (0.01 − x) / 16, so 0.05 K at x = 2 mm is 100 W/m².
        CaseFile file = Cases.withRecord("""
                <slab><layer material='steel' thickness='0.01'/></slab><material name='steel' conductivity='16'/>
                <boundary name='front' flux='unknown'/><boundary name='back' temperature='20'/>
                <sensor name='a' depth='0.002' noise='0.05'/><study steady='true'/>
                """, new double[] {0}, "a", new double[] {45});
        Band flux = Runs.auto(file).datasets().getFirst().values();
        assertEquals(50_000, flux.estimate()[0], 1);
        assertEquals(196, flux.upper()[0] - flux.estimate()[0], 1);
        assertEquals(List.of("noise-assumed"), Runs.warnings(Runs.auto(file.with("a.noise", ""))));
    }
}
