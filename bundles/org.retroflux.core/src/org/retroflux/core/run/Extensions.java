package org.retroflux.core.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.RecordFile;

/** Reads the three extension points. Built-in solvers are found here like anyone else's. */
final class Extensions {
    private Extensions() {}

    static List<Method> methods() {
        return declared("inverseMethods")
                .filter(method -> method.getAttribute("id") != null && method.getAttribute("name") != null)
                .map(Method::new)
                .sorted(Comparator.comparing(
                                (Method method) -> !method.info().id().equals(Method.DEFAULT))
                        .thenComparing(method -> method.info().id()))
                .toList();
    }

    static List<Physics> physics() {
        return declared("forwardModels")
                .map(model -> create(model, Physics.class))
                .toList();
    }

    /** Hands each file to the first installed reader that accepts it. */
    static RecordReader reader() {
        return new RecordReader() {
            @Override
            public Recording read(Path file, RecordFile settings, List<WantedColumn> wanted) {
                return readerOf(file).read(file, settings, wanted);
            }

            @Override
            public Recording readRows(Path file, RecordFile settings, List<WantedColumn> wanted) {
                return readerOf(file).readRows(file, settings, wanted);
            }
        };
    }

    private static RecordReader readerOf(Path file) {
        return declared("recordReaders")
                .map(reader -> create(reader, RecordReader.class))
                .filter(reader -> reader.accepts(file))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.toString(), "no installed reader knows this kind of file", "Export it as CSV."));
    }

    static <T> T create(IConfigurationElement declaration, Class<T> type) {
        try {
            return type.cast(declaration.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException e) {
            throw new SolverException(
                    "The plug-in " + declaration.getContributor().getName() + " is broken: " + e.getMessage()
                            + " Update or remove it.");
        }
    }

    /** The highest priority first, and then in an order that does not depend on how bundles were loaded. */
    private static Stream<IConfigurationElement> declared(String point) {
        IExtensionRegistry platform = RegistryFactory.getRegistry();
        IExtensionRegistry registry = platform != null ? platform : ClassPathRegistry.INSTANCE;
        return Arrays.stream(registry.getConfigurationElementsFor("org.retroflux.core", point))
                .sorted(Comparator.comparing(Extensions::priority, Comparator.reverseOrder())
                        .thenComparing(declaration -> String.valueOf(declaration.getAttribute("class"))));
    }

    private static int priority(IConfigurationElement declaration) {
        String priority = declaration.getAttribute("priority");
        return priority != null && priority.matches("-?\\d{1,9}") ? Integer.parseInt(priority) : 0;
    }
}
