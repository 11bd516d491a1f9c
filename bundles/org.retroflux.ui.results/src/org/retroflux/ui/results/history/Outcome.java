package org.retroflux.ui.results.history;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.model.Case;
import org.retroflux.model.file.CaseResource;

/** What a run gave: a result or a simulation. */
public sealed interface Outcome {
    List<Dataset> datasets();

    List<Fact> chosen();

    List<Warning> warnings();

    Provenance provenance();

    /** The id of the method, or "simulation". */
    String method();

    /** Writes the result folder, whole or not at all. */
    void write(Path folder, Progress progress);

    /** The case as it was run. */
    default Case root() {
        try {
            return CaseResource.read(
                    new ByteArrayInputStream(provenance().caseText().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new InputException(
                    "The case of the run", "it cannot be read: " + e.getMessage(), "Run the case again.");
        }
    }

    /** Reads a result folder. */
    static Outcome read(Path folder) {
        return ResultFolder.holdsSimulation(folder)
                ? new Simulated(ResultFolder.readSimulation(folder))
                : new Solved(ResultFolder.read(folder));
    }

    /** The outcome of Solve. */
    record Solved(Result result) implements Outcome {
        @Override
        public List<Dataset> datasets() {
            return result.datasets();
        }

        @Override
        public List<Fact> chosen() {
            return result.chosen();
        }

        @Override
        public List<Warning> warnings() {
            return result.warnings();
        }

        @Override
        public Provenance provenance() {
            return result.provenance();
        }

        @Override
        public String method() {
            return result.method().id();
        }

        @Override
        public void write(Path folder, Progress progress) {
            ResultFolder.write(result, folder, progress);
        }
    }

    /** The outcome of Simulate. */
    record Simulated(Simulation simulation) implements Outcome {
        @Override
        public List<Dataset> datasets() {
            return simulation.datasets();
        }

        @Override
        public List<Fact> chosen() {
            return simulation.chosen();
        }

        @Override
        public List<Warning> warnings() {
            return simulation.warnings();
        }

        @Override
        public Provenance provenance() {
            return simulation.provenance();
        }

        @Override
        public String method() {
            return "simulation";
        }

        @Override
        public void write(Path folder, Progress progress) {
            ResultFolder.write(simulation, folder, progress);
        }
    }
}
