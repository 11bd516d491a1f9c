package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.SolverException;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Joints;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Source;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Range;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;
import org.retroflux.numerics.sparse.SparseSum;

/** A problem on one mesh: its matrices, its patches and its sensors. Immutable but for its caches. */
final class Discretisation {
    /** The tie of a held face, over the conductance of the whole body. */
    private static final double TIE = 1e8;

    private final Part part;
    private final Mesh mesh;
    private final List<Term> terms;
    private final SparseMatrix couplings;
    private final SparseMatrix sensors;
    private final List<Patch> patches = new ArrayList<>();
    private final List<SparseMatrix> spreads;
    private final int[] lagging;
    private final FluxGauges fluxGauges;
    private final KnownHeat knownHeat;
    private final Optional<FloatingLevel> floating;
    private final Map<Long, Preconditioner> sharedFactors = new ConcurrentHashMap<>();
    private final boolean affine;
    private final boolean linear;
    private final boolean invariant;
    private SparseMatrix pattern;
    private Dissection dissection;
    private FixedBalance fixedBalance;

    Discretisation(Part part, Mesh whole) {
        this.part = part;
        List<CaseMesh.Joint> stated = part.caseMesh().joints();
        Optional<Joints> joints = stated.isEmpty()
                ? Optional.empty()
                : Optional.of(new Joints(
                        whole,
                        (one, other) -> stated.stream()
                                .anyMatch(joint -> !one.equals(other)
                                        && List.of(joint.one(), joint.other()).containsAll(List.of(one, other)))));
        mesh = joints.map(Joints::mesh).orElse(whole);
        SparseBuilder contact = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        stated.forEach(joint -> addContact(joints.orElseThrow(), joint, contact));
        couplings = contact.build();
        terms = Term.allOf(part, mesh);
        sensors = Places.sensors(part, mesh);
        spreads = part.unknowns().stream()
                .map(unknown -> unknown.spread(mesh, part.width()))
                .toList();
        lagging = IntStream.range(0, sensors.rows())
                .filter(s -> !part.problem().isSteady() && lag(s) > 0)
                .toArray();
        addPatches(part.problem());
        affine = terms.stream().allMatch(term -> term.solid().isConstant())
                && patches.stream().allMatch(Patch::isAffine);
        linear = affine && patches.stream().allMatch(Patch::isLinear);
        invariant = affine && patches.stream().allMatch(Patch::isInvariant);
        fluxGauges = new FluxGauges(part, mesh, patches);
        knownHeat = new KnownHeat(patches, nodes(), part.width() > 0);
        floating = part.problem().isSteady() && !Objections.hasLevel(part.problem())
                ? Optional.of(new FloatingLevel(mesh))
                : Optional.empty();
    }

    private void addContact(Joints joints, CaseMesh.Joint joint, SparseBuilder contact) {
        SparseMatrix jump = joints.jumpMass(joint.one(), joint.other());
        if (jump.values().length == 0) {
            throw part.problem()
                    .file()
                    .error(
                            part.problem().root().getGeometry(),
                            Literals.MESH_FILE__CONTACTS,
                            "the regions \"" + joint.one() + "\" and \"" + joint.other() + "\" share no side",
                            "Join them in Gmsh with Coherence or BooleanFragments, or remove the contact.");
        }
        jump.forEach((i, j, value) -> contact.add(i, j, value / joint.resistance()));
    }

    private void addPatches(Problem problem) {
        Points points = new Points(3, mesh.coordinates());
        double extent = 0;
        for (int node = 0; node < nodes(); node++) {
            extent = Math.max(extent, points.distance(0, node));
        }
        double conductivity = terms.stream()
                .mapToDouble(term -> term.solid().at(part.reference()).conductivity())
                .max()
                .orElseThrow();
        for (Boundary boundary : problem.root().getBoundaries()) {
            patches.add(new FacePatch(
                    Samples.of(mesh, mesh.face(Bodies.face(boundary))),
                    FaceCondition.of(problem, boundary),
                    mesh,
                    TIE * conductivity / extent,
                    part.hasMeasuredExchange() ? MeasuredSurface.of(part, boundary) : Optional.empty()));
        }
        for (Source source : problem.root().getSources()) {

            patches.add(new SourcePatch(
                    Samples.of(mesh, part.cells(source, mesh)),
                    source.getName(),
                    new CaseValue(problem, source, Literals.SOURCE__POWER)));
        }
    }

    Part part() {
        return part;
    }

    Mesh mesh() {
        return mesh;
    }

    int nodes() {
        return mesh.nodeCount();
    }

    /** What sets the level, if no face does. */
    Optional<FloatingLevel> floating() {
        return floating;
    }

    /** The length of a state. */
    int size() {
        return nodes() + lagging.length;
    }

    List<Term> terms() {
        return terms;
    }

    /** The conductances of the imperfect contacts. */
    SparseMatrix couplings() {
        return couplings;
    }

    /** Those of the boundaries in their order, and then those of the sources. */
    List<Patch> patches() {
        return patches;
    }

    /** Takes the parameters of one time to an unknown's values at the nodes. */
    SparseMatrix spread(int unknown) {
        return spreads.get(unknown);
    }

    /** Takes the temperatures at the nodes to those around the sensors. */
    SparseMatrix sensors() {
        return sensors;
    }

    /** The sensors whose readings follow the nodes in a state. */
    int[] lagging() {
        return lagging;
    }

    /** The time constant of a sensor, in s. */
    double lag(int sensor) {
        return part.problem().readings().sensors().get(sensor).getLag();
    }

    KnownHeat knownHeat() {
        return knownHeat;
    }

    FluxGauges fluxGauges() {
        return fluxGauges;
    }

    /** What a thermometer reads; for a flux gauge, the temperature at its place. */
    double reading(int sensor, double[] state) {
        int lagged = Arrays.binarySearch(lagging, sensor);
        return lagged >= 0 ? state[nodes() + lagged] : sensors.rowTimes(sensor, state);
    }

    /** The transpose of {@link #reading}. */
    void addReading(int sensor, double weight, double[] state) {
        int lagged = Arrays.binarySearch(lagging, sensor);
        if (lagged >= 0) {
            state[nodes() + lagged] += weight;
        } else {
            sensors.addRow(sensor, weight, state);
        }
    }

    boolean isAffine() {
        return affine;
    }

    boolean isLinear() {
        return linear;
    }

    /** Whether the derivatives of the balance by the state are the same in every state and at all times. */
    boolean isInvariant() {
        return invariant;
    }

    /** Whether those by the parameters are, too. */
    boolean isAutonomous() {
        return isInvariant() && patches.stream().noneMatch(Patch::isModulated);
    }

    /** Where a solver keeps its factors: all solvers together if the matrices never change. */
    Map<Long, Preconditioner> factors() {
        return isInvariant() ? sharedFactors : new HashMap<>();
    }

    /** That of every stage matrix. */
    synchronized SparseMatrix pattern() {
        if (pattern == null) {
            pattern = SparseSum.patternOf(Stream.concat(terms.stream().map(Term::matrix), Stream.of(couplings))
                    .toList());
        }
        return pattern;
    }

    synchronized Dissection dissection() {
        if (dissection == null) {
            dissection = new Dissection(pattern(), mesh.coordinates());
        }
        return dissection;
    }

    /** The quick form of the balance, if the body is transient and {@linkplain #isInvariant invariant}. */
    synchronized Optional<FixedBalance> fixedBalance() {
        if (fixedBalance == null && isInvariant() && !part.problem().isSteady()) {
            fixedBalance = new FixedBalance(this);
        }
        return Optional.ofNullable(fixedBalance);
    }

    /** The state at the first time, given the parameters there. */
    double[] initialState(double[] parameters) {
        return part.initialUnknown().isPresent() ? initialChange(parameters) : initialState();
    }

    /** The derivative of that along a change of the parameters. */
    double[] initialChange(double[] change) {
        double[] state = new double[size()];
        part.initialUnknown().ifPresent(unknown -> spread(unknown).addTimes(1, change, state));
        return withLagsSettled(state);
    }

    /** Adds the transpose of {@link #initialChange} to the parameters' weights. */
    void addInitialWeights(double[] weights, double[] parameters) {
        double[] atNodes = weights.clone();
        for (int i = 0; i < lagging.length; i++) {
            sensors.addRow(lagging[i], weights[nodes() + i], atNodes);
        }
        part.initialUnknown().ifPresent(unknown -> spread(unknown).addTransposeTimes(1, atNodes, parameters));
    }

    /** The state that the case gives for the first time. */
    double[] initialState() {
        Law initial = part.initial();
        double start = part.times()[0];
        double[] places = mesh.coordinates();
        double[] state = new double[size()];
        for (int node = 0; node < nodes(); node++) {
            state[node] = initial.at(start, 0, places[3 * node], places[3 * node + 1], places[3 * node + 2]);
            if (!Range.TEMPERATURE.contains(state[node])
                    && part.problem().root().getInitial() != null) {
                new CaseValue(part.problem(), part.problem().root().getInitial(), Literals.INITIAL_STATE__TEMPERATURE)
                        .through(places[3 * node + 1], places[3 * node + 2])
                        .check(0, 0, places[3 * node]);
            }
        }
        return withLagsSettled(state);
    }

    private double[] withLagsSettled(double[] state) {
        for (int i = 0; i < lagging.length; i++) {
            state[nodes() + i] = sensors.rowTimes(lagging[i], state);
        }
        return state;
    }

    /** Throws if a state has no physical meaning. A linear model with unknowns is left to hold everywhere. */
    void check(double time, double[] state) {
        if ((isLinear() && part.width() > 0) || ElectricMeasures.isElectric(part.problem())) {
            return;
        }
        for (Term term : terms) {
            if (term.stores()) { // it shares its nodes and its solid with another
                continue;
            }
            double lowest = term.lowest(state);
            if (lowest < Range.TEMPERATURE.min() - 0.01) {
                throw new SolverException(
                        "The temperature falls below absolute zero. Check the size and sign of the loads: flux is positive into the body.");
            }
            term.solid().check(lowest, term.solid().isConstant() ? lowest : term.highest(state));
        }
    }
}
