package org.retroflux.forward.defects.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.forward.defects.CaseLaws;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Picture;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.query.Bodies;

/** Each pixel of a picture reads the temperature at its place. */
public final class DirectView implements Physics {

    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.IMAGE;
    }

    @Override
    public List<String> objections(Problem problem) {
        List<Scan> scans = problem.root().getScans();
        boolean oneGrid = scans.size() == 1
                && problem.readings().scans().getFirst().count()
                        == problem.readings().sensors().size()
                && Stream.of(scans.getFirst().getX(), scans.getFirst().getY())
                        .allMatch(series -> series != null && series.values().length > 1);
        boolean bare = problem.root().getBoundaries().isEmpty()
                && problem.root().getSources().isEmpty()
                && problem.unknowns().stream().allMatch(unknown -> unknown.element() instanceof Picture);
        List<String> objections = new ArrayList<>();
        if (!oneGrid) {
            objections.add("a picture needs one scan with several values of x and of y, and no other sensor");
        }
        if (!bare) {
            objections.add("a picture has no boundaries or sources, and no unknown but its temperature");
        }
        return objections;
    }

    @Override
    public ForwardModel model(Problem problem) {
        Points pixels = new Points(
                2,
                problem.readings().sensors().stream()
                        .map(Bodies::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        if (problem.unknowns().isEmpty()) {
            DoubleBinaryOperator law =
                    CaseLaws.ofPlace(problem, problem.root().getGeometry(), Literals.PICTURE__TEMPERATURE);
            return new Model(
                    List.of(),
                    IntStream.range(0, pixels.size())
                            .mapToDouble(pixel -> law.applyAsDouble(pixels.get(pixel, 0), pixels.get(pixel, 1)))
                            .toArray());
        }
        UnknownQuantity unknown = problem.unknowns().getFirst();
        return new Model(
                List.of(new ParameterBlock(unknown, ParameterBlock.Shape.FIELD, 0, pixels.size(), pixels)),
                Arrays.stream(problem.readings().values())
                        .map(value -> unknown.clamp(Double.isNaN(value) ? 0 : value))
                        .toArray());
    }

    /** @param picture the stated one or, if that is unknown, the one measured */
    private record Model(List<ParameterBlock> blocks, double[] picture) implements ForwardModel {

        @Override
        public List<Output> outputs() {
            return blocks.stream()
                    .map(block -> new Output(block.unknown().name(), Measure.BODY_TEMPERATURE, 0, block.nodes()))
                    .toList();
        }

        @Override
        public boolean isLinear() {
            return true;
        }

        @Override
        public double[] startingGuess() {
            return blocks.isEmpty() ? new double[0] : picture.clone();
        }

        @Override
        public Solution solve(double[] parameters, Progress progress) {
            progress.checkCancelled();
            return new View(this, parameters.clone(), blocks.isEmpty() ? picture : parameters.clone());
        }

        @Override
        public List<Fact> resolution() {
            return List.of(new Fact("pixels", picture.length, ""));
        }
    }

    private record View(ForwardModel model, double[] parameters, double[] readings) implements Solution {

        @Override
        public double[] output(int index) {
            return readings;
        }

        @Override
        public double[] tangent(double[] change) {
            return Arrays.copyOf(change, readings.length);
        }

        @Override
        public double[] adjoint(double[] weights) {
            return Arrays.copyOf(weights, parameters.length);
        }
    }
}
