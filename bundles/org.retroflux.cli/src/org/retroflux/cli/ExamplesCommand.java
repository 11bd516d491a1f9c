package org.retroflux.cli;

import java.util.Locale;
import org.retroflux.io.examples.Example;
import org.retroflux.io.examples.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux examples}. */
@Command(name = "examples", description = "Lists the shipped examples.")
final class ExamplesCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        Examples.byJob().forEach((job, examples) -> {
            main.out.println(job.title().toUpperCase(Locale.ROOT));
            main.out.println("");
            for (Example example : examples) {
                main.out.println(example.name() + ": " + example.title());
                main.out.paragraph("  ", example.notes());
                main.out.println("");
            }
        });
        main.out.println("Use one as example:NAME, or copy it with \"retroflux new NAME DIR\".");
    }
}
