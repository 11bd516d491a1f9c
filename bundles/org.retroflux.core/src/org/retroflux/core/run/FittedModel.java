package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.LoadCase;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/**
 * The model of any physics, with the case's fitted values as further parameters after its own. It builds that model anew
 * for each set of them, so their derivatives are differences.
 */
final class FittedModel implements ForwardModel {
    private final Problem problem;
    private final Variants variants;
    private final List<Fit> fits;
    private final ForwardModel first;
    private final List<ParameterBlock> blocks;
    private final List<Output> outputs;
    private final double tolerance;

    /** The physics' model for one set of fitted values, and what other offsets add to its readings. */
    record Variant(ForwardModel model, double[] shift) {}

    /** The first model is that of the values as stated. */
    FittedModel(Problem problem, ForwardModel first) {
        this.problem = problem;
        this.first = first;
        variants = new Variants(problem.stated());
        fits = Adjustments.all(problem.stated().root(), Fit.class);
        blocks = new ArrayList<>(first.blocks());
        outputs = new ArrayList<>();
        for (Fit fit : fits) {
            ParameterBlock block = blockOf(fit, parameterCount());
            outputs.add(new Output(subjectOf(fit), measureOf(fit), blocks.size(), block.nodes()));
            blocks.add(block);
        }
        outputs.addAll(first.outputs());
        tolerance = Double.POSITIVE_INFINITY;
    }

    /** The same, whose runs are refined until a reading is within the tolerance. */
    FittedModel(FittedModel other, double tolerance) {
        problem = other.problem;
        variants = other.variants;
        fits = other.fits;
        first = other.first;
        blocks = other.blocks;
        outputs = other.outputs;
        this.tolerance = tolerance;
    }

    private static ParameterBlock blockOf(Fit fit, int offset) {
        Estimable element = (Estimable) fit.eContainer();
        EAttribute attribute = Adjustments.attribute(fit).orElseThrow();
        double[] start = Adjustments.start(fit);
        // A length keeps its sign, which also gives it a scale where the first run, without any load, gives none.
        boolean isLength =
                start[0] > 0 && Features.unit(attribute).orElseThrow().equals("m");
        Range range = Adjustments.isFactor(fit) || isLength ? Range.POSITIVE : Features.range(element, attribute);
        double[] rows = new double[start.length == 1 ? 0 : 3 * start.length];
        if (Adjustments.value(fit) instanceof Table table) {
            Arrays.setAll(rows, i -> i % 3 == 0 ? table.arguments()[i / 3] : 0);
        }
        UnknownQuantity unknown = new UnknownQuantity(
                element,
                attribute,
                Math.max(range.min(), Objects.requireNonNullElse(fit.getMin(), range.min())),
                Math.min(range.max(), Objects.requireNonNullElse(fit.getMax(), range.max())),
                start[0]);
        return new ParameterBlock(
                unknown,
                ParameterBlock.Shape.FIELD,
                offset,
                start.length,
                rows.length == 0 ? Points.NONE : new Points(1, rows));
    }

    private static String subjectOf(Fit fit) {
        EObject element = fit.eContainer();
        String own = Elements.name(element).orElse(Elements.label(element));
        return element.eContainer() instanceof LoadCase load ? own + " " + load.getName() : own;
    }

    private static Measure measureOf(Fit fit) {
        String words = fit.getOf().replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        String id = "fitted-" + words.replace(' ', '-');
        return Adjustments.isFactor(fit)
                ? new Measure(id, "Factor on the " + words, "1")
                : new Measure(
                        id,
                        "Fitted " + words,
                        Features.unit(
                                        fit.eContainer(),
                                        Adjustments.attribute(fit).orElseThrow())
                                .orElseThrow());
    }

    /** The number of parameters that are the physics' own. */
    int ownCount() {
        return first.parameterCount();
    }

    /** The number of outputs that are fitted values; the physics' own follow them. */
    int fitCount() {
        return fits.size();
    }

    double tolerance() {
        return tolerance;
    }

    /** The numbers of one fit among parameters. */
    double[] numbers(int fit, double[] parameters) {
        ParameterBlock block = blocks.get(outputs.get(fit).block());
        return Arrays.copyOfRange(parameters, block.offset(), block.offset() + block.size());
    }

    /** Throws a {@link SolverException} where the values make no valid case, so that a method tries a shorter step. */
    Variant variant(double[] parameters) {
        try {
            Problem changed = variants.with(Fit.class, (fit, i) -> Adjustments.fitted(fit, numbers(i, parameters)));
            ForwardModel model = Retroflux.model(changed);
            double[] shift = changed.readings().values().clone();
            if (model.parameterCount() != ownCount()
                    || shift.length != problem.readings().values().length) {
                throw new SolverException(
                        "The fitted values change the mesh of the unknowns. State the body's elementSize.");
            }
            Arrays.setAll(
                    shift, i -> Double.isNaN(shift[i]) ? 0 : problem.readings().values()[i] - shift[i]);
            return new Variant(model, shift);
        } catch (InputException fault) {
            throw new SolverException("The fitted values make the case faulty. " + fault.getMessage());
        }
    }

    /** Turns the profile that stands for a fitted table into a curve over the table's variable. */
    Dataset presented(Dataset dataset) {
        for (int i = 0; i < fits.size(); i++) {
            Output output = outputs.get(i);
            if (dataset instanceof Profile
                    && dataset.subject().equals(output.subject())
                    && dataset.measure().equals(output.measure())
                    && Adjustments.value(fits.get(i)) instanceof Table table) {
                Variable variable = table.variable();
                String name = variable == Variable.TEMPERATURE
                        ? "Temperature"
                        : variable == Variable.TIME ? "Time" : variable.symbol();
                Measure argument = new Measure(name.toLowerCase(Locale.ROOT), name, variable.unit());
                return new Curve(
                        dataset.subject(),
                        dataset.id(),
                        argument,
                        table.arguments(),
                        dataset.measure(),
                        dataset.values());
            }
        }
        return dataset;
    }

    @Override
    public List<ParameterBlock> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    @Override
    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public double[] startingGuess() {
        return DoubleStream.concat(
                        Arrays.stream(first.startingGuess()),
                        fits.stream().map(Adjustments::start).flatMapToDouble(Arrays::stream))
                .toArray();
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return new FittedSolution(this, parameters, progress);
    }

    @Override
    public List<Fact> resolution() {
        return List.of();
    }

    @Override
    public List<Dataset> derived(List<Dataset> found) {
        return first.derived(found);
    }
}
