package org.retroflux.inverse.bayes.chaos;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.Fact;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.UncertainInput;
import org.retroflux.model.quantity.Law;

/**
 * One variable that is uniform from −1 to 1, and what it adds at 1.
 *
 * @param conductivity by region and place
 * @param face the face whose flux it adds to
 * @param readings one for each sensor
 */
record Cause(
        String name,
        ToDoubleBiFunction<String, double[]> conductivity,
        String face,
        ToDoubleFunction<double[]> flux,
        double[] readings) {
    private static final int USUAL_TERMS = 3;

    /** The number of variables that an input stands for. */
    static int count(UncertainInput input) {
        return input.getLength() == null ? 1 : Objects.requireNonNullElse(input.getTerms(), USUAL_TERMS);
    }

    /** Those of a case, with notes on its random fields. */
    static List<Cause> allOf(Problem problem, List<Fact> notes) {
        return problem.root().getUncertainInputs().stream()
                .flatMap(input -> of(problem, input, notes).stream())
                .toList();
    }

    private static List<Cause> of(Problem problem, UncertainInput input, List<Fact> notes) {
        CaseMesh caseMesh = new CaseMesh(problem.file());
        Mesh mesh = Refinement.toOrder(caseMesh.mesh(0), 1);
        if (input.getFace() != null && !mesh.faceNames().contains(input.getFace())) {
            throw problem.file()
                    .error(
                            input,
                            Literals.UNCERTAIN_INPUT__FACE,
                            "the body has no face \"" + input.getFace() + "\"",
                            "Use " + String.join(" or ", mesh.faceNames()) + ".");
        }
        Map<String, Material> materials = caseMesh.materials();
        Predicate<String> scatters =
                region -> input.getMaterial() == null || materials.get(region) == input.getMaterial();
        List<Cells> part = mesh.regions().stream()
                .filter(cells -> scatters.test(cells.name()))
                .toList();
        int nodes = Cells.nodes(part).length;
        if (nodes == 0) {
            throw problem.file()
                    .error(
                            input,
                            Literals.UNCERTAIN_INPUT__MATERIAL,
                            "no part of the body is made of it",
                            "Name another, or remove this.");
        }
        if (input.getLength() != null && (nodes > RandomField.MOST_NODES || nodes < count(input))) {
            throw problem.file()
                    .error(
                            input,
                            Literals.UNCERTAIN_INPUT__LENGTH,
                            "a random field takes from " + count(input) + " to " + RandomField.MOST_NODES
                                    + " corners of elements, and the mesh has " + nodes,
                            "Change the size of the elements.");
        }
        Optional<RandomField> field =
                Optional.ofNullable(input.getLength()).map(length -> new RandomField(mesh, part, length, count(input)));
        field.ifPresent(terms -> notes.add(new Fact(
                "share of the variance in the terms of \"" + input.getName() + "\"",
                Arrays.stream(terms.shares()).sum(),
                "")));
        ToDoubleFunction<double[]> conductivity = law(problem, input, Literals.UNCERTAIN_INPUT__CONDUCTIVITY);
        return IntStream.range(0, count(input))
                .mapToObj(term -> new Cause(
                        field.isPresent() ? input.getName() + " " + (term + 1) : input.getName(),
                        (region, point) -> scatters.test(region)
                                ? conductivity.applyAsDouble(point)
                                        * field.map(terms -> terms.at(term, point))
                                                .orElse(1.0)
                                : 0,
                        input.getFace(),
                        law(problem, input, Literals.UNCERTAIN_INPUT__FLUX),
                        readings(problem, input, term)))
                .toList();
    }

    private static ToDoubleFunction<double[]> law(Problem problem, UncertainInput input, EAttribute quantity) {
        Optional<Law> stated = problem.law(input, quantity);
        return point -> {
            double value =
                    stated.map(law -> law.at(0, 0, point[0], point[1], 0)).orElse(0.0);
            if (!Double.isFinite(value)) {
                throw problem.file().error(input, quantity, "it is not a number everywhere", "Correct the formula.");
            }
            return value;
        };
    }

    private static double[] readings(Problem problem, UncertainInput input, int term) {
        int sensors = problem.readings().sensors().size();
        double[] stated = input.getReadings() == null
                ? new double[count(input)]
                : input.getReadings().values();
        int each = stated.length / count(input);
        if (stated.length % count(input) != 0 || (each != 1 && each != sensors)) {
            throw problem.file()
                    .error(
                            input,
                            Literals.UNCERTAIN_INPUT__READINGS,
                            "there are " + stated.length + " numbers",
                            "Give " + count(input) + ", or " + count(input) * sensors + " to tell the sensors apart.");
        }
        return IntStream.range(0, sensors)
                .mapToDouble(s -> stated[term * each + s % each])
                .toArray();
    }
}
