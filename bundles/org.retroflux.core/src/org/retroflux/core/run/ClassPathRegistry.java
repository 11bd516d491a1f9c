package org.retroflux.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** The extension registry outside OSGi, filled from the {@code plugin.xml} of each bundle on the class path. */
final class ClassPathRegistry {
    static final IExtensionRegistry INSTANCE = load();

    private ClassPathRegistry() {}

    private static IExtensionRegistry load() {
        Object token = new Object();
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
        try {
            for (URL file :
                    Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"))) {
                String bundle = bundleName(file);
                if (!bundle.startsWith("org.eclipse.")) { // they contribute nothing here, and parsing them is slow
                    try (InputStream content = file.openStream()) {
                        registry.addContribution(
                                content,
                                ContributorFactorySimple.createContributor(bundle),
                                false,
                                bundle,
                                null,
                                token);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("A bundle on the class path cannot be read", e);
        }
        return registry;
    }

    /** The symbolic name in the manifest beside the file; an entry that is no bundle goes by its address. */
    private static String bundleName(URL pluginFile) {
        String entry = pluginFile.toString().replaceFirst("plugin\\.xml$", "");
        try (InputStream content =
                URI.create(entry + "META-INF/MANIFEST.MF").toURL().openStream()) {
            String name = new Manifest(content).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? entry : name.split(";")[0].strip();
        } catch (IOException e) {
            return entry;
        }
    }
}
