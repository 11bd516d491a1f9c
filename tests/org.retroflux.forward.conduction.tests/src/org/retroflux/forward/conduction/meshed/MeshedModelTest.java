package org.retroflux.forward.conduction.meshed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;
import org.retroflux.testing.StateSpaceRun;

class MeshedModelTest extends ForwardModelContract {
    private static final String UNIFORM = "><unknown uniform=\"true\"/></boundary>";
    private static final String TRANSIENT = "<initial temperature=\"100\"/><study endTime=\"4\" timeStep=\"0.5\"/>";
    private static final String STEADY = "<study steady=\"true\"/>";
    private static final String CONSTANT =
            "<material name=\"steel\" conductivity=\"16\" density=\"7900\" specificHeat=\"500\"/>";
    private static final String VARYING =
            "<material name=\"steel\" conductivity=\"14 + 0.02*T\" conductivityY=\"20 + 0.01*T\" density=\"7900\" specificHeat=\"450 + 0.3*T\"/>";
    private static final String DISC = """
            <rectangle axisymmetric="true" width="0.012" elementSize="0.003">
              <layer material="steel" thickness="0.003" contactResistance="1e-4"/>
              <layer material="steel" thickness="0.003"/>
            </rectangle>
            <sensor name="a" x="0.002" y="0.001"/>
            <sensor name="b" x="0.009" y="0.002" lag="0.7"/>
            """;

    private static Specimen specimen(String name, String elements, double... sizes) {
        ForwardModel model = Cases.model(elements);
        double[] parameters = new double[model.parameterCount()];
        for (int b = 0; b < sizes.length; b++) {
            ParameterBlock block = model.blocks().get(b);
            for (int i = 0; i < block.size(); i++) {
                parameters[block.offset() + i] =
                        sizes[b] * (1 + 0.2 * Math.sin(0.4 * (i / block.width()) + i % block.width()));
            }
        }
        return new Specimen(name, model, parameters);
    }

    private static List<Specimen> uniform() {
        return List.of(
                specimen(
                        "flux and source",
                        DISC + CONSTANT + TRANSIENT + "<boundary name=\"front\" flux=\"unknown\"" + UNIFORM
                                + "<source name=\"coil\" power=\"unknown\"/>",
                        2e5,
                        1e7),
                specimen(
                        "temperature",
                        DISC + CONSTANT + TRANSIENT + "<boundary name=\"front\" temperature=\"unknown\"" + UNIFORM,
                        150),
                specimen(
                        "coefficient, varying properties",
                        DISC + VARYING + TRANSIENT + "<boundary name=\"front\" htc=\"unknown\" fluidTemperature=\"20\""
                                + UNIFORM,
                        2000),
                specimen(
                        "steady, with radiation and a held face",
                        DISC + VARYING + STEADY
                                + "<boundary name=\"back\" temperature=\"300 + 1e3*x\"/><boundary name=\"front\" incidentFlux=\"unknown\" emissivity=\"0.8\" surroundingsTemperature=\"20\""
                                + UNIFORM,
                        5e5));
    }

    private static List<Specimen> varying() {
        return List.of(
                specimen("flux over a box", """
                        <box width="0.01" height="0.008" elementSize="0.004"><layer material="steel" thickness="0.004"/></box>
                        <boundary name="front" flux="unknown"/>
                        <sensor name="a" x="0.003" y="0.004" z="0.001"/>
                        """ + CONSTANT + TRANSIENT, 2e5),
                specimen(
                        "temperature over a face, varying properties",
                        DISC + VARYING + TRANSIENT + "<boundary name=\"front\" temperature=\"unknown\"/>",
                        200),
                specimen("coefficient around a ring", """
                        <ring boreRadius="0.02" elementSize="0.01"><layer material="steel" thickness="0.005"/></ring>
                        <boundary name="surface" flux="2e4"/>
                        <boundary name="bore" htc="unknown" fluidTemperature="20"/>
                        <sensor name="a" x="0" y="0.025"/>
                        """ + CONSTANT + STEADY, 800));
    }

    @Override
    protected List<Specimen> specimens() {
        return Stream.concat(uniform().stream(), varying().stream()).toList();
    }

    /** Over a surface, a state space promises 3 % in the readings. */
    @TestFactory
    Stream<DynamicTest> theStateSpaceFollowsTheReadingsOverASurface() {
        return varying().stream()
                .map(specimen -> DynamicTest.dynamicTest(specimen.name(), () -> {
                    Solution solution = specimen.model().solve(specimen.parameters(), Progress.NONE);
                    StateSpace space = ((Reducible) specimen.model()).reduce(solution, Progress.NONE);
                    double[] expected = solution.tangent(specimen.parameters());
                    ParameterBlock block = specimen.model().blocks().getFirst();
                    double[] found = new StateSpaceRun(space, specimen.model(), specimen.parameters())
                            .readings(expected.length * block.width() / block.size());
                    assertArrayEquals(expected, found, 0.03 * Samples.peak(expected));
                }));
    }
}
