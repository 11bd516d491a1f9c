package org.retroflux.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Plan;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.Content;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.model.Design;
import org.retroflux.model.Guess;
import org.retroflux.model.RfxFactory;
import org.retroflux.studies.design.Forecast;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code retroflux design}. */
@Command(
        name = "design",
        description = "Says what a planned test will resolve, and where its sensors belong.",
        abbreviateSynopsis = true)
final class DesignCommand extends RunCommand<Forecast> {
    private static final String PROPOSED = "proposed.rfx";

    @CommandLine.Option(
            names = "--guess",
            paramLabel = "NAME=VALUE",
            description = "What an unknown is expected to be: 'front.flux=1e5*min(t, 5)'.")
    private Map<String, String> guesses = new LinkedHashMap<>();

    @CommandLine.Option(
            names = "--noise",
            paramLabel = "SD",
            description = "The standard deviation that the readings will have.")
    private Double noise;

    @CommandLine.Option(
            names = "--sensors",
            paramLabel = "N",
            description = "Places so many on the design's sites; 0 keeps the case's own.")
    private Integer sensors;

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Takes other noise for the twin experiment.")
    private long seed;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "ID",
            description = "Takes this method in place of the case's.")
    private String method;

    DesignCommand() {
        super("-design", ResultFolder.FIT, ResultFolder.REPORT);
    }

    @Override
    Forecast compute(CaseFile original, Progress progress) {
        CaseFile file = original.copy();
        Design design = Objects.requireNonNullElseGet(file.root().getDesign(), RfxFactory.eINSTANCE::createDesign);
        file.root().setDesign(design);
        guesses.forEach((target, value) -> {
            Guess guess = RfxFactory.eINSTANCE.createGuess();
            guess.setOf(target);
            guess.setValue(value);
            design.getGuesses().add(guess);
        });
        if (noise != null) {
            design.setNoise(noise);
        }
        if (sensors != null) {
            design.setSensors(sensors == 0 ? null : sensors);
        }
        return Forecast.of(file, Plan.of(file, Optional.ofNullable(method), options.methodOptions()), seed, progress);
    }

    @Override
    void write(String title, Forecast forecast, Path folder, Progress progress) {
        Map<String, Content> more = forecast.proposedText()
                .map(text -> Map.of(PROPOSED, Content.of(text)))
                .orElse(Map.of());
        ResultFolder.write(Examples.relabel(forecast.result()), more, folder, progress);
    }

    @Override
    void summarise(Forecast forecast, Summary summary) {
        summary.method(forecast.result());
        for (Dataset dataset : forecast.result().datasets()) {
            if (dataset instanceof Table table
                    && table.subject().equals(forecast.figures().subject())) {
                summary.table(table);
            }
        }
    }

    @Override
    List<Warning> warnings(Forecast forecast) {
        return forecast.result().warnings();
    }
}
