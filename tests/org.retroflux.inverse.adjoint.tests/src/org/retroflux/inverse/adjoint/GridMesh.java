package org.retroflux.inverse.adjoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a Gmsh file of quadrilaterals on a mapped grid, as the papers use and the built-in bodies do not give. */
final class GridMesh {
    private GridMesh() {}

    /** The point of a grid's node, given the shares of the way along both directions. */
    interface Mapping {
        double[] at(double along, double across);
    }

    /** The face of the side of a cell, given its middle as such shares. */
    interface Faces {
        String at(double along, double across);
    }

    /** The element of a case for a mesh of linear elements that is never refined. */
    static String element(int columns, int rows, Mapping mapping, Faces faces) {
        try {
            Path file = Files.createTempFile("grid", ".msh");
            Files.writeString(file, text(columns, rows, mapping, faces))
                    .toFile()
                    .deleteOnExit();
            return "<mesh file=\"" + file + "\" order=\"linear\" refinements=\"0\"/>";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(int columns, int rows, Mapping mapping, Faces faces) {
        List<String> nodes = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> elements = new ArrayList<>();
        BiConsumer<String, String> side = (face, ends) -> {
            if (!names.contains(face)) {
                names.add(face);
            }
            elements.add("1 2 %d %<d %s".formatted(names.indexOf(face) + 1, ends));
        };
        for (int j = 0; j <= rows; j++) {
            for (int i = 0; i <= columns; i++) {
                double[] point = mapping.at((double) i / columns, (double) j / rows);
                nodes.add(point[0] + " " + point[1] + " 0");
                int node = nodes.size();
                if (i < columns && j < rows) {
                    elements.add(
                            "3 2 99 1 %d %d %d %d".formatted(node, node + 1, node + columns + 2, node + columns + 1));
                }
                if (i < columns && j % rows == 0) {
                    side.accept(faces.at((i + 0.5) / columns, j / rows), node + " " + (node + 1));
                }
                if (j < rows && i % columns == 0) {
                    side.accept(faces.at(i / columns, (j + 0.5) / rows), node + " " + (node + columns + 1));
                }
            }
        }
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + section("PhysicalNames", names, "1 %d \"%s\"")
                + section("Nodes", nodes, "%d %s") + section("Elements", elements, "%d %s");
    }

    private static String section(String name, List<String> lines, String format) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> format.formatted(i + 1, lines.get(i)))
                .collect(Collectors.joining("\n", "$" + name + "\n" + lines.size() + "\n", "\n$End" + name + "\n"));
    }
}
