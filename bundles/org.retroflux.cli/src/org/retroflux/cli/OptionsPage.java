package org.retroflux.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.retroflux.core.method.Option;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Retroflux;

/** The manual's page of method options, made from what the installed methods declare. */
final class OptionsPage {
    private OptionsPage() {}

    static List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                "# Method options",
                "",
                "<!-- Made by: ./retroflux methods --markdown > docs/method-options.md -->",
                "",
                "Set an option with `--set NAME=VALUE`, or with `<option name=\"NAME\" value=\"VALUE\"/>` in the case's `<study>`.",
                "Every option may be left out or set to `auto`."));
        for (Method method : Retroflux.methods()) {
            List<Option<?>> options = method.solver().options();
            lines.addAll(List.of(
                    "", "## `" + method.info().id() + "`: " + method.info().name(), ""));
            lines.addAll(
                    options.isEmpty()
                            ? List.of("It has no options.")
                            : List.of("| Option | Values | Default | Meaning |", "|---|---|---|---|"));
            for (Option<?> option : options) {
                lines.add(Stream.of("`" + option.name() + "`", values(option), option.automatic(), option.help())
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |")));
            }
        }
        return lines;
    }

    /** What an option takes, with its unit. */
    static String values(Option<?> option) {
        return option.range() + (option.unit().isEmpty() ? "" : ", in " + option.unit());
    }
}
