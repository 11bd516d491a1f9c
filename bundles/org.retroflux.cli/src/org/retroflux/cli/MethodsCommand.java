package org.retroflux.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux methods}. */
@Command(
        name = "methods",
        description = "Lists the methods and their options; with a case, which suit it and why the others don't.",
        abbreviateSynopsis = true)
final class MethodsCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Mixin
    private CaseOptions options;

    @Parameters(paramLabel = "CASE", arity = "0..1", description = "A case file, or example:NAME.")
    private String caseName;

    @CommandLine.Option(names = "--markdown", description = "Prints the options as the page of the manual.")
    private boolean markdown;

    @Override
    public void run() {
        if (markdown) {
            OptionsPage.lines().forEach(main.out::println);
            return;
        }
        if (caseName == null && options.changesAnything()) {
            throw new InputException(
                    "retroflux methods",
                    "there is no case for the options to change",
                    "Name a case, or leave them out.");
        }
        Map<String, InverseProblem> problems = new LinkedHashMap<>();
        for (CaseOptions.Job job : caseName == null ? List.<CaseOptions.Job>of() : options.jobs(caseName, true)) {
            job.file().requireUnknown();
            if (!options.methodOptions().isEmpty()) {
                Plan.of(job.file(), Optional.empty(), options.methodOptions());
            }
            problems.put(
                    job.loadCase().map(name -> "load case " + name).orElse("the case"),
                    Retroflux.inverseProblem(Retroflux.read(job.file())));
        }
        Retroflux.methods().forEach(method -> print(method, problems));
        main.out.println("Choose one with --method ID, and set its options with --set NAME=VALUE.");
    }

    private void print(Method method, Map<String, InverseProblem> problems) {
        MethodInfo info = method.info();
        InverseMethod solver = method.solver();
        main.out.println(info.id() + ": " + info.name());
        problems.forEach((name, problem) -> {
            List<String> objections = solver.objections(problem);
            main.out.println(
                    objections.isEmpty()
                            ? "  Suits " + name + "."
                            : "  Does not suit " + name + ": " + String.join("; ", objections) + ".");
        });
        main.out.paragraph("  ", info.description());
        for (Option<?> option : solver.options()) {
            main.out.paragraph(
                    "    ",
                    option.name() + ": " + OptionsPage.values(option) + ". Default: " + option.automatic() + ".");
            main.out.paragraph("      ", option.help());
        }
        main.out.println("");
    }
}
