package org.retroflux.forward.conduction.plate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Separable;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Points;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class PlateModelTest extends ForwardModelContract {
    private static final String LAMINATE = """
            <box width="0.024" height="0.036" %s>
              <layer name="steel" material="steel" thickness="0.002" contactResistance="2e-4"/>
              <layer material="graphite" thickness="0.003"/>
            </box>
            <material name="steel" conductivity="15" density="7900" specificHeat="500"/>
            <material name="graphite" conductivity="80" conductivityY="40" conductivityZ="6" density="1800" specificHeat="700"/>
            <initial temperature="20"/>
            <boundary name="front" flux="%s" htc="800" fluidTemperature="20 + t"/>
            <boundary name="back" htc="300" fluidTemperature="20 - 2*t*cos(pi*y/0.036)"/>
            <source name="heater" layer="steel" power="2e6*t"/>
            <study endTime="4" timeStep="0.5"/>
            <scan name="pixel" %s/>
            """;
    private static final String CENTRED = "x=\"0.001 to 0.023 by 0.002\" y=\"0.0015 to 0.0345 by 0.003\" z=\"0.005\"";
    private static final String ON_THE_EDGES = "x=\"0 to 0.024 by 0.002\" y=\"0 to 0.036 by 0.003\" z=\"0.001\"";

    private static Specimen specimen(String pixels) {
        ForwardModel model = Cases.model(LAMINATE.formatted("", "unknown", pixels));
        Points nodes = model.blocks().getFirst().nodes();
        double[] flux = new double[model.parameterCount()];
        Arrays.setAll(
                flux,
                i -> 1e4
                        * (i / nodes.size() * 0.5)
                        * (1
                                + Math.cos(Math.PI * nodes.get(i % nodes.size(), 0) / 0.024)
                                        * Math.cos(Math.PI * nodes.get(i % nodes.size(), 1) / 0.036)));
        return new Specimen(pixels, model, flux);
    }

    @Override
    protected List<Specimen> specimens() {
        return List.of(specimen(CENTRED), specimen(ON_THE_EDGES));
    }

    @ParameterizedTest
    @ValueSource(strings = {CENTRED, ON_THE_EDGES})
    void agreesWithFiniteElements(String pixels) {
        Specimen plate = specimen(pixels);
        assertTrue(plate.model() instanceof Separable);
        Solution solution = plate.model().solve(plate.parameters(), Progress.NONE);
        double[] expected = Cases.model(LAMINATE.formatted("", "1e4*t*(1 + cos(pi*x/0.024)*cos(pi*y/0.036))", pixels))
                .solve(new double[0], Progress.NONE)
                .readings();
        assertArrayEquals(expected, solution.readings(), 0.003 * (Samples.peak(expected) - 20));
        assertEquals(List.of(), solution.warnings());
    }

    @Test
    void warnsOfAPictureThatEndsInsideThePlate() {
        Specimen window = specimen(CENTRED.replace("0.001 to 0.023 by 0.002", "0.005 to 0.016 by 0.001"));
        assertEquals(
                "picture-edge",
                window.model()
                        .solve(window.parameters(), Progress.NONE)
                        .warnings()
                        .getFirst()
                        .code());
    }

    @Test
    void leavesWhatDoesNotSeparateToTheFiniteElements() {
        String plate = LAMINATE.formatted("", "unknown", CENTRED);
        for (String other : List.of(
                plate.replace("conductivity=\"15\"", "conductivity=\"15 + 0.01*T\""),
                plate.replace("htc=\"300\"", "htc=\"300 + 1000*x\""),
                plate.replace("htc=\"300\"", "emissivity=\"0.9\" surroundingsTemperature=\"20\" htc=\"300\""),
                plate.replace("temperature=\"20\"", "temperature=\"20 + x\""),
                LAMINATE.formatted("elementSize=\"0.006\"", "unknown", CENTRED))) {
            assertFalse(Cases.model(other) instanceof Separable, other);
        }
    }
}
