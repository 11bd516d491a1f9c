package org.retroflux.ui.results.history;

import java.util.Optional;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Result;
import org.retroflux.io.scene.Scenes;

/** A run with its outcome in memory. */
public record OpenRun(Run run, Outcome outcome) {
    /** What legends and tables call it. */
    public String label() {
        return "Run " + run.number();
    }

    /** The case as it was run, in the place that it had. */
    public CaseFile caseFile() {
        return new CaseFile(run.caseFile(), outcome.root());
    }

    public Scenes scenes() {
        return new Scenes(outcome.root(), outcome.datasets());
    }

    /** Empty for a simulation. */
    public Optional<Result> result() {
        return outcome instanceof Outcome.Solved solved ? Optional.of(solved.result()) : Optional.empty();
    }
}
