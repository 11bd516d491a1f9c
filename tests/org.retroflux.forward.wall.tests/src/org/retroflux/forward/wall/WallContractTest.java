package org.retroflux.forward.wall;

import java.util.List;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Survey;

class WallContractTest extends ForwardModelContract {
    private static final String STEADY = "<study steady='true'/>";
    private static final String INTERFACE = """
            <interface name="liner" htc="unknown" fluidTemperature="5 + x">
              <corner x="0.1" y="0.1"/><corner x="0.6" y="0.2" face="far"/><corner x="0.5" y="0.5" face="far"/><corner x="0.2" y="0.4"/>
            </interface>
            <material name="m" conductivity="2"/><sensor name="a" x="0.8" y="0"/><sensor name="b" x="0" y="0.7"/>""";

    private static Specimen specimen(String name, ForwardModel model, double... sizes) {
        double[] parameters = new double[model.parameterCount()];
        for (int b = 0; b < sizes.length; b++) {
            ParameterBlock block = model.blocks().get(b);
            for (int i = 0; i < block.size(); i++) {
                parameters[block.offset() + i] = sizes[b] * (1 + 0.3 * Math.sin(0.4 * i));
            }
        }
        return new Specimen(name, model, parameters);
    }

    @Override
    protected List<Specimen> specimens() {
        CaseFile floating =
                new Survey(Survey.circle(1, 5), List.of("value"), new double[][] {{3, 2, 1, 1, 2}}).in("""
<ring boreRadius="0.5" elementSize="0.25"><layer material="m" thickness="0.5"/></ring><material name="m" conductivity="1"/>
<boundary name="surface" flux="x"/><boundary name="bore" flux="y" wallLoss="unknown"/>""", "");
        floating.root().setPhysics(PhysicsKind.ELECTRIC);
        return List.of(
                specimen("a floating ring", Retroflux.model(Retroflux.read(floating)), 0.05),
                specimen("a layered, heated tube with a contact", Cases.model("""
                        <rectangle axisymmetric="true" boreRadius="0.02" width="0.03" elementSize="0.005">
                          <layer material="a" thickness="0.01" contactResistance="1e-4"/><layer material="b" thickness="0.02"/>
                        </rectangle>
                        <material name="a" conductivity="15"/><material name="b" conductivity="40" conductivityY="10"/>
                        <boundary name="front" temperature="50 + 100*x"/><boundary name="right" flux="2000"/>
                        <boundary name="back" htc="unknown" fluidTemperature="20" wallLoss="unknown"/>
                        <source name="s" power="1e6*(1 + 10*y)"/>
                        <sensor name="a" x="0.03" y="0.007"/><sensor name="b" x="0.05" y="0.012"/>""" + STEADY), 800, 0.002),
                specimen("a bore that is axisymmetric too", Cases.model("""
                        <rectangle axisymmetric="true" boreRadius="0.02" width="0.01" elementSize="0.004"><layer material="a" thickness="0.03"/></rectangle>
                        <material name="a" conductivity="15"/><boundary name="right" flux="2e4*(1 + 30*y)"/>
                        <boundary name="left" flux="unknown" htc="900" fluidTemperature="unknown" wallLoss="unknown"/>
                        <source name="s" power="1e6"/><sensor name="a" x="0.03" y="0.007"/>""" + STEADY), 500, 30, 0.001),
                specimen("a held wall on oblique sides", Cases.model("""
                        <polygon material="a" order="linear" elementSize="0.15">
                          <corner x="0" y="0" face="near"/><corner x="1" y="0"/><corner x="0.8" y="0.5" face="far"/><corner x="0.1" y="0.5"/>
                        </polygon>
                        <material name="a" conductivity="1"/>
                        <boundary name="near" flux="x - 0.3"/><boundary name="far" temperature="x" wallLoss="unknown"/>
                        <sensor name="a" x="0.2" y="0"/><sensor name="b" x="0.9" y="0"/>""" + STEADY), 0.08),
                specimen(
                        "an interface in a disc",
                        Cases.model(
                                "<disc><layer material='m' thickness='1'/></disc><boundary name='surface' flux='1 + 3*x*y'/>"
                                        + INTERFACE + STEADY),
                        3),
                specimen(
                        "an interface in a cooled plate",
                        Cases.model(
                                "<rectangle width='1' elementSize='0.1'><layer material='m' thickness='1'/></rectangle>"
                                        + "<boundary name='front' flux='9*x'/><boundary name='back' htc='2' fluidTemperature='1'/>"
                                        + INTERFACE + STEADY),
                        3));
    }
}
