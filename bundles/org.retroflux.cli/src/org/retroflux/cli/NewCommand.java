package org.retroflux.cli;

import org.retroflux.io.examples.Examples;
import org.retroflux.io.results.UserFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code retroflux new}. */
@Command(name = "new", description = "Copies an example into a folder, as case.rfx with its files.")
final class NewCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "NAME", description = "One of those that \"retroflux examples\" lists.")
    private String name;

    @Parameters(index = "1", paramLabel = "DIR", description = "Made if need be. No file in it is overwritten.")
    private String folder;

    @Override
    public void run() {
        String bare = name.startsWith(Examples.PREFIX) ? name.substring(Examples.PREFIX.length()) : name;
        main.interruption.protect(() -> main.out.println("Created " + Examples.copy(bare, UserFiles.path(folder))));
    }
}
