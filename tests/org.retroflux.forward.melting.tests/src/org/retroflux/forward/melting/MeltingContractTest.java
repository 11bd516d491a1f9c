package org.retroflux.forward.melting;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;

class MeltingContractTest extends ForwardModelContract {
    private static final String MATERIALS = """
            <material name="wax" conductivity="0.3 + 0.001*T" density="860" specificHeat="1900 + 4*T" meltingPoint="28" latentHeat="2e5" liquid="melt"/>
            <material name="melt" conductivity="0.15" density="780" specificHeat="2200 + 3*T"/>
            <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
            <sensor name="melted" measures="front"/>
            <study endTime="1200" timeStep="60"/>
            """;

    private static Specimen specimen(String name, String elements, double... levels) {
        ForwardModel model = Cases.model(MATERIALS + elements);
        double[] parameters = new double[model.parameterCount()];
        Arrays.setAll(parameters, i -> levels[i / 21] * (1 + 0.2 * Math.sin(0.3 * i)));
        return new Specimen(name, model, parameters);
    }

    @Override
    protected List<Specimen> specimens() {
        return List.of(
                specimen("a cold slab behind a wall", """
                        <slab><layer material="steel" thickness="0.001" contactResistance="1e-3"/><layer material="wax" thickness="0.02"/></slab>
                        <initial temperature="20"/>
                        <boundary name="front" flux="unknown" emissivity="0.8" surroundingsTemperature="20"/>
                        <boundary name="back" htc="5" fluidTemperature="20"/>
                        <sensor name="wall" depth="0"/><sensor name="deep" depth="0.015"/>""", 1500),
                specimen("a sphere that freezes", """
                        <sphere><layer material="wax" thickness="0.02"/></sphere>
                        <initial temperature="35"/>
                        <boundary name="surface" htc="unknown" fluidTemperature="unknown"/>
                        <sensor name="skin" depth="0"/><sensor name="core" depth="0.012"/>""", 60, 5),
                specimen("a tube that melts from its bore", """
                        <cylinder boreRadius="0.005"><layer material="wax" thickness="0.02"/></cylinder>
                        <initial temperature="25"/>
                        <boundary name="bore" temperature="unknown"/>
                        <sensor name="outer" depth="0.008"/>""", 60));
    }
}
