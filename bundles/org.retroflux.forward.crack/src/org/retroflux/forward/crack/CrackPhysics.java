package org.retroflux.forward.crack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.Problem;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Observables;

/** Steady conduction and waves around straight cracks in a plane body of one material. */
public final class CrackPhysics implements Physics {
    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.HEAT || kind == PhysicsKind.ELECTRIC || kind == PhysicsKind.WAVES;
    }

    @Override
    public boolean models(Case root) {
        return root.getPhysics() == PhysicsKind.WAVES || !root.getCracks().isEmpty();
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return Observables.isAtPoint(sensor) && sensor.getExposure() == null;
    }

    @Override
    public List<String> objections(Problem problem) {
        Case root = problem.root();
        List<String> objections = new ArrayList<>();
        problem.unknowns().stream()
                .filter(unknown -> !(unknown.element() instanceof Crack))
                .forEach(unknown -> objections.add(unknown.label() + " must be known where a crack is modelled"));
        Stream.of(root.getSources(), root.getDefects(), root.getInterfaces(), root.getUncertainInputs())
                .flatMap(List::stream)
                .forEach(element -> objections.add(Elements.label(element) + " cannot be modelled beside a crack"));
        if (!(root.getGeometry() instanceof MeshedBody)) {
            objections.add("waves are measured on the outline of a plane body");
        }
        if (root.getPhysics() == PhysicsKind.WAVES) {
            if (!root.getBoundaries().isEmpty() || root.getCracks().size() > 1) {
                objections.add("waves are modelled around one crack in an open medium, without boundaries");
            }
        } else if (!root.getBoundaries().stream().allMatch(CrackPhysics::isLinear)) {
            objections.add(
                    "beside a crack, a face may neither radiate, nor have lost wall, nor a load that depends on T");
        }
        return objections;
    }

    private static boolean isLinear(Boundary face) {
        return face.getEmissivity() == null
                && face.getWallLoss() == null
                && Stream.of(face.getFlux(), face.getHtc())
                        .noneMatch(load ->
                                load instanceof Law law && law.variables().contains(Variable.TEMPERATURE));
    }

    @Override
    public ForwardModel model(Problem problem) {
        CaseMesh mesh = new CaseMesh(problem.file());
        return problem.root().getPhysics() == PhysicsKind.WAVES
                ? new WaveModel(problem, mesh)
                : new ConductingModel(problem, mesh);
    }
}
