package org.retroflux.io.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;

/** A table for Abaqus or CalculiX, which share their keywords. */
final class KeywordDeck extends Deck {
    private static final int PAIRS_PER_LINE = 4;

    KeywordDeck(BoundaryTable table, boolean calculix) {
        super(table, "**");
        if (calculix && table.kind() == BoundaryTable.Kind.BOILING_CURVE) {
            throw new InputException(
                    table.name(),
                    "CalculiX has no keyword for h against temperature",
                    "Export the flux or the htc, which are against time.");
        }
    }

    @Override
    List<String> usage() {
        String name = table.name();
        String face = "with your own element set and face number:";
        return switch (table.kind()) {
            case FLUX -> List.of("Apply it in a step, " + face, "  *DFLUX, AMPLITUDE=" + name, "  ELEMENTS, S1, 1.");
            case INCIDENT_FLUX ->
                List.of(
                        "Apply the absorbed part in a step, " + face,
                        "  *DFLUX, AMPLITUDE=" + name,
                        "  ELEMENTS, S1, EMISSIVITY");
            case TEMPERATURE ->
                List.of(
                        "Apply it in a step, with your own node set:",
                        "  *BOUNDARY, AMPLITUDE=" + name,
                        "  NODES, 11, 11, 1.");
            case HTC ->
                List.of(
                        "Apply it in a step, " + face,
                        "  *FILM, FILM AMPLITUDE=" + name,
                        "  ELEMENTS, F1, FLUID_TEMPERATURE, 1.");
            case BOILING_CURVE ->
                List.of("Apply it in a step, " + face, "  *FILM", "  ELEMENTS, F1, FLUID_TEMPERATURE, " + name);
        };
    }

    @Override
    void points() {
        int count = table.arguments().length;
        if (table.kind() == BoundaryTable.Kind.BOILING_CURVE) {
            line("*FILM PROPERTY, NAME=" + table.name());
            for (int k = 0; k < count; k++) {
                line(number(table.values()[k]) + ", " + number(table.arguments()[k]));
            }
            return;
        }
        line("*AMPLITUDE, NAME=" + table.name());
        for (int first = 0; first < count; first += PAIRS_PER_LINE) {
            line(IntStream.range(first, Math.min(first + PAIRS_PER_LINE, count))
                    .mapToObj(k -> number(table.arguments()[k]) + ", " + number(table.values()[k]))
                    .collect(Collectors.joining(", ")));
        }
    }
}
