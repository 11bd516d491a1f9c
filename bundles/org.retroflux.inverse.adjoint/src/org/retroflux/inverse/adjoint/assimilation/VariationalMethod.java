package org.retroflux.inverse.adjoint.assimilation;

import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;

/** 4D-Var: descends the cost of an {@link Assimilation} along the gradients of the adjoint. */
public final class VariationalMethod implements InverseMethod {
    @Override
    public List<Option<?>> options() {
        return Assimilation.OPTIONS;
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Assimilation.objections(problem);
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        return new Increments(new Assimilation(problem, options, progress)).solve();
    }
}
