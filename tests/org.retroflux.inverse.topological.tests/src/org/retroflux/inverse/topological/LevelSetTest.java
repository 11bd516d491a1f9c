package org.retroflux.inverse.topological;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.io.mesh.PlainMesh;

class LevelSetTest {

    private static List<LevelSet.Loop> loops(ToDoubleFunction<double[]> level) {
        Axis side = Axis.of(at -> 0.05, -1, 1);
        Mesh mesh = GridMesher.mesh(List.of(side, side), false, List.of("a", "b", "c", "d"), at -> "body");
        double[] values = IntStream.range(0, mesh.nodeCount())
                .mapToObj(mesh::point)
                .mapToDouble(level)
                .toArray();
        return LevelSet.loops(PlainMesh.of(mesh), values).stream()
                .sorted(Comparator.comparingDouble(LevelSet.Loop::area))
                .toList();
    }

    @Test
    void aRingHasAnOutlineAndAHole() {
        List<LevelSet.Loop> loops = loops(point -> Math.abs(Math.hypot(point[0] - 0.2, point[1] + 0.1) - 0.4) - 0.1);
        assertArrayEquals(
                new double[] {-0.09 * Math.PI, 0.25 * Math.PI},
                loops.stream().mapToDouble(LevelSet.Loop::area).toArray(),
                1e-3);
        assertEquals(0.2, loops.getLast().x(), 1e-4);
        assertEquals(-0.1, loops.getLast().y(), 1e-4);
    }

    @Test
    void aSetThatMeetsTheSurfaceIsClosedAlongIt() {
        List<LevelSet.Loop> loops = loops(point -> point[0] + point[1] + 1.01);
        assertEquals(1, loops.size());
        assertEquals(0.99 * 0.99 / 2, loops.getFirst().area(), 1e-12);
    }
}
