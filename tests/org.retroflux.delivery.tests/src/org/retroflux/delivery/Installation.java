package org.retroflux.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An Eclipse installation, ours or another, and the Java that runs it. */
record Installation(Path home, Path java) {
    /** Unpacks the Linux archive into a folder. */
    static Installation unpacked(Path folder) {
        new Shell(folder).run("tar", "-xzf", Built.ARCHIVES.resolve("retroflux-linux-x86_64.tar.gz"));
        return new Installation(folder.resolve("retroflux"), folder.resolve("retroflux/runtime/bin/java"));
    }

    /** The symbolic names of the jars in a folder of bundles. */
    static Set<String> bundlesIn(Path plugins) throws IOException {
        try (Stream<Path> jars = Files.list(plugins)) {
            return jars.map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\..*", ""))
                    .collect(Collectors.toSet());
        }
    }

    /** Installs with the installation's own p2 director. */
    void install(Shell shell, Path site, String unit) throws IOException {
        start(
                shell,
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                site.toUri(),
                "-installIU",
                unit);
    }

    Shell.Outcome start(Shell shell, Object... arguments) throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("plugins"))) {
            Path launcher = jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            List<Object> command =
                    List.of(java, "-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED", "-jar", launcher);
            return shell.run(
                    Stream.concat(command.stream(), Stream.of(arguments)).toArray());
        }
    }
}
