package org.retroflux.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;

class ElementTest {
    private static double exact(double[] p) {
        return Math.cos(Math.PI * p[0]) * Math.cos(Math.PI * p[1]) * Math.cos(Math.PI * p[2]);
    }

    /** The L² error of −Δu + u = f with insulated sides, for the f that makes u a product of cosines. */
    private static double error(Mesh mesh) {
        SparseBuilder builder = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        Assembly.mass(mesh, mesh.regions()).forEach(builder);
        Assembly.stiffness(mesh, mesh.regions(), 0, 1, 2).forEach(builder);
        SparseMatrix matrix = builder.build();
        Samples samples = Samples.of(mesh, mesh.regions());
        double[] exact = IntStream.range(0, samples.size())
                .mapToDouble(q -> exact(Arrays.copyOfRange(samples.coordinates(), 3 * q, 3 * q + 3)))
                .toArray();
        double factor = 1 + mesh.dimension() * Math.PI * Math.PI;
        double[] u = samples.values()
                .transposeTimes(IntStream.range(0, exact.length)
                        .mapToDouble(q -> factor * exact[q] * samples.weights()[q])
                        .toArray());
        new SparseCholesky(matrix, new Dissection(matrix, mesh.coordinates())).solve(u);
        double[] found = samples.values().times(u);
        return Math.sqrt(IntStream.range(0, exact.length)
                .mapToDouble(q -> samples.weights()[q] * Math.pow(found[q] - exact[q], 2))
                .sum());
    }

    @ParameterizedTest
    @CsvSource({
        "TRIANGLE,1,3",
        "TRIANGLE,2,2",
        "QUADRILATERAL,1,3",
        "QUADRILATERAL,2,2",
        "TETRAHEDRON,1,2",
        "TETRAHEDRON,2,1",
        "HEXAHEDRON,1,2",
        "HEXAHEDRON,2,1"
    })
    void convergesAtItsOrder(Shape shape, int order, int halvings) {
        Mesh mesh = Meshes.unit(shape, order);
        for (int i = 0; i < halvings; i++) {
            mesh = Refinement.halved(mesh);
        }
        assertEquals(order + 1, Math.log(error(mesh) / error(Refinement.halved(mesh))) / Math.log(2), 0.2);
    }

    @ParameterizedTest
    @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
    void refiningKeepsVolumeAndFaces(Shape shape) {
        Mesh mesh = Refinement.halved(Meshes.unit(shape, 2));
        assertEquals(Math.pow(9, shape.dimension()), mesh.nodeCount());
        for (Mesh each : List.of(mesh, Refinement.linearOnSameNodes(mesh), Refinement.toOrder(mesh, 1))) {
            assertEquals(1, Meshes.measure(each, each.regions()), 1e-12);
            assertEquals(2 * shape.dimension(), Meshes.measure(each, each.face("all")), 1e-12);
            assertEquals(List.of(), new Facets(each).unnamed());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
    void interpolatesAQuadraticAtLocatedPoints(Shape shape) {
        Mesh mesh = Meshes.unit(shape, 2);
        ToDoubleFunction<double[]> quadratic = p -> p[0] * p[0] - 2 * p[0] * p[1] + 3 * p[1] * p[2] + p[1];
        double[] values = Meshes.atNodes(mesh, quadratic);
        Locator locator = new Locator(mesh, mesh.regions());
        Random random = new Random(3);
        for (int i = 0; i < 50; i++) {
            double[] point = {
                i < 5 ? 1 : random.nextDouble(), random.nextDouble(), shape.dimension() == 3 ? random.nextDouble() : 0
            };
            SparseBuilder row = new SparseBuilder(1, mesh.nodeCount());
            locator.locate(point).orElseThrow().addRow(0, row);
            assertEquals(quadratic.applyAsDouble(point), row.build().rowTimes(0, values), 1e-10);
        }
        assertEquals(
                0.01,
                locator.locate(new double[] {-0.01, 0.25, 0}).orElseThrow().distance(),
                1e-12);
        assertTrue(locator.locate(new double[] {2, 0, 0}).isEmpty());
    }

    @ParameterizedTest
    @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
    void aJointMeasuresTheJumpAcrossIt(Shape shape) {
        Joints joints = new Joints(Meshes.unit(shape, 2), (one, other) -> true);
        Mesh mesh = joints.mesh();
        double[] field = Meshes.atNodes(mesh, p -> 7 * p[0]);
        Arrays.stream(mesh.region("high").getFirst().nodes()).distinct().forEach(node -> field[node] += 3);
        double[] product = joints.jumpMass("high", "low").times(field);
        assertEquals(
                9,
                IntStream.range(0, field.length)
                        .mapToDouble(i -> field[i] * product[i])
                        .sum(),
                1e-11);
        assertEquals(
                List.of(),
                new Facets(mesh)
                        .unnamed().stream()
                                .filter(cells -> Math.abs(Meshes.measure(mesh, List.of(cells)) - 2) > 1e-12)
                                .toList());
    }
}
