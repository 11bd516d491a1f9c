package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Contour;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.LinearStatics;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.model.Boundary;
import org.retroflux.numerics.sparse.SparseMatrix;

/** One load case: its equations, its hidden faces and where it was measured. Immutable. */
final class Experiment {
    private final InverseProblem problem;
    private final LinearStatics model;
    private final LinearBody body;
    private final List<Face> hidden;
    private final LinearBody opened;
    private final Coverage coverage;

    /** The hidden faces are those with an unknown, or with lost wall. The body is taken without its cracks. */
    Experiment(InverseProblem problem) {
        this.problem = problem;
        model = (LinearStatics) (problem.problem().root().getCracks().isEmpty() ? problem.model() : uncracked(problem));
        body = model.linearBody();
        List<String> worn = problem.problem().root().getBoundaries().stream()
                .filter(boundary -> boundary.getWallLoss() != null)
                .map(Boundary::getName)
                .toList();
        hidden = body.faces().stream()
                .filter(face -> face.isSought() || worn.contains(face.name()))
                .toList();
        opened = body.withFaces(body.faces().stream()
                .map(face -> hidden.contains(face) ? Face.free(face.name(), face.cells(), face.component()) : face)
                .toList());
        coverage = new Coverage(body, hidden, problem.readings().toFit());
    }

    private static ForwardModel uncracked(InverseProblem problem) {
        CaseFile intact = problem.problem().stated().copy();
        intact.root().getCracks().clear();
        return Retroflux.model(Retroflux.readForSimulation(intact));
    }

    InverseProblem problem() {
        return problem;
    }

    LinearBody body() {
        return body;
    }

    List<Face> hidden() {
        return hidden;
    }

    /** The body without any condition on its hidden faces, so that a reaction there is the whole inflow. */
    LinearBody opened() {
        return opened;
    }

    Coverage coverage() {
        return coverage;
    }

    /** The entries of a state on the hidden faces that no other face holds, ascending. */
    int[] hiddenEntries() {
        int[] held = opened.held();
        return hidden.stream()
                .flatMapToInt(face -> Arrays.stream(body.indices(face)))
                .filter(entry -> Arrays.binarySearch(held, entry) < 0)
                .sorted()
                .distinct()
                .toArray();
    }

    List<Cells> hiddenCells() {
        return hidden.stream().flatMap(face -> face.cells().stream()).distinct().toList();
    }

    /** The rest of the surface. */
    List<Cells> otherCells() {
        return body.faces().stream()
                .filter(face -> !hidden.contains(face))
                .flatMap(face -> face.cells().stream())
                .toList();
    }

    /** The face that a place on a contour lies on, in a body of one component. */
    Face faceAt(Contour.Station station) {
        return body.faces().stream()
                .filter(face -> face.cells().getFirst().name().equals(station.face()))
                .findFirst()
                .orElseThrow();
    }

    /** The conductivity, if it is the same in all regions and in every direction. */
    OptionalDouble conductivity() {
        if (!(model instanceof SteadyDiffusion diffusion)) {
            return OptionalDouble.empty();
        }
        double[] distinct = body.mesh().regionNames().stream()
                .flatMapToDouble(region -> Arrays.stream(diffusion.conductivity(region)))
                .distinct()
                .toArray();
        return distinct.length == 1 ? OptionalDouble.of(distinct[0]) : OptionalDouble.empty();
    }

    /** Factors a matrix of the {@link #opened} body with these entries held too. */
    MixedSolver solver(SparseMatrix matrix, int... alsoHeld) {
        try {
            return opened.solver(matrix, alsoHeld);
        } catch (ArithmeticException e) {
            throw new SolverException(
                    "A part of the body is tied neither to a hidden face nor to a measured one. Check that every separate piece has both.");
        }
    }
}
