package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.LinearStatics;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** The reasons for which the methods of this family decline a problem, as clauses in the engineer's words. */
final class Suitability {
    private Suitability() {}

    /** The first of some checks that has objections; each may count on those before it. */
    @SafeVarargs
    static List<String> first(Supplier<List<String>>... checks) {
        for (Supplier<List<String>> check : checks) {
            List<String> objections = check.get();
            if (!objections.isEmpty()) {
                return objections.stream().distinct().toList();
            }
        }
        return List.of();
    }

    static List<String> unless(boolean holds, String objection) {
        return holds ? List.of() : List.of(objection);
    }

    /** For a method that completes one experiment on the faces that have an unknown. */
    static List<String> completion(InverseProblem problem, Function<Experiment, List<String>> own) {
        return first(
                () -> single(problem), () -> onFaces(problem), () -> unbounded(problem), () -> measured(problem, own));
    }

    static List<String> single(InverseProblem problem) {
        return unless(
                problem.problem().loadCases().size() == 1,
                "it takes one load case at a time, so the study needs estimate=\"apart\"");
    }

    /** The body is steady and linear, and as it is drawn but for the features that {@code allowed} lets pass. */
    static List<String> plain(InverseProblem problem, Predicate<EObject> allowed) {
        if (!(problem.model() instanceof LinearStatics statics)) {
            return List.of("it needs steady conduction or elasticity in a meshed body");
        }
        Case root = problem.problem().root();
        Stream<? extends EObject> worn =
                root.getBoundaries().stream().filter(boundary -> boundary.getWallLoss() != null);
        return first(
                statics::whyNotLinear,
                () -> Stream.of(
                                worn,
                                root.getCracks().stream(),
                                root.getInterfaces().stream(),
                                root.getDefects().stream(),
                                root.getUncertainInputs().stream())
                        .<EObject>flatMap(elements -> elements)
                        .filter(allowed.negate())
                        .map(element -> "it would miss " + (element instanceof Boundary ? "the lost wall of " : "the ")
                                + Elements.label(element))
                        .toList());
    }

    /** Every unknown is a quantity of a face, and free at each of its points. */
    static List<String> onFaces(InverseProblem problem) {
        return first(
                () -> plain(problem, element -> false),
                () -> problem.model().blocks().stream()
                        .filter(block -> !variesFreely(block))
                        .map(block -> "it finds only what varies freely over a face, unlike "
                                + block.unknown().label())
                        .toList());
    }

    static boolean variesFreely(ParameterBlock block) {
        UnknownQuantity unknown = block.unknown();
        return unknown.element() instanceof Boundary
                && block.nodes().size() > 0
                && Elements.boundsOf(unknown.element(), unknown.attribute())
                        .map(Unknown::getFactor)
                        .isEmpty();
    }

    static List<String> unbounded(InverseProblem problem) {
        return problem.problem().unknowns().stream()
                .filter(unknown -> {
                    Range natural = Features.range(unknown.element(), unknown.attribute());
                    return unknown.min() > natural.min() || unknown.max() < natural.max();
                })
                .map(unknown -> "it cannot keep " + unknown.label() + " within bounds")
                .toList();
    }

    /** Some accessible face was measured, and then the method's own conditions. */
    static List<String> measured(InverseProblem problem, Function<Experiment, List<String>> own) {
        Experiment experiment = new Experiment(problem);
        LinearBody body = experiment.body();
        List<String> objections = new ArrayList<>();
        for (Face face : experiment.hidden()) {
            if (Stream.of(face.held(), face.flux(), face.transfer(), face.ambient())
                            .filter(Datum::isSought)
                            .count()
                    > 1) {
                objections.add("one experiment cannot tell two unknowns of " + Coverage.label(face) + " apart");
            }
        }
        for (int component = 0; component < body.components(); component++) {
            int count = experiment.coverage().used(component).size();
            if (count == 0) {
                objections.add("it needs at least " + Coverage.MIN_READINGS + " readings "
                        + (body.components() > 1 ? "of each displacement " : "") + "on a face whose "
                        + (body.components() > 1 ? "load" : "inflow") + " is known");
            } else if (count > MeasuredProfile.MAX_READINGS) {
                objections.add("it takes at most " + MeasuredProfile.MAX_READINGS + " readings of a kind");
            }
        }
        return first(() -> objections, () -> own.apply(experiment));
    }

    /** The state is harmonic in the plane, so that it is the real part of an analytic function. */
    static List<String> harmonic(Experiment experiment) {
        LinearBody body = experiment.body();
        return first(
                () -> unless(body.components() == 1, "it needs conduction of heat or current"),
                () -> unless(
                        body.mesh().dimension() == 2 && !body.mesh().axisymmetric(),
                        "it needs a plane body, not a solid or one of revolution"),
                () -> unless(
                        experiment.conductivity().isPresent(),
                        "it needs one conductivity throughout the body and in every direction"),
                () -> unless(
                        Arrays.stream(body.source()).allMatch(load -> load == 0), "it needs a body without sources"));
    }
}
