package org.retroflux.cli;

import java.nio.file.Path;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.model.quantity.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code retroflux simulate}. */
@Command(
        name = "simulate",
        description = "Runs a case forward, and writes measurements.csv and the true values at the boundaries.",
        abbreviateSynopsis = true)
final class SimulateCommand extends RunCommand<Simulation> {
    @CommandLine.Option(
            names = "--noise",
            paramLabel = "SD",
            description = "Adds Gaussian noise of this standard deviation, in the unit of the readings.")
    private double noise;

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same noise. By default 1.")
    private long seed = 1;

    SimulateCommand() {
        super("-simulation", ResultFolder.MEASUREMENTS, ResultFolder.REPORT);
    }

    @Override
    Simulation compute(CaseFile file, Progress progress) {
        options.requireNoMethodOptions();
        return Examples.relabel(Retroflux.simulate(file, noise, seed, progress));
    }

    @Override
    void write(String title, Simulation simulation, Path folder, Progress progress) {
        ResultFolder.write(simulation, folder, progress);
    }

    @Override
    void summarise(Simulation simulation, Summary summary) {
        main.out.println("Simulated " + Summary.span(simulation.times()) + ", with "
                + (noise == 0 ? "no noise" : "noise of " + Numbers.format(noise) + " " + units(simulation)) + ", into "
                + ResultFolder.MEASUREMENTS);
        summary.findings(simulation.datasets());
    }

    /** The first column is a sensor's. */
    private static String units(Simulation simulation) {
        return new Measure("", "", simulation.columns().getFirst().unit()).differenceUnit();
    }

    @Override
    List<Warning> warnings(Simulation simulation) {
        return simulation.warnings();
    }
}
