package org.retroflux.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Marching;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;

/** What every forward model promises. Its test class extends this one, and names the models to try. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ForwardModelContract {
    /** A state space is chosen for 0.1 % on trials of its own, and gets this much on any other input. */
    private static final double REDUCTION_ERROR = 3e-3;

    private List<Specimen> specimens;

    /** A model with unknowns, and realistic values for them: no block may be 0 throughout. */
    public record Specimen(String name, ForwardModel model, double[] parameters) {
        Solution solve() {
            return model.solve(parameters, Progress.NONE);
        }

        Solution solve(double step, double[] change) {
            return model.solve(Samples.plus(parameters, step, change), Progress.NONE);
        }

        /** Gaussian, and a tenth of the size of each block. */
        double[] randomChange() {
            Random random = new Random(7);
            double[] change = new double[parameters.length];
            for (ParameterBlock block : model.blocks()) {
                for (int i = 0; i < block.size(); i++) {
                    change[block.offset() + i] = 0.1 * size(block) * random.nextGaussian();
                }
            }
            return change;
        }

        double size(ParameterBlock block) {
            return Samples.peak(Arrays.copyOfRange(parameters, block.offset(), block.offset() + block.size()));
        }
    }

    /** The models to try, which should cover every kind of unknown and nonlinearity. Called once. */
    protected abstract List<Specimen> specimens();

    private Stream<DynamicTest> forEach(Class<? extends ForwardModel> kind, Consumer<Specimen> check) {
        return forEach(kind::isInstance, check);
    }

    private static boolean reducesHistories(ForwardModel model) {
        return model instanceof Reducible
                && model.blocks().stream().allMatch(block -> block.shape() == ParameterBlock.Shape.HISTORY);
    }

    private Stream<DynamicTest> forEach(Predicate<ForwardModel> kind, Consumer<Specimen> check) {
        if (specimens == null) {
            specimens = specimens();
        }
        return specimens.stream()
                .filter(specimen -> kind.test(specimen.model()))
                .map(specimen -> DynamicTest.dynamicTest(specimen.name(), () -> check.accept(specimen)));
    }

    @TestFactory
    public Stream<DynamicTest> adjointIsTheTransposeOfTheTangent() {
        return forEach(ForwardModel.class, specimen -> {
            Solution solution = specimen.solve();
            double[] change = specimen.randomChange();
            double[] response = solution.tangent(change);
            double[] weights = new Random(11).doubles(response.length, -1, 1).toArray();
            assertTrue(Samples.peak(response) > 0, "the readings respond");
            assertEquals(
                    Samples.dot(response, weights),
                    Samples.dot(change, solution.adjoint(weights)),
                    1e-9 * Math.sqrt(Samples.dot(response, response)));
        });
    }

    /** What the tangent leaves of a change falls as the square of its size, or is rounding in a linear model. */
    @TestFactory
    public Stream<DynamicTest> differencesConvergeToTheTangent() {
        return forEach(ForwardModel.class, specimen -> {
            Solution solution = specimen.solve();
            double[] change = specimen.randomChange();
            double[] response = solution.tangent(change);
            double[] remainders = Samples.of(
                    new double[] {0.1, 0.01},
                    step -> Samples.distance(
                            specimen.solve(step, change).readings(),
                            Samples.plus(solution.readings(), step, response)));
            if (specimen.model().isLinear()) {
                assertEquals(0, remainders[0], 1e-9 * Samples.peak(solution.readings()));
            } else {
                assertEquals(2, Math.log10(remainders[0] / remainders[1]), 0.1, "order of the remainder");
            }
        });
    }

    @TestFactory
    public Stream<DynamicTest> differencesOfAMisfitConvergeToItsGradient() {
        return forEach(ForwardModel.class, specimen -> {
            Solution solution = specimen.solve();
            double[] change = specimen.randomChange();
            double[] measured = specimen.solve(-1, change).readings();
            double[] residuals = Samples.plus(solution.readings(), -1, measured);
            double slope = 2 * Samples.dot(solution.adjoint(residuals), change);
            double[] errors = Samples.of(new double[] {0.1, 0.01}, step -> {
                double[] moved = Samples.plus(specimen.solve(step, change).readings(), -1, measured);
                return Math.abs((Samples.dot(moved, moved) - Samples.dot(residuals, residuals)) / step - slope);
            });
            assertEquals(1, Math.log10(errors[0] / errors[1]), 0.1, "order of the one-sided difference");
        });
    }

    @TestFactory
    public Stream<DynamicTest> solvingIsRepeatableAndLeavesTheParametersAlone() {
        return forEach(ForwardModel.class, specimen -> {
            double[] before = specimen.parameters().clone();
            double[] first = specimen.solve().readings().clone();
            Stream.of(1, 2)
                    .parallel()
                    .forEach(run -> assertArrayEquals(first, specimen.solve().readings()));
            assertArrayEquals(before, specimen.parameters());
        });
    }

    @TestFactory
    public Stream<DynamicTest> theStartingGuessIsWithinBoundsAndCanBeSolved() {
        return forEach(ForwardModel.class, specimen -> {
            double[] guess = specimen.model().startingGuess();
            for (ParameterBlock block : specimen.model().blocks()) {
                Arrays.stream(guess, block.offset(), block.offset() + block.size())
                        .forEach(value -> assertEquals(block.unknown().clamp(value), value));
            }
            assertTrue(Double.isFinite(
                    Samples.peak(specimen.model().solve(guess, Progress.NONE).readings())));
        });
    }

    @TestFactory
    public Stream<DynamicTest> cancellingStopsARunHalfWay() {
        return forEach(ForwardModel.class, specimen -> {
            Cancelling never = new Cancelling(Long.MAX_VALUE);
            Solution solution = specimen.model().solve(specimen.parameters(), never);
            assertThrows(
                    CancellationException.class,
                    () -> specimen.model().solve(specimen.parameters(), new Cancelling(never.asked() / 2)));
            if (specimen.model() instanceof Reducible reducible
                    && reducible.reduce(solution, never).order() > 0) {
                assertThrows(CancellationException.class, () -> reducible.reduce(solution, new Cancelling(0)));
            }
        });
    }

    /** For a hat at the first time, a hat in the middle and a lasting step, of each unknown history in turn. */
    @TestFactory
    public Stream<DynamicTest> theStateSpaceFollowsTheTangent() {
        return forEach(ForwardModelContract::reducesHistories, specimen -> {
            Solution solution = specimen.solve();
            StateSpace space = ((Reducible) specimen.model()).reduce(solution, Progress.NONE);
            for (ParameterBlock block : specimen.model().blocks()) {
                int middle = block.size() / 2;
                for (int[] span : new int[][] {{0, 1}, {middle, middle + 1}, {middle / 2, block.size()}}) {
                    double[] change = new double[specimen.parameters().length];
                    Arrays.fill(change, block.offset() + span[0], block.offset() + span[1], specimen.size(block));
                    compare(specimen, solution, new StateSpaceRun(space, specimen.model(), change), change);
                }
            }
        });
    }

    private static void compare(Specimen specimen, Solution solution, StateSpaceRun run, double[] change) {
        double[] response = solution.tangent(change);
        int sensors = response.length / run.times();
        assertArrayEquals(response, run.readings(sensors), REDUCTION_ERROR * Samples.peak(response), "readings");
        double step = 1e-5;
        Solution above = specimen.solve(step, change);
        Solution below = specimen.solve(-step, change);
        for (int index = 0; index < specimen.model().outputs().size(); index++) {
            double[] expected = Samples.of(
                    Samples.plus(above.output(index), -1, below.output(index)),
                    difference -> Double.isNaN(difference) ? 0 : difference / (2 * step));
            double rounding = 1e-7 * Samples.peak(Samples.of(above.output(index), z -> Double.isNaN(z) ? 0 : z));
            assertArrayEquals(
                    expected,
                    run.output(index),
                    REDUCTION_ERROR * Samples.peak(expected) + rounding,
                    specimen.model().outputs().get(index).toString());
        }
    }

    @TestFactory
    public Stream<DynamicTest> marchingReproducesTheSolution() {
        return forEach(Marching.class, specimen -> {
            ForwardModel model = specimen.model();
            Solution solution = specimen.solve();
            int times =
                    model.blocks().getFirst().size() / model.blocks().getFirst().width();
            double[][] outputs = new double[model.outputs().size()][times];
            double[] readings = new double[solution.readings().length];
            Marching.State state = ((Marching) model).start(StateSpaceRun.at(model, specimen.parameters(), 0));
            for (int k = 0; k < times; k++) {
                if (k > 0) {
                    double[] from = StateSpaceRun.at(model, specimen.parameters(), k - 1);
                    state.advance(from, from); // a trial must leave the saved state as it was
                    state = state.advance(from, StateSpaceRun.at(model, specimen.parameters(), k));
                }
                for (int sensor = 0; sensor < readings.length / times; sensor++) {
                    readings[sensor * times + k] = state.reading(sensor);
                }
                for (int index = 0; index < outputs.length; index++) {
                    outputs[index][k] = state.output(index);
                }
            }
            assertArrayEquals(solution.readings(), readings, 1e-10 * Samples.peak(readings));
            for (int index = 0; index < outputs.length; index++) {
                double size = Samples.peak(Samples.of(outputs[index], z -> Double.isNaN(z) ? 0 : z));
                double[] all = solution.output(index);
                double[] atFirstPoint = new double[times];
                Arrays.setAll(atFirstPoint, k -> all[k * (all.length / times)]);
                assertArrayEquals(atFirstPoint, outputs[index], 1e-8 * size);
            }
        });
    }
}
