package org.retroflux.inverse.topological.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Outline;
import org.retroflux.inverse.topological.Experiments;
import org.retroflux.model.PhysicsKind;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.testing.PublishedFigures;
import org.retroflux.testing.Samples;

class EdgeRestorationTest {

    private static final String HUNDRED = "x=\"0 to 99 by 1\" y=\"0 to 99 by 1\"";

    private static Problem camera(String grid) {
        return Experiments.problem(
                PhysicsKind.IMAGE, "<picture temperature=\"unknown\"/><scan name=\"camera\" " + grid + "/>");
    }

    private static double[] picture(Problem problem, DoubleBinaryOperator value) {
        return problem.readings().sensors().stream()
                .mapToDouble(pixel -> value.applyAsDouble(pixel.getX(), pixel.getY()))
                .toArray();
    }

    private static double[] cosine(Raster raster) {
        return IntStream.range(0, raster.size())
                .mapToDouble(i -> Math.cos(Math.PI * (i % raster.width() + 0.5) / raster.width()))
                .toArray();
    }

    /** ∫|∇u|² for the smoothed cos πx on the unit square, with so many cell sides cut at its centre, by a direct solve. */
    private static double roughness(int cells, int cut, double conductance) {
        Raster raster = new Raster(cells, cells, 1.0 / cells, 1.0 / cells);
        SparseBuilder links = new SparseBuilder(raster.size(), raster.size());
        double[] places = new double[3 * raster.size()];
        for (int i = 0; i < raster.size(); i++) {
            int row = i / cells;
            places[3 * i] = i % cells;
            places[3 * i + 1] = row;
            boolean slit = i % cells == cells / 2 && Math.abs(row + 0.5 - cells / 2.0) < cut / 2.0;
            for (int j : new int[] {i % cells == 0 || slit ? -1 : i - 1, i - cells}) {
                if (j >= 0) {
                    links.add(i, i, 1);
                    links.add(j, j, 1);
                    links.add(i, j, -1);
                    links.add(j, i, -1);
                }
            }
        }
        SparseMatrix laplacian = links.build();
        SparseBuilder matrix = new SparseBuilder(raster.size(), raster.size());
        laplacian.forEach((i, j, value) -> matrix.add(i, j, conductance * cells * cells * value + (i == j ? 1 : 0)));
        double[] smooth = cosine(raster);
        new SparseCholesky(matrix.build(), new Dissection(laplacian, places)).solve(smooth);
        return Samples.dot(smooth, laplacian.times(smooth));
    }

    @ParameterizedTest
    @CsvSource({"0.02, -14.496", "1, 0.2141"})
    void theGradientHasItsClosedForm(double conductance, double exact) {
        Raster raster = new Raster(201, 2, 1.0 / 201, 0.5);
        double gradient = Math.PI
                * new CrackGradient(raster, cosine(raster), Math.sqrt(conductance), 1e-12)
                        .tensor(100)
                        .xx();
        assertEquals(exact, gradient, 1e-3 * Math.abs(exact));
    }

    @Test
    void aRealSlitChangesTheRoughnessAsPredicted() {
        double coarse = (roughness(100, 4, 0.02) - roughness(100, 0, 0.02)) / 4e-4;
        double fine = (roughness(200, 8, 0.02) - roughness(200, 0, 0.02)) / 4e-4;
        Experiments.FIGURES.row(
                "Slit in a picture: change in the roughness over ρ², in theory −14.50",
                PublishedFigures.NONE,
                PublishedFigures.number(2 * fine - coarse, 4));
        assertEquals(-14.496, 2 * fine - coarse, 0.02 * 14.496);
    }

    @Test
    void theShortcutSolvesTheAdjointEquation() {
        Raster raster = new Raster(30, 20, 1, 0.7);
        double[] picture = new Random(1).doubles(raster.size()).toArray();
        CrackGradient gradient = new CrackGradient(raster, picture, 1.3, 1e-14);
        double[] load = Samples.of(raster.diffusion(raster.uniform(1), gradient.restored(0)), value -> -2 * value);
        assertArrayEquals(raster.smooth(raster.uniform(1.3 * 1.3), load, 1e-14), gradient.adjoint(), 1e-10);
    }

    private static double decibels(double[] truth, Estimate estimate) {
        return -20 * Math.log10(Samples.rmsDistance(truth, estimate.fitted()));
    }

    @Test
    void restoresANoisyDisc() {
        Problem problem = camera(HUNDRED);
        double[] truth = picture(problem, (x, y) -> Math.hypot(x - 49.5, y - 49.5) < 30 ? 1 : 0);
        InverseProblem inverse = Experiments.inverse(problem, Experiments.noisy(truth, 0.1, new Random(1)));
        EdgeRestoration method = new EdgeRestoration();
        double plain = decibels(truth, Experiments.solve(method, inverse, "length=1", "edges=0"));
        assertEquals(
                23.2,
                Experiments.FIGURES.row("Noisy disc of 20 dB, smoothed evenly: dB", PublishedFigures.NONE, plain),
                0.2);
        double stated = decibels(truth, Experiments.solve(method, inverse, "length=1", "edges=0.05"));
        assertTrue(
                Experiments.FIGURES.row("Noisy disc, length 1 and 5 % edges: dB", PublishedFigures.NONE, stated) > 27);
        Estimate automatic = Experiments.solve(method, inverse);

        assertTrue(Experiments.FIGURES.row(
                        "Noisy disc, settings chosen from it: dB", PublishedFigures.NONE, decibels(truth, automatic))
                > stated);

        CrackGradient gradient =
                new CrackGradient(new Raster(100, 100, 1, 1), inverse.readings().values(), 1, 1e-8);
        double[] offsets = picture(problem, (x, y) -> Math.abs(Math.hypot(x - 49.5, y - 49.5) - 30));
        int[] marked = IntStream.range(0, truth.length)
                .filter(i -> gradient.least()[i] < gradient.threshold(0.05))
                .toArray();
        assertEquals(500, marked.length);
        assertTrue(Arrays.stream(marked).filter(i -> offsets[i] <= 3).count() >= 495);
    }

    /** Oblong pixels, rows from the top down, a sloping background and dead pixels. */
    @Test
    void outlinesAWarmPatchOnAWall() {
        Problem problem = camera("x=\"0 to 1.58 by 0.02\" y=\"0.885 to 0 by -0.015\"");
        double[] truth = picture(
                problem, (x, y) -> 14 + 0.5 * x + (Math.abs(x - 0.91) < 0.3 && Math.abs(y - 0.41) < 0.2 ? 1.2 : 0));
        double[] values = Experiments.noisy(truth, 0.08, new Random(2));
        new Random(3).ints(20, 0, values.length).forEach(dead -> values[dead] = Double.NaN);
        Estimate estimate = Experiments.solve(new EdgeRestoration(), Experiments.inverse(problem, values));
        assertEquals(
                0,
                Samples.rmsDistance(
                        truth, Experiments.first(estimate, Field.class).atTime(0)),
                0.04);
        assertEquals(0.08, estimate.noise()[0], 0.008);
        List<Outline.Line> lines = Experiments.first(estimate, Outline.class).lines();
        double[] offsets = lines.stream()
                .map(Outline.Line::points)
                .flatMapToDouble(points -> IntStream.range(0, points.size())
                        .mapToDouble(i -> Math.max(
                                Math.abs(points.get(i, 0) - 0.91) - 0.3, Math.abs(points.get(i, 1) - 0.41) - 0.2)))
                .toArray();
        double length = lines.stream()
                .map(Outline.Line::points)
                .flatMapToDouble(
                        points -> IntStream.range(1, points.size()).mapToDouble(i -> points.distance(i - 1, i)))
                .sum();
        assertEquals(2, length, 0.2);
        assertEquals(0, Samples.peak(offsets), 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 5})
    void findsNoEdgeInASmoothPicture(double swing) {
        Problem problem = camera("x=\"0 to 59 by 1\" y=\"0 to 49 by 1\"");
        double[] truth =
                picture(problem, (x, y) -> 20 + swing * Math.cos(Math.PI * x / 59) * Math.cos(Math.PI * y / 49));
        Estimate estimate = Experiments.solve(
                new EdgeRestoration(), Experiments.inverse(problem, Experiments.noisy(truth, 0.1, new Random(4))));
        assertEquals(List.of("no-evidence"), Experiments.warnings(estimate));
        assertEquals(0, Samples.rmsDistance(truth, estimate.fitted()), 0.05);
    }

    @Test
    void canBeCancelledAndDeclinesUnevenPixels() {
        double[] values = new Random(5).doubles(12).toArray();
        InverseProblem even = Experiments.inverse(camera("x=\"0 1 2 3\" y=\"0 1 2\""), values);
        Experiments.assertCancels(new EdgeRestoration(), even);
        assertThrows(InputException.class, () -> Experiments.solve(new EdgeRestoration(), even, "length=1000"));
        assertEquals(
                List.of("the pixels must be evenly spaced"),
                new EdgeRestoration().objections(Experiments.inverse(camera("x=\"0 1 2 5\" y=\"0 1 2\""), values)));
    }
}
