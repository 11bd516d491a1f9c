package org.retroflux.forward.conduction;

import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;

/** Profiles, initial states and amplitudes, read by every kind of sensor. */
class UnknownKindsTest extends ForwardModelContract {
    private static final String TIMES = "<study endTime=\"4\" timeStep=\"0.5\"/>";
    private static final String KNOWN_START = TIMES + "<initial temperature=\"100\"/>";
    private static final String UNKNOWN_START = TIMES + "<initial temperature=\"unknown\"/>";
    private static final String STEADY = "<study steady=\"true\"/>";
    private static final String CONSTANT =
            "<material name=\"steel\" conductivity=\"16\" density=\"7900\" specificHeat=\"500\"/>";
    private static final String VARYING =
            "<material name=\"steel\" conductivity=\"14 + 0.02*T\" density=\"7900\" specificHeat=\"450 + 0.3*T\"/>";
    private static final String LAYERS = """
            <layer material="steel" thickness="0.003" contactResistance="1e-4"/>
            <layer name="core" material="steel" thickness="0.003"/>
            """;
    private static final String TUBE = "<cylinder boreRadius=\"0.004\">" + LAYERS + """
            </cylinder>
            <sensor name="a" depth="0.001" lag="0.7"/>
            <sensor name="b" face="bore"/>
            """;
    private static final String TUBE_GAUGES = """
            <sensor name="outer" face="surface" measures="flux"/>
            <sensor name="inner" face="bore" measures="flux"/>
            <sensor name="within" depth="0.002" measures="flux"/>
            <sensor name="contact" depth="0.003" measures="flux"/>
            """;
    private static final String PLATE = "<rectangle width=\"0.012\" elementSize=\"0.003\">" + LAYERS + """
            </rectangle>
            <sensor name="a" x="0.002" y="0.001" lag="0.7"/>
            <sensor name="b" face="back" weight="1 + 100*x"/>
            """;
    private static final String PLATE_GAUGES = """
            <sensor name="mean" face="front" measures="flux"/>
            <sensor name="spot" x="0.005" y="0" measures="flux"/>
            """;
    private static final String PROFILE = """
            <source name="coil" layer="core" power="unknown"><unknown varies="space" factor="1 + sin(t)"/></source>
            """;
    private static final String EXCHANGE = """
            <boundary name="%s" htc="unknown" flux="unknown" fluidTemperature="20">
              <unknown of="htc" %s/>
              <unknown of="flux" uniform="true" factor="(1 + 50*x)*(1 + t/4)"/>
            </boundary>
            """;

    private static Specimen specimen(String name, String elements, double... sizes) {
        ForwardModel model = Cases.model(elements);
        double[] parameters = new double[model.parameterCount()];
        for (int b = 0; b < sizes.length; b++) {
            ParameterBlock block = model.blocks().get(b);
            for (int i = 0; i < block.size(); i++) {
                parameters[block.offset() + i] = sizes[b] * (1 + 0.2 * Math.sin(0.3 * i));
            }
        }
        return new Specimen(name, model, parameters);
    }

    @Override
    protected List<Specimen> specimens() {
        String heldBore = "<boundary name=\"bore\" temperature=\"100\"/>";
        String exposed = "<sensor name=\"slow\" x=\"0.008\" %s exposure=\"t > 1\"/>";
        String ambient =
                "<boundary name=\"front\" htc=\"3000\" fluidTemperature=\"unknown\"><unknown varies=\"space\" factor=\"1 + t\"/></boundary>";
        return List.of(
                specimen(
                        "tube: initial state and source",
                        TUBE + TUBE_GAUGES + CONSTANT + UNKNOWN_START + heldBore + PROFILE,
                        100,
                        1e7),
                specimen(
                        "tube: initial state and exchange, varying properties",
                        TUBE
                                + TUBE_GAUGES
                                + exposed.formatted("")
                                + VARYING
                                + UNKNOWN_START
                                + EXCHANGE.formatted("surface", "varies=\"never\""),
                        100,
                        2e5,
                        2000),
                specimen(
                        "tube: coefficient and flux",
                        TUBE + TUBE_GAUGES + CONSTANT + KNOWN_START + heldBore + EXCHANGE.formatted("surface", ""),
                        2e5,
                        2000),
                specimen(
                        "tube: amplitude of a temperature",
                        TUBE + TUBE_GAUGES + CONSTANT + KNOWN_START
                                + "<boundary name=\"surface\" temperature=\"unknown\"><unknown factor=\"1 + t/4\"/></boundary>",
                        150),
                specimen("tube: steady source", TUBE + TUBE_GAUGES + VARYING + STEADY + heldBore + PROFILE, 1e8),
                specimen(
                        "tube: steady exchange",
                        TUBE + TUBE_GAUGES + VARYING + STEADY + heldBore + EXCHANGE.formatted("surface", ""),
                        5e5,
                        2000),
                specimen(
                        "plate: initial state, ambient and source",
                        PLATE
                                + PLATE_GAUGES
                                + exposed.formatted("y=\"0\"")
                                + CONSTANT
                                + UNKNOWN_START
                                + ambient
                                + PROFILE,
                        100,
                        30,
                        1e7),
                specimen("plate: initial state, varying properties", PLATE + VARYING + UNKNOWN_START, 300),
                specimen(
                        "plate: coefficient and flux",
                        PLATE + PLATE_GAUGES + CONSTANT + KNOWN_START + EXCHANGE.formatted("front", "uniform=\"true\""),
                        2e5,
                        2000),
                specimen(
                        "plate: steady exchange",
                        PLATE + PLATE_GAUGES + VARYING + STEADY + "<boundary name=\"back\" temperature=\"100\"/>"
                                + EXCHANGE.formatted("front", "uniform=\"true\""),
                        5e5,
                        2000));
    }
}
