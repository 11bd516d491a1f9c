package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.LoadEvents;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.InitialState;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Source;
import org.retroflux.model.Study;
import org.retroflux.model.TimeScheme;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Features;

/** What is the same for a problem on every mesh. Immutable. */
final class Part {
    /** A steady search starts this far above the stated temperatures, in K: free convection has no slope at them. */
    private static final double WARMTH = 10;

    private static final int SNAPSHOTS = 21;

    private final Problem problem;
    private final CaseMesh caseMesh;
    private final Mesh firstMesh;
    private final double reference;
    private final boolean hasMeasuredExchange;
    private final List<UnknownField> unknowns = new ArrayList<>();

    Part(Problem problem) {
        this(problem, false);
    }

    Part(Problem problem, boolean hasMeasuredExchange) {
        this.hasMeasuredExchange = hasMeasuredExchange;
        this.problem = problem;
        caseMesh = new CaseMesh(problem.file());
        firstMesh = caseMesh.mesh(firstLevel());
        problem.root().getBoundaries().forEach(caseMesh::face);
        reference = ElectricMeasures.isElectric(problem)
                ? (Objections.hasLevel(problem) ? statedTemperature() : 0)
                : problem.isSteady()
                        ? statedTemperature() + WARMTH
                        : initial().at(times()[0], 0, somewhere()[0], somewhere()[1], somewhere()[2]);
        for (UnknownQuantity unknown : problem.unknowns()) {
            unknowns.add(new UnknownField(unknown, this));
        }
    }

    private double[] somewhere() {
        return firstMesh.point(0);
    }

    /** The mean of the temperatures that the boundaries state or, failing that, of the readings. */
    private double statedTemperature() {
        double[] point = somewhere();
        return problem.root().getBoundaries().stream()
                .flatMap(boundary -> Stream.of(
                                Literals.BOUNDARY__TEMPERATURE,
                                Literals.BOUNDARY__FLUID_TEMPERATURE,
                                Literals.BOUNDARY__SURROUNDINGS_TEMPERATURE)
                        .flatMap(quantity -> problem.law(boundary, quantity).stream()))
                .mapToDouble(law -> law.at(0, 0, point[0], point[1], point[2]))
                .filter(Double::isFinite)
                .average()
                .orElse(StartingGuess.temperatureRead(problem.readings()).orElse(StartingGuess.ROOM_TEMPERATURE));
    }

    Problem problem() {
        return problem;
    }

    /** Whether faces exchange heat by their {@link MeasuredSurface}, where they have one. */
    boolean hasMeasuredExchange() {
        return hasMeasuredExchange;
    }

    CaseMesh caseMesh() {
        return caseMesh;
    }

    int firstLevel() {
        return caseMesh.statedRefinements().orElse(0);
    }

    Mesh firstMesh() {
        return firstMesh;
    }

    double[] times() {
        return problem.readings().times();
    }

    /** A temperature in °C that the body is likely to have. */
    double reference() {
        return reference;
    }

    /** The temperature at the start, or where the search for it or for a steady state starts. */
    Law initial() {
        if (problem.isSteady()) {
            return new Constant(reference);
        }
        InitialState stated = problem.root().getInitial();
        return stated == null
                ? new Constant(problem.meanFirstReading())
                : problem.law(stated, Literals.INITIAL_STATE__TEMPERATURE)
                        .orElseGet(() -> new Constant(
                                StartingGuess.initialTemperature(problem).orElseThrow()));
    }

    /** The index of the initial temperature among the unknowns, if it is one. */
    OptionalInt initialUnknown() {
        return IntStream.range(0, unknowns.size())
                .filter(i -> unknowns.get(i).block().unknown().element() instanceof InitialState)
                .findFirst();
    }

    /** The cells of a mesh that hold a source. */
    List<Cells> cells(Source source, Mesh mesh) {
        return source.getLayer() != null
                ? mesh.region(CaseMesh.region(source.getLayer()))
                : source.getRegion() != null
                        ? mesh.region(caseMesh.region(source, Literals.SOURCE__REGION))
                        : mesh.regions();
    }

    List<UnknownField> unknowns() {
        return unknowns;
    }

    /** The number of parameters at each time. */
    int width() {
        return unknowns.stream().mapToInt(unknown -> unknown.block().width()).sum();
    }

    /** The parameters of all unknowns at the k-th time. */
    double[] atTime(double[] parameters, int k) {
        double[] values = new double[width()];
        for (UnknownField unknown : unknowns) {
            System.arraycopy(
                    parameters,
                    unknown.first(k),
                    values,
                    unknown.column(),
                    unknown.block().width());
        }
        return values;
    }

    /** The transpose of {@link #atTime}: adds a multiple of the values to the parameters. */
    void addAtTime(double factor, double[] values, int k, double[] parameters) {
        for (UnknownField unknown : unknowns) {
            for (int node = 0; node < unknown.block().width(); node++) {
                parameters[unknown.first(k) + node] += factor * values[unknown.column() + node];
            }
        }
    }

    /** An estimate needs the derivatives of its steps, and so always chooses them itself. */
    TimeScheme scheme() {
        Study study = problem.root().getStudy();
        return study == null || !unknowns.isEmpty() || problem.isSteady() ? TimeScheme.AUTO : study.getScheme();
    }

    /** The indices of the times at which the whole field is kept. */
    int[] snapshots() {
        Study study = problem.root().getStudy();
        int stated = study == null || study.getSnapshots() == null ? SNAPSHOTS : study.getSnapshots();
        int last = times().length - 1;
        int count = Math.min(stated, times().length);
        return IntStream.range(0, count)
                .map(i -> count == 1 ? last : (int) ((long) last * i / (count - 1)))
                .toArray();
    }

    TimeGrid timeGrid() {
        LoadEvents events = new LoadEvents(times());
        double[] point = somewhere();
        Stream.<EObject>concat(problem.root().getBoundaries().stream(), problem.root().getSources().stream())
                .flatMap(element -> Features.quantities(element.eClass()).stream()
                        .map(quantity -> new CaseValue(problem, element, quantity).known()))
                .forEach(law -> events.add(law, reference, point[0]));
        return events.grid();
    }
}
