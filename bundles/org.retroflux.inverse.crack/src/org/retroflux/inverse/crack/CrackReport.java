package org.retroflux.inverse.crack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.Warning;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Table;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.steady.Segment;
import org.retroflux.model.query.Cracks;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** A crack as datasets, drawn over its body. */
public final class CrackReport {
    private static final Measure LENGTH = new Measure("length", "Length", "m");
    private static final Measure ANGLE = new Measure("angle", "Angle from the x axis", "°");
    private static final int POINTS = 11;

    private final Optional<BodyMesh> body;

    public CrackReport(InverseProblem problem) {
        body = Retroflux.mesh(problem.problem().file());
    }

    /** What stands for a crack that was not found. */
    public List<Dataset> none(String name) {
        return List.of(Positions.none(name, 2, body), new Outline(name, List.of(), body));
    }

    public static Warning noEvidence(String name) {
        return new Warning(
                "no-evidence",
                "The readings hold no evidence of crack \"" + name
                        + "\": they are explained as well without it. A crack that is short, or lies along the flow, leaves no trace; a load case that drives the flow another way would show the second kind.");
    }

    /** A crack from a method that does not say how sure it is. */
    public List<Dataset> found(String name, Segment crack) {
        double[][] absent = new double[4][4];
        Arrays.stream(absent).forEach(row -> Arrays.fill(row, Double.NaN));
        return found(name, crack, absent);
    }

    /**
     * Its centre, its line and its tips.
     *
     * @param covariance of the four coordinates, in m²
     */
    public List<Dataset> found(String name, Segment crack, double[][] covariance) {
        double[] centre = new double[4];
        Arrays.setAll(centre, i -> between(covariance, moved(0, 1 - i / 2, i / 2), moved(0, 1 - i % 2, i % 2)));
        double[] stretch = {-crack.normalY(), crack.normalX(), crack.normalY(), -crack.normalX()};
        double[] turn = {-crack.normalX(), -crack.normalY(), crack.normalX(), crack.normalY()};
        double degrees = Math.toDegrees(crack.angle());
        List<Positions.Property> properties = List.of(
                new Positions.Property(LENGTH, band(crack.length(), deviation(covariance, stretch))),
                new Positions.Property(
                        ANGLE,
                        band(
                                degrees - 180 * Math.rint(degrees / 180),
                                Math.toDegrees(deviation(covariance, turn) / crack.length()))));
        Band tips = Band.gaussian(
                crack.tips(),
                IntStream.range(0, 4)
                        .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                        .toArray());
        return List.of(
                new Positions(name, new Points(2, new double[] {crack.x(0), crack.y(0), 0}), centre, properties, body),
                new Outline(name, List.of(line(crack, covariance)), body),
                new Table(
                        name,
                        "tips",
                        "The tips of crack \"" + name + "\"",
                        Cracks.TIPS.stream().map(EAttribute::getName).toList(),
                        List.of(
                                new Table.Column("estimate", "m", tips.estimate()),
                                new Table.Column("lower", "m", tips.lower()),
                                new Table.Column("upper", "m", tips.upper()))));
    }

    private static Outline.Line line(Segment crack, double[][] covariance) {
        Points points = shifted(crack, place -> 0);
        if (Double.isNaN(covariance[0][0])) {
            return new Outline.Line(points, false);
        }
        DoubleUnaryOperator width =
                place -> Band.COVERAGE_FACTOR * deviation(covariance, moved(place, crack.normalX(), crack.normalY()));
        return new Outline.Line(
                points, false, shifted(crack, place -> -width.applyAsDouble(place)), shifted(crack, width));
    }

    private static Points shifted(Segment crack, DoubleUnaryOperator shift) {
        return new Points(
                2,
                IntStream.range(0, POINTS)
                        .mapToDouble(i -> 2.0 * i / (POINTS - 1) - 1)
                        .flatMap(place -> DoubleStream.of(
                                crack.x(place) + shift.applyAsDouble(place) * crack.normalX(),
                                crack.y(place) + shift.applyAsDouble(place) * crack.normalY(),
                                0))
                        .toArray());
    }

    /** How far each coordinate moves a place on the crack along a vector. */
    private static double[] moved(double place, double alongX, double alongY) {
        double share = (1 + place) / 2;
        return new double[] {(1 - share) * alongX, (1 - share) * alongY, share * alongX, share * alongY};
    }

    private static double between(double[][] covariance, double[] one, double[] other) {
        return Vectors.dot(one, Matrices.times(covariance, other));
    }

    private static double deviation(double[][] covariance, double[] gradient) {
        return Math.sqrt(Math.max(between(covariance, gradient, gradient), 0));
    }

    private static Band band(double value, double deviation) {
        return Band.gaussian(new double[] {value}, new double[] {deviation});
    }
}
