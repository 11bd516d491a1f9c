package org.retroflux.io.mesh;

import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Element;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mapping;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.Shape;

/** Turns a finite-element mesh into the plain data of a result. */
public final class PlainMesh {
    private PlainMesh() {}

    /** The mesh in straight cells on the same nodes, with its whole surface. */
    public static BodyMesh of(Mesh mesh) {
        List<Cells> surface = Stream.concat(mesh.faces().stream(), new Facets(mesh).unnamed().stream())
                .toList();
        Mesh linear = Refinement.linearOnSameNodes(
                new Mesh(mesh.axisymmetric(), mesh.coordinates(), mesh.regions(), surface));
        return new BodyMesh(
                new Points(mesh.dimension(), mesh.coordinates()),
                mesh.axisymmetric(),
                linear.regions().stream()
                        .map(cells -> part(upright(linear, cells)))
                        .toList(),
                linear.faces().stream().map(PlainMesh::part).toList());
    }

    /** Refinement leaves some tetrahedra as mirror images, whose volume a viewer would count as negative. */
    private static Cells upright(Mesh mesh, Cells cells) {
        if (cells.element().shape() != Shape.TETRAHEDRON) {
            return cells;
        }
        Mapping mapping = new Mapping(mesh);
        Element.Basis anywhere = cells.element().at(new double[3]);
        int[] nodes = cells.nodes().clone();
        for (int cell = 0; cell < cells.size(); cell++) {
            mapping.moveTo(cells, cell, anywhere);
            if (mapping.orientation() < 0) {
                nodes[4 * cell] = cells.node(cell, 1);
                nodes[4 * cell + 1] = cells.node(cell, 0);
            }
        }
        return new Cells(cells.name(), cells.element(), nodes);
    }

    private static BodyMesh.Part part(Cells cells) {
        return new BodyMesh.Part(
                cells.name(), BodyMesh.Cell.valueOf(cells.element().shape().name()), cells.nodes());
    }
}
