package org.retroflux.core.forward;

import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;

/**
 * A history that a forward model computes at the times of the problem.
 *
 * @param subject the name of the boundary or source
 * @param block the index of the parameter block that this output repeats, whose bounds it shares; -1 if it is derived
 */
public record Output(String subject, Measure measure, int block) {
    /** The output as a result. */
    public History history(double[] times, Band values) {
        return new History(subject, measure, times, values);
    }
}
