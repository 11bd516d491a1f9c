package org.retroflux.forward.conduction.layered;

/**
 * The linearisation of a solution at one moment, held for all time. Its responses have the shapes of the true ones, and
 * take only a few long steps to find, however long the record is. Work space for one thread.
 */
final class FrozenBody {
    final Conduction conduction;
    final Loads loads;

    /** See {@link Conduction#resistivities}. */
    final double[] resistivities;

    private final LinearStep linear;

    /** Freezes a solution at one of the times whose state it keeps. */
    FrozenBody(LayeredSolution about, int k) {
        Mesh mesh = about.model().mesh();
        double[] state = about.state(k);
        double[] times = about.model().times();
        conduction = new Conduction(mesh);
        conduction.evaluate(state);
        loads = new Loads(mesh);
        // Just after the start, since a law such as 1/sqrt(t) has no value at it.
        loads.evaluate(k == 0 ? (times[0] + times[1]) / 2 : times[k], about.unknowns(k), state);
        if (!mesh.body().is(Body.Linearity.TIME_INVARIANT)) { // no response may grow without end, or vanish by chance
            loads.dropGrowth();
            loads.equaliseFaces();
        }
        resistivities = new double[mesh.size()];
        conduction.resistivities(resistivities);
        linear = new LinearStep(mesh);
        System.arraycopy(conduction.capacity, 0, linear.capacity, 0, mesh.size());
    }

    /** Carries changes across an interval of so many seconds and equal steps. */
    void forward(double duration, int steps, Perturbation... changes) {
        for (int index = 0; index < steps; index++) {
            linear.step.setEven(0, duration, index, steps);
            if (linear.first.weight() != linear.step.weight()) {
                linear.first.linearise(conduction, loads, linear.step.weight());
                linear.second.linearise(conduction, loads, linear.step.weight());
            }
            for (Perturbation change : changes) {
                linear.forward(change.from(), change.to(), change.state());
            }
        }
    }
}
