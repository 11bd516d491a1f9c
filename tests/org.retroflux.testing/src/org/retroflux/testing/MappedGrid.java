package org.retroflux.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gmsh files of linear triangles that follow any shape, for data that owe nothing to the mesh of an inversion. */
public final class MappedGrid {
    private MappedGrid() {}

    /**
     * Writes the image of the unit square, and returns the file. Its faces are front (t = 0), back, left (s = 0) and right.
     *
     * @param closed whether s = 1 is s = 0 again, as in a ring
     * @param map gives x and y for s and t
     */
    public static Path write(int along, int across, boolean closed, BiFunction<Double, Double, double[]> map) {
        int columns = closed ? along : along + 1;
        BiFunction<Integer, Integer, String> node = (i, j) -> " " + (1 + j * columns + i % columns);
        List<String> nodes = new ArrayList<>();
        for (int n = 0; n < columns * (across + 1); n++) {
            double[] point = map.apply(n % columns / (double) along, Math.floorDiv(n, columns) / (double) across);
            nodes.add(point[0] + " " + point[1] + " 0");
        }
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < along; i++) {
            cells.add("1 2 1 1" + node.apply(i, 0) + node.apply(i + 1, 0));
            cells.add("1 2 2 2" + node.apply(i, across) + node.apply(i + 1, across));
            for (int j = 0; j < across; j++) {
                cells.add("2 2 5 1" + node.apply(i, j) + node.apply(i + 1, j) + node.apply(i + 1, j + 1));
                cells.add("2 2 5 1" + node.apply(i, j) + node.apply(i + 1, j + 1) + node.apply(i, j + 1));
            }
        }
        for (int j = 0; !closed && j < across; j++) {
            cells.add("1 2 3 3" + node.apply(0, j) + node.apply(0, j + 1));
            cells.add("1 2 4 4" + node.apply(along, j) + node.apply(along, j + 1));
        }
        return Survey.write("""
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                5
                1 1 "front"
                1 2 "back"
                1 3 "left"
                1 4 "right"
                2 5 "body"
                $EndPhysicalNames
                """ + section("Nodes", nodes) + section("Elements", cells), ".msh");
    }

    private static String section(String name, List<String> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> (i + 1) + " " + lines.get(i) + "\n")
                .collect(Collectors.joining("", "$" + name + "\n" + lines.size() + "\n", "$End" + name + "\n"));
    }
}
