package org.retroflux.studies.design;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Points;
import org.retroflux.model.Guess;
import org.retroflux.model.Unknown;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/**
 * A case beside what its unknowns are expected to be.
 *
 * @param file the inverse case
 * @param forward the same with the guesses in place of the unknowns
 */
record Expected(CaseFile file, CaseFile forward) {
    static Expected of(CaseFile file) {
        CaseFile forward = file;
        for (Guess guess : file.root().getDesign().getGuesses()) {
            forward = forward.with(guess.getOf(), guess.getValue());
        }
        for (EObject element : Elements.all(forward.root())) {
            for (EAttribute left : Elements.unknownQuantities(element)) {
                String target = Elements.name(element).orElse(Features.elementName(element.eClass())) + "."
                        + Features.name(element, left);
                throw forward.error(
                        element,
                        left,
                        "a design needs a guess of it",
                        "Add <guess of=\"" + target + "\" value=\"…\"/> to the design, or --guess " + target
                                + "=VALUE.");
            }
        }
        forward = forward.copy();
        Elements.all(forward.root()).stream().filter(Unknown.class::isInstance).forEach(EcoreUtil::remove);
        return new Expected(file, forward);
    }

    /** The guess of an unknown; empty if it follows a column or the temperature, which only a simulation can tell. */
    Optional<Law> law(UnknownQuantity unknown) {
        return Elements.all(forward.root()).stream()
                .filter(element -> element.eClass() == unknown.element().eClass()
                        && Elements.label(element).equals(Elements.label(unknown.element())))
                .map(element -> element.eGet(unknown.attribute()))
                .filter(value -> value instanceof Law law && !law.variables().contains(Variable.TEMPERATURE))
                .map(Law.class::cast)
                .findFirst();
    }

    /** Whether every unknown is a history, over a face or not, with such a guess. */
    boolean suits(ForwardModel model) {
        return model.blocks().stream()
                .allMatch(block ->
                        (block.shape() == ParameterBlock.Shape.HISTORY || block.shape() == ParameterBlock.Shape.SURFACE)
                                && law(block.unknown()).isPresent());
    }

    /** The guess at some points, or at none, for one time after the other. */
    double[] values(UnknownQuantity unknown, Points points, double[] times) {
        Law law = law(unknown).orElseThrow();
        int width = Math.max(points.size(), 1);
        return IntStream.range(0, width * times.length)
                .mapToDouble(i -> points.size() == 0
                        ? law.at(times[i], 0, 0)
                        : law.at(
                                times[i / width],
                                0,
                                points.get(i % width, 0),
                                points.get(i % width, 1),
                                points.get(i % width, 2)))
                .toArray();
    }

    /** The guesses as the parameters of a model that they suit. */
    double[] parameters(ForwardModel model, double[] times) {
        return model.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(values(block.unknown(), block.nodes(), times)))
                .toArray();
    }
}
