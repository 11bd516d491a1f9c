package org.retroflux.core.forward;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;

/** Builds forward models; contributed to {@code org.retroflux.core.forwardModels}. Keeps no state. */
public interface Physics {
    /** Why it cannot model the problem, as clauses in the engineer's words; empty when it can. */
    List<String> objections(Problem problem);

    /**
     * A model at a resolution that suits the sensors and the sampling. Cheap: nothing is solved yet.
     *
     * @throws org.retroflux.core.InputException if the case is faulty in a way that only the physics can tell
     */
    ForwardModel model(Problem problem);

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
