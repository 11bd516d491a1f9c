package org.retroflux.forward.conduction;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Field;
import org.retroflux.fem.lumped.Extents;

/** A model some of whose sensors read means over time. No small state holds those, so it offers nothing optional. */
public final class ExposedModel implements ForwardModel, Extents {
    private final ForwardModel instant;
    private final Exposure exposure;

    private ExposedModel(ForwardModel instant, Exposure exposure) {
        this.instant = instant;
        this.exposure = exposure;
    }

    /** The model itself if no sensor of the problem has an exposure. */
    public static <M extends ForwardModel & Extents> ForwardModel around(M instant, Problem problem) {
        Exposure exposure = new Exposure(problem);
        return exposure.isEmpty() ? instant : new ExposedModel(instant, exposure);
    }

    @Override
    public List<ParameterBlock> blocks() {
        return instant.blocks();
    }

    @Override
    public List<Output> outputs() {
        return instant.outputs();
    }

    @Override
    public boolean isLinear() {
        return instant.isLinear();
    }

    @Override
    public double[] startingGuess() {
        return instant.startingGuess();
    }

    @Override
    public List<Fact> resolution() {
        return instant.resolution();
    }

    @Override
    public double[] extents(int block) {
        return ((Extents) instant).extents(block);
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return exposed(instant.solve(parameters, progress));
    }

    private Solution exposed(Solution run) {
        return new Run(this, run, exposure.apply(run.readings()));
    }

    private record Run(ExposedModel model, Solution instant, double[] readings) implements Solution {
        @Override
        public double[] parameters() {
            return instant.parameters();
        }

        @Override
        public double[] output(int index) {
            return instant.output(index);
        }

        @Override
        public double[] tangent(double[] change) {
            return model.exposure.apply(instant.tangent(change));
        }

        @Override
        public double[] adjoint(double[] weights) {
            return instant.adjoint(model.exposure.applyTransposed(weights));
        }

        @Override
        public Solution refined(double tolerance, Progress progress) {
            Solution finer = instant.refined(tolerance, progress);
            return finer == instant ? this : new ExposedModel(finer.model(), model.exposure).exposed(finer);
        }

        @Override
        public List<Field> fields() {
            return instant.fields();
        }

        @Override
        public List<Warning> warnings() {
            return instant.warnings();
        }
    }
}
