package org.retroflux.io.export;

import java.util.List;

/** A table parameter for ANSYS Mechanical APDL. */
final class ApdlDeck extends Deck {
    ApdlDeck(BoundaryTable table) {
        super(table, "!");
    }

    @Override
    List<String> usage() {
        String apply = "Read this file with /INPUT, select the nodes of the face, and apply it:";
        String reference = "%" + table.name() + "%";
        String convection = "  SF,ALL,CONV," + reference + ",FLUID_TEMPERATURE";
        return switch (table.kind()) {
            case FLUX -> List.of(apply, "  SF,ALL,HFLUX," + reference);
            case INCIDENT_FLUX ->
                List.of("Multiply the values by the emissivity.", apply, "  SF,ALL,HFLUX," + reference);
            case TEMPERATURE -> List.of(apply, "  D,ALL,TEMP," + reference);
            case HTC -> List.of(apply, convection);
            case BOILING_CURVE ->
                List.of(
                        apply,
                        convection,
                        "Set the element to evaluate h at the surface temperature, not at the film temperature.");
        };
    }

    @Override
    void points() {
        String name = table.name();
        int count = table.arguments().length;
        line("*DIM," + name + ",TABLE," + count + ",1,1,"
                + (table.kind() == BoundaryTable.Kind.BOILING_CURVE ? "TEMP" : "TIME"));
        for (int k = 0; k < count; k++) {
            line(name + "(" + (k + 1) + ",0)=" + number(table.arguments()[k]));
            line(name + "(" + (k + 1) + ",1)=" + number(table.values()[k]));
        }
    }
}
