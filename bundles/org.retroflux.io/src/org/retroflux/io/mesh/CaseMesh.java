package org.retroflux.io.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Refinement;
import org.retroflux.fem.meshing.MeshingException;
import org.retroflux.model.Boundary;
import org.retroflux.model.ElementOrder;
import org.retroflux.model.Layer;
import org.retroflux.model.Material;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Named;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.StackedBody;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.validation.CaseValidator;
import org.retroflux.model.validation.Fault;

/** The mesh of a case's body, for any physics: built or read, with what its regions are made of. Immutable. */
public final class CaseMesh {
    /** Beyond this, the factor of a body in three dimensions outgrows the memory of a workstation. */
    private static final int MAX_NODES = 1_500_000;

    private final CaseFile file;
    private final MeshedBody body;

    /** Of the order that its source has, which may follow curved faces better than the order of the case. */
    private final Mesh source;

    /**
     * Two regions in imperfect contact.
     *
     * @param resistance in m²·K/W
     */
    public record Joint(String one, String other, double resistance) {}

    /**
     * Builds or reads the mesh of a case with a {@link MeshedBody}. The case need be valid only in its geometry.
     *
     * @throws InputException if that or its file is faulty
     */
    public CaseMesh(CaseFile file) {
        this.file = file;
        body = (MeshedBody) file.root().getGeometry();
        for (Fault fault : CaseValidator.validate(file.root())) {
            if (fault.severity() == Fault.Severity.ERROR && EcoreUtil.isAncestor(body, fault.element())) {
                throw file.error(fault.element(), fault.feature(), fault.cause(), fault.remedy());
            }
        }
        source = body instanceof MeshFile mesh ? read(mesh) : build((ShapedBody) body);
    }

    private Mesh build(ShapedBody shape) {
        try {
            return new ShapeMesher(new Sizing(file.root(), shape)).mesh(shape);
        } catch (MeshingException e) {
            throw file.error(file.root(), Literals.CASE__GEOMETRY, e.getMessage(), e.remedy());
        }
    }

    private Mesh read(MeshFile element) {
        Path path = file.resolve(element);
        if (!Files.isRegularFile(path)) {
            throw file.error(
                    element,
                    Literals.MESH_FILE__FILE,
                    "there is no mesh file " + path,
                    "Check the path; in a case it is relative to the case file.");
        }
        double unit =
                switch (element.getUnit()) {
                    case METRES -> 1;
                    case CENTIMETRES -> 1e-2;
                    case MILLIMETRES -> 1e-3;
                    case MICROMETRES -> 1e-6;
                    case INCHES -> 0.0254;
                };
        Set<String> named = Stream.concat(element.getRegions().stream(), file.root().getMaterials().stream())
                .map(Named::getName)
                .collect(Collectors.toSet());
        Mesh mesh = GmshReader.read(path, unit, named);
        double extent = Arrays.stream(mesh.coordinates()).map(Math::abs).max().orElseThrow();
        if (element.isAxisymmetric()
                && (mesh.dimension() == 3
                        || IntStream.range(0, mesh.nodeCount())
                                .anyMatch(node -> mesh.point(node)[0] < -1e-9 * extent))) {
            throw file.error(
                    element,
                    Literals.SECTION__AXISYMMETRIC,
                    "the mesh is no section at x ≥ 0",
                    "Mesh half a section, with x as the radius, or remove this.");
        }
        return new Mesh(element.isAxisymmetric(), mesh.coordinates(), mesh.regions(), mesh.faces());
    }

    /** The name of the region that a layer becomes. */
    public static String region(Layer layer) {
        return Elements.name(layer).filter(name -> !name.isBlank()).orElse(Elements.label(layer));
    }

    /** How often the case wants the elements halved; empty if it leaves that to the solver. */
    public Optional<Integer> statedRefinements() {
        return Optional.ofNullable(body.getRefinements());
    }

    static int order(MeshedBody body) {
        return body.getOrder() == ElementOrder.LINEAR ? 1 : 2;
    }

    /** The mesh with elements of the case's order, halved so many times. */
    public Mesh mesh(int refinements) {
        int order = order(body);
        double cells = source.cellCount() * Math.pow(2, source.dimension() * refinements);
        double nodes = Refinement.toOrder(source, 1).nodeCount() * Math.pow(order << refinements, source.dimension());
        if (nodes > MAX_NODES) {
            throw file.error(
                    file.root(),
                    Literals.CASE__GEOMETRY,
                    "its " + Numbers.format(cells) + " elements would have more than the limit of " + MAX_NODES
                            + " nodes",
                    "Take fewer refinements, a coarser mesh or order=\"linear\".");
        }
        Mesh mesh = source;
        for (int i = 0; i < refinements; i++) {
            mesh = Refinement.halved(mesh);
        }
        return Refinement.toOrder(mesh, order);
    }

    /**
     * The material of each region.
     *
     * @throws InputException if a region has none, or the case names one that the file lacks
     */
    public Map<String, Material> materials() {
        Map<String, Material> materials = new LinkedHashMap<>();
        List<Material> all = file.root().getMaterials();
        if (body instanceof StackedBody stack) {
            stack.getLayers().forEach(layer -> materials.put(region(layer), layer.getMaterial()));
        } else if (body instanceof MeshFile mesh) {
            mesh.getRegions()
                    .forEach(region -> materials.put(region(region, Literals.NAMED__NAME), region.getMaterial()));
        }
        for (String region : source.regionNames()) {
            materials.computeIfAbsent(
                    region,
                    name -> all.stream()
                            .filter(material -> all.size() == 1 || name.equals(material.getName()))
                            .findFirst()
                            .orElseThrow(() -> file.error(
                                    body,
                                    Literals.MESH_FILE__REGIONS,
                                    "the region \"" + name + "\" has no material",
                                    "Add <region name=\"" + name + "\" material=\"…\"/> to the mesh.")));
        }
        return materials;
    }

    /** The imperfect contacts. */
    public List<Joint> joints() {
        if (body instanceof MeshFile mesh) {
            return mesh.getContacts().stream()
                    .map(contact -> new Joint(
                            region(contact, Literals.CONTACT__BETWEEN),
                            region(contact, Literals.CONTACT__AND),
                            contact.getResistance()))
                    .toList();
        }
        List<Layer> layers = body instanceof StackedBody stack ? stack.getLayers() : List.of();
        return IntStream.range(1, layers.size())
                .mapToObj(i -> new Joint(
                        region(layers.get(i - 1)),
                        region(layers.get(i)),
                        layers.get(i - 1).getContactResistance()))
                .filter(joint -> joint.resistance() > 0)
                .toList();
    }

    /**
     * The region that an attribute names.
     *
     * @throws InputException if the mesh has none of that name
     */
    public String region(EObject element, EAttribute attribute) {
        return among(source.regionNames(), "region", (String) element.eGet(attribute), element, attribute);
    }

    /**
     * The face that a boundary lies on.
     *
     * @throws InputException if the mesh has none of that name
     */
    public String face(Boundary boundary) {
        return among(source.faceNames(), "face", Bodies.face(boundary), boundary, Literals.BOUNDARY__FACE);
    }

    private String among(List<String> names, String kind, String name, EObject element, EAttribute attribute) {
        if (!names.contains(name)) {
            String some =
                    names.stream().limit(20).map(each -> "\"" + each + "\"").collect(Collectors.joining(", "));
            throw file.error(
                    element,
                    attribute,
                    "the mesh has no " + kind + " \"" + name + "\"",
                    (names.isEmpty() ? "Make" : "Use one of " + some + ", or make")
                            + " it a physical group in Gmsh; format 2.2 loses the groups under SaveAll.");
        }
        return name;
    }
}
