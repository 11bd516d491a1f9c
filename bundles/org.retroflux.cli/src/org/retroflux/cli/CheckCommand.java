package org.retroflux.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.RecordAccount;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import org.retroflux.model.RecordFile;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux check}. */
@Command(name = "check", description = "Validates a case, and says how its record was read.", abbreviateSynopsis = true)
final class CheckCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Mixin
    private CaseOptions options;

    @Parameters(paramLabel = "CASE", description = "A case file, or example:NAME.")
    private String caseName;

    @CommandLine.Option(
            names = "--method",
            paramLabel = "ID",
            description = "Checks for this method in place of the case's.")
    private String method;

    @Override
    public void run() {
        List<CaseOptions.Job> jobs = options.jobs(caseName, true);
        for (CaseOptions.Job job : jobs) {
            if (job != jobs.getFirst()) {
                main.out.println("");
            }
            check(job);
        }
    }

    private void check(CaseOptions.Job job) {
        CaseFile file = job.file();
        file.validate();
        boolean inverse = file.hasUnknown();
        // A forward case may name the record that its simulation has yet to write.
        List<RecordFile> records = file.root().getRecords();
        boolean measured = inverse
                || (!records.isEmpty() && records.stream().map(file::resolve).allMatch(Files::exists));
        Problem problem = measured ? Retroflux.read(file) : Retroflux.readForSimulation(file);
        main.out.println(job.title());
        problem.records().forEach(this::print);
        main.out.println("");
        main.out.println("The run covers " + Summary.span(problem.readings().times()) + ".");
        if (measured) {
            printSensors(problem.readings());
        }
        new Summary(main.out).warnings(problem.warnings());
        String verdict = inverse ? readyToSolve(problem) : readyToSimulate(problem);
        main.out.println("");
        main.out.println(verdict);
    }

    private void print(RecordAccount record) {
        main.out.println("");
        main.out.println("Record " + Examples.relabel(record.file().toString()));
        main.out.table(record.facts().stream()
                .map(fact -> List.of(fact.name(), fact.text()))
                .toList());
    }

    private void printSensors(Readings readings) {
        List<List<String>> rows = new ArrayList<>();
        int times = readings.times().length;
        for (int first = 0; first < readings.sensors().size(); ) {
            Sensor sensor = readings.sensors().get(first);
            Optional<ScanSpan> scan = readings.scanOf(first);
            int end = first + scan.map(ScanSpan::count).orElse(1);
            DoubleSummaryStatistics valid = Arrays.stream(readings.values(), first * times, end * times)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            rows.add(List.of(
                    scan.map(span -> span.name() + " (" + span.count() + " points)")
                            .orElse(sensor.getName()),
                    valid.getCount() + (valid.getCount() == 1 ? " reading" : " readings"),
                    valid.getCount() == 0
                            ? ""
                            : Numbers.format(valid.getMin(), 6) + " to " + Numbers.format(valid.getMax(), 6) + " "
                                    + readings.measure(first).unit(),
                    sensor.isCheckOnly() ? "check only" : ""));
            first = end;
        }
        main.out.table(rows);
    }

    private String readyToSolve(Problem problem) {
        Plan plan = Plan.of(problem.file(), Optional.ofNullable(method), options.methodOptions());
        plan.requireSuited(problem.file(), Retroflux.inverseProblem(problem));
        return "The case is valid. The method " + plan.method().info().id() + " can estimate "
                + problem.unknowns().stream().map(UnknownQuantity::label).collect(Collectors.joining(" and ")) + ".";
    }

    private String readyToSimulate(Problem problem) {
        options.requireNoMethodOptions();
        Retroflux.model(problem);
        return "The case is valid. Nothing in it is unknown, so it can be simulated.";
    }
}
