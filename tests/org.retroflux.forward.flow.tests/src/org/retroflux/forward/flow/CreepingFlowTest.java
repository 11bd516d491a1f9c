package org.retroflux.forward.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Points;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;
import org.retroflux.testing.Samples;

class CreepingFlowTest extends ForwardModelContract {

    private static final String CHANNEL = """
            <rectangle width="1" elementSize="%s" refinements="0"><layer material="bed" thickness="1"/></rectangle>
            <material name="bed" viscosity="1" permeability="%s"/>
            <boundary name="left" pressure="1"/><boundary name="right" pressure="0"/>
            """;

    private static ForwardModel model(String elements) {
        CaseFile file = Cases.of(elements);
        file.root().setPhysics(PhysicsKind.FLOW);
        return Retroflux.model(Retroflux.readForSimulation(file));
    }

    private static Solution solve(String elements) {
        return model(elements).solve(new double[0], Progress.NONE);
    }

    @Override
    protected List<Specimen> specimens() {
        String scans = """
                <scan name="u" measures="velocityX" x="0.1 to 0.9 by 0.2" y="0.1 0.8"/>
                <scan name="v" measures="velocityY" x="0.1 to 0.9 by 0.2" y="0.1 0.8"/>
                """;
        return Stream.of("", "permeability=\"1e-3\"")
                .map(kind -> new Specimen(
                        "obstacle " + kind,
                        model(CHANNEL.formatted(0.125, 0.01) + scans
                                + "<obstacle name=\"o\" x=\"unknown\" y=\"unknown\" radius=\"unknown\" " + kind + "/>"),
                        new double[] {0.3, 0.35, 0.2}))
                .toList();
    }

    private static double profileError(double size, double drag) {
        Solution solution = solve(
                CHANNEL.formatted(size, 1 / drag) + "<sensor name=\"u\" measures=\"velocityX\" x=\"0.5\" y=\"0.5\"/>");
        List<Field> fields = solution.fields();
        Points nodes = fields.getFirst().mesh().nodes();
        double[] exact = Samples.of(
                nodes.along(1),
                y -> (1 - Math.cosh(Math.sqrt(drag) * (y - 0.5)) / Math.cosh(Math.sqrt(drag) / 2)) / drag);
        if (drag == 1) {
            assertEquals(0.113181, solution.readings()[0], 1e-6);
            assertArrayEquals(
                    Samples.of(nodes.along(0), x -> 1 - x), fields.get(2).atTime(0), 1e-6);
        }
        return Math.max(
                Samples.distance(exact, fields.get(0).atTime(0)),
                Samples.peak(fields.get(1).atTime(0)));
    }

    @Test
    void aPorousChannelHasItsClosedForm() {
        assertEquals(0, profileError(0.02, 1), 1e-6);
    }

    @Test
    void theVelocityConvergesAtLeastWithTheThirdOrder() {
        assertTrue(profileError(0.1, 100) / profileError(0.05, 100) > 8);
    }

    /** Poiseuille's parabola is quadratic, so triangles give it exactly, however the channel is turned. */
    @Test
    void anObliqueChannelOfTrianglesHasPoiseuillesProfile() {
        double[] found = solve("""
                <polygon material="oil" elementSize="0.004" refinements="0">
                  <corner x="0" y="0"/><corner x="0.04" y="0.03" face="out"/>
                  <corner x="0.034" y="0.038"/><corner x="-0.006" y="0.008" face="in"/>
                </polygon>
                <material name="oil" viscosity="0.5"/>
                <boundary name="in" pressure="100300"/><boundary name="out" pressure="100000"/>
                <sensor name="u" measures="velocityX" x="0.017" y="0.019"/>
                <sensor name="v" measures="velocityY" x="0.017" y="0.019"/>
                """).readings();
        double peak = 300 / 0.05 * 0.01 * 0.01 / (8 * 0.5);
        assertArrayEquals(new double[] {0.8 * peak, 0.6 * peak}, found, 1e-8);
    }

    /** The radius that Couette's flow needs to give the reading is the stated one, to a tenth of a cell. */
    @ParameterizedTest
    @CsvSource({"0.16, 0.3", "0.16, 0.39", "0.08, 0.32", "0.08, 0.37"})
    void aSolidObstacleInATurningDrumGivesCouettesFlow(double size, double radius) {
        double speed = solve("""
                <disc elementSize="%s" refinements="0"><layer material="oil" thickness="1"/></disc>
                <material name="oil" viscosity="3"/>
                <boundary name="surface" velocityX="-y" velocityY="x"/>
                <obstacle name="shaft" x="0" y="0" radius="%s"/>
                <sensor name="v" measures="velocityY" x="0.6" y="0"/>
                """.formatted(size, radius)).readings()[0];
        assertEquals(radius, Math.sqrt((0.6 - speed) / (1 / 0.6 - speed)), size / 10);
    }

    @Test
    void solvesWithoutACase() {
        Mesh mesh = GridMesher.mesh(
                List.of(Axis.of(at -> 0.5, 0, 2), Axis.of(at -> 0.25, 0, 1)),
                false,
                List.of("in", "out", "wall", "wall"),
                at -> "fluid");
        Cubature cubature = new Cubature(mesh);
        StokesBrinkman.Flow flow = new StokesBrinkman(
                        cubature,
                        cubature.samples().evaluate(point -> 2),
                        new double[cubature.size()],
                        List.of(
                                new StokesBrinkman.Inlet(mesh.face("in"), (x, y) -> y * (1 - y), (x, y) -> 0),
                                new StokesBrinkman.Opening(mesh.face("out"), (x, y) -> 5)))
                .solve();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double[] point = mesh.point(node);
            assertEquals(point[1] * (1 - point[1]), flow.velocityX()[node], 1e-12);
            assertEquals(5 + 4 * (2 - point[0]), flow.pressure()[node], 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            viscosity="1" | <boundary name="left" velocityX="1"/> | let in more or less than they let out
            viscosity="1" | <boundary name="left" velocityX="1" pressure="1"/> | both its pressure and its velocity
            viscosity="1" | <boundary name="left"/> | nothing drives the flow
            viscosity="1" | <boundary name="left" pressure="unknown"/> | must be known
            viscosity="x - 0.5" | <boundary name="left" pressure="1"/> | but must be above 0
            permeability="1" | <boundary name="left" pressure="1"/> | viscosity: it is missing
            """)
    void refusesWhatItCannotModel(String property, String boundary, String message) {
        String text = """
                <rectangle width="1" elementSize="0.25"><layer material="m" thickness="1"/></rectangle>
                <material name="m" %s/>%s<sensor name="u" measures="velocityX" x="0.5" y="0.5"/>
                """.formatted(property, boundary);
        String found = assertThrows(InputException.class, () -> model(text)).getMessage();
        assertTrue(found.contains(message), found);
    }
}
