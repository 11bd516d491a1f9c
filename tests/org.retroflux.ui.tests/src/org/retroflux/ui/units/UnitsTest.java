package org.retroflux.ui.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.ValueSyntaxException;

class UnitsTest {
    /** The customary factors are those of NIST's Guide for the Use of the International System of Units, appendix B. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 mm           | m        | 0.002
            2mm            | m        | 0.002
            1e3um          | m        | 0.001
            0.5 in         | m        | 0.0127
            −40 degF       | °C       | -40
            1560 °F        | °C       | 848.8889
            300 K          | °C       | 26.85
            9 F            | K        | 5
            2 min          | s        | 120
            1.5 MW/m^2     | W/m²     | 1.5e6
            3 KW/m2        | W/m²     | 3000
            1 Btu/h/ft2    | W/m²     | 3.154591
            1 Btu/(h ft² F)| W/(m²·K) | 5.678263
            1 Btu/h/ft/F   | W/(m·K)  | 1.730735
            1 Btu/lb/F     | J/(kg·K) | 4186.8
            1 lb/ft3       | kg/m³    | 16.01846
            1 h ft2 F/Btu  | m²·K/W   | 0.1761102
            """)
    void readsWhatEngineersType(String typed, String si, double expected) {
        assertEquals(expected, Units.parse(typed, Unit.of(si)), 1e-6 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,5 mm      | m
            mm          | m
            2 kg        | m
            1 Mm        | m
            1 mW/m2     | W/m²
            1.2.3       | m
            NaN         | m
            1e308 km    | m
            """)
    void refusesWhatCouldBeMisread(String typed, String si) {
        assertThrows(ValueSyntaxException.class, () -> Units.parse(typed, Unit.of(si)));
    }

    @Test
    void aTypedValueIsShownAsItWasTyped() {
        Random random = new Random(5);
        for (String si : List.of("m", "°C", "K", "s", "W/m²", "W/(m²·K)", "J/(kg·K)", "kg/m³")) {
            for (Unit unit : Units.of(si)) {
                for (int i = 0; i < 200; i++) {
                    String typed = Numbers.format(i == 0 ? 0 : (random.nextInt(200_000) - 20_000) / 100.0) + " "
                            + unit.symbol();
                    assertEquals(typed, unit.format(Units.parse(typed, Unit.of(si))));
                }
            }
        }
    }

    @Test
    void showsValuesInAHandyUnit() {
        assertEquals("0.07 mm", UnitSystem.CELSIUS.format(7e-5, "m"));
        assertEquals("-150 kW/m²", UnitSystem.CELSIUS.format(-1.5e5, "W/m²"));
        assertEquals("293.15 K", UnitSystem.KELVIN.format(20, "°C"));
        assertEquals("68 °F", UnitSystem.US_CUSTOMARY.format(20, "°C"));
        assertEquals("9 °F", UnitSystem.US_CUSTOMARY.format(5, "K"));
    }
}
