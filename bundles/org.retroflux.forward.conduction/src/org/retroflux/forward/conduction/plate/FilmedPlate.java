package org.retroflux.forward.conduction.plate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.Boundary;
import org.retroflux.model.Box;
import org.retroflux.model.InitialState;
import org.retroflux.model.Layer;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;

/**
 * A case that falls apart into ripples: a linear plate that is alike all over, with an unknown flux on one side.
 *
 * @param boundary the one with the unknown
 * @param initial the temperature at the start in °C
 */
public record FilmedPlate(Problem problem, Picture picture, Boundary boundary, double initial) {
    static final List<String> SIDES = List.of("front", "back");

    /** The model of a problem that is such a case. A body that states its mesh is left to the finite elements. */
    public static Optional<ForwardModel> model(Problem problem) {
        if (!(problem.root().getGeometry() instanceof Box box)
                || box.getElementSize() != null
                || box.getRefinements() != null
                || problem.isSteady()
                || problem.unknowns().size() != 1
                || !(problem.unknowns().getFirst().element() instanceof Boundary boundary)
                || !isFluxOverASide(problem, boundary)
                || !isLinearAndAlikeAllOver(problem, box)) {
            return Optional.empty();
        }
        InitialState stated = problem.root().getInitial();
        Law initial = stated == null
                ? new Constant(problem.meanFirstReading())
                : problem.law(stated, Literals.INITIAL_STATE__TEMPERATURE).orElseThrow();
        return Picture.of(problem.readings(), box)
                .filter(picture -> initial.variables().isEmpty())
                .filter(picture -> picture.depth() >= 0 && picture.depth() <= thickness(box) * (1 + 1e-9))
                .map(picture -> new PlateModel(new FilmedPlate(problem, picture, boundary, initial.at(0, 0, 0, 0, 0))));
    }

    private static boolean isFluxOverASide(Problem problem, Boundary boundary) {
        return SIDES.contains(Bodies.face(boundary))
                && FaceCondition.of(problem, boundary).flux().isUnknown()
                && Elements.boundsOf(boundary, Literals.BOUNDARY__FLUX)
                        .filter(Unknown::isUniform)
                        .isEmpty();
    }

    private static boolean isLinearAndAlikeAllOver(Problem problem, Box box) {
        return box.getLayers().stream()
                        .flatMap(layer -> Laminate.solids(problem, layer))
                        .allMatch(Solid::isConstant)
                && problem.root().getBoundaries().stream()
                        .filter(boundary -> SIDES.contains(Bodies.face(boundary)))
                        .map(boundary -> FaceCondition.of(problem, boundary))
                        .allMatch(face -> !face.isHeld()
                                && face.isAffine()
                                && face.htc().law().variables().isEmpty())
                && problem.root().getSources().stream()
                        .map(source -> new CaseValue(problem, source, Literals.SOURCE__POWER))
                        .noneMatch(power -> power.dependsOn(Variable.TEMPERATURE) || power.dependsOn(Variable.Z));
    }

    private static double thickness(Box box) {
        return box.getLayers().stream().mapToDouble(Layer::getThickness).sum();
    }

    double[] times() {
        return problem.readings().times();
    }

    /** The z of a boundary's side, in m. */
    double depth(Boundary side) {
        return Bodies.face(side).equals(SIDES.getFirst())
                ? 0
                : thickness((Box) problem.root().getGeometry());
    }

    /** The boundaries on the front and the back. */
    Stream<Boundary> sides() {
        return problem.root().getBoundaries().stream().filter(one -> SIDES.contains(Bodies.face(one)));
    }

    /** The coefficient on a side in W/(m²·K); 0 without one. */
    double htc(String side) {
        return sides().filter(one -> Bodies.face(one).equals(side))
                .mapToDouble(one -> FaceCondition.of(problem, one).htc().law().at(0, 0, 0, 0, 0))
                .sum();
    }

    /** Whether no heat can cross the edge of the picture, as the ripples assume. */
    boolean isClosed() {
        return picture.alongX().isWhole()
                && picture.alongY().isWhole()
                && sides().count() == problem.root().getBoundaries().size();
    }
}
