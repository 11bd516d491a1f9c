package org.retroflux.inverse.smoothing.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Reducible;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.inverse.smoothing.surface.SurfaceRun;
import org.retroflux.inverse.smoothing.surface.TunedSurface;
import org.retroflux.model.Case;
import org.retroflux.model.Fit;
import org.retroflux.model.Guess;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Studies;

/** What keeps a problem from being followed: one step of the body has to stand for all. */
public final class Objections {
    private Objections() {}

    /** The reasons that show in the case alone, before any reading has come, as clauses; empty if there are none. */
    public static List<String> to(Case root) {
        List<String> objections = new ArrayList<>();
        if (Studies.isSteady(root)) {
            objections.add("its study is steady");
        }
        if (!root.getScans().isEmpty()) {
            objections.add("it has scans");
        }
        if (root.getRecords().size() > 1) {
            objections.add("its readings come from several files");
        }
        if (!Adjustments.all(root, Fit.class).isEmpty()) {
            objections.add("it fits properties, which needs the whole record");
        }
        for (EObject element : Elements.all(root)) {
            for (EAttribute quantity : Features.quantities(element.eClass())) {
                Object value = element.eGet(quantity);
                boolean varies = value instanceof Column
                        || (value instanceof Law law && law.variables().contains(Variable.TIME));
                if (varies && !(element instanceof Guess)) {
                    objections.add("the " + Features.name(element, quantity) + " of " + Elements.label(element)
                            + " changes with time, and known values must be constant");
                }
            }
        }
        return objections;
    }

    /** The reasons that show in its forward model. */
    public static List<String> to(InverseProblem problem) {
        ForwardModel model = problem.model();
        if (!(model instanceof Reducible)
                || !model.blocks().stream()
                        .map(ParameterBlock::shape)
                        .allMatch(Set.of(ParameterBlock.Shape.HISTORY, ParameterBlock.Shape.SURFACE)::contains)) {
            return List.of(
                    "its model offers no reduced state, as that of heat conduction does for unknowns that vary in time");
        }
        if (!model.isLinear()) {
            return List.of(
                    "it is not linear, as with an unknown h, radiation or properties that depend on temperature");
        }
        return SurfaceRun.isFor(problem) ? TunedSurface.objections(problem) : List.of();
    }
}
