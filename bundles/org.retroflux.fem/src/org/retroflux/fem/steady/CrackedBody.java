package org.retroflux.fem.steady;

import java.util.List;

/** The forward model of one experiment on a plane body with straight cracks. */
public interface CrackedBody {
    Rim rim();

    /** All cracks of the case in their order, with the unknown tips taken from the parameters. */
    List<Segment> cracks(double[] parameters);

    /** Whether cracks lie in the body, far enough from its surface and from each other to be solved for. */
    boolean admits(List<Segment> cracks);

    /** The readings of the body without any crack. */
    double[] intact();

    /** A body that conducts heat or current, and whose cracks insulate. */
    interface Conducting extends CrackedBody {
        /** The readings for any cracks that it admits, be they fewer than the case has. */
        double[] readings(List<Segment> cracks);

        double conductivity();

        /** The coefficient of transfer over the conductivity at a node of the rim, in 1/m; infinite if it is held. */
        double transfer(int node);

        /** Whether no face fixes the level, which the model then takes from the measurements. */
        boolean floats();
    }
}
