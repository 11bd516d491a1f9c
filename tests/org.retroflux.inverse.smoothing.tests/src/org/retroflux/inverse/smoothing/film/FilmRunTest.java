package org.retroflux.inverse.smoothing.film;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;

class FilmRunTest {
    private static final double NOISE = 0.05;

    /** Films the torch with so many pixels a side, from {@code first} on, and lets the camera spoil the film. */
    private static Result solve(int width, double first, double pitch, int frames, Consumer<double[][]> camera) {
        double[] places =
                IntStream.range(0, width).mapToDouble(i -> first + i * pitch).toArray();
        double[][] film = Torch.film(places, frames);
        Random random = new Random(5);
        for (double[] pixel : film) {
            Arrays.setAll(pixel, k -> Math.rint(1000 * (20 + pixel[k] + NOISE * random.nextGaussian())) / 1000);
        }
        camera.accept(film);
        String grid = Arrays.stream(places).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        return Retroflux.solve(
                Cases.withRecord(
                        """
                        <box width="0.064" height="0.064"><layer material="steel" thickness="0.001"/></box>
                        <material name="steel" conductivity="15" density="7900" specificHeat="500"/>
                        <initial temperature="20"/>
                        <boundary name="front" flux="unknown" fluidTemperature="520"/>
                        <scan name="pixel" x="%s" y="%s" z="0.001"/>
                        """.formatted(grid, grid),
                        Cases.times(frames, Torch.STEP),
                        IntStream.rangeClosed(1, film.length)
                                .mapToObj(i -> "pixel " + i)
                                .collect(Collectors.joining(",")),
                        film),
                Progress.NONE);
    }

    private static Profile profile(Result result, Measure measure) {
        return (Profile) result.datasets().stream()
                .filter(dataset -> dataset.measure().equals(measure))
                .findFirst()
                .orElseThrow();
    }

    /** Judges the band at the points whose x and y both pass, and returns the relative error there. */
    private static double error(Result result, DoublePredicate judged) {
        Profile flux = profile(result, Measure.FLUX);
        Points points = flux.points();
        Band band = flux.values();
        IntToDoubleFunction truth = i -> Torch.flux(
                points.get(i % points.size(), 0), points.get(i % points.size(), 1), flux.times()[i / points.size()]);
        int[] all = IntStream.range(0, band.size())
                .filter(i ->
                        judged.test(points.get(i % points.size(), 0)) && judged.test(points.get(i % points.size(), 1)))
                .toArray();
        ToDoubleFunction<IntToDoubleFunction> size = value -> Math.sqrt(
                Arrays.stream(all).mapToDouble(value).map(v -> v * v).average().orElseThrow());
        IntPredicate holds =
                i -> band.lower()[i] <= truth.applyAsDouble(i) && truth.applyAsDouble(i) <= band.upper()[i];
        double error = size.applyAsDouble(i -> band.estimate()[i] - truth.applyAsDouble(i));
        double halfWidth = size.applyAsDouble(i -> band.upper()[i] - band.estimate()[i]);
        double inside = Arrays.stream(all).filter(holds).count() / (double) all.length;
        double underTheSpot = Arrays.stream(all)
                .filter(i -> truth.applyAsDouble(i) > 1e4)
                .mapToDouble(i -> holds.test(i) ? 1 : 0)
                .average()
                .orElseThrow();
        assertTrue(inside >= 0.9, inside + " inside the band");
        assertTrue(underTheSpot >= 0.7, underTheSpot + " inside the band under the spot");
        assertTrue(halfWidth <= 4 * error, "a half-width of " + halfWidth + " for an error of " + error);
        return error / size.applyAsDouble(truth);
    }

    /** Tests have a heap of 4 GB. */
    @Test
    void solvesAFilmOf64By64PixelsAnd500Frames() {
        Result result = solve(64, 0.0005, 0.001, 500, film -> {});
        assertEquals(0, error(result, place -> true), 0.02);
        assertEquals(NOISE, result.fits().getFirst().noise(), 0.03 * NOISE);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void bridgesDeadPixelsAndLostFrames() {
        Result result = solve(24, 0, 0.064 / 23, 80, film -> {
            IntStream.range(0, film.length)
                    .filter(pixel -> pixel % 41 == 7)
                    .forEach(pixel -> Arrays.fill(film[pixel], 1, 80, Double.NaN));
            IntStream.range(0, film.length).forEach(pixel -> film[pixel][40] = Double.NaN);
            IntStream.range(0, 200).forEach(pixel -> film[pixel][60] = Double.NaN);
        });
        double flawless = error(solve(24, 0, 0.064 / 23, 80, film -> {}), place -> true);
        assertEquals(flawless, error(result, place -> true), 0.25 * flawless);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.code().equals("frames-left-out")));
    }

    @Test
    void theBandOfAWindowHoldsAwayFromItsEdge() {
        Result result = solve(24, 0.025, 0.001, 80, film -> {});
        DoublePredicate inner = place -> place > 0.0285 && place < 0.0445;
        assertTrue(error(result, inner) < 0.1);
        assertEquals("picture-edge", result.warnings().getFirst().code());
    }

    /** The face warms by a few kelvin, so h is nearly the flux over 500 K, and so is its band. */
    @Test
    void derivesTheCoefficientWithItsBand() {
        Result result = solve(16, 0.002, 0.004, 40, film -> {});
        Band flux = profile(result, Measure.FLUX).values();
        Band htc = profile(result, Measure.HTC).values();
        for (int i = 0; i < flux.size(); i++) {
            assertEquals(1, 500 * (htc.upper()[i] - htc.lower()[i]) / (flux.upper()[i] - flux.lower()[i]), 0.04);
            assertEquals(flux.estimate()[i], 500 * htc.estimate()[i], 0.03 * Math.abs(flux.estimate()[i]));
        }
    }
}
