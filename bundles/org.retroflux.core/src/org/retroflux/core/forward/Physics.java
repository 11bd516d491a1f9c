package org.retroflux.core.forward;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.model.Case;
import org.retroflux.model.Observable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;
import org.retroflux.model.Variation;

/** Builds forward models; contributed to {@code org.retroflux.core.forwardModels}. Keeps no state. */
public interface Physics {
    /** Whether cases of this kind are its concern at all. */
    default boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.HEAT;
    }

    /** Whether this case is its concern. By default, one with cracks, inclusions, leaks or obstacles is not. */
    default boolean models(Case root) {
        return models(root.getPhysics())
                && root.getDefects().isEmpty()
                && root.getCracks().isEmpty();
    }

    /** Whether the case has what it exists for. If not, it is passed over, and its objections are not shown. */
    default boolean concerns(Problem problem) {
        return true;
    }

    /** Whether its models can predict what the sensor reads; by default, the state at a point. */
    default boolean predicts(Sensor sensor) {
        return sensor.getMeasures() == Observable.STATE && sensor.getFace() == null && sensor.getExposure() == null;
    }

    /** Whether its models follow what the case says of an unknown; by default, neither varies nor a factor. */
    default boolean follows(Unknown known) {
        return known.getVaries() == Variation.USUAL && known.getFactor() == null;
    }

    /** Why it cannot model the problem, as clauses in the engineer's words; empty when it can. */
    List<String> objections(Problem problem);

    /**
     * A model at a resolution that suits the sensors and the sampling. Cheap: nothing is solved yet.
     *
     * @throws org.retroflux.core.InputException if the case is faulty in a way that only the physics can tell
     */
    ForwardModel model(Problem problem);

    /**
     * One model of several load cases with the same unknowns and times. Its readings are theirs, one after the other.
     * A physics overrides this where the load cases can share work.
     */
    default ForwardModel together(List<Problem> loadCases) {
        return StackedModel.of(loadCases, loadCases.stream().map(this::model).toList());
    }

    /**
     * The mesh that it would start from for a case, which need be valid only in its geometry; empty if the body is not
     * one that it meshes.
     *
     * @throws org.retroflux.core.InputException if the geometry or its file is faulty
     */
    default Optional<BodyMesh> mesh(CaseFile file) {
        return Optional.empty();
    }
}
