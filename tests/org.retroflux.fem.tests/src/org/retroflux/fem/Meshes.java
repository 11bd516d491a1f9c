package org.retroflux.fem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;

/** Distorted meshes of the unit square and cube, in each shape of cell. */
final class Meshes {
    private static final int[][] TRIANGLES = {{0, 1, 2}, {0, 2, 3}};
    private static final int[][] TETRAHEDRA = {
        {0, 1, 2, 6}, {0, 1, 5, 6}, {0, 3, 2, 6}, {0, 3, 7, 6}, {0, 4, 5, 6}, {0, 4, 7, 6}
    };

    private Meshes() {}

    /** Two cells along each axis with the middle node moved; the regions are "low" and "high", the one face "all". */
    static Mesh unit(Shape shape, int order) {
        Mesh grid = Refinement.toOrder(
                GridMesher.mesh(
                        Collections.nCopies(shape.dimension(), Axis.of(x -> 0.5, 0, 1)),
                        false,
                        Collections.nCopies(6, "all"),
                        depth -> depth < 0.5 ? "low" : "high"),
                1);
        double[] moved = grid.coordinates().clone();
        moved[3 * (grid.nodeCount() / 2)] += 0.08;
        List<Cells> regions = grid.regions().stream()
                .map(cells -> shape.isSimplex() ? split(cells, shape) : cells)
                .toList();
        List<Cells> faces = new Facets(new Mesh(false, moved, regions, List.of())).surface(side -> "all");
        return Refinement.toOrder(new Mesh(false, moved, regions, faces), order);
    }

    private static Cells split(Cells cubes, Shape shape) {
        return Cells.of(
                cubes.name(),
                new Element(shape, 1),
                IntStream.range(0, cubes.size())
                        .boxed()
                        .flatMap(cube -> Arrays.stream(shape == Shape.TRIANGLE ? TRIANGLES : TETRAHEDRA)
                                .map(corners -> Arrays.stream(corners)
                                        .map(c -> cubes.node(cube, c))
                                        .toArray()))
                        .toList());
    }

    static double measure(Mesh mesh, List<Cells> part) {
        return Arrays.stream(Samples.of(mesh, part).weights()).sum();
    }

    static double[] atNodes(Mesh mesh, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::point)
                .mapToDouble(function)
                .toArray();
    }
}
