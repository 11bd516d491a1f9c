package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.Sdirk;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.forward.conduction.TimeStep;

/**
 * The tangent and the adjoint of a solution: the stages of {@link Stepper} differentiated, and then transposed. Unless
 * they are few, the stages of each interval are solved again from its first state, so that only one is held at a time.
 */
final class Derivatives {
    private final MeshedSolution solution;
    private final Discretisation body;
    private final Part part;
    private final Stepper stepper;
    private final int times;
    private final Balance last;

    /** The derivatives at a stage. */
    record Frozen(Balance balance, double share, double weight) {}

    Derivatives(MeshedSolution solution) {
        this.solution = solution;
        body = solution.model().body();
        part = body.part();
        stepper = new Stepper(solution.model(), Progress.NONE);
        times = part.times().length;
        last = solution.balance(times - 1);
    }

    /** The start of interval k, and then its stages. */
    List<Frozen> stages(int k) {
        if (body.isLinear()) {
            return solution.linearStages(k, this::linearStages);
        }
        List<Frozen> stages = new ArrayList<>(List.of(new Frozen(solution.balance(k), 0, 0)));
        for (Stepper.Stage stage : solution.stages(k, stepper)) {
            stages.add(new Frozen(
                    new Balance(body, stage.time(), stage.parameters(), stage.state()), stage.share(), stage.weight()));
        }
        return stages;
    }

    /** Any state has the same derivatives, so nothing need be solved. */
    private List<Frozen> linearStages(int k) {
        TimeGrid grid = solution.model().grid();
        boolean isAutonomous = body.isAutonomous();
        double[] parameters = part.atTime(solution.parameters(), k);
        List<Frozen> stages = new ArrayList<>(List.of(new Frozen(last, 0, 0)));
        TimeStep step = new TimeStep();
        for (int i = 0; i < 2 * grid.steps(k); i++) {
            grid.describe(k, i / 2, step);
            Balance balance = isAutonomous ? last : new Balance(last, step.time(i % 2), parameters);
            stages.add(new Frozen(balance, step.share(i % 2), step.weight()));
        }
        return stages;
    }

    double[] tangent(double[] change) {
        double[] readings = new double[body.sensors().rows() * times];
        double[] state = body.initialChange(part.atTime(change, 0));
        if (part.problem().isSteady()) {
            Balance balance = solution.balance(0);
            state = stepper.solver().solve(balance, 1, balance.drive(part.atTime(change, 0)));
        }
        for (int k = 0; k < times; k++) {
            double[] read = solution.sensors(k).tangent(state, part.atTime(change, k));
            for (int s = 0; s < read.length; s++) {
                readings[s * times + k] = read[s];
            }
            List<Frozen> stages = k + 1 < times ? stages(k) : List.of();
            for (int i = 1; i < stages.size(); i += 2) {
                double[] stored = stages.get(i - 1).balance().times(0, state);
                double[] first = forward(stages.get(i), k, change, stored);
                state = forward(
                        stages.get(i + 1),
                        k,
                        change,
                        Vectors.between(stored, stages.get(i).balance().times(0, first), Sdirk.BETA));
            }
        }
        return readings;
    }

    private double[] forward(Frozen stage, int k, double[] change, double[] target) {
        double[] side = target.clone();
        Vectors.add(
                stage.weight(),
                stage.balance()
                        .drive(Vectors.between(part.atTime(change, k), part.atTime(change, k + 1), stage.share())),
                side);
        return stepper.solver().solve(stage.balance(), stage.weight(), side);
    }

    double[] adjoint(double[] weights) {
        double[] gradient = new double[solution.parameters().length];
        double[] state = new double[body.size()];
        for (int k = times - 1; k >= 0; k--) {
            List<Frozen> stages = k + 1 < times ? stages(k) : List.of();
            for (int i = stages.size() - 2; i > 0; i -= 2) {
                double[] second = back(stages.get(i + 1), k, state, gradient);
                double[] first = back(
                        stages.get(i),
                        k,
                        Vectors.between(
                                new double[state.length],
                                stages.get(i).balance().transposeTimes(0, second),
                                Sdirk.BETA),
                        gradient);
                Vectors.add(1 - Sdirk.BETA, second, first);
                state = stages.get(i - 1).balance().transposeTimes(0, first);
            }
            double[] direct = new double[part.width()];
            solution.sensors(k).addTransposed(atTime(weights, k), state, direct);
            if (k == 0) {
                body.addInitialWeights(state, direct);
            }
            part.addAtTime(1, direct, k, gradient);
        }
        if (part.problem().isSteady()) {
            Balance balance = solution.balance(0);
            part.addAtTime(1, balance.transposeDrive(stepper.solver().solveTransposed(balance, 1, state)), 0, gradient);
        }
        return gradient;
    }

    private double[] atTime(double[] readings, int k) {
        return IntStream.range(0, body.sensors().rows())
                .mapToDouble(s -> readings[s * times + k])
                .toArray();
    }

    private double[] back(Frozen stage, int k, double[] side, double[] gradient) {
        double[] multiplier = stepper.solver().solveTransposed(stage.balance(), stage.weight(), side);
        double[] driven = stage.balance().transposeDrive(multiplier);
        part.addAtTime(stage.weight() * (1 - stage.share()), driven, k, gradient);
        part.addAtTime(stage.weight() * stage.share(), driven, k + 1, gradient);
        return multiplier;
    }
}
