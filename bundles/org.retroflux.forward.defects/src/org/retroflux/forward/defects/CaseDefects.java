package org.retroflux.forward.defects;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.Defect;
import org.retroflux.model.Estimable;
import org.retroflux.model.Inclusion;
import org.retroflux.model.Obstacle;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Elements;

/** The defects of a case as flaws. Each of their unknowns is one parameter. Immutable. */
final class CaseDefects {

    /** Without a guess, a radius starts as this share of the root of the body's area. */
    private static final double FIRST_RADIUS = 0.05;

    private final Problem problem;
    private final List<UnknownQuantity> unknowns;

    CaseDefects(Problem problem) {
        this.problem = problem;
        unknowns = problem.unknowns();
    }

    List<ParameterBlock> blocks() {
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> new ParameterBlock(unknowns.get(i), ParameterBlock.Shape.OBJECT, i, 1))
                .toList();
    }

    List<Output> outputs() {
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> new Output(
                        unknowns.get(i).name(), measure(unknowns.get(i).attribute()), i))
                .toList();
    }

    private static Measure measure(EAttribute attribute) {
        return switch (attribute.getName()) {
            case "radius" -> Positions.RADIUS;
            case "velocityX" -> Positions.VELOCITY_X;
            case "velocityY" -> Positions.VELOCITY_Y;
            default -> new Measure(attribute.getName(), "Centre along " + attribute.getName(), "m");
        };
    }

    /** Throws an {@code InputException} for a defect whose stated centre is not in the body. */
    void requireInside(PlaneBody body) {
        for (Defect defect : problem.root().getDefects()) {
            Ellipse shape = shape(defect, blank());
            if (Double.isFinite(shape.x() + shape.y())) {
                body.locate(problem.file(), new double[] {shape.x(), shape.y(), 0}, defect, Literals.DEFECT__X);
            }
        }
    }

    /** A small defect at rest in the middle of the body, where the case has no guess. */
    double[] guess(Cubature cubature) {
        double[] weights = cubature.samples().weights();
        double area = Arrays.stream(weights).sum();
        Function<IntToDoubleFunction, Double> mean = coordinate -> IntStream.range(0, weights.length)
                        .mapToDouble(point -> weights[point] * coordinate.applyAsDouble(point))
                        .sum()
                / area;
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.clamp(
                        !Double.isNaN(unknown.guess())
                                ? unknown.guess()
                                : switch (unknown.attribute().getName()) {
                                    case "x" -> mean.apply(cubature::x);
                                    case "y" -> mean.apply(cubature::y);
                                    case "radius" -> FIRST_RADIUS * Math.sqrt(area);
                                    default -> 0;
                                }))
                .toArray();
    }

    /** A change of a parameter that is small beside what the flaw and the cells resolve, and large beside rounding. */
    double smallChange(int index, double[] parameters, double cellSize) {
        UnknownQuantity unknown = unknowns.get(index);
        return unknown.unit().equals("m")
                ? 1e-4
                        * Math.min(
                                cellSize,
                                shape((Defect) unknown.element(), parameters).minorRadius())
                : Math.abs(parameters[index]) + 1; // the equations are linear in a velocity
    }

    List<Flaw> flaws(double[] parameters) {
        return problem.root().getDefects().stream()
                .map(defect -> flaw(defect, parameters))
                .toList();
    }

    /** The defects without unknowns, and then these. */
    List<Flaw> knownAnd(List<Flaw> others) {
        Stream<Flaw> known = problem.root().getDefects().stream()
                .filter(defect -> Elements.unknownQuantities(defect).isEmpty())
                .map(defect -> flaw(defect, blank()));
        return Stream.concat(known, others.stream()).toList();
    }

    Optional<Flaw> sought() {
        List<Estimable> elements =
                unknowns.stream().map(UnknownQuantity::element).distinct().toList();
        return elements.size() == 1 ? Optional.of(flaw((Defect) elements.getFirst(), blank())) : Optional.empty();
    }

    private double[] blank() {
        return unknowns.stream().mapToDouble(unknown -> Double.NaN).toArray();
    }

    private Flaw flaw(Defect defect, double[] parameters) {
        Ellipse shape = shape(defect, parameters);
        return switch (defect) {
            case Inclusion inclusion -> new Flaw.Inclusion(shape, inclusion.getConductivity(), inclusion.isInert());
            case Obstacle obstacle ->
                new Flaw.Obstacle(shape, Objects.requireNonNullElse(obstacle.getPermeability(), 0.0));
            default ->
                new Flaw.Leak(
                        shape,
                        value(defect, Literals.LEAK__VELOCITY_X, parameters),
                        value(defect, Literals.LEAK__VELOCITY_Y, parameters));
        };
    }

    private Ellipse shape(Defect defect, double[] parameters) {
        return new Ellipse(
                value(defect, Literals.DEFECT__X, parameters).applyAsDouble(0, 0),
                value(defect, Literals.DEFECT__Y, parameters).applyAsDouble(0, 0),
                value(defect, Literals.DEFECT__RADIUS, parameters).applyAsDouble(0, 0),
                Objects.requireNonNullElse(defect.getAspect(), 1.0),
                Math.toRadians(defect.getAngle()));
    }

    private DoubleBinaryOperator value(Defect defect, EAttribute attribute, double[] parameters) {
        for (int i = 0; i < unknowns.size(); i++) {
            if (unknowns.get(i).element() == defect && unknowns.get(i).attribute() == attribute) {
                double value = parameters[i];
                return (x, y) -> value;
            }
        }
        return CaseLaws.ofPlace(problem, defect, attribute);
    }
}
