package org.retroflux.inverse.crack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.fem.steady.Segment;

/**
 * The unit disc with the fluxes x and y, solved without the forward model: a complex potential in powers of z and of
 * each crack's ζ is fitted so that its stream function is right on the circle and constant on each crack.
 */
public final class UnitDisc {
    public static final Segment CRACK = new Segment(0.1, 0.2, 0.5, 0.4);
    public static final String SOUGHT =
            "<crack name='one' startX='unknown' startY='unknown' endX='unknown' endY='unknown'>%s</crack>";

    private static final int POWERS = 24;
    private static final int POINTS = 128;
    private static final int SENSORS = 64;

    private UnitDisc() {}

    /** The temperatures at 64 even places for the flux x, and then for the flux y. */
    public static double[] readings(Segment... cracks) {
        int lines = cracks.length + 1;
        DMatrixRMaj matrix = new DMatrixRMaj(POINTS * lines, (2 * POWERS + 1) * lines);
        DMatrixRMaj stream = new DMatrixRMaj(matrix.numRows, 2);
        for (int row = 0; row < matrix.numRows; row++) {
            int line = row / POINTS;
            Complex unit = new Complex(0, 2 * Math.PI * (row + 0.5) / POINTS).exp();
            Complex z = line == 0
                    ? unit
                    : new Complex(cracks[line - 1].x(unit.getReal()), cracks[line - 1].y(unit.getReal()));
            List<Complex> terms = terms(cracks, z, line - 1, unit);
            for (int column = 0; column < terms.size(); column++) {
                matrix.set(row, column, terms.get(column).getImaginary());
            }
            matrix.set(row, terms.size() + line, 1);
            stream.set(row, 0, line == 0 ? z.getImaginary() : 0);
            stream.set(row, 1, line == 0 ? -z.getReal() : 0);
        }
        DMatrixRMaj amounts = new DMatrixRMaj(matrix.numCols, 2);
        CommonOps_DDRM.solve(matrix, stream, amounts);
        return IntStream.range(0, 2 * SENSORS)
                .mapToDouble(i -> {
                    List<Complex> terms =
                            terms(cracks, new Complex(0, 2 * Math.PI * i / SENSORS).exp(), -1, Complex.ZERO);
                    return IntStream.range(0, terms.size())
                            .mapToDouble(k -> terms.get(k).getReal() * amounts.get(k, i / SENSORS))
                            .sum();
                })
                .toArray();
    }

    private static List<Complex> terms(Segment[] cracks, Complex z, int own, Complex ownZeta) {
        List<Complex> bases = new ArrayList<>(List.of(z));
        for (int i = 0; i < cracks.length; i++) {
            Complex w = new Complex(
                            cracks[i].along(z.getReal(), z.getImaginary()),
                            cracks[i].across(z.getReal(), z.getImaginary()))
                    .divide(cracks[i].length() / 2);
            bases.add((i == own
                            ? ownZeta
                            : w.add(w.subtract(1).sqrt().multiply(w.add(1).sqrt())))
                    .reciprocal());
        }
        return bases.stream()
                .flatMap(base -> Stream.iterate(base, base::multiply).limit(POWERS))
                .flatMap(power -> Stream.of(power, power.multiplyPlusI()))
                .toList();
    }

    /** The case with such readings, and a load case for each of the fluxes "x" and "y" that is named. */
    public static CaseFile of(double[] readings, String cracks, String... fluxes) {
        String loads = Stream.of(fluxes)
                .map(flux ->
                        "<loadCase name='F'><boundary name='surface' flux='F'/><scan name='T' column='F' radius='1' angle='0 to 354.375 by 5.625'/></loadCase>"
                                .replace("F", flux))
                .collect(Collectors.joining());
        return Trials.withReadings(
                """
                <disc><layer material="unit" thickness="1"/></disc>
                <material name="unit" conductivity="1"/>
                <study steady="true"/>
                """ + cracks + loads, i -> (i < SENSORS ? "x " : "y ") + (i % SENSORS + 1), readings);
    }
}
