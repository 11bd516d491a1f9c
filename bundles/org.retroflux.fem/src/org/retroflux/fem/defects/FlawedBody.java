package org.retroflux.fem.defects;

import java.util.List;
import java.util.Optional;
import org.retroflux.fem.Cubature;

/**
 * A steady forward model of a plane body whose unknowns are those of one defect. That defect stands for any number of
 * its kind. Each {@code checkCancelled} is run now and then, and may throw.
 */
public interface FlawedBody {

    /** The defect to look for, with NaN for what is unknown; empty unless all unknowns belong to one defect. */
    Optional<Flaw> sought();

    /** The mesh and its quadrature points. */
    Cubature cubature();

    /** The body without the sought defect, in each of its load cases. Solves; keep the result. */
    List<Background> backgrounds(Runnable checkCancelled);

    /** The readings of all load cases, one after the other, with these flaws in place of the sought defect. */
    double[] readingsWith(List<Flaw> flaws, Runnable checkCancelled);

    /** The readings without the sought defect on a finer mesh; empty if the case fixes its mesh, or that is too dear. */
    Optional<double[]> finerReadings(Runnable checkCancelled);
}
