package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.inverse.kernel.Spacing;
import org.retroflux.inverse.kernel.Targets;

/**
 * A linear problem as a Volterra system: the readings less those of the body at rest are the influence of a staircase.
 * At rest, every unknown keeps its starting guess, and a staircase counts from there.
 *
 * @param heights for each shape, the lasting step that moves the readings about as much as they do move
 */
record StepSystem(Targets targets, List<Shape> shapes, double[] heights, Solution rest, Influence influence) {
    /** A staircase follows a smooth history no better than this share of its span, so the model need not either. */
    private static final double FINE_ENOUGH = 5e-4;

    /** A delayed load may act differently by this share, since a model's first time steps are finer than the others. */
    private static final double INVARIANT = 2e-3;

    /** The most responses that are kept for a model whose pulses all differ. */
    private static final double MAX_RESPONSES = 2e7;

    /** Why the problem is no such system; empty if it is one. The size is checked last, by the caller's own limit. */
    static List<String> objections(InverseProblem problem, SizeLimit limit) {
        ForwardModel model = problem.model();
        if (problem.readings().times().length < 2) {
            return List.of("it works on responses in time, and the study is steady");
        }
        List<String> objections = new ArrayList<>();
        for (ParameterBlock block : model.blocks()) {
            if (block.shape() != ParameterBlock.Shape.HISTORY && block.shape() != ParameterBlock.Shape.SURFACE) {
                objections.add(block.unknown().label() + " does not vary with time");
            }
        }
        if (!model.isLinear()) {
            objections.add("it adds up step responses, and this case is not linear, as with radiation, an unknown "
                    + "coefficient or properties that vary with temperature");
        }
        if (!objections.isEmpty()) {
            return objections;
        }
        Targets targets = Targets.of(problem.readings());
        int sensors = targets.inUse().length;
        List<Shape> shapes = shapes(problem, targets);
        if (sensors < shapes.size()) {
            return List.of("it needs a sensor with a history for each of the " + shapes.size()
                    + " unknown histories, and has " + sensors);
        }
        limit.objection(targets.steps(), shapes.size(), sensors).ifPresent(objections::add);
        double responses = 0.5
                * targets.steps()
                * targets.steps()
                * shapes.size()
                * (targets.sensors() + model.outputs().size());
        boolean canPulse = model instanceof Marching && responses <= MAX_RESPONSES;
        if (objections.isEmpty()
                && !canPulse
                && !isInvariant(model.solve(model.startingGuess(), Progress.NONE), targets)) {
            objections.add("for a record of this length or an unknown that varies over a face, it needs evenly spaced "
                    + "readings and a body whose response does not change with time");
        }
        return objections;
    }

    /** What a method can afford. */
    interface SizeLimit {
        Optional<String> objection(int steps, int shapes, int sensors);
    }

    private static List<Shape> shapes(InverseProblem problem, Targets targets) {
        return Shape.of(
                problem.model().blocks(),
                Arrays.stream(targets.inUse())
                        .mapToObj(problem.readings().sensors()::get)
                        .toList());
    }

    static StepSystem of(InverseProblem problem, Progress progress) {
        progress.report("Refining the mesh and the time steps", 0.05);
        Targets targets = Targets.of(problem.readings());
        List<Shape> shapes = shapes(problem, targets);
        double[] resting = problem.model().startingGuess();
        Solution coarse = problem.model().solve(resting, progress);
        double[] heights = new double[shapes.size()];
        double[] stepped = resting.clone();
        for (int h = 0; h < heights.length; h++) {
            progress.checkCancelled();
            Shape shape = shapes.get(h);
            double height = h > 0 && shapes.get(h - 1).block() == shape.block()
                    ? heights[h - 1]
                    : height(coarse, shape.block(), targets);
            heights[h] = height;
            shape.addTo(stepped, k -> height);
        }
        double tolerance = Math.max(targets.meanNoise() / 2, FINE_ENOUGH * targets.span());
        ForwardModel model = problem.model()
                .solve(stepped, progress)
                .refined(tolerance, progress)
                .model();
        Solution rest = model == coarse.model() ? coarse : model.solve(resting, progress);
        Influence influence;
        if (model instanceof Marching marching && !isInvariant(coarse, targets)) {
            double[] levels = shapes.stream()
                    .mapToDouble(shape -> resting[shape.block().offset()])
                    .toArray();
            influence = Influence.ofPulses(marching, levels, heights, targets.sensors(), targets.steps(), progress);
        } else {
            influence = Influence.ofSteps(rest, shapes, heights, targets.steps(), progress);
        }
        return new StepSystem(targets, shapes, heights, rest, influence);
    }

    private static double height(Solution solution, ParameterBlock block, Targets targets) {
        double[] step = new double[solution.parameters().length];
        Arrays.fill(step, block.offset(), block.offset() + block.size(), 1);
        double[] response = solution.tangent(step);
        double peak = IntStream.range(0, response.length)
                .filter(i -> !Double.isNaN(targets.values()[i]))
                .mapToDouble(i -> Math.abs(response[i]))
                .max()
                .orElse(0);
        double height = targets.span() / peak;
        if (!Double.isFinite(height)) {
            throw new SolverException("No sensor responds to " + block.unknown().label()
                    + " within the record. Take a longer record, or a sensor nearer to it.");
        }
        return height;
    }

    /** Tries whether a ramp that starts later has the same effect, only later. */
    private static boolean isInvariant(Solution solution, Targets targets) {
        if (!Spacing.isEven(targets.times())) {
            return false;
        }
        int count = targets.times().length;
        int delay = Math.max(count / 3, 1);
        for (ParameterBlock block : solution.model().blocks()) {
            double[] prompt = solution.tangent(ramp(solution, block, 0));
            double[] late = solution.tangent(ramp(solution, block, delay));
            double allowed =
                    INVARIANT * Arrays.stream(prompt).map(Math::abs).max().orElseThrow();
            if (IntStream.range(0, late.length)
                    .anyMatch(i -> i % count >= delay && Math.abs(late[i] - prompt[i - delay]) > allowed)) {
                return false;
            }
        }
        return true;
    }

    private static double[] ramp(Solution solution, ParameterBlock block, int delay) {
        double[] change = new double[solution.parameters().length];
        for (int i = 0; i < block.size(); i++) {
            change[block.offset() + i] = Math.max(i / block.width() - delay, 0);
        }
        return change;
    }

    int steps() {
        return influence.steps();
    }

    /** The length of a staircase. */
    int size() {
        return steps() * shapes.size();
    }

    /** What the staircase has to explain, for each sensor at the end of each step; NaN where there is no reading. */
    double[][] data() {
        double[][] data = new double[targets.sensors()][steps()];
        for (int s = 0; s < data.length; s++) {
            for (int i = 0; i < steps(); i++) {
                data[s][i] = targets.has(s, i + 1)
                        ? targets.value(s, i + 1) - rest.readings()[s * (steps() + 1) + i + 1]
                        : Double.NaN;
            }
        }
        return data;
    }

    /** The factor that makes a shape's heights count like those of the first, whatever their units. */
    double scale(int shape) {
        return heights[shape] / heights[0];
    }

    /** The value of a shape's unknown at rest. */
    double level(int shape) {
        return rest.parameters()[shapes.get(shape).block().offset()];
    }

    /** The nearest height that keeps a shape's unknown within its bounds. */
    double clamp(int shape, double height) {
        double value = level(shape) + height;
        double allowed = shapes.get(shape).block().unknown().clamp(value);
        return allowed == value ? height : allowed - level(shape);
    }
}
