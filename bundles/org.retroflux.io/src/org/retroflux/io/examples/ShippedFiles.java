package org.retroflux.io.examples;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the files of the examples bundle, whether that is a folder, a jar or installed in OSGi. */
final class ShippedFiles {
    private static final String BUNDLE = "org.retroflux.examples";
    private static final String FOLDER = "examples/";
    private static final String LANDMARK = FOLDER + "README.md";

    private ShippedFiles() {}

    /** Every file, by its path below the folder of the examples, such as {@code slab-flux/case.rfx}. */
    static SortedMap<String, URL> find() throws IOException {
        Bundle own = FrameworkUtil.getBundle(ShippedFiles.class);
        return own != null ? installed(own) : onClassPath(ShippedFiles.class.getClassLoader());
    }

    private static SortedMap<String, URL> installed(Bundle own) {
        SortedMap<String, URL> files = new TreeMap<>();
        for (BundleWire wire : own.adapt(BundleWiring.class).getRequiredWires(BundleRevision.BUNDLE_NAMESPACE)) {
            if (BUNDLE.equals(wire.getProvider().getSymbolicName())) {
                for (URL entry : wire.getProviderWiring().findEntries(FOLDER, "*", BundleWiring.FINDENTRIES_RECURSE)) {
                    if (!entry.getPath().endsWith("/")) {
                        files.put(entry.getPath().substring(1 + FOLDER.length()), entry);
                    }
                }
            }
        }
        return files;
    }

    static SortedMap<String, URL> onClassPath(ClassLoader loader) throws IOException {
        SortedMap<String, URL> files = new TreeMap<>();
        for (URL landmark : Collections.list(loader.getResources(LANDMARK))) {
            for (String name : namesBeside(landmark)) {
                files.put(name, loader.getResource(FOLDER + name));
            }
        }
        return files;
    }

    private static List<String> namesBeside(URL landmark) throws IOException {
        if (landmark.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false); // so that this copy of the jar is ours to close
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(FOLDER))
                        .map(entry -> entry.getName().substring(FOLDER.length()))
                        .toList();
            }
        }
        Path folder = Path.of(URI.create(landmark.toString())).getParent();
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }
}
