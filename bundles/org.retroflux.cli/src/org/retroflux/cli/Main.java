package org.retroflux.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.examples.Examples;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code retroflux} command. It turns every failure into one message and an exit code. */
@Command(
        name = "retroflux",
        description = "Estimates what cannot be measured, such as a surface flux, from temperatures inside a part.",
        customSynopsis = {"retroflux COMMAND [OPTIONS]", "       retroflux [CASE]            (opens the workbench)"},
        footer = {
            "",
            "CASE is a path or example:NAME. Try: retroflux solve example:quench-probe",
            "Exit codes: 0 done, 2 bad input, 3 the solver failed."
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CompareCommand.class,
            SimulateCommand.class,
            DesignCommand.class,
            BatchCommand.class,
            WatchCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            MethodsCommand.class,
            ExamplesCommand.class,
            NewCommand.class);

    static final int DONE = 0;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    /** What a shell reports for Ctrl-C. */
    static final int CANCELLED = 130;

    final Terminal out;
    final Terminal err;
    final Interruption interruption = new Interruption();

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    private boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    private boolean version;

    @CommandLine.Option(names = "--debug", scope = ScopeType.INHERIT, description = "Adds the stack trace to an error.")
    private boolean debug;

    Main(Terminal out, Terminal err) {
        this.out = out;
        this.err = err;
    }

    public static void main(String[] arguments) {
        Main main = new Main(Terminal.standardOutput(), Terminal.standardError());
        Runtime.getRuntime().addShutdownHook(new Thread(main.interruption::interrupt));
        System.exit(main.run(arguments));
    }

    int run(String... arguments) {
        try {
            CommandLine parser = new CommandLine(this);
            commandsFor(arguments).forEach(parser::addSubcommand);
            parser.setExpandAtFiles(false).setUsageHelpWidth(100).setAdjustLineBreaksForWideCJKCharacters(false);
            parser.getCommandSpec().version("Retroflux " + Retroflux.VERSION);
            StringWriter usage = new StringWriter();
            parser.setOut(new PrintWriter(usage))
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
            CommandLine.ParseResult parsed = parser.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                usage.toString().lines().forEach(out::println);
            } else if (parsed.hasSubcommand()) {
                ((Runnable) parsed.subcommand().commandSpec().userObject()).run();
            } else {
                throw new ParameterException(parser, "A command is missing");
            }
            return DONE;
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            return report(failure);
        }
    }

    /** Reading a command's options takes a while, so the others are left out where the first word names one. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    int report(Throwable failure) {
        err.println(Examples.relabel(message(failure)));
        if (debug) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(err::println);
        }
        if (failure instanceof CancellationException) {
            return CANCELLED;
        }
        return failure instanceof InputException || failure instanceof ParameterException ? BAD_INPUT : FAILED;
    }

    private static String message(Throwable failure) {
        return switch (failure) {
            case InputException input -> input.getMessage();
            case ParameterException usage -> misuse(usage);
            case SolverException solver -> "The solver failed. " + solver.getMessage();
            case CancellationException cancelled -> "Cancelled.";
            case OutOfMemoryError memory ->
                "Retroflux ran out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Allow it more, as "
                        + "with RETROFLUX_JAVA_OPTIONS=-Xmx8g, or shorten the run with --set study.endTime=SECONDS.";
            default ->
                "Retroflux failed unexpectedly (" + failure.getClass().getSimpleName()
                        + (failure.getMessage() == null ? "" : ": " + failure.getMessage())
                        + "). This is a fault of the program: run it again with --debug and report the output with the case.";
        };
    }

    private static String misuse(ParameterException usage) {
        String command = usage.getCommandLine().getCommandSpec().qualifiedName();
        List<String> similar = usage instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        return command + ": " + usage.getMessage() + ". "
                + (similar.isEmpty() ? "" : "Did you mean " + similar.getFirst() + "? ") + "See \"" + command
                + " --help\".";
    }
}
