package org.retroflux.inverse.topological;

import java.util.List;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.RfxPackage.Literals;

/**
 * A small inclusion acts as a dipole (k − k₁)·M∇u for each unit of its area, which is its one amount, and as a source
 * that undoes the reactions if it is inert. M is the polarisation tensor of an ellipse.
 */
record InclusionSignature(Survey survey, Sought sought) implements Signature {

    private Flaw.Inclusion inclusion() {
        return (Flaw.Inclusion) sought.flaw();
    }

    @Override
    public int width() {
        return 1;
    }

    @Override
    public List<Spot.Load> loads(int loadCase, Spot spot) {
        Background.Diffusive medium = survey.medium(loadCase);
        double around = spot.value().of(medium.conductivity());
        double contrast = inclusion().conductivity() / around;
        double aspect = inclusion().shape().aspect();
        double cos = Math.cos(inclusion().shape().angle());
        double sin = Math.sin(inclusion().shape().angle());
        double[] gradient = spot.gradient(survey.background(loadCase).state());
        double strength = around * (1 - contrast) * (1 + aspect);
        double along = strength / (1 + contrast * aspect) * (cos * gradient[0] + sin * gradient[1]);
        double across = strength / (aspect + contrast) * (cos * gradient[1] - sin * gradient[0]);
        return List.of(new Spot.Load(
                inclusion().inert() ? -spot.value().of(medium.reaction()) : 0,
                cos * along - sin * across,
                sin * along + cos * across));
    }

    @Override
    public boolean admits(Patch patch) {
        return patch.amounts()[0] > 0
                && sought.allows(Literals.DEFECT__RADIUS, shape(patch).radius());
    }

    @Override
    public Ellipse shape(Patch patch) {
        return inclusion().shape().moved(patch.spot().x(), patch.spot().y(), patch.amounts()[0]);
    }

    @Override
    public List<Positions.Property> properties(List<Band> amounts) {
        return List.of(Signature.radii(amounts.getFirst(), inclusion().shape()));
    }
}
