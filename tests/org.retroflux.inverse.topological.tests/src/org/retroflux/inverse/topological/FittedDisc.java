package org.retroflux.inverse.topological;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Shape;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.PolarMesher;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** The unit disc on a mesh that follows an inclusion, solved by the model of conduction, which knows no defects. */
final class FittedDisc {

    private static final int SECTORS = 72;

    /** The radius of the inclusion before the mesh is moved onto it. */
    private static final double CORE = 0.04;

    /** Conduction starts its search at 30 °C, so potentials that are raised by this take few steps. */
    private static final double LEVEL = 29.5;

    private final Path file;

    FittedDisc(Ellipse inclusion) {
        Mesh mesh = PolarMesher.mesh(
                Axis.of(radius -> Math.clamp(0.35 * radius, 0.014, 0.05), 0, CORE, 1),
                SECTORS,
                radius -> radius < CORE ? "scar" : "tissue");
        StringBuilder text = new StringBuilder("""
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                2
                2 1 "scar"
                2 2 "tissue"
                $EndPhysicalNames
                $Nodes
                """).append(mesh.nodeCount()).append('\n');
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double[] point = moved(mesh.point(node), inclusion);
            text.append(node + 1)
                    .append(' ')
                    .append(point[0])
                    .append(' ')
                    .append(point[1])
                    .append(" 0\n");
        }
        text.append("$EndNodes\n$Elements\n").append(mesh.cellCount()).append('\n');
        int number = 0;
        for (Cells cells : mesh.regions()) {
            String tags = (cells.element().shape() == Shape.TRIANGLE ? " 9" : " 10")
                    + (cells.name().equals("scar") ? " 2 1 1" : " 2 2 2");
            for (int cell = 0; cell < cells.size(); cell++) {
                text.append(++number).append(tags);
                Arrays.stream(cells.cell(cell)).forEach(node -> text.append(' ').append(node + 1));
                text.append('\n');
            }
        }
        file = Experiments.file(".msh", text.append("$EndElements\n"));
    }

    private static double[] moved(double[] point, Ellipse inclusion) {
        double radius = Math.hypot(point[0], point[1]);
        double outward = Math.max(radius - CORE, 0) / (1 - CORE);
        double inner = (1 - outward) * inclusion.radius() / Math.max(radius, CORE);
        double outer = outward / Math.max(radius, CORE);
        return new double[] {
            (1 - outward) * inclusion.x() + (inner + outer) * point[0],
            (1 - outward) * inclusion.y() + (inner * inclusion.aspect() + outer) * point[1]
        };
    }

    /** The potentials at the scans for one stimulus after the other, with a conductivity of 0.1 and no reaction inside. */
    double[] readings(String scans, List<String> stimuli) {
        return stimuli.stream()
                .map(stimulus -> readings(scans, stimulus, true))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    double[] readings(String scans, String stimulus, boolean scarred) {
        ForwardModel model = Cases.model(
                """
                <mesh file="%s" refinements="0"/>
                <material name="tissue" conductivity="1"/><material name="scar" conductivity="%s"/>
                <source name="stimulus" power="%s"/><source name="reaction" power="-(T - %s)^3" %s/>
                <study steady="true"/>
                """.formatted(file, scarred ? 0.1 : 1, stimulus, LEVEL, scarred ? "region=\"tissue\"" : "") + scans);
        return Samples.of(model.solve(new double[0], Progress.NONE).readings(), value -> value - LEVEL);
    }
}
