package org.retroflux.inverse.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.Inflows;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Completes Cauchy data by alternating between two well-posed problems; the number of rounds regularises. */
public final class AlternatingMethod implements InverseMethod {
    private static final int LIMIT = 1000;
    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations",
                    "The number of rounds. More give more detail, and then more noise.",
                    "as many as bring the misfit down to 1.1 times the noise"),
            1,
            100_000);

    @Override
    public List<Option<?>> options() {
        return List.of(ITERATIONS, Account.SMOOTHING, Account.DRAWS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Suitability.completion(problem, experiment -> List.of());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Account account = new Account(problem, options, progress);
        Survey survey = account.surveys().getFirst();
        Run run = new Run(survey.experiment());
        Optional<Integer> stated = options.get(ITERATIONS);
        int limit = stated.orElse(LIMIT);
        double target = stated.isPresent() ? -1 : Account.MARGIN * Account.MARGIN * survey.count();
        double[] measured = survey.values(run.measuredEntries);
        double[] state = run.start(survey);
        DoubleStream.Builder misfits = DoubleStream.builder();
        int done = 0;
        for (double misfit = Double.POSITIVE_INFINITY; misfit > target; ) {
            if (done == limit || (done > 0 && progress.isCancelled())) {
                account.stop(
                        done < limit
                                ? StopReason.CANCELLED
                                : stated.isPresent() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT);
                break;
            }
            state = run.alternation.next(state, measured);
            misfit = survey.misfit(run.body.sensors().times(state));
            misfits.add(misfit);
            progress.report("Alternating", 0.5 * ++done / limit);
        }
        int rounds = done;
        account.choose(ITERATIONS.name(), rounds);
        account.plot(
                ITERATIONS,
                false,
                IntStream.rangeClosed(1, rounds).asDoubleStream().toArray(),
                misfits.build().toArray(),
                rounds - 1);
        return account.estimate(
                run.complete(state),
                () -> run.repeat(survey, 2 * rounds, progress),
                drawn -> run.repeat(drawn.getFirst(), rounds, progress));
    }

    /** What all surveys of one experiment share. */
    private static final class Run {
        private final LinearBody body;
        private final int[] hiddenEntries;
        private final int[] measuredEntries;
        private final Alternation alternation;
        private final Inflows inflows;
        private final Readouts readouts;

        Run(Experiment experiment) {
            body = experiment.opened();
            hiddenEntries = experiment.hiddenEntries();
            measuredEntries = experiment.coverage().measuredEntries();
            SparseMatrix matrix = body.matrix();
            alternation = new Alternation(
                    experiment.solver(matrix, hiddenEntries), experiment.solver(matrix, measuredEntries), body.load());
            inflows = new Inflows(
                    body,
                    Stream.concat(
                                    experiment.hidden().stream(),
                                    body.faces().stream().filter(Face::isHeld))
                            .toList());
            readouts = new Readouts(experiment);
        }

        /** From the mean reading, so that the zero of a scale has no effect. */
        double[] start(Survey survey) {
            double[] means = IntStream.range(0, body.components())
                    .mapToDouble(survey::mean)
                    .toArray();
            double[] trace = body.heldValues();
            for (int entry : hiddenEntries) {
                trace[entry] = means[entry / body.mesh().nodeCount()];
            }
            return alternation.extend(trace);
        }

        List<double[]> repeat(Survey survey, int rounds, Progress progress) {
            double[] measured = survey.values(measuredEntries);
            double[] state = start(survey);
            for (int round = 0; round < rounds; round++) {
                progress.checkCancelled();
                state = alternation.next(state, measured);
            }
            return complete(state).outputs();
        }

        Completion complete(double[] state) {
            return new Completion(
                    readouts.of(state, inflows.of(alternation.reaction(state))),
                    body.sensors().times(state));
        }
    }
}
