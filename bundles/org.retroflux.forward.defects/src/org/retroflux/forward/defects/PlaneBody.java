package org.retroflux.forward.defects;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.Source;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The mesh of a case at one level of refinement, on which its load cases are laid out. Immutable. */
public final class PlaneBody {

    /** A defect may lie anywhere, so the mesh is even. It has about the square of this many elements. */
    private static final int ELEMENTS_ACROSS = 32;

    /** How far a sensor may lie off a face that the elements only approximate, as a share of their size. */
    private static final double OFF_CURVE = 0.05;

    private final CaseMesh source;
    private final int level;
    private final Cubature cubature;
    private final Locator locator;

    private PlaneBody(CaseMesh source, int level) {
        this.source = source;
        this.level = level;
        cubature = new Cubature(source.mesh(level));
        locator = new Locator(mesh(), mesh().regions());
    }

    /** The body of a case at the refinement that it states. */
    static PlaneBody of(CaseFile file) {
        CaseMesh source = evenMesh(file);
        if (source.mesh(0).dimension() != 2) {
            throw file.error(
                    file.root(), Literals.CASE__GEOMETRY, "the mesh is a solid", "Mesh a section in the plane z = 0.");
        }
        return new PlaneBody(source, source.statedRefinements().orElse(0));
    }

    static CaseMesh evenMesh(CaseFile file) {
        CaseMesh stated = new CaseMesh(file);
        if (!(file.root().getGeometry() instanceof ShapedBody shape) || shape.getElementSize() != null) {
            return stated;
        }
        Mesh mesh = stated.mesh(0);
        double area = Arrays.stream(Samples.of(mesh, mesh.regions()).weights()).sum();
        CaseFile even = file.copy();
        ((ShapedBody) even.root().getGeometry()).setElementSize(Math.sqrt(area) / ELEMENTS_ACROSS);
        return new CaseMesh(even);
    }

    PlaneBody halved() {
        return new PlaneBody(source, level + 1);
    }

    /** Whether the case leaves the refinement open. */
    boolean isAdjustable() {
        return source.statedRefinements().isEmpty();
    }

    int level() {
        return level;
    }

    public Mesh mesh() {
        return cubature.mesh();
    }

    public Cubature cubature() {
        return cubature;
    }

    /** The cells of a boundary's face. */
    public List<Cells> face(Boundary boundary) {
        return mesh().face(source.face(boundary));
    }

    /** Whether a source acts at each quadrature point. */
    public IntPredicate extent(Source of) {
        String region = of.getLayer() != null
                ? CaseMesh.region(of.getLayer())
                : of.getRegion() != null ? source.region(of, Literals.SOURCE__REGION) : null;
        return point -> region == null || region.equals(cubature.region(point));
    }

    /** A property of the materials at every quadrature point; {@code absent} where the material does not state it. */
    public double[] property(Problem problem, EAttribute attribute, double absent) {
        Map<String, DoubleBinaryOperator> laws = new HashMap<>();
        source.materials()
                .forEach((region, material) -> laws.put(
                        region,
                        material.eIsSet(attribute)
                                ? CaseLaws.ofPlace(problem, material, attribute)
                                : (x, y) -> absent));
        return atPoints(point -> laws.get(cubature.region(point)).applyAsDouble(cubature.x(point), cubature.y(point)));
    }

    /** A value for every quadrature point. */
    public double[] atPoints(IntToDoubleFunction value) {
        return IntStream.range(0, cubature.size()).mapToDouble(value).toArray();
    }

    /**
     * The matrix that takes a state of this length to the readings.
     *
     * @param component gives the component of the state that a sensor reads
     */
    public SparseMatrix sensors(Problem problem, int length, Function<Sensor, Integer> component) {
        List<Sensor> sensors = problem.readings().sensors();
        SparseBuilder matrix = new SparseBuilder(sensors.size(), length);
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            int first = component.apply(sensor) * mesh().nodeCount();
            locate(problem.file(), Bodies.point(sensor), sensor, Literals.SENSOR__X)
                    .addRow(s, (row, node, weight) -> matrix.add(row, first + node, weight));
        }
        return matrix.build();
    }

    /** The place of a point that an element of the case states, which has to be in the body. */
    Locator.Place locate(CaseFile file, double[] point, EObject element, EAttribute attribute) {
        return locator.locate(point)
                .filter(place -> place.distance() <= OFF_CURVE * place.size())
                .orElseThrow(() -> file.error(
                        element,
                        attribute,
                        "the point (" + Numbers.format(point[0], 6) + ", " + Numbers.format(point[1], 6)
                                + ") lies outside the body",
                        "Correct it; lengths are in metres."));
    }
}
