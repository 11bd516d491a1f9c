package org.retroflux.core.method;

import java.util.function.Function;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.Readings;

/** All that a method sees: the readings, and a model that predicts them. */
public final class InverseProblem {
    private final Readings readings;
    private final Function<Readings, ForwardModel> modelling;
    private final ForwardModel model;

    /**
     * Builds the model.
     *
     * @param modelling gives the model for the times of any readings
     */
    public InverseProblem(Readings readings, Function<Readings, ForwardModel> modelling) {
        this.readings = readings;
        this.modelling = modelling;
        model = modelling.apply(readings);
    }

    public ForwardModel model() {
        return model;
    }

    public Readings readings() {
        return readings;
    }

    /** The same problem with times between the readings, for an unknown that changes faster than it was sampled. */
    public InverseProblem subdivided(int parts) {
        return new InverseProblem(readings.subdivided(parts), modelling);
    }
}
