package org.retroflux.inverse.topological.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.model.Picture;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.statistics.Noise;

/** Takes the noise out of a picture without blurring its edges. See docs/topological-methods.md. */
public final class EdgeRestoration implements InverseMethod {

    private static final Option<Double> LENGTH = Option.positive(
            new Option.Text("length", "The distance over which the picture is smoothed.", "chosen by cross-validation"),
            "m");
    private static final Option<Double> EDGES = Option.parsed(
            new Option.Text(
                    "edges",
                    "The share of the pixels that count as edges, and keep their noise.",
                    "chosen by cross-validation"),
            "a number from 0 to 0.5",
            typed -> Optional.of(Numbers.parse(typed)).filter(share -> share >= 0 && share <= 0.5));

    /** In pixels. */
    private static final double[] LENGTHS = {0.25, 0.5, 0.8, 1.2, 1.8, 2.7, 4};

    private static final double[] SHARES = {0, 0.003, 0.008, 0.015, 0.025, 0.04, 0.06, 0.09, 0.14, 0.2};

    /** The longest smoothing, in pixels, that the iterations are sure to finish. */
    private static final double MAX_LENGTH = 100;

    private static final double TOLERANCE = 1e-7;

    /** Pixels count as evenly spaced if none is off by more than this share of a step. */
    private static final double UNEVEN = 0.01;

    private static final Measure INDICATOR =
            new Measure("indicator", "Topological gradient of the best crack", "K²/m²");

    @Override
    public List<Option<?>> options() {
        return List.of(LENGTH, EDGES);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<ParameterBlock> blocks = problem.model().blocks();
        if (blocks.size() != 1 || !(blocks.getFirst().unknown().element() instanceof Picture)) {
            return List.of("it needs a <picture> whose temperature is unknown");
        }
        if (problem.readings().scans().size() > 1) {
            return List.of("it takes one picture at a time, so the study's estimate must be apart");
        }
        if (Arrays.stream(problem.readings().toFit()).filter(Double::isFinite).count() < 4) {
            return List.of("it needs at least four pixels with a reading");
        }
        return raster(problem).isPresent() ? List.of() : List.of("the pixels must be evenly spaced");
    }

    private static Optional<Raster> raster(InverseProblem problem) {
        Points pixels = problem.model().blocks().getFirst().nodes();
        int width = problem.readings().scans().getFirst().width();
        int height = pixels.size() / width;
        double stepX = (pixels.get(width - 1, 0) - pixels.get(0, 0)) / (width - 1);
        double stepY = (pixels.get(pixels.size() - 1, 1) - pixels.get(0, 1)) / (height - 1);
        boolean even = IntStream.range(0, pixels.size())
                .allMatch(i -> Math.abs((pixels.get(i, 0) - pixels.get(0, 0)) / stepX - i % width) < UNEVEN
                        && Math.abs((pixels.get(i, 1) - pixels.get(0, 1)) / stepY - Math.floorDiv(i, width)) < UNEVEN);
        return even ? Optional.of(new Raster(width, height, Math.abs(stepX), Math.abs(stepY))) : Optional.empty();
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Raster raster = raster(problem).orElseThrow();
        if (options.get(LENGTH).orElse(0.0) > MAX_LENGTH * raster.pixel()) {
            throw new InputException(
                    "Setting length",
                    "it is more than " + Numbers.format(MAX_LENGTH) + " pixels of " + Numbers.format(raster.pixel(), 3)
                            + " m",
                    "Give it in metres; one or two pixels are usual.");
        }
        double[] measured = problem.readings().toFit();
        double[] picture = raster.filled(measured);
        double noise = Objects.requireNonNullElseGet(
                problem.readings().sensors().getFirst().getNoise(), () -> Noise.fromDifferences(measured));
        Validation.Trial best = new Validation(raster, picture, noise)
                .best(
                        options.get(LENGTH)
                                .map(length -> new double[] {length})
                                .orElseGet(() -> Arrays.stream(LENGTHS)
                                        .map(pixels -> pixels * raster.pixel())
                                        .toArray()),
                        options.get(EDGES).map(share -> new double[] {share}).orElse(SHARES),
                        progress);
        CrackGradient gradient = new CrackGradient(raster, picture, best.length(), TOLERANCE);
        ParameterBlock block = problem.model().blocks().getFirst();
        double[] restored = Arrays.stream(gradient.restored(best.share()))
                .map(block.unknown()::clamp)
                .toArray();

        BodyMesh mesh = raster.mesh(block.nodes());
        List<Outline.Line> edges = EdgeLines.of(raster, mesh, gradient, best.share());
        String name = block.unknown().name();
        return new Estimate(
                List.of(
                        new Field(name, Measure.BODY_TEMPERATURE, mesh, new double[0], Band.none(restored)),
                        new Field(name, INDICATOR, mesh, new double[0], Band.none(gradient.least())),
                        new Outline(name, edges, Optional.of(mesh))),
                restored,
                raster.uniform(noise),
                List.of(
                        new Fact("length", best.length(), "m"),
                        new Fact("edges", best.share(), ""),
                        new Fact("pixels", raster.size(), ""),
                        new Fact(
                                "pixels without a reading",
                                Arrays.stream(measured).filter(Double::isNaN).count(),
                                "")),
                List.of(),
                StopReason.CONVERGED,
                best.share() == 0 && options.get(EDGES).isEmpty() ? List.of(noEvidence()) : List.of());
    }

    private static Warning noEvidence() {
        return new Warning(
                "no-evidence",
                "The picture gives no evidence of an edge: smoothing it evenly does as well as sparing any pixels. A step "
                        + "that is small beside the noise may still be there.");
    }
}
