package org.retroflux.core.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;

/** All that a method sees: the readings, and a model that predicts them. */
public final class InverseProblem {
    private final Problem problem;
    private final Function<Problem, ForwardModel> modelling;
    private final ForwardModel model;

    /**
     * Builds the model.
     *
     * @param modelling gives the model of this problem, of its load cases, and of either at other times
     */
    public InverseProblem(Problem problem, Function<Problem, ForwardModel> modelling) {
        this.problem = problem;
        this.modelling = modelling;
        model = modelling.apply(problem);
    }

    /** The case itself, for a method that is written for one kind of body and needs its dimensions. */
    public Problem problem() {
        return problem;
    }

    public ForwardModel model() {
        return model;
    }

    public Readings readings() {
        return problem.readings();
    }

    /**
     * The load cases that are estimated together, each with a new model of its own; this problem alone if it is a
     * single experiment. Their readings, one after the other, are this problem's.
     */
    public List<InverseProblem> loadCases() {
        return problem.loadCases().size() == 1
                ? List.of(this)
                : problem.loadCases().stream()
                        .map(part -> new InverseProblem(part, modelling))
                        .toList();
    }

    /** The same problem with only some of its sensors, given by their ascending indices. The parameters stay the same. */
    public InverseProblem withSensors(int[] kept) {
        Readings all = readings();
        Readings some = new Readings(
                Arrays.stream(kept).mapToObj(all.sensors()::get).toList(),
                all.times(),
                Arrays.stream(kept)
                        .mapToObj(s -> all.ofSensor(s, all.values()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        return new InverseProblem(problem.withReadings(some), modelling);
    }

    /** The same problem with times between the readings, for an unknown that changes faster than it was sampled. */
    public InverseProblem subdivided(int parts) {
        return new InverseProblem(problem.withReadings(readings().subdivided(parts)), modelling);
    }
}
