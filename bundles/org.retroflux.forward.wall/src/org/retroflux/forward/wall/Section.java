package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Joints;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** A plane or axisymmetric body as it is drawn, on one mesh, with its load cases. Immutable. */
final class Section {
    /** No finer mesh than this is tried unasked. */
    private static final int MOST_NODES = 40_000;

    /** How far a point may lie off a face that the elements only approximate, as a share of their size. */
    private static final double OFF_CURVE = 0.05;

    private final List<Problem> problems;
    private final CaseMesh caseMesh;
    private final int level;
    private final Mesh mesh;
    private final SparseMatrix contacts;
    private final FaceUnknowns unknowns;
    private final List<Loading> loadings;

    Section(List<Problem> problems) {
        this(problems, new CaseMesh(problems.getFirst().file()), 0);
    }

    private Section(List<Problem> problems, CaseMesh caseMesh, int halvings) {
        this.problems = problems;
        this.caseMesh = caseMesh;
        int first = caseMesh.statedRefinements().orElse(0);
        level = first + halvings;
        Mesh whole = caseMesh.mesh(level);
        if (whole.dimension() != 2) {
            throw problem()
                    .file()
                    .error(
                            problem().root(),
                            Literals.CASE__GEOMETRY,
                            "lost wall and interfaces need a mesh in two dimensions",
                            "Mesh a section of the body.");
        }
        problems.forEach(problem -> problem.root().getBoundaries().forEach(caseMesh::face));
        List<CaseMesh.Joint> stated = caseMesh.joints();
        Optional<Joints> joints = stated.stream()
                .findAny()
                .map(any -> new Joints(
                        whole,
                        (one, other) -> stated.stream()
                                .anyMatch(joint -> Set.of(joint.one(), joint.other())
                                        .equals(new HashSet<>(List.of(one, other))))));
        mesh = joints.map(Joints::mesh).orElse(whole);
        SparseBuilder jumps = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        stated.forEach(joint -> joints.orElseThrow()
                .jumpMass(joint.one(), joint.other())
                .forEach((i, j, value) -> jumps.add(i, j, value / joint.resistance())));
        contacts = jumps.build();
        unknowns = new FaceUnknowns(problem(), Refinement.toOrder(halvings == 0 ? whole : caseMesh.mesh(first), 1));

        loadings = problems.stream().map(problem -> Loading.of(this, problem)).toList();
    }

    /** The first load case, which has all that they share. */
    Problem problem() {
        return problems.getFirst();
    }

    CaseMesh caseMesh() {
        return caseMesh;
    }

    int level() {
        return level;
    }

    Mesh mesh() {
        return mesh;
    }

    /** The part of the matrix that imperfect contacts make. */
    SparseMatrix contacts() {
        return contacts;
    }

    FaceUnknowns unknowns() {
        return unknowns;
    }

    List<Loading> loadings() {
        return loadings;
    }

    /** Whether the load cases differ in their loads alone. */
    boolean hasOneMatrix() {
        return problems.stream().map(Section::matrixTerms).distinct().count() == 1;
    }

    private static Set<Object> matrixTerms(Problem problem) {
        return problem.root().getBoundaries().stream()
                .filter(face -> face.getTemperature() != null || face.getHtc() != null || face.getWallLoss() != null)
                .map(face -> Arrays.asList(
                        Bodies.face(face),
                        face.getTemperature() != null,
                        String.valueOf(face.getHtc()),
                        String.valueOf(face.getWallLoss()),
                        face.getHtc() instanceof Column || face.getWallLoss() instanceof Column
                                ? problem.loadCase()
                                : ""))
                .collect(Collectors.toSet());
    }

    /** Along x and y, in a region. */
    double[] conductivity(String region) {
        Material material = caseMesh.materials().get(region);
        Law alongX = problem().law(material, Literals.MATERIAL__CONDUCTIVITY).orElseThrow();
        return new double[] {
            alongX.at(0, 0, 0),
            problem()
                    .law(material, Literals.MATERIAL__CONDUCTIVITY_Y)
                    .orElse(alongX)
                    .at(0, 0, 0)
        };
    }

    /** The same with every element halved. */
    Section finer() {
        return new Section(
                problems, caseMesh, level + 1 - caseMesh.statedRefinements().orElse(0));
    }

    /**
     * A solution on a mesh that is fine enough, on the terms of {@link Solution#refined}.
     *
     * @param solver runs the same parameters on another section, with these warnings
     */
    Solution refine(Solution own, double tolerance, BiFunction<Section, List<Warning>, Solution> solver) {
        Section section = this;
        Solution best = own;
        double error = 0;
        while (caseMesh.statedRefinements().isEmpty() && 4 * section.mesh.nodeCount() <= MOST_NODES) {
            Section finer = section.finer();
            Solution next = solver.apply(finer, List.of());
            double change = Arrays.stream(Vectors.plus(next.readings(), -1, best.readings()))
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            // Halving leaves at most a third of what it changed.
            error = change / 3;
            if (change + error <= tolerance) {
                return best;
            }
            section = finer;
            best = next;
            if (error <= tolerance) {
                return best;
            }
        }
        String unit = ElectricMeasures.isElectric(problem()) ? " V" : " K";
        return error == 0
                ? best
                : solver.apply(
                        section,
                        List.of(
                                new Warning(
                                        "resolution",
                                        "The mesh may put a reading off by about " + Numbers.format(error, 2) + unit
                                                + " where " + Numbers.format(tolerance, 2) + unit
                                                + " was wanted, and a finer run would take too long. State the body's elementSize or refinements.")));
    }

    /** The mesh, for the record. */
    List<Fact> resolution() {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact((mesh.order() == 1 ? "linear" : "quadratic") + " elements", mesh.cellCount(), ""),
                new Fact("nodes", mesh.nodeCount(), ""),
                new Fact("refinements", level, "")));
        if (problems.size() > 1) {
            facts.add(new Fact("load cases", problems.size(), ""));
        }
        return facts;
    }

    /** The name of a result that differs from one load case to the next. */
    String subject(String name, int loading) {
        return problems.size() == 1 ? name : name + " " + problems.get(loading).loadCase();
    }

    /** A known quantity as a function of place, which refuses a value that is out of range; empty if it is not known. */
    static Optional<ToDoubleFunction<double[]>> known(Problem problem, EObject element, EAttribute quantity) {
        Range range = Features.range(element, quantity);
        return problem.law(element, quantity).map(law -> point -> {
            double value = law.at(0, 0, point[0], point[1], 0);
            if (!range.contains(value)) {
                throw problem.file()
                        .error(
                                element,
                                quantity,
                                "it is " + value + " at " + spell(point) + ", but must be " + range.requirement(),
                                "Correct the formula or table.");
            }
            return value;
        });
    }

    /** The place of a point that an element of the case states; {@code elsewhere} says where it is if it has none. */
    static Locator.Place place(
            Problem problem, Locator locator, double[] point, EObject element, EAttribute attribute, String elsewhere) {
        return locator.locate(point)
                .filter(place -> place.distance() <= OFF_CURVE * place.size())
                .orElseThrow(() -> problem.file()
                        .error(
                                element,
                                attribute,
                                "the point " + spell(point) + " lies " + elsewhere,
                                "Correct it; lengths are in metres."));
    }

    private static String spell(double[] point) {
        return "(" + Numbers.format(point[0], 6) + ", " + Numbers.format(point[1], 6) + ")";
    }
}
