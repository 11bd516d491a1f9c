package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.SolverException;
import org.retroflux.fem.steady.Segment;
import org.retroflux.forward.crack.WholeBody.Trace;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** The field of a body with insulating cracks: their openings, plus a part that is smooth throughout the body. */
final class CrackedField {
    private final List<Segment> cracks;
    private final double[] amounts;
    private final Trace smooth;

    /** Finds the amounts of the openings with which nothing crosses a crack. */
    CrackedField(Trace intact, List<Coupling> couplings) {
        cracks = couplings.stream().map(Coupling::crack).toList();
        List<Trace> echoes = couplings.stream()
                .flatMap(coupling -> coupling.echoes().stream())
                .toList();
        int size = echoes.size();
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        DMatrixRMaj crossing = new DMatrixRMaj(size, 1);
        for (int row = 0; row < size; row++) {
            int own = row / Openings.MODES;
            Segment crack = cracks.get(own);
            double place = Math.cos(Openings.angle(row % Openings.MODES));
            ToDoubleFunction<Trace> slope = couplings.get(own).slopes().get(row % Openings.MODES);
            crossing.set(row, -slope.applyAsDouble(intact));
            for (int other = 0; other < cracks.size(); other++) {
                double[] direct = other == own
                        ? Openings.across(crack, row % Openings.MODES)
                        : Openings.at(
                                        cracks.get(other),
                                        crack.x(place),
                                        crack.y(place),
                                        crack.normalX(),
                                        crack.normalY())
                                .slopes();
                for (int m = 0; m < Openings.MODES; m++) {
                    int column = other * Openings.MODES + m;
                    matrix.set(row, column, direct[m] + slope.applyAsDouble(echoes.get(column)));
                }
            }
        }
        amounts = new double[size];
        if (size > 0 && !CommonOps_DDRM.solve(matrix, crossing, DMatrixRMaj.wrap(size, 1, amounts))) {
            throw new SolverException("The equations of the cracks are singular.");
        }
        smooth = new Trace(intact.values().clone(), intact.slopes().clone());
        for (int i = 0; i < size; i++) {
            Matrices.add(amounts[i], echoes.get(i).values(), smooth.values());
            Matrices.add(amounts[i], echoes.get(i).slopes(), smooth.slopes());
        }
    }

    Trace smooth() {
        return smooth;
    }

    /** The sum of what is picked from the openings at a point, with slopes along a unit vector. */
    double singular(double x, double y, double alongX, double alongY, Function<Openings, double[]> pick) {
        double[] terms = cracks.stream()
                .flatMapToDouble(crack -> Arrays.stream(pick.apply(Openings.at(crack, x, y, alongX, alongY))))
                .toArray();
        return Vectors.dot(amounts, terms);
    }
}
