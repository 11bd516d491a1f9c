package org.retroflux.fem.defects;

import java.util.Arrays;
import org.retroflux.fem.Cubature;
import org.retroflux.numerics.optimise.Vectors;

/**
 * How much of each quadrature point a patch covers. The outline is blurred over one cell, so that what the patch does
 * varies smoothly with its place and size, and depends little on how it cuts the cells.
 *
 * @param shares from 0 outside to 1 inside
 * @param widths of the blurred band, in m
 */
public record Coverage(double[] shares, double[] widths) {

    /** The variance of the blur, in squared widths. */
    private static final double VARIANCE = 1.0 / 28;

    /** An ellipse, whose band narrows if the cells are too large for it. The blur keeps its area. */
    public static Coverage of(Cubature cubature, Ellipse shape) {
        double[] shares = new double[cubature.size()];
        double[] widths = new double[shares.length];
        double meanRadius = Math.sqrt(shape.area() / Math.PI);
        for (int point = 0; point < shares.length; point++) {
            double cell = cubature.cellSize(point);
            if (shape.isNear(cubature.x(point), cubature.y(point), cell) && meanRadius > 0) {
                double width = cell * shape.minorRadius() / Math.hypot(cell, shape.minorRadius());
                double distance =
                        shape.offset(cubature.x(point), cubature.y(point)).distance();
                shares[point] = step(distance / width + VARIANCE * width / (2 * meanRadius));
                widths[point] = width;
            }
        }
        return new Coverage(shares, widths);
    }

    /** Where a function of the nodes is negative. */
    public static Coverage below(Cubature cubature, double[] level) {
        double[] shares = cubature.evaluate(Cubature.Factor.VALUE, level);
        double[] alongX = cubature.evaluate(Cubature.Factor.ALONG_X, level);
        double[] alongY = cubature.evaluate(Cubature.Factor.ALONG_Y, level);
        double[] widths = new double[shares.length];
        Arrays.setAll(widths, cubature::cellSize);
        Arrays.setAll(
                shares, point -> step(shares[point] / (Math.hypot(alongX[point], alongY[point]) * widths[point])));
        return new Coverage(shares, widths);
    }

    /** Shares whose integral is exactly the area of the ellipse, however small that is beside the cells. */
    public static double[] conserving(Cubature cubature, Ellipse shape) {
        double[] shares = new double[cubature.size()];
        for (int point = 0; point < shares.length; point++) {
            double width = cubature.cellSize(point);
            if (shape.isNear(cubature.x(point), cubature.y(point), width)) {
                shares[point] =
                        step(shape.offset(cubature.x(point), cubature.y(point)).distance() / width);
            }
        }
        double area = Vectors.dot(shares, cubature.samples().weights());
        Arrays.setAll(shares, point -> area > 0 ? shares[point] * shape.area() / area : 0);
        return shares;
    }

    /** Falls from 1 at −½ to 0 at ½, with two continuous derivatives. */
    private static double step(double distance) {
        if (!(distance < 0.5)) {
            return 0;
        }
        double depth = Math.min(0.5 - distance, 1);
        return Math.min(depth * depth * depth * (10 + depth * (6 * depth - 15)), 1);
    }
}
