package org.retroflux.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Sensor;
import org.retroflux.model.StackedBody;
import org.retroflux.model.Study;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Observables;

/** Finds every fault of a case that shows without its records. It copes with a case that is half typed. */
public final class CaseValidator {
    private CaseValidator() {}

    /** The faults, in the order of the file. */
    public static List<Fault> validate(Case root) {
        Faults faults = new Faults();
        ValueRules values = new ValueRules(faults);
        BoundaryRules boundaries = new BoundaryRules(root, faults);
        SetUpRules setUp = new SetUpRules(root, faults);
        KernelRules.check(root, faults);
        CrackRules.check(root, faults);
        DefectRules defects = new DefectRules(root, faults);
        WallRules walls = new WallRules(root, faults);
        MeshedRules meshed = new MeshedRules(root, faults);
        MeasurementRules measurements = new MeasurementRules(root, faults);
        TransportRules transport = new TransportRules(root, faults);
        ElasticRules elastic = new ElasticRules(root, faults);
        for (EObject element : Elements.all(root)) {
            values.check(element);
            defects.check(element);
            meshed.check(element);
            walls.check(element);
            measurements.check(element);
            transport.check(element);
            elastic.check(element);
            MeltingRules.check(element, root, faults);
            switch (element) {
                case LayeredBody body -> setUp.check(body.getLayers());
                case StackedBody body -> setUp.check(body.getLayers());
                case Material material -> setUp.check(material);
                case Boundary boundary -> boundaries.check(boundary);
                case Unknown bounds -> setUp.check(bounds);
                case Sensor sensor
                when Observables.isAtPoint(sensor) && !(root.getGeometry() instanceof MeshedBody) ->
                    setUp.check(sensor);
                case Adjustment adjustment -> new AdjustmentRules(faults).check(adjustment);
                case Study study -> setUp.check(study);
                default -> {
                    // the rules for values are all that the other elements need
                }
            }
        }
        return faults.list();
    }
}
