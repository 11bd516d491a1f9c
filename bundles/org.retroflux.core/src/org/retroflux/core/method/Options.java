package org.retroflux.core.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.model.quantity.ValueSyntaxException;

/** The options that a user has set for one method, all of them valid. Immutable. */
public final class Options {
    private final List<Option<?>> declared;
    private final Map<String, String> typed;

    private Options(List<Option<?>> declared, Map<String, String> typed) {
        this.declared = declared;
        this.typed = typed;
    }

    /** Everything left to the method. */
    public static Options of(InverseMethod method) {
        return new Options(method.options(), Map.of());
    }

    /**
     * These options with one set.
     *
     * @throws ValueSyntaxException if the method has no such option, or does not allow the value
     */
    public Options with(String name, String value) {
        List<String> names = declared.stream().map(Option::name).toList();
        if (!names.contains(name)) {
            throw new ValueSyntaxException(
                    "the method has no option \"" + name + "\"",
                    names.isEmpty() ? "Remove it." : "Its options are " + String.join(", ", names) + ".");
        }
        Map<String, String> changed = new HashMap<>(typed);
        if (value.strip().equalsIgnoreCase(Option.AUTOMATIC)) {
            changed.remove(name);
        } else {
            declared.get(names.indexOf(name)).parse(value);
            changed.put(name, value);
        }
        return new Options(declared, changed);
    }

    /** The user's value; empty if the option is left to the method. */
    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable(typed.get(option.name())).map(option::parse);
    }
}
