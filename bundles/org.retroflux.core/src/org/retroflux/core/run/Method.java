package org.retroflux.core.run;

import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.MethodInfo;

/** An installed inverse method, whose code is loaded only when it is needed. */
public final class Method {
    /** The id of the method that a case gets if it names none. */
    public static final String DEFAULT = "auto";

    private final IConfigurationElement declaration;

    Method(IConfigurationElement declaration) {
        this.declaration = declaration;
    }

    public MethodInfo info() {
        return new MethodInfo(
                declaration.getAttribute("id"),
                declaration.getAttribute("name"),
                text("description"),
                text("formula"),
                text("citation"));
    }

    public InverseMethod solver() {
        return Extensions.create(declaration, InverseMethod.class);
    }

    /** The first method that is declared {@code automatic} and suits the problem; it then runs in the default's place. */
    public static Optional<Method> standIn(InverseProblem problem) {
        return Extensions.methods().stream()
                .filter(method -> Boolean.parseBoolean(method.declaration.getAttribute("automatic")))
                .filter(method -> method.solver().objections(problem).isEmpty())
                .findFirst();
    }

    private String text(String child) {
        IConfigurationElement[] found = declaration.getChildren(child);
        return found.length == 0 || found[0].getValue() == null
                ? ""
                : found[0].getValue().strip().replaceAll("\\s+", " ");
    }
}
