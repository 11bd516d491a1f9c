package org.retroflux.forward.conduction.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;

class LayeredContractTest extends ForwardModelContract {
    private static final String MATERIALS = """
            <material name="steel" conductivity="16" density="7900" specificHeat="500"/>
            <material name="alloy" conductivity="table(T: 20 14.9; 300 19; 600 23.9; 900 29.3)" density="8430"
                specificHeat="table(T: 20 444; 200 486; 500 536; 600 578; 900 628)"/>
            <material name="board" conductivity="table(T: 260 0.0576; 538 0.085; 816 0.125)" density="256"
                specificHeat="1070"/>
            """;
    private static final String PLATE = """
            <slab><layer material="steel" thickness="0.01"/></slab>
            <initial temperature="20"/>
            <sensor name="near" depth="0.002"/>
            <sensor name="far" depth="0.009"/>
            """;
    private static final String PROBE = """
            <cylinder><layer material="alloy" thickness="0.00625"/></cylinder>
            <initial temperature="850"/>
            <sensor name="centre" x="0"/>
            """;
    private static final String TRANSIENT = "<study endTime='20' timeStep='0.2'/>";
    private static final String STEADY = "<study steady='true'/>";

    @Override
    protected List<Specimen> specimens() {
        Specimen quench = specimen(
                "quench", PROBE + TRANSIENT + "<boundary name='surface' flux='unknown' fluidTemperature='40'/>", -3e5);
        ForwardModel refined = quench.model()
                .solve(quench.parameters(), Progress.NONE)
                .refined(0.003, Progress.NONE)
                .model();
        return List.of(
                specimen("flux", PLATE + TRANSIENT + "<boundary name='front' flux='unknown'/>", 1e5),
                specimen("two fluxes", PLATE + TRANSIENT + """
                        <boundary name="front" flux="unknown"/>
                        <boundary name="back" flux="unknown" htc="500" fluidTemperature="20"/>""", 1e5, -2e4),
                specimen("two temperatures", PLATE + TRANSIENT + """
                        <boundary name="front" temperature="unknown" fluidTemperature="900"/>
                        <boundary name="back" temperature="unknown"/>""", 300, 60),
                specimen("flux against a held back", PLATE + TRANSIENT + """
                        <boundary name="front" flux="unknown"/>
                        <boundary name="back" temperature="table(t: 3.05 20; 3.05 80)"/>""", 1e5),
                specimen("fluid temperature, varying htc", PLATE + TRANSIENT + """
                        <boundary name="front" fluidTemperature="unknown" htc="1000 + 900*sin(t)"/>""", 300),
                specimen(
                        "htc",
                        PLATE + TRANSIENT + "<boundary name='front' htc='unknown' fluidTemperature='300'/>",
                        2000),
                specimen("lagging sensor", PLATE + TRANSIENT + """
                        <boundary name="front" flux="unknown"/>
                        <sensor name="slow" depth="0" lag="1.5"/>""", 1e5),
                quench,
                new Specimen("refined quench", refined, quench.parameters()),
                specimen("quench by htc", PROBE + TRANSIENT + """
                        <boundary name="surface" htc="unknown" fluidTemperature="40" emissivity="0.5 + T/3000"
                            surroundingsTemperature="40"/>
                        <sensor name="slow" depth="0.001" lag="0.4"/>""", 1500),
                specimen("quench by temperature", PROBE + TRANSIENT + """
                        <boundary name="surface" temperature="unknown" fluidTemperature="40"/>""", 400),
                fire(),
                shell(),
                uneven(),
                specimen("steady flux", PLATE + STEADY + """
                        <boundary name="front" flux="unknown"/>
                        <boundary name="back" temperature="unknown"/>""", 1e5, 50),
                specimen("steady htc", PROBE + STEADY + """
                        <boundary name="surface" htc="unknown" fluidTemperature="40"/>
                        <source name="heater" power="1e8"/>""", 1000));
    }

    private static Specimen fire() {
        return specimen("incident flux on layers", """
                <slab><layer material="alloy" thickness="0.0008"/><layer material="board" thickness="0.025"/></slab>
                <initial temperature="24"/>
                <boundary name="front" incidentFlux="unknown" emissivity="0.85" surroundingsTemperature="24"
                    htc="5 + abs(T - 24)^0.33" fluidTemperature="24"/>
                <sensor name="sheet" depth="0.0008"/>
                <sensor name="board" depth="0.006"/>
                <study endTime="600" timeStep="5"/>""", 4e4);
    }

    private static Specimen shell() {
        return specimen("source and bore of a sphere", """
                <sphere boreRadius="0.004">
                  <layer material="steel" thickness="0.003" contactResistance="2e-4"/>
                  <layer name="core" material="alloy" thickness="0.005"/>
                </sphere>
                <initial temperature="100 + 5000*x"/>
                <boundary name="surface" htc="300" fluidTemperature="20"/>
                <boundary name="bore" flux="unknown"/>
                <source name="heater" layer="core" power="unknown"/>
                <source name="reaction" power="1e5*exp(T/200 - x/0.01)"/>
                <sensor name="outer" depth="0.001"/>
                <sensor name="inner" x="0.005"/>""" + TRANSIENT, 2e5, 3e7);
    }

    private static Specimen uneven() {
        Random random = new Random(5);
        double[] times = new double[120];
        for (int k = 1; k < times.length; k++) {
            times[k] = times[k - 1] + (k < 40 ? 0.1 : 0.5) * (0.7 + 0.6 * random.nextDouble());
        }
        double[] air = Arrays.stream(times).map(time -> 20 + time).toArray();
        String elements = PLATE + MATERIALS + """
                <boundary name="front" flux="unknown"/>
                <boundary name="back" htc="50" fluidTemperature="column(air)"/>""";
        return specimen(
                "uneven times",
                Retroflux.model(Retroflux.read(Cases.withRecord(elements, times, "near,far,air", air, air, air))),
                1e5);
    }

    private static Specimen specimen(String name, String elements, double... levels) {
        return specimen(name, Cases.model(elements + MATERIALS), levels);
    }

    private static Specimen specimen(String name, ForwardModel model, double... levels) {
        double[] parameters = new double[model.parameterCount()];
        for (int b = 0; b < levels.length; b++) {
            ParameterBlock block = model.blocks().get(b);
            for (int k = 0; k < block.size(); k++) {
                parameters[block.offset() + k] = levels[b] * (1 + 0.4 * Math.sin((9.0 + b) * k / block.size()));
            }
        }
        return new Specimen(name, model, parameters);
    }
}
