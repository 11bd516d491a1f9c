package org.retroflux.inverse.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.Readings;
import org.retroflux.inverse.smoothing.tuned.TunedPrior;
import org.retroflux.numerics.kalman.Probes;

/**
 * The likelier of the two roughest Matérn priors, for unknowns that vary in time alone. A smoother one may fit the first
 * readings better, but would ring at the first jump that comes later.
 */
public final class TunedHistories implements TunedPrior {
    private static final int ROUGHEST = 2;

    private final GaussNewton iteration;
    private final Pilot pilot;
    private final Candidate best;

    /** Tunes it on the problem's readings. */
    public TunedHistories(InverseProblem problem, Progress progress) {
        iteration = new GaussNewton(problem, progress);
        pilot = new Pilot(iteration, SensorNoise.LEAST_SHARE);
        best = Candidate.best(new Ensemble(iteration.linearisation(), pilot, iteration.offsets())
                .candidates(false)
                .subList(0, ROUGHEST));
    }

    /** The prior for the steps of another record. */
    Prior priorFor(Linearisation linear) {
        return best.prior().resampled(intensity -> linear.uniform(intensity[0]));
    }

    @Override
    public Solution estimate() {
        return iteration.current();
    }

    @Override
    public double tolerance() {
        return pilot.tolerance();
    }

    @Override
    public double[] noise() {
        double[] noise = best.prior().noise().clone();
        Arrays.setAll(noise, s -> iteration.readings().sensors().get(s).isCheckOnly() ? Double.NaN : noise[s]);
        return noise;
    }

    @Override
    public List<Fact> facts() {
        return List.of(new Fact("prior", best.name()));
    }

    @Override
    public Joint on(StateSpace body, Solution about, Readings times) {
        Linearisation linear =
                new Linearisation(body, times.times(), about.model().blocks().size(), times.toFit(), Progress.NONE);
        int count = about.model().outputs().size();
        Probes outputs = new Probes() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public void row(int k, int output, double[] row) {
                body.outputRow(k, output, row);
            }
        };
        return new Joint(new JointModel(linear, priorFor(linear), Optional.empty()), outputs, new double[count]);
    }
}
