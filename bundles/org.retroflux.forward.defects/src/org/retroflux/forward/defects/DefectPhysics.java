package org.retroflux.forward.defects;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.Box;
import org.retroflux.model.Case;
import org.retroflux.model.Defect;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Section;
import org.retroflux.model.query.Features;

/** A steady physics in a plane whose only unknowns are those of its defects. Load cases share the mesh. */
public abstract class DefectPhysics implements Physics {

    /** The equations of one load case. */
    protected abstract Equations equations(PlaneBody body, Problem loadCase);

    /** Why these equations do not hold for a problem, as clauses in the engineer's words. */
    protected abstract List<String> ownObjections(Problem problem);

    @Override
    public final List<String> objections(Problem problem) {
        if (!isPlane(problem.root())) {
            return List.of("the body must be a plane section that is not axisymmetric");
        }
        Stream<String> unknown = problem.unknowns().stream()
                .filter(quantity -> !(quantity.element() instanceof Defect))
                .map(quantity -> quantity.label() + " must be known, since only the places, sizes and velocities of "
                        + "inclusions, leaks and obstacles are estimated in such a case");
        Stream<String> foreign = Stream.of(
                        Literals.CASE__CRACKS,
                        Literals.CASE__INTERFACES,
                        Literals.CASE__UNCERTAIN_INPUTS,
                        Literals.CASE__DISCHARGES)
                .filter(problem.root()::eIsSet)
                .map(list -> "a flow, or a body with inclusions or leaks, cannot also have an element <"
                        + Features.elementName(list.getEReferenceType()) + ">");
        return Stream.of(unknown, foreign, ownObjections(problem).stream())
                .flatMap(part -> part)
                .toList();
    }

    private static boolean isPlane(Case root) {
        return root.getGeometry() instanceof MeshedBody body
                && !(body instanceof Box)
                && !(body instanceof Section section && section.isAxisymmetric());
    }

    @Override
    public final ForwardModel model(Problem problem) {
        return together(List.of(problem));
    }

    @Override
    public final ForwardModel together(List<Problem> loadCases) {
        return new DefectModel(
                this, loadCases, PlaneBody.of(loadCases.getFirst().stated()));
    }

    @Override
    public final Optional<BodyMesh> mesh(CaseFile file) {
        if (!models(file.root()) || !isPlane(file.root())) {
            return Optional.empty();
        }
        CaseMesh mesh = PlaneBody.evenMesh(file);
        return Optional.of(PlainMesh.of(mesh.mesh(mesh.statedRefinements().orElse(0))));
    }
}
