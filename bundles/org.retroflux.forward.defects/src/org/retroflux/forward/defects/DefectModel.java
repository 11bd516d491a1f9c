package org.retroflux.forward.defects;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.defects.FlawedBody;

/** The load cases of a body with defects, on one mesh. */
final class DefectModel implements ForwardModel, FlawedBody {

    /** A mesh of more nodes is not halved unasked. */
    private static final int MAX_HALVED_NODES = 20_000;

    private final DefectPhysics physics;
    private final List<Problem> loadCases;
    private final PlaneBody body;
    private final CaseDefects defects;
    private final List<Equations> equations;

    DefectModel(DefectPhysics physics, List<Problem> loadCases, PlaneBody body) {
        this.physics = physics;
        this.loadCases = loadCases;
        this.body = body;
        defects = new CaseDefects(loadCases.getFirst());
        defects.requireInside(body);
        equations = loadCases.stream()
                .map(loadCase -> physics.equations(body, loadCase))
                .toList();
    }

    PlaneBody body() {
        return body;
    }

    CaseDefects defects() {
        return defects;
    }

    /** The name that the fields of a load case go by. */
    String subject(int loadCase) {
        return ("body " + loadCases.get(loadCase).loadCase()).strip();
    }

    /** The same model with its elements halved, if the case allows that and it is affordable. */
    Optional<DefectModel> finer() {
        return body.isAdjustable() && body.mesh().nodeCount() <= MAX_HALVED_NODES
                ? Optional.of(new DefectModel(physics, loadCases, body.halved()))
                : Optional.empty();
    }

    @Override
    public List<ParameterBlock> blocks() {
        return defects.blocks();
    }

    @Override
    public List<Output> outputs() {
        return defects.outputs();
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public double[] startingGuess() {
        return defects.guess(body.cubature());
    }

    @Override
    public DefectSolution solve(double[] parameters, Progress progress) {
        return new DefectSolution(
                this, parameters.clone(), roots(defects.flaws(parameters), progress::checkCancelled), List.of());
    }

    private List<Newton.Root> roots(List<Flaw> flaws, Runnable checkCancelled) {
        Newton newton = new Newton(checkCancelled);
        return equations.stream().map(loadCase -> newton.solve(loadCase, flaws)).toList();
    }

    @Override
    public List<Fact> resolution() {
        return List.of(
                new Fact("elements", body.mesh().cellCount(), ""),
                new Fact("nodes", body.mesh().nodeCount(), ""),
                new Fact("refinements", body.level(), ""));
    }

    @Override
    public Optional<Flaw> sought() {
        return defects.sought();
    }

    @Override
    public Cubature cubature() {
        return body.cubature();
    }

    @Override
    public List<Background> backgrounds(Runnable checkCancelled) {
        return roots(defects.knownAnd(List.of()), checkCancelled).stream()
                .map(root -> new Background(
                        root.state(),
                        root.equations().sensors(),
                        root.factors(),
                        root.equations().medium(root.state())))
                .toList();
    }

    @Override
    public double[] readingsWith(List<Flaw> flaws, Runnable checkCancelled) {
        return DefectSolution.stacked(roots(defects.knownAnd(flaws), checkCancelled), Newton.Root::readings);
    }

    @Override
    public Optional<double[]> finerReadings(Runnable checkCancelled) {
        return finer().map(model -> model.readingsWith(List.of(), checkCancelled));
    }
}
