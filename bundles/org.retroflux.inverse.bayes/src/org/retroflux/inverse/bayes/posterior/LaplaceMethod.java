package org.retroflux.inverse.bayes.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Dataset;
import org.retroflux.inverse.smoothing.fields.Bands;
import org.retroflux.inverse.smoothing.fields.FieldFit;
import org.retroflux.inverse.smoothing.fields.FieldRun;

/** The peak of the posterior, with the Gaussian band about it. */
public final class LaplaceMethod implements InverseMethod {
    @Override
    public List<Option<?>> options() {
        return List.of();
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return objectionsTo(problem);
    }

    /** What holds for the peak and the draws alike. */
    static List<String> objectionsTo(InverseProblem problem) {
        List<String> objections = new ArrayList<>(FieldFit.objections(problem));
        for (ParameterBlock block : problem.model().blocks()) {
            if (block.shape() == ParameterBlock.Shape.OBJECT) {
                objections.add("it has no prior for " + block.unknown().label());
            } else if (block.width() > 1 && block.size() > block.width()) {
                objections.add(block.unknown().label() + " varies in both space and time, which is too much for it");
            }
        }
        return objections;
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        FieldFit fit = new FieldFit(problem, progress);
        try {
            fit.run();
            progress.report("Seeking the peak", 0.7);
            Posterior posterior = new Posterior(fit, progress);
            Posterior.Peak peak = posterior.peak();
            Solution solution = posterior.solve(peak.search().point()).orElseThrow();
            progress.report("Computing the band", 0.85);
            Bands bands = posterior.bands(peak);
            List<Dataset> datasets = bands.datasets(problem.readings().times());
            datasets.addAll(solution.fields());
            List<Warning> warnings = fit.warnings();
            bands.confounding(problem.readings()).ifPresent(warnings::add);
            List<Fact> chosen = fit.facts();
            chosen.add(new Fact("dimensions of the prior", posterior.dimension(), ""));
            return new Estimate(datasets, solution.readings(), fit.noise(), chosen, List.of(), peak.stop(), warnings);
        } catch (CancellationException cancelled) {
            return FieldRun.unfinished(fit, problem).orElseThrow(() -> cancelled);
        }
    }
}
