package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.forward.conduction.Sdirk;

/**
 * The tangent and the adjoint of a solution: the stages of {@link Stepper} differentiated, and then transposed. The stages
 * of each interval are solved again from its first state, so that only one interval is held at a time.
 */
final class Derivatives {
    private final MeshedSolution solution;
    private final Discretisation body;
    private final Part part;
    private final Stepper stepper;
    private final int times;

    /** The derivatives at a stage. */
    record Frozen(Balance balance, double share, double weight) {}

    Derivatives(MeshedSolution solution) {
        this.solution = solution;
        body = solution.model().body();
        part = body.part();
        stepper = new Stepper(solution.model(), Progress.NONE);
        times = part.times().length;
    }

    /** The start of interval k, and then its stages. */
    List<Frozen> stages(int k) {
        List<Frozen> stages = new ArrayList<>(List.of(new Frozen(solution.balance(k), 0, 0)));
        stepper.advance(
                k,
                part.atTime(solution.parameters(), k),
                part.atTime(solution.parameters(), k + 1),
                solution.state(k),
                stage -> stages.add(new Frozen(
                        new Balance(body, stage.time(), stage.parameters(), stage.state()),
                        stage.share(),
                        stage.weight())));
        return stages;
    }

    double[] tangent(double[] change) {
        double[] readings = new double[body.sensors().rows() * times];
        double[] state = new double[body.size()];
        if (part.problem().isSteady()) {
            Balance balance = solution.balance(0);
            state = stepper.solver().solve(balance, 1, balance.drive(part.atTime(change, 0)));
        }
        for (int k = 0; k < times; k++) {
            for (int s = 0; s < body.sensors().rows(); s++) {
                readings[s * times + k] = body.reading(s, state);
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
            for (int s = 0; s < body.sensors().rows(); s++) {
                body.addReading(s, weights[s * times + k], state);
            }
        }
        if (part.problem().isSteady()) {
            Balance balance = solution.balance(0);
            part.addAtTime(1, balance.transposeDrive(stepper.solver().solveTransposed(balance, 1, state)), 0, gradient);
        }
        return gradient;
    }

    private double[] back(Frozen stage, int k, double[] side, double[] gradient) {
        double[] multiplier = stepper.solver().solveTransposed(stage.balance(), stage.weight(), side);
        double[] driven = stage.balance().transposeDrive(multiplier);
        part.addAtTime(stage.weight() * (1 - stage.share()), driven, k, gradient);
        part.addAtTime(stage.weight() * stage.share(), driven, k + 1, gradient);
        return multiplier;
    }
}
