package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.InputException;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.stream.PotentialFlow;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** The water of a case at the nodes of a mesh. */
final class WaterFields {
    private final River river;
    private final Mesh mesh;
    private final double[] depth;
    private final List<Cells> open;

    /** The velocity along x and y; for a unit of the flow rate, or of a velocity that is unknown. */
    private final double[][] flow;

    WaterFields(River river, Mesh mesh) {
        this.river = river;
        this.mesh = mesh;
        depth = field(Literals.WATER__DEPTH);
        if (river.water().getFlowRate() == null) {
            open = new Facets(mesh).surface(side -> "");
            flow = new double[][] {field(Literals.WATER__VELOCITY), field(Literals.WATER__VELOCITY_Y)};
        } else {
            open = mesh.face("outflow");
            flow = computedFlow();
        }
    }

    private double[][] computedFlow() {
        try {
            if (!open.isEmpty() && !mesh.face("inflow").isEmpty()) {
                return PotentialFlow.of(mesh, depth, mesh.face("inflow"), open);
            }
            throw error(
                    Literals.WATER__FLOW_RATE,
                    "the body lacks a face \"inflow\" or \"outflow\"",
                    "Give those names to the faces where the water enters and leaves.");
        } catch (ArithmeticException e) {
            throw error(
                    Literals.WATER__FLOW_RATE,
                    "the water does not hang together from the inflow to the outflow",
                    "Join the regions of the mesh.");
        }
    }

    /** 1 throughout for a quantity that is unknown, and 0 for one that is not stated. */
    private double[] field(EAttribute quantity) {
        double[] values = new double[mesh.nodeCount()];
        Optional<Law> law = river.problem().law(river.water(), quantity);
        if (law.isEmpty()) {
            Arrays.fill(values, river.water().eIsSet(quantity) ? 1 : 0);
            return values;
        }
        Range range = Features.range(quantity);
        for (int node = 0; node < values.length; node++) {
            double[] point = mesh.point(node);
            values[node] = law.orElseThrow().at(0, 0, point[0], point[1], 0);
            if (!Double.isFinite(values[node]) || !range.contains(values[node])) {
                throw error(
                        quantity,
                        "at x = " + Numbers.format(point[0], 6) + " m, y = " + Numbers.format(point[1], 6) + " m it is "
                                + values[node] + ", but must be " + range.requirement(),
                        "Correct it; max(…, …) sets a least value.");
            }
        }
        return values;
    }

    private InputException error(EAttribute quantity, String cause, String remedy) {
        return river.problem().file().error(river.water(), quantity, cause, remedy);
    }

    Waterway at(double[] parameters) {
        return scaled(property -> river.block(river.water(), property)
                .map(block -> parameters[block.offset()])
                .orElse(1.0));
    }

    /** The derivative of {@link #at} by one of the unknown properties. */
    Waterway perUnitOf(ParameterBlock block) {
        return scaled(property -> property == block.unknown().attribute() ? 1 : 0);
    }

    private Waterway scaled(ToDoubleFunction<EAttribute> factor) {
        double speed = river.water().getFlowRate() == null
                ? factor.applyAsDouble(Literals.WATER__VELOCITY)
                : factor.applyAsDouble(Literals.WATER__FLOW_RATE) * field(Literals.WATER__FLOW_RATE)[0];
        Function<EAttribute, double[]> of = property -> times(factor.applyAsDouble(property), field(property));
        return new Waterway(
                mesh,
                open,
                depth,
                times(speed, flow[0]),
                times(speed, flow[1]),
                of.apply(Literals.WATER__DISPERSION),
                of.apply(Literals.WATER__CROSS_DISPERSION),
                of.apply(Literals.WATER__DECAY));
    }

    private static double[] times(double factor, double[] field) {
        return Arrays.stream(field).map(value -> factor * value).toArray();
    }
}
