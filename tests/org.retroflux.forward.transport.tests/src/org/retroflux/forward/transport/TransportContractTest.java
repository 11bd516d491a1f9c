package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.StraightRiver;

class TransportContractTest extends ForwardModelContract {
    private static final String STUDY = "<study endTime=\"600\" timeStep=\"20\"/>";

    @Override
    protected List<Specimen> specimens() {
        return List.of(
                specimen("a rate and an inflow", """
                        <reach length="200" width="20" elementSize="10"/>
                        <water depth="1 + y/40" velocity="0.3 + y/100" dispersion="0.2" crossDispersion="0.05" decay="1e-3"/>
                        <boundary name="inflow" concentration="unknown"/>
                        <discharge name="pipe" x="43" y="7" rate="unknown"/>
                        <sensor name="point" x="120" y="3"/>
                        <sensor name="flux" x="90" y="13" measures="flux"/>
                        <sensor name="mean" face="outflow"/>
                        """),
                specimen("two places", """
                        <reach length="200" width="20" elementSize="100"/>
                        <water depth="1" flowRate="6" dispersion="4" crossDispersion="0.05"/>
                        <discharge name="spill" x="unknown" y="unknown" rate="unknown" atMost="2">
                          <unknown of="x" min="10" max="70"/>
                        </discharge>
                        <sensor name="far" x="160" y="3"/>
                        """),
                specimen("the water and a slug", """
                        <reach length="200" width="20" mixed="true" elementSize="20"/>
                        <water depth="1" velocity="unknown" dispersion="unknown" decay="unknown" recovery="unknown"/>
                        <discharge name="slug" x="43" mass="unknown" time="unknown"><unknown of="time" guess="30"/></discharge>
                        <sensor name="far" x="120"/>
                        """),
                specimen("a computed flow", """
                        <reach length="200" width="20" elementSize="20"/>
                        <water depth="1 + x*y/4000" flowRate="unknown" dispersion="2" crossDispersion="unknown"/>
                        <discharge name="pipe" x="43" y="7" rate="exp(-t/100)"/>
                        <sensor name="far" x="120" y="3"/>
                        """));
    }

    private static Specimen specimen(String name, String elements) {
        ForwardModel model = Retroflux.model(StraightRiver.problem(elements + STUDY));
        double[] parameters = model.startingGuess();
        Arrays.setAll(parameters, i -> parameters[i] == 0 ? 1.5 + Math.sin(i / 4.) : parameters[i]);
        return new Specimen(name, model, parameters);
    }
}
