package org.retroflux.studies.design;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.core.run.Truth;
import org.retroflux.io.results.Csv;
import org.retroflux.io.results.Sheet;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.file.CaseResource;

/**
 * A twin experiment: the guess is simulated on a refined mesh, noise is added, and the record is solved like a real one.
 *
 * @param truths what each unknown really was
 */
record Twin(Expected expected, Result result, List<Truth> truths) {
    static Twin run(Expected expected, Plan plan, double noise, long seed, Progress progress) {
        Simulation simulation = Retroflux.simulate(expected.forward(), noise, seed, progress);
        Path record = null;
        try {
            record = Files.createTempFile("retroflux-twin", ".csv");
            try (OutputStream output = Files.newOutputStream(record)) {
                Csv.write(sheet(simulation), output);
            }
            CaseFile measured = expected.file().withRecords(List.of()).withRecords(List.of(record));
            Result solved = Retroflux.solve(measured, plan, progress);
            ForwardModel model =
                    Retroflux.inverseProblem(Retroflux.read(measured)).model();
            Provenance provenance = new Provenance(
                    solved.provenance().version(),
                    CaseResource.text(expected.file().root()),
                    simulation.provenance().inputs());
            return new Twin(
                    expected,
                    new Result(
                            solved.method(),
                            solved.datasets(),
                            solved.times(),
                            solved.fits(),
                            solved.chosen(),
                            solved.diagnostics(),
                            solved.stop(),
                            solved.warnings(),
                            provenance),
                    truths(expected, model, solved, simulation));
        } catch (IOException e) {
            throw UserFiles.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        } finally {
            if (record != null && !record.toFile().delete()) {
                record.toFile().deleteOnExit();
            }
        }
    }

    private static Sheet sheet(Simulation simulation) {
        return new Sheet(Stream.concat(
                        Stream.of(new Table.Column("time", "s", simulation.times())),
                        simulation.columns().stream()
                                .map(column -> new Table.Column(column.name(), column.unit(), column.values())))
                .toList());
    }

    /** A guess is taken at the estimate's own points, since a simulated face reports only its mean. */
    private static List<Truth> truths(Expected expected, ForwardModel model, Result solved, Simulation simulation) {
        if (!expected.suits(model)) {
            return Truth.of(simulation.datasets()).stream()
                    .filter(truth -> truth.score(solved.datasets()).isPresent())
                    .toList();
        }
        return Truth.of(model.outputs().stream()
                .filter(output -> output.block() >= 0)
                .map(output -> output.dataset(
                        solved.times(),
                        Band.none(expected.values(
                                model.blocks().get(output.block()).unknown(), output.points(), solved.times()))))
                .toList());
    }

    /** The sum of the squared relative errors. */
    double error() {
        return truths.stream()
                .flatMap(truth -> truth.score(result.datasets()).stream())
                .mapToDouble(score -> Math.pow(score.relative(), 2))
                .filter(Double::isFinite)
                .sum();
    }

    /** The estimate of a truth. */
    Dataset estimate(Truth truth) {
        return result.datasets().stream().filter(truth::isOf).findFirst().orElseThrow();
    }
}
