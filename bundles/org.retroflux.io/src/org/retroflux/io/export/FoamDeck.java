package org.retroflux.io.export;

import java.util.List;

/** A dictionary entry for OpenFOAM, which counts temperatures in kelvin. */
final class FoamDeck extends Deck {
    private static final double ZERO_CELSIUS = 273.15;

    FoamDeck(BoundaryTable table) {
        super(table, "//");
    }

    @Override
    String temperatureUnit() {
        return "K";
    }

    @Override
    List<String> usage() {
        String include = "Include this file in the dictionary of T, and write in the patch:";
        String values = " table $" + table.name() + ";";
        String wall = "  type externalWallHeatFluxTemperature; mode ";
        return switch (table.kind()) {
            case FLUX -> List.of(include, wall + "flux; q" + values);
            case INCIDENT_FLUX -> List.of("Multiply the values by the emissivity.", include, wall + "flux; q" + values);
            case TEMPERATURE -> List.of(include, "  type uniformFixedValue; uniformValue" + values);
            case HTC -> List.of(include, wall + "coefficient; h" + values + " Ta constant FLUID_TEMPERATURE;");
            case BOILING_CURVE ->
                List.of(
                        "The stock conditions take h against time. Read this table in a coded one, as a Function1:",
                        "  h" + values);
        };
    }

    @Override
    void points() {
        double argumentShift = table.kind() == BoundaryTable.Kind.BOILING_CURVE ? ZERO_CELSIUS : 0;
        double valueShift = table.kind() == BoundaryTable.Kind.TEMPERATURE ? ZERO_CELSIUS : 0;
        line(table.name());
        line("(");
        for (int k = 0; k < table.arguments().length; k++) {
            line("    (" + number(table.arguments()[k] + argumentShift) + " " + number(table.values()[k] + valueShift)
                    + ")");
        }
        line(");");
    }
}
