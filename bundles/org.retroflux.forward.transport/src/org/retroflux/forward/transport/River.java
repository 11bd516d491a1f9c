package org.retroflux.forward.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.meshing.MeshingException;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.ReachGrid;
import org.retroflux.model.Boundary;
import org.retroflux.model.Discharge;
import org.retroflux.model.ElementOrder;
import org.retroflux.model.Reach;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Water;
import org.retroflux.model.query.Bodies;

/** A case of transport, whatever the resolution: its meshes, and where its unknowns stand among the parameters. */
final class River {
    /** What may be unknown about the water. Each is then one number for the whole river. */
    static final List<EAttribute> PROPERTIES = List.of(
            Literals.WATER__VELOCITY,
            Literals.WATER__FLOW_RATE,
            Literals.WATER__DISPERSION,
            Literals.WATER__CROSS_DISPERSION,
            Literals.WATER__DECAY);

    private final Problem problem;
    private final CaseMesh meshes;
    private final List<ParameterBlock> blocks = new ArrayList<>();

    River(Problem problem) {
        this.problem = problem;
        meshes = new CaseMesh(problem.file());
        int offset = 0;
        for (UnknownQuantity unknown : problem.unknowns()) {
            blocks.add(block(unknown, offset));
            offset += blocks.getLast().size();
        }
    }

    /** Where there may be several discharges of a kind, each block holds the values of one after the other. */
    private ParameterBlock block(UnknownQuantity unknown, int offset) {
        int count = unknown.element() instanceof Discharge discharge ? discharge.getAtMost() : 1;
        if (unknown.attribute() == Literals.DISCHARGE__RATE || unknown.element() instanceof Boundary) {
            ParameterBlock.Shape shape = count == 1 ? ParameterBlock.Shape.HISTORY : ParameterBlock.Shape.OBJECT;
            return new ParameterBlock(notNegative(unknown), shape, offset, count * times().length);
        }
        if (unknown.element() instanceof Discharge) {
            return new ParameterBlock(unknown, ParameterBlock.Shape.OBJECT, offset, count);
        }
        return new ParameterBlock(notNegative(unknown), ParameterBlock.Shape.FIELD, offset, 1);
    }

    /** A known velocity may point upstream, and noise may take a logged concentration below 0; an estimate may not. */
    private UnknownQuantity notNegative(UnknownQuantity unknown) {
        if (!(unknown.max() > 0)) {
            throw problem.file().error(unknown.element(), unknown.attribute(), "its max is not above 0", "Raise it.");
        }
        return new UnknownQuantity(
                unknown.element(), unknown.attribute(), Math.max(unknown.min(), 0), unknown.max(), unknown.guess());
    }

    Problem problem() {
        return problem;
    }

    Water water() {
        return problem.root().getWater();
    }

    double[] times() {
        return problem.readings().times();
    }

    boolean isMixed() {
        return Bodies.isMixed(problem.root().getGeometry());
    }

    List<ParameterBlock> blocks() {
        return List.copyOf(blocks);
    }

    /** The parameters of a quantity; empty unless it is unknown. */
    Optional<ParameterBlock> block(EObject element, EAttribute quantity) {
        return blocks.stream()
                .filter(block ->
                        block.unknown().element() == element && block.unknown().attribute() == quantity)
                .findFirst();
    }

    /** The {@link #PROPERTIES} that are unknown. */
    List<ParameterBlock> unknownProperties() {
        return PROPERTIES.stream()
                .flatMap(each -> block(water(), each).stream())
                .toList();
    }

    /** The value of a constant, known or not, for one of the element's kind; empty if the case does not state it. */
    Optional<Double> value(EObject element, EAttribute quantity, int which, double[] parameters) {
        return block(element, quantity)
                .map(block -> parameters[block.offset() + which])
                .or(() -> problem.law(element, quantity).map(law -> law.at(0, 0, 0)));
    }

    /** The boundaries whose concentration is given or sought. */
    List<Boundary> heldBoundaries() {
        return problem.root().getBoundaries().stream()
                .filter(boundary -> boundary.getConcentration() != null)
                .toList();
    }

    List<Cells> face(Mesh mesh, Boundary boundary) {
        return mesh.face(meshes.face(boundary));
    }

    Fineness firstFineness() {
        int stated = meshes.statedRefinements().orElse(0);
        return new Fineness(0, stated, isMixed() ? 0 : stated);
    }

    /** What the case leaves to be refined. */
    List<Fineness.Direction> refinable() {
        if (meshes.statedRefinements().isPresent()) {
            return List.of(Fineness.Direction.TIME);
        }
        if (!(problem.root().getGeometry() instanceof Reach)) {
            return List.of(Fineness.Direction.TIME, Fineness.Direction.BOTH);
        }
        return isMixed()
                ? List.of(Fineness.Direction.TIME, Fineness.Direction.ALONG)
                : List.of(Fineness.Direction.TIME, Fineness.Direction.ALONG, Fineness.Direction.ACROSS);
    }

    Mesh mesh(Fineness fineness) {
        if (problem.root().getGeometry() instanceof Reach reach) {
            ReachGrid first = ReachGrid.of(reach);
            ReachGrid grid =
                    new ReachGrid(reach, first.along() << fineness.along(), first.across() << fineness.across());
            try {
                return Refinement.toOrder(grid.mesh(), reach.getOrder() == ElementOrder.LINEAR ? 1 : 2);
            } catch (MeshingException e) {
                throw problem.file().error(reach, Literals.MESHED_BODY__REFINEMENTS, e.getMessage(), e.remedy());
            }
        }
        Mesh mesh = meshes.mesh(fineness.along());
        if (mesh.dimension() != 2) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__GEOMETRY,
                            "the mesh has three dimensions",
                            "Mesh the water as seen from above, in the plane z = 0.");
        }
        return mesh;
    }
}
