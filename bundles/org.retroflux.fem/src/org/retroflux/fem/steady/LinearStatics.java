package org.retroflux.fem.steady;

import java.util.List;

/** A forward model on a mesh that can show its equations if they are steady and linear in the state. */
public interface LinearStatics {
    /** Why they are not, as clauses in the engineer's words; empty if they are. */
    List<String> whyNotLinear();

    /** The equations on this model's mesh, unless {@link #whyNotLinear} has a reason. Assembles; keep the result. */
    LinearBody linearBody();
}
