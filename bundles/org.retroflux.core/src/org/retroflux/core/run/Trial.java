package org.retroflux.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Result;

/**
 * How one method did in a {@link Comparison}.
 *
 * @param result present if it is {@link Status#SOLVED}
 * @param remark why there is no result; empty if there is one
 * @param seconds by the clock; NaN if it was not run
 * @param scores one for each truth that the result has a counterpart of
 */
public record Trial(
        MethodInfo method,
        Status status,
        Optional<Result> result,
        String remark,
        double seconds,
        List<Truth.Score> scores) {
    /** How a trial ended. */
    public enum Status {
        SOLVED,
        /** The method objects to the case, and was not run. */
        UNSUITED,
        FAILED,
        /** It was stopped at the time limit. */
        TOO_SLOW
    }

    static Trial without(MethodInfo method, Status status, String remark, double seconds) {
        return new Trial(method, status, Optional.empty(), remark, seconds, List.of());
    }

    static Trial failed(MethodInfo method, Throwable failure, double seconds) {
        String remark =
                switch (failure) {
                    case SolverException solver -> solver.getMessage();
                    case InputException input -> input.getMessage();
                    case OutOfMemoryError memory -> "It ran out of memory.";
                    default -> "It has a fault (" + failure + "); solve with it alone to report that.";
                };
        return without(method, Status.FAILED, remark, seconds);
    }

    Trial scored(List<Truth> truths) {
        List<Truth.Score> found = result.stream()
                .flatMap(solved -> truths.stream().flatMap(truth -> truth.score(solved.datasets()).stream()))
                .toList();
        return new Trial(method, status, result, remark, seconds, found);
    }

    public Optional<Truth.Score> score(Truth truth) {
        return scores.stream().filter(score -> score.truth() == truth).findFirst();
    }

    /** The root mean square of the residuals of all fitted sensors that read this measure; NaN if there are none. */
    public double misfit(Measure measure) {
        return Math.sqrt(result.stream()
                .flatMap(solved -> solved.fits().stream())
                .filter(fit -> fit.used() && fit.measure().equals(measure))
                .flatMapToDouble(fit -> Arrays.stream(fit.residuals()))
                .filter(Double::isFinite)
                .map(residual -> residual * residual)
                .average()
                .orElse(Double.NaN));
    }
}
