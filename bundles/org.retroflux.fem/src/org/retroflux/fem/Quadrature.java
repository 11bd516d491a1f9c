package org.retroflux.fem;

import java.util.ArrayList;
import java.util.List;

/** A Gauss rule that integrates the product of two of an element's polynomials exactly on a straight cell. */
public final class Quadrature {
    private static final double[][] ABSCISSAE = {
        {-0.5773502691896257, 0.5773502691896257},
        {-0.7745966692414834, 0, 0.7745966692414834},
        {-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526}
    };
    private static final double[][] WEIGHTS = {
        {1, 1},
        {5.0 / 9, 8.0 / 9, 5.0 / 9},
        {0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538}
    };

    private Quadrature() {}

    /** One point of a rule, with its weight in the reference cell. */
    public record Point(Element.Basis basis, double weight) {}

    /** The rule of a cube is a product of lines, and that of a simplex the cube's, collapsed. */
    public static List<Point> of(Element element) {
        Shape shape = element.shape();
        int rule = shape == Shape.TETRAHEDRON ? element.order() : element.order() - 1;
        int perAxis = WEIGHTS[rule].length;
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < Math.pow(perAxis, shape.dimension()); index++) {
            double[] place = new double[shape.dimension()];
            double weight = 1;
            double room = 1;
            for (int axis = 0, rest = index; axis < place.length; axis++, rest /= perAxis) {
                place[axis] = room * (1 + ABSCISSAE[rule][rest % perAxis]) / 2;
                weight *= room * WEIGHTS[rule][rest % perAxis] / 2;
                room -= shape.isSimplex() ? place[axis] : 0;
            }
            points.add(new Point(element.at(place), weight));
        }
        return points;
    }
}
