package org.retroflux.cli;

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
        for (Example example : Examples.list()) {
            main.out.println(example.name() + ": " + example.title());
            main.out.paragraph("  ", example.notes());
            main.out.println("");
        }
        main.out.println("Use one as example:NAME, or copy it with \"retroflux new NAME DIR\".");
    }
}
