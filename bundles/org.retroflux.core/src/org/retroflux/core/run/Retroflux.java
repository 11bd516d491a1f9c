package org.retroflux.core.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Physics;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;
import org.retroflux.model.Case;
import org.retroflux.model.Fit;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;

/**
 * The way in for programs, the command line and the workbench alike. It works under OSGi and on a plain class path.
 *
 * <pre>
 * Result result = Retroflux.solve(CaseFile.open(Path.of("case.rfx")), Progress.NONE);
 * </pre>
 *
 * Faulty input throws an {@link InputException}, and a solver that fails a {@link org.retroflux.core.SolverException}.
 */
public final class Retroflux {
    /** The version of the product. */
    public static final String VERSION = "1.0.0";

    private Retroflux() {}

    /** The installed inverse methods, the default first. Listing them loads none of their code. */
    public static List<Method> methods() {
        return Extensions.methods();
    }

    /** Validates a case and reads its records. */
    public static Problem read(CaseFile file) {
        return Problem.measured(file, Extensions.reader());
    }

    /** Validates a case for a simulation, and reads what that needs of its records. */
    public static Problem readForSimulation(CaseFile file) {
        return Problem.simulated(file, Extensions.reader());
    }

    /** The model of the first installed physics that has no objection to the problem. */
    public static ForwardModel model(Problem problem) {
        Set<String> objections = new LinkedHashSet<>();
        List<Problem> parts = problem.loadCases();
        for (Physics physics : physicsOf(problem.root())) {
            if (parts.stream().noneMatch(physics::concerns)) {
                continue;
            }
            List<String> own =
                    parts.stream().flatMap(part -> objections(physics, part)).toList();
            if (own.isEmpty()) {
                return parts.size() == 1 ? physics.model(parts.getFirst()) : physics.together(parts);
            }
            objections.addAll(own);
        }
        throw new InputException(
                problem.file().path().toString(),
                "no forward model can treat the case: "
                        + (objections.isEmpty() ? "none is installed" : String.join("; ", objections)),
                "Change the case, or install a forward model that can.");
    }

    private static List<Physics> physicsOf(Case root) {
        return Extensions.physics().stream()
                .filter(physics -> physics.models(root))
                .toList();
    }

    private static Stream<String> objections(Physics physics, Problem problem) {
        Stream<String> unknowns = problem.unknowns().stream()
                .filter(unknown -> !Elements.boundsOf(unknown.element(), unknown.attribute())
                        .map(physics::follows)
                        .orElse(true))
                .map(unknown -> unknown.label() + " can have neither varies nor a factor in this body");
        return Stream.concat(
                Stream.concat(physics.objections(problem).stream(), unknowns),
                problem.readings().sensors().stream()
                        .filter(sensor -> !physics.predicts(sensor))
                        .limit(1)
                        .map(sensor ->
                                "what " + Elements.label(sensor) + " measures cannot be predicted in this body"));
    }

    /** What a method is given; it can be asked for its objections to this. */
    public static InverseProblem inverseProblem(Problem problem) {
        problem.file().requireUnknown();
        return new InverseProblem(problem, Retroflux::modelWithFits);
    }

    private static ForwardModel modelWithFits(Problem problem) {
        ForwardModel model = model(problem);
        return Adjustments.all(problem.stated().root(), Fit.class).isEmpty() ? model : new FittedModel(problem, model);
    }

    /** Estimates the unknowns with the method and options that the case states. */
    public static Result solve(CaseFile file, Progress progress) {
        return solve(file, Plan.of(file, Optional.empty(), Map.of()), progress);
    }

    /** Estimates the unknowns as planned. */
    public static Result solve(CaseFile file, Plan plan, Progress progress) {
        file.requireUnknown();
        progress.report("Reading the record", 0);
        return Inversion.run(read(file), plan, progress);
    }

    /**
     * Runs a case without unknowns forward.
     *
     * @param noise the standard deviation in K of the Gaussian noise to add to each reading; 0 for none
     * @param seed the same seed gives the same noise
     */
    public static Simulation simulate(CaseFile file, double noise, long seed, Progress progress) {
        if (!(noise >= 0 && Double.isFinite(noise))) {
            throw new InputException("Noise", "it is " + noise, "Give a standard deviation of 0 or more, in K.");
        }
        return ForwardRun.run(readForSimulation(file), noise, seed, progress);
    }

    /**
     * The mesh of a body in two or three dimensions, with its named faces; empty for a slab, cylinder or sphere. It
     * reads no record, and the case need be valid only in its geometry.
     */
    public static Optional<BodyMesh> mesh(CaseFile file) {
        return Stream.concat(physicsOf(file.root()).stream(), Extensions.physics().stream())
                .flatMap(physics -> physics.mesh(file).stream())
                .findFirst();
    }
}
