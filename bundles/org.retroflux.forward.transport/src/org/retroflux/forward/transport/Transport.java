package org.retroflux.forward.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.Box;
import org.retroflux.model.Geometry;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Section;
import org.retroflux.model.Sensor;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;

/** A substance that water carries, spreads and breaks down. */
public final class Transport implements Physics {
    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.TRANSPORT;
    }

    @Override
    public boolean predicts(Sensor sensor) {
        return sensor.getLag() == 0;
    }

    @Override
    public List<String> objections(Problem problem) {
        if (!isPlane(problem.root().getGeometry())) {
            return List.of("transport needs a reach, or a polygon or mesh that shows the water from above");
        }
        List<String> objections = new ArrayList<>();
        Water water = problem.root().getWater();
        if (problem.isSteady()) {
            objections.add("transport is modelled over time, and the study is steady");
        }
        if (!problem.root().getDefects().isEmpty()) {
            objections.add("a river takes discharges, but no leaks or other objects");
        }
        if (Elements.ofType(problem.root(), Literals.UNKNOWN).stream().anyMatch(Transport::statesMoreThanBounds)) {
            objections.add("an <unknown> in a river may state only min, max and guess");
        }
        if (water.getDepth() == Quantity.UNKNOWN || water.getVelocityY() == Quantity.UNKNOWN) {
            objections.add("the depth and velocityY of the water must be known");
        }
        if (water.getVelocity() == Quantity.UNKNOWN && water.getVelocityY() != null) {
            objections.add("an unknown velocity must lie along x");
        }
        if (water.getDispersion() == Quantity.UNKNOWN
                && problem.readings().sensors().stream().anyMatch(sensor -> sensor.getMeasures() == Observable.FLUX)) {
            objections.add("a flux cannot be measured where the dispersion is unknown");
        }
        return objections;
    }

    private static boolean statesMoreThanBounds(EObject unknown) {
        return unknown.eClass().getEAllAttributes().stream()
                .filter(unknown::eIsSet)
                .anyMatch(stated -> !List.of("of", "min", "max", "guess").contains(stated.getName()));
    }

    private static boolean isPlane(Geometry geometry) {
        return geometry instanceof MeshedBody
                && !(geometry instanceof Box)
                && !(geometry instanceof Section section && section.isAxisymmetric());
    }

    @Override
    public ForwardModel model(Problem problem) {
        return TransportModel.first(new River(problem));
    }

    @Override
    public Optional<BodyMesh> mesh(CaseFile file) {
        if (!isPlane(file.root().getGeometry())) {
            return Optional.empty();
        }
        CaseMesh mesh = new CaseMesh(file);
        return Optional.of(PlainMesh.of(mesh.mesh(mesh.statedRefinements().orElse(0))));
    }
}
