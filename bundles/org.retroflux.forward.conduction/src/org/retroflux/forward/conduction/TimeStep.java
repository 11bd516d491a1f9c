package org.retroflux.forward.conduction;

/** One step of {@link Sdirk}, with its stages 0 and 1. It is filled in again for each step, to allocate nothing. */
public final class TimeStep {
    private final double[] times = new double[2];
    private final double[] shares = new double[2];
    private double width;

    /** Makes this step {@code index} of {@code count} equal ones across a duration in s, with the clock stopped. */
    public void setEven(double time, double duration, int index, int count) {
        width = duration / count;
        setStage(0, time, (index + Sdirk.GAMMA) / count);
        setStage(1, time, (index + 1.0) / count);
    }

    void setWidth(double seconds) {
        width = seconds;
    }

    void setStage(int stage, double time, double share) {
        times[stage] = time;
        shares[stage] = share;
    }

    /** γh in s: the weight of the inflows in both stages. */
    public double weight() {
        return Sdirk.GAMMA * width;
    }

    /** The time in s at which a stage takes the known loads. */
    public double time(int stage) {
        return times[stage];
    }

    /** How far a stage is through its interval, from 0 to 1. */
    public double share(int stage) {
        return shares[stage];
    }

    /** Writes the unknowns at a stage to {@code values}, given those at the two ends of the interval. */
    public void interpolate(int stage, double[] from, double[] to, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = from[i] + shares[stage] * (to[i] - from[i]);
        }
    }
}
