package org.retroflux.releng.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiles the headless bundles with javac alone, which takes a fraction of Tycho's time and downloads. */
public final class BuildCommandLine {
    /** Checking signatures doubles the start-up time, and the JVM archives no class from a signed jar. */
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private final Path bundles;
    private final Path scratch;
    private final JarCache cache;
    private final List<Path> libraries = new ArrayList<>();
    private final Map<String, Set<Path>> jarsWithRequired = new HashMap<>();

    private BuildCommandLine(Path bundles, Path scratch, JarCache cache) {
        this.bundles = bundles;
        this.scratch = scratch;
        this.cache = cache;
    }

    /** Takes the folders for libraries, cache, scratch files and finished jars, and then each bundle's folder. */
    public static void main(String[] arguments) throws IOException {
        List<Path> paths = List.of(arguments).stream().map(Path::of).toList();
        List<Path> wanted = paths.subList(4, paths.size());
        var build = new BuildCommandLine(wanted.getFirst().getParent(), paths.get(2), new JarCache(paths.get(1)));
        for (Path library : BundleSource.filesIn(paths.get(0))) {
            build.addLibrary(library);
        }
        Set<Path> jars = new LinkedHashSet<>(build.libraries);
        for (Path bundle : wanted) {
            jars.addAll(build.bundle(bundle.getFileName().toString()));
        }
        for (Path jar : jars) {
            Files.copy(jar, paths.get(3).resolve(jar.getFileName()));
        }
    }

    private void addLibrary(Path library) throws IOException {
        String name = library.getFileName().toString().replace(".jar", "");
        libraries.add(cache.get(name, List.of(library), jar -> {
            try (ZipFile signed = new ZipFile(library.toFile())) {
                for (ZipEntry entry : Collections.list(signed.entries())) {
                    if (!SIGNATURE.matcher(entry.getName()).matches()) {
                        JarCache.add(
                                jar,
                                entry.getName(),
                                signed.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }));
    }

    /** Returns the bundle's jar with those of all the bundles that it requires. */
    private Set<Path> bundle(String name) throws IOException {
        if (!jarsWithRequired.containsKey(name)) {
            BundleSource source = BundleSource.read(bundles.resolve(name));
            Set<Path> jars = new LinkedHashSet<>(libraries);
            for (String required : source.required()) {
                jars.addAll(bundle(required));
            }
            List<Path> inputs = new ArrayList<>(jars);
            inputs.addAll(source.sources());
            inputs.addAll(source.resources().values());
            jars.add(cache.get(name, inputs, jar -> pack(source, jars, jar)));
            jarsWithRequired.put(name, jars);
        }
        return jarsWithRequired.get(name);
    }

    private void pack(BundleSource source, Set<Path> classPath, ZipOutputStream jar) throws IOException {
        System.err.println("Building " + source.name());
        for (Map.Entry<String, Path> resource : source.resources().entrySet()) {
            JarCache.add(jar, resource.getKey(), Files.readAllBytes(resource.getValue()));
        }
        if (!source.sources().isEmpty()) {
            Path classes = Files.createDirectories(scratch.resolve(source.name()));
            compile(source.sources(), classPath, classes);
            for (Path file : BundleSource.filesIn(classes)) {
                JarCache.add(jar, classes.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
    }

    private static void compile(List<Path> sources, Set<Path> classPath, Path classes) {
        List<String> arguments = new ArrayList<>(List.of("--release", "21", "-encoding", "UTF-8", "-g", "-proc:none"));
        arguments.addAll(List.of("-nowarn", "-d", classes.toString(), "-classpath"));
        arguments.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        sources.forEach(source -> arguments.add(source.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, System.err, null, arguments.toArray(String[]::new)) != 0) {
            System.exit(1);
        }
    }
}
