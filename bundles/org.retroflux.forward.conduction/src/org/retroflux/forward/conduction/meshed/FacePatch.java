package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Points of a face. One with a given temperature is tied to it by a coefficient so large that the difference is about
 * 1e-8 of those in the body. That needs no special rows, and its inflow is the consistent flux through the face.
 */
final class FacePatch extends Patch {
    private final FaceCondition face;
    private final FaceCondition[] local;
    private final Mesh mesh;
    private final double tie;
    private final Optional<MeasuredSurface> measured;

    /** The measured temperature at each point; none if the exchange follows the computed one. */
    private final List<DoubleUnaryOperator> surface;

    /** The coefficient {@code tie} is in W/(m²·K). */
    FacePatch(Samples samples, FaceCondition face, Mesh mesh, double tie, Optional<MeasuredSurface> measured) {
        super(samples, face.acting());
        this.face = face;
        this.mesh = mesh;
        this.tie = tie;
        this.measured = measured;
        surface = measured.map(known -> known.at(samples)).orElse(List.of());
        local = new FaceCondition[samples.size()];
        boolean variesAcross = face.through(0, 0) != face;
        Arrays.setAll(local, point -> variesAcross ? face.through(coordinate(point, 1), coordinate(point, 2)) : face);
    }

    FaceCondition face() {
        return face;
    }

    /** The condition at a point, whose laws still take its x. */
    FaceCondition face(int point) {
        return local[point];
    }

    /** The same face at other points. */
    FacePatch at(Samples others) {
        return new FacePatch(others, face, mesh, tie, measured);
    }

    /** Whether all that it reports is a straight line in the temperature, and the same one at all its points. */
    boolean isEven() {
        return face.isAffine()
                && !face.isHeld()
                && measured.isEmpty()
                && face.fluid().isStated() == face.htc().isStated()
                && face.stated().stream()
                        .noneMatch(value -> value.isUnknown()
                                || Stream.of(Variable.POSITION, Variable.Y, Variable.Z)
                                        .anyMatch(value::dependsOn));
    }

    @Override
    boolean changes() {
        return measured.isPresent() || super.changes();
    }

    @Override
    boolean isAffine() {
        return face.isAffine() || measured.isPresent();
    }

    @Override
    boolean isLinear() {
        return face.isHeld() || (isAffine() && !face.htc().isUnknown());
    }

    @Override
    boolean isInvariant() {
        return face.isHeld()
                || measured.isPresent()
                || (isLinear() && !face.htc().dependsOn(Variable.TIME));
    }

    @Override
    double inflow(int point, double time, double temperature, double[] unknowns) {
        return face.isHeld()
                ? tie * (held(point, time, unknowns) - temperature)
                : local[point].inflow(
                        time,
                        surface.isEmpty() ? temperature : surface.get(point).applyAsDouble(time),
                        coordinate(point, 0),
                        unknowns);
    }

    /** Interpolated from the nodes: the elements must be able to match it, or the tie would magnify the difference. */
    private double held(int point, double time, double[] unknowns) {
        CaseValue stated = face.temperature();
        return stated.isUnknown() ? unknowns[stated.unknown()] * known(point, time) : known(point, time);
    }

    private double known(int point, double time) {
        Law law = face.temperature().known();
        if (law.variables().isEmpty()) {
            return law.at(0, 0, 0);
        }
        SparseMatrix values = samples().values();
        double[] places = mesh.coordinates();
        double sum = 0;
        for (int at = values.starts()[point]; at < values.starts()[point + 1]; at++) {
            int x = 3 * values.indices()[at];
            sum += values.values()[at] * law.at(time, 0, places[x], places[x + 1], places[x + 2]);
        }
        return sum;
    }

    @Override
    double slope(int point, double time, double temperature, double[] unknowns) {
        if (measured.isPresent()) {
            return 0;
        }
        return face.isHeld() ? -tie : local[point].slope(time, temperature, coordinate(point, 0), unknowns);
    }

    @Override
    double sensitivity(int point, int unknown, double time, double temperature, double[] unknowns) {
        FaceCondition here = local[point];
        CaseValue term = here.htc().unknown() == unknown
                ? here.htc()
                : here.fluid().unknown() == unknown
                        ? here.fluid()
                        : here.incident().unknown() == unknown ? here.incident() : here.flux();
        return face.isHeld()
                ? tie * known(point, time)
                : here.sensitivity(term, time, temperature, coordinate(point, 0), unknowns);
    }
}
