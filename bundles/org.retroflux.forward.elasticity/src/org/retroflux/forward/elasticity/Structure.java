package org.retroflux.forward.elasticity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.Material;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Variation;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * An elastic case, and its equations on any mesh. An unknown has a value at each node that its face has in the first
 * mesh, or one for the whole face. Straight pieces between corners would kink, and so spoil the traction. Immutable.
 */
final class Structure {
    private final Problem problem;
    private final CaseMesh caseMesh;
    private final Mesh first;
    private final List<ParameterBlock> blocks = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<LinearBody.Readout> readouts = new ArrayList<>();

    Structure(Problem problem) {
        this.problem = problem;
        caseMesh = new CaseMesh(problem.file());
        problem.root().getBoundaries().forEach(caseMesh::face);
        first = caseMesh.mesh(firstLevel());
        CasePoints.check(problem, first);
        for (UnknownQuantity unknown : problem.unknowns()) {
            boolean uniform = Elements.boundsOf(unknown.element(), unknown.attribute())
                    .filter(stated -> stated.isUniform() || stated.getVaries() == Variation.NEVER)
                    .isPresent();
            Points nodes = uniform ? Points.NONE : points((Boundary) unknown.element());
            blocks.add(new ParameterBlock(
                    unknown, ParameterBlock.Shape.FIELD, parameterCount(), Math.max(nodes.size(), 1), nodes));
        }
        List<Boundary> boundaries = problem.root().getBoundaries();
        for (int face = 0; face < 2 * boundaries.size(); face++) {
            addOutputs(boundaries.get(face / 2), Direction.values()[face % 2], face);
        }
    }

    private void addOutputs(Boundary boundary, Direction along, int face) {
        int moved = block(boundary, along.displacement);
        int loaded = block(boundary, along.traction);
        if (blocks.isEmpty() || moved >= 0 || loaded >= 0) {
            Points reported = CasePoints.reported(boundary, 2);
            Points points = reported.size() > 0 ? reported : points(boundary);
            for (LinearBody.Role role : List.of(LinearBody.Role.STATE, LinearBody.Role.INFLOW)) {
                outputs.add(new Output(
                        boundary.getName(),
                        along.measure(role),
                        role == LinearBody.Role.STATE ? moved : loaded,
                        points));
                readouts.add(new LinearBody.Readout(face, role));
            }
        }
    }

    private int[] nodesOf(Boundary boundary) {
        return Contour.of(first, first.face(Bodies.face(boundary))).stream()
                .flatMapToInt(contour -> Arrays.stream(contour.nodes()))
                .distinct()
                .toArray();
    }

    private Points points(Boundary boundary) {
        return new Points(
                2,
                Arrays.stream(nodesOf(boundary))
                        .mapToObj(first::point)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    private int block(Boundary boundary, EAttribute quantity) {
        return IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).unknown().element() == boundary
                        && blocks.get(i).unknown().attribute() == quantity)
                .findFirst()
                .orElse(-1);
    }

    private int parameterCount() {
        return blocks.stream().mapToInt(ParameterBlock::size).sum();
    }

    Problem problem() {
        return problem;
    }

    int firstLevel() {
        return caseMesh.statedRefinements().orElse(0);
    }

    boolean mayRefine() {
        return caseMesh.statedRefinements().isEmpty();
    }

    List<ParameterBlock> blocks() {
        return blocks;
    }

    List<Output> outputs() {
        return outputs;
    }

    /** The equations with the elements halved so many times. */
    LinearBody body(int level) {
        Mesh mesh = caseMesh.mesh(level);
        int nodes = mesh.nodeCount();
        boolean planeStress = ((MeshedBody) problem.root().getGeometry()).isPlaneStress();
        Map<String, Material> materials = caseMesh.materials();
        SparseBuilder stiffness = new SparseBuilder(2 * nodes, 2 * nodes);
        mesh.regions()
                .forEach(cells ->
                        Moduli.of(materials.get(cells.name()), planeStress).addStiffness(mesh, cells, stiffness));
        List<Face> faces = new ArrayList<>();
        for (Boundary boundary : problem.root().getBoundaries()) {
            for (Direction along : Direction.values()) {
                faces.add(new Face(
                        boundary.getName(),
                        mesh.face(Bodies.face(boundary)),
                        along.ordinal(),
                        datum(mesh, boundary, along.displacement),
                        datum(mesh, boundary, along.traction),
                        Datum.ABSENT,
                        Datum.ABSENT));
            }
        }
        List<LinearBody.Probe> probes = problem.readings().sensors().stream()
                .map(sensor -> new LinearBody.Probe(
                        Bodies.point(sensor),
                        Direction.readBy(sensor).orElseThrow().ordinal()))
                .toList();
        SparseBuilder sensors = new SparseBuilder(probes.size(), 2 * nodes);
        CasePoints.sensors(problem, mesh)
                .forEach((s, node, weight) -> sensors.add(s, probes.get(s).component() * nodes + node, weight));
        return new LinearBody(
                mesh,
                2,
                stiffness.build(),
                new double[2 * nodes],
                LinearBody.wholeSurface(mesh, 2, faces),
                sensors.build(),
                probes,
                readouts);
    }

    private Datum datum(Mesh mesh, Boundary boundary, EAttribute quantity) {
        int block = block(boundary, quantity);
        if (block >= 0) {
            return new Datum.Sought(block, spread(mesh, boundary, blocks.get(block)));
        }
        return problem.law(boundary, quantity)
                .<Datum>map(law -> new Datum.Known(point -> {
                    double value = law.at(0, 0, point[0], point[1], 0);
                    if (!Double.isFinite(value)) {
                        throw problem.file()
                                .error(
                                        boundary,
                                        quantity,
                                        "it has no value at x = " + Numbers.format(point[0], 6) + " and y = "
                                                + Numbers.format(point[1], 6) + " m",
                                        "Correct the formula.");
                    }
                    return value;
                }))
                .orElse(Datum.ABSENT);
    }

    private SparseMatrix spread(Mesh mesh, Boundary boundary, ParameterBlock block) {
        int[] own = nodesOf(boundary);
        int[] columns = new int[first.nodeCount()];
        for (int i = 0; i < own.length; i++) {
            columns[own[i]] = block.offset() + i % block.size();
        }
        SparseBuilder spread = new SparseBuilder(mesh.nodeCount(), parameterCount());
        Locator locator = new Locator(first, first.face(Bodies.face(boundary)));
        for (int node : Cells.nodes(mesh.face(Bodies.face(boundary)))) {
            locator.nearest(mesh.point(node))
                    .addRow(node, (row, coarse, weight) -> spread.add(row, columns[coarse], weight));
        }
        return spread.build();
    }
}
