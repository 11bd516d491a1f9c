package org.retroflux.forward.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Coverage;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Factors;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.forward.defects.CaseLaws;
import org.retroflux.forward.defects.Equations;
import org.retroflux.forward.defects.PlaneBody;
import org.retroflux.model.Boundary;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.sparse.SparseMatrix;

/** One load case of a {@link CreepingFlow}. An obstacle is further drag, so one mesh serves for every shape. */
final class FlowEquations implements Equations {

    /** A solid resists this many times as much as the bed, so the flow through it is a like share of that beside it. */
    private static final double OVER_BED = 1e4;

    /** It resists this many times as much as its rim. More would stop the whole of every cell that it cuts. */
    private static final double OVER_RIM = 100;

    /**
     * The drag in the middle of a solid's blurred rim, in viscosity over its squared width. With this value a shear
     * flow along the rim extrapolates to rest on the outline, as u″ = drag·u shows when it is integrated across.
     */
    private static final double RIM = 31.6;

    private static final Measure PRESSURE = new Measure("pressure", "Pressure", "Pa");

    private final PlaneBody body;
    private final double[] viscosity;
    private final double[] permeability;
    private final StokesBrinkman flow;
    private final SparseMatrix sensors;

    FlowEquations(PlaneBody body, Problem problem) {
        this.body = body;
        viscosity = body.property(problem, Literals.MATERIAL__VISCOSITY, Double.NaN);
        permeability = body.property(problem, Literals.MATERIAL__PERMEABILITY, Double.POSITIVE_INFINITY);
        flow = new StokesBrinkman(
                body.cubature(),
                viscosity,
                body.atPoints(point -> viscosity[point] / permeability[point]),
                problem.root().getBoundaries().stream()
                        .filter(FlowEquations::drives)
                        .map(boundary -> condition(problem, boundary))
                        .toList());
        if (!flow.isBalanced()) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__BOUNDARIES,
                            "the stated velocities let in more or less than they let out",
                            "Open a face by stating its pressure, or correct the velocities.");
        }
        sensors = body.sensors(problem, flow.size(), sensor -> sensor.getMeasures() == Observable.VELOCITY_X ? 0 : 1);
    }

    static boolean drives(Boundary boundary) {
        return boundary.getPressure() != null || boundary.getVelocityX() != null || boundary.getVelocityY() != null;
    }

    private StokesBrinkman.Condition condition(Problem problem, Boundary boundary) {
        return boundary.getPressure() != null
                ? new StokesBrinkman.Opening(
                        body.face(boundary), CaseLaws.ofPlace(problem, boundary, Literals.BOUNDARY__PRESSURE))
                : new StokesBrinkman.Inlet(
                        body.face(boundary),
                        CaseLaws.ofPlace(problem, boundary, Literals.BOUNDARY__VELOCITY_X),
                        CaseLaws.ofPlace(problem, boundary, Literals.BOUNDARY__VELOCITY_Y));
    }

    @Override
    public Balance with(List<Flaw> flaws) {
        double[] drag = new double[viscosity.length];
        for (Flaw flaw : flaws) {
            switch (flaw) {
                case Flaw.Obstacle(Ellipse shape, double own) ->
                    addDrag(Coverage.of(body.cubature(), shape), own, drag);
                case Flaw.Blockage(double[] level, double own) ->
                    addDrag(Coverage.below(body.cubature(), level), own, drag);
                default -> throw new IllegalArgumentException("A flow knows only obstacles");
            }
        }
        return new Obstructed(flow, flow.matrix(drag));
    }

    /** The drag is proportional to the share where the obstacle hardly resists, and to its odds where it is solid. */
    private void addDrag(Coverage coverage, double ownPermeability, double[] drag) {
        for (int point = 0; point < drag.length; point++) {
            double share = coverage.shares()[point];
            if (share > 0) {
                double viscous = RIM / Math.pow(coverage.widths()[point], 2);
                double rim = 1 / (1 / permeability[point] + viscous);
                double inside = ownPermeability > 0
                        ? ownPermeability
                        : 1 / (OVER_BED / permeability[point] + OVER_RIM * viscous);
                drag[point] += viscosity[point] * share / ((1 - share) * rim + inside);
            }
        }
    }

    private record Obstructed(StokesBrinkman flow, SparseMatrix matrix) implements Balance {

        @Override
        public double[] residual(double[] state) {
            return flow.residual(matrix, state);
        }

        @Override
        public SparseMatrix derivative(double[] state) {
            return matrix;
        }

        @Override
        public Factors factor(SparseMatrix derivative) {
            return flow.factor(derivative);
        }
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double[] start() {
        return flow.heldValues().clone();
    }

    @Override
    public BitSet held() {
        return flow.held();
    }

    @Override
    public SparseMatrix sensors() {
        return sensors;
    }

    @Override
    public Background.Medium medium(double[] state) {
        double[] resistance = body.cubature().atNodes(body.atPoints(point -> 1 / permeability[point]));
        return new Background.Porous(
                Arrays.stream(resistance).map(value -> 1 / value).toArray());
    }

    @Override
    public Map<Measure, double[]> fields(double[] state) {
        StokesBrinkman.Flow found = flow.flow(state);
        Map<Measure, double[]> fields = new LinkedHashMap<>();
        fields.put(Positions.VELOCITY_X, found.velocityX());
        fields.put(Positions.VELOCITY_Y, found.velocityY());
        fields.put(PRESSURE, found.pressure());
        return fields;
    }
}
