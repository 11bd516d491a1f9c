package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.model.TimeScheme;
import org.retroflux.model.quantity.Numbers;

/** Halves the time steps and then the elements until that hardly changes the readings, or would take too long. */
final class Resolution {
    /** No mesh is asked to be better than this share of the span of the temperatures: corners converge too slowly. */
    private static final double FINEST = 1e-4;

    /** The most entries of a factor, and the most that a run may read of them. */
    private static final double MAX_ENTRIES = 2e7;

    private static final double MAX_WORK = 4e9;

    /** The work of a stage that needs iterating, in solves. */
    private static final int ITERATIONS = 20;

    /** Halving divides an error of second order by 4, so what is left is a third of the change. */
    private static final double LEFT_OF_CHANGE = 1.0 / 3;

    private final double tolerance;
    private final Progress progress;
    private final Part part;
    private final List<Warning> shortcomings = new ArrayList<>();
    private MeshedSolution best;

    Resolution(MeshedSolution first, double tolerance, Progress progress) {

        this.progress = progress;
        best = first;
        part = first.model().body().part();
        boolean fluxOnly = part.problem().readings().sensors().stream().allMatch(Sensors::readsFlux);
        this.tolerance = Math.max(tolerance, FINEST * (fluxOnly ? Vectors.largest(first.readings()) : first.span()));
    }

    MeshedSolution refine() {
        if (best.model().grid().intervals() > 0 && part.scheme() == TimeScheme.AUTO) {
            double error = halve(
                    model -> MeshedModel.of(
                            model.body(), model.level(), model.grid().divided(k -> 2), List.of()),
                    1,
                    2);
            warn(error, "time steps", "Sample the loads more finely, or smooth them.");
        }
        if (part.caseMesh().statedRefinements().isEmpty()) {
            // A factor grows a little faster than the nodes in a plane, and as their power 4/3 in a solid.
            double growth = part.firstMesh().dimension() == 2 ? 5 : 16;
            double error = halve(model -> on(part.caseMesh().mesh(model.level() + 1), model.level() + 1), growth, 1);
            warn(
                    Double.isNaN(error) ? errorFromLowerOrder() : error,
                    "mesh",
                    "Take a mesh that is finer near the sensors and the loads, or state its refinements.");
        }
        MeshedModel model = best.model();
        return shortcomings.isEmpty()
                ? best
                : new MeshedSolution(
                        best, MeshedModel.of(model.body(), model.level(), model.grid(), List.copyOf(shortcomings)));
    }

    private MeshedModel on(Mesh mesh, int level) {
        return MeshedModel.of(
                new Discretisation(part, mesh), level, best.model().grid(), List.of());
    }

    /** Returns the error that is left, in K; NaN if not even one finer run was affordable. */
    private double halve(UnaryOperator<MeshedModel> finer, double entriesGrow, double stepsGrow) {
        double error = Double.NaN;
        while (!(error <= tolerance) && isAffordable(entriesGrow, stepsGrow)) {
            MeshedSolution next = finer.apply(best.model()).solve(best.parameters(), progress);
            double change = difference(next);
            if (change * (1 + LEFT_OF_CHANGE) <= tolerance) {
                return change * (1 + LEFT_OF_CHANGE);
            }
            best = next;
            error = LEFT_OF_CHANGE * change;
        }
        return error;
    }

    private boolean isAffordable(double entriesGrow, double stepsGrow) {
        Discretisation body = best.model().body();
        double entries = entriesGrow * body.dissection().entries();
        double solves =
                Math.max(2 * stepsGrow * best.model().grid().steps(), 1) * (body.isInvariant() ? 1 : ITERATIONS);
        double kept = part.width() > 0 ? Math.min(entriesGrow, 8) * body.size() * part.times().length : 0;
        return (entriesGrow == 1 || entries <= MAX_ENTRIES)
                && entries * solves <= MAX_WORK
                && kept <= MeshedSolution.MAX_KEPT;
    }

    /** Linear elements on the same nodes are cheap to run, and at least as much worse as one halving is better. */
    private double errorFromLowerOrder() {
        Mesh mesh = part.caseMesh().mesh(best.model().level());
        return mesh.order() == 1
                ? Double.NaN
                : LEFT_OF_CHANGE
                        * difference(on(
                                        Refinement.linearOnSameNodes(mesh),
                                        best.model().level())
                                .solve(best.parameters(), progress));
    }

    private double difference(MeshedSolution other) {
        return Sensors.difference(part.problem().readings(), other.readings(), best.readings());
    }

    private void warn(double error, String what, String remedy) {
        if (Double.isNaN(error)) {
            shortcomings.add(new Warning(
                    "resolution",
                    "The error of the " + what + " was not checked, since a finer run would take too long."));
        } else if (error > tolerance) {
            String unit = ElectricMeasures.isElectric(part.problem()) ? " V" : " K";
            shortcomings.add(new Warning(
                    "resolution",
                    "The " + what + " may put a reading off by about " + Numbers.format(error, 2) + unit + " where "
                            + Numbers.format(tolerance, 2) + unit + " was wanted, and a finer run would take too long. "
                            + remedy));
        }
    }
}
