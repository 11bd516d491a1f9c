package org.retroflux.releng.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A bundle as its manifest and {@code build.properties} describe it.
 *
 * @param required the Retroflux bundles in its {@code Require-Bundle} header
 * @param resources the files to copy, by their name in the jar
 */
record BundleSource(String name, List<String> required, List<Path> sources, Map<String, Path> resources) {
    private static final Pattern OUR_BUNDLE = Pattern.compile("org\\.retroflux[\\w.]*");

    static BundleSource read(Path folder) throws IOException {
        Properties build = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve("build.properties"))) {
            build.load(in);
        }
        List<Path> sources = new ArrayList<>();
        Map<String, Path> resources = new TreeMap<>();
        for (Path root : listed(build, "source..", folder)) {
            for (Path file : filesIn(root)) {
                if (file.toString().endsWith(".java")) {
                    sources.add(file);
                } else {
                    resources.put(root.relativize(file).toString(), file);
                }
            }
        }
        for (Path included : listed(build, "bin.includes", folder)) {
            filesIn(included)
                    .forEach(file -> resources.put(folder.relativize(file).toString(), file));
        }
        return new BundleSource(folder.getFileName().toString(), required(folder), sources, resources);
    }

    static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static List<Path> listed(Properties build, String key, Path folder) {
        return Stream.of(build.getProperty(key, "").split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.equals("."))
                .map(folder::resolve)
                .toList();
    }

    private static List<String> required(Path folder) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
            String header = new Manifest(in).getMainAttributes().getValue("Require-Bundle");
            return header == null
                    ? List.of()
                    : OUR_BUNDLE
                            .matcher(header)
                            .results()
                            .map(MatchResult::group)
                            .toList();
        }
    }
}
