package org.retroflux.forward.defects.diffusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.defects.CaseLaws;
import org.retroflux.forward.defects.DefectPhysics;
import org.retroflux.forward.defects.Equations;
import org.retroflux.forward.defects.PlaneBody;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Contact;
import org.retroflux.model.Layer;
import org.retroflux.model.Leak;
import org.retroflux.model.Material;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.Reach;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Water;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;

/**
 * −∇·(k∇T) + ρc V·∇T = s(T) in a plane body, where inclusions change k and s, and V is 0 outside leaks. T may also be an
 * electric potential, or a concentration in still water.
 */
public final class SemilinearDiffusion extends DefectPhysics {

    @Override
    public boolean models(PhysicsKind kind) {
        return kind == PhysicsKind.HEAT || kind == PhysicsKind.ELECTRIC || kind == PhysicsKind.TRANSPORT;
    }

    /** A sound body is left to the models that have every kind of boundary and material. */
    @Override
    public boolean models(Case root) {
        return models(root.getPhysics()) && !root.getDefects().isEmpty();
    }

    @Override
    protected Equations equations(PlaneBody body, Problem loadCase) {
        return new DiffusionEquations(body, loadCase);
    }

    @Override
    protected List<String> ownObjections(Problem problem) {
        Case root = problem.root();
        boolean leaks = root.getDefects().stream().anyMatch(Leak.class::isInstance);
        boolean solid = root.getPhysics() != PhysicsKind.TRANSPORT;
        List<String> objections = new ArrayList<>();
        for (EObject element : Elements.all(root)) {
            (solid ? fault(element, leaks) : faultInWater(element))
                    .ifPresent(fault -> objections.add(
                            Elements.label(element) + " " + fault + ", which a body with inclusions or leaks may not"));
        }
        if (root.getPhysics() != PhysicsKind.ELECTRIC && !hasLevel(problem)) {
            objections.add("nothing fixes the level of the steady state, since no face is held or has convection, and "
                    + "no source depends on T");
        }
        return objections;
    }

    private static Optional<String> fault(EObject element, boolean leaks) {
        return Optional.ofNullable(
                switch (element) {
                    case Material material
                    when !isConstant(material.getConductivity()) -> "has a conductivity that varies";
                    case Material material when material.getConductivityY() != null -> "is anisotropic";
                    case Material material
                    when leaks && !(isConstant(material.getDensity()) && isConstant(material.getSpecificHeat())) ->
                        "lacks a constant density and specificHeat for what seeps through it";
                    case Material material when material.getMeltingPoint() != null -> "melts";
                    case Boundary boundary when boundary.getWallLoss() != null -> "has lost wall";
                    case Boundary boundary when boundary.getEmissivity() != null -> "radiates";
                    case Layer layer when layer.getContactResistance() > 0 -> "has a contact resistance";
                    case Contact contact -> "has a resistance";
                    default -> null;
                });
    }

    private static Optional<String> faultInWater(EObject element) {
        return Optional.ofNullable(
                switch (element) {
                    case Reach reach when reach.isMixed() -> "is mixed";
                    case Water water
                    when !Stream.of(water.getVelocity(), water.getVelocityY(), water.getFlowRate(), water.getRecovery())
                            .allMatch(value -> value == null || value.equals(new Constant(0))) -> "flows or recovers";
                    case Water water
                    when !water.getDispersion().equals(water.getCrossDispersion()) -> "has two dispersions";
                    case Water water
                    when !Stream.of(water.getDepth(), water.getDispersion(), water.getDecay())
                            .allMatch(value -> value == null || isConstant(value)) -> "varies from place to place";
                    default -> null;
                });
    }

    private static boolean isConstant(Quantity quantity) {
        return quantity instanceof Law law && law.variables().isEmpty();
    }

    static boolean hasLevel(Problem problem) {
        return problem.root().getBoundaries().stream().anyMatch(boundary -> Exchange.setsLevel(problem, boundary))
                || problem.root().getSources().stream()
                        .anyMatch(source ->
                                CaseLaws.dependsOnState(CaseLaws.of(problem, source, Literals.SOURCE__POWER)));
    }
}
