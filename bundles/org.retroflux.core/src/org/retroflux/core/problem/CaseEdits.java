package org.retroflux.core.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.core.InputException;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.LoadCase;
import org.retroflux.model.MeshFile;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;
import org.retroflux.model.Section;
import org.retroflux.model.Source;
import org.retroflux.model.file.Values;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** The changes that a run makes to its own copy of a case. */
final class CaseEdits {
    private CaseEdits() {}

    static void set(Case root, String target, String value) {
        int dot = target.lastIndexOf('.');
        String owner = target.substring(0, Math.max(dot, 0));
        if (owner.equals("study") && root.getStudy() == null) {
            root.setStudy(RfxFactory.eINSTANCE.createStudy());
        } else if (owner.equals("initial") && root.getInitial() == null) {
            root.setInitial(RfxFactory.eINSTANCE.createInitialState());
        }
        String attribute = target.substring(dot + 1);
        try {
            for (EObject element : find(root, owner, attribute)) {
                EStructuralFeature feature = Values.feature(element, attribute);
                if (value.isEmpty()) {
                    element.eUnset(feature);
                } else {
                    element.eSet(feature, Values.parse(element, feature, value));
                }
            }
        } catch (ValueSyntaxException e) {
            throw new InputException("Setting " + target, e.getMessage(), e.remedy());
        }
    }

    /** A name goes before a face, and that before a kind. A kind without a number means every element of that kind. */
    private static List<EObject> find(Case root, String owner, String attribute) {
        List<EObject> named = new ArrayList<>();
        List<EObject> onFace = new ArrayList<>();
        List<EObject> ofKind = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Set<String> known = new LinkedHashSet<>();
        for (EObject element : Elements.all(root)) {
            String kind = Features.elementName(element.eClass());
            int number = counts.merge(kind, 1, Integer::sum);
            if (Elements.name(element).equals(Optional.of(owner))) {
                named.add(element);
            } else if (element instanceof Boundary boundary && owner.equals(Bodies.face(boundary))) {
                onFace.add(element);
            } else if (owner.equals(kind) || owner.equals(kind + number)) {
                ofKind.add(element);
            }
            known.add(Elements.name(element).orElse(kind));
        }
        // A sensor and a boundary may share a name; the attribute tells which is meant.
        for (List<EObject> found : List.of(named, onFace, ofKind)) {
            List<EObject> meant = found.stream()
                    .filter(element -> Values.features(element.eClass()).stream()
                            .anyMatch(feature -> Features.name(element, feature).equals(attribute)))
                    .toList();
            if (!meant.isEmpty()) {
                return meant;
            }
        }
        List<EObject> found =
                Stream.of(named, onFace, ofKind).flatMap(List::stream).toList();
        if (found.isEmpty() && Bodies.faces(root.getGeometry()).contains(owner)) {
            Boundary insulated = RfxFactory.eINSTANCE.createBoundary();
            insulated.setName(owner);
            root.getBoundaries().add(insulated);
            return List.of(insulated);
        }
        if (found.isEmpty()) {
            throw new ValueSyntaxException(
                    "the case has no element \"" + owner + "\"", "Use one of " + String.join(", ", known) + ".");
        }
        return found;
    }

    static void applyLoadCase(CaseFile file, String name) {
        Case root = file.root();
        List<String> names = file.loadCaseNames();
        if (!names.contains(name)) {
            throw file.error(
                    root,
                    RfxPackage.Literals.CASE__LOAD_CASES,
                    "there is none named \"" + name + "\"",
                    names.isEmpty() ? "Run the case without one." : "Use " + String.join(" or ", names) + ".");
        }
        LoadCase load = root.getLoadCases().get(names.indexOf(name));
        if (load.getWave() != null) {
            root.setWave(load.getWave());
        }
        if (load.getInitial() != null) {
            root.setInitial(load.getInitial());
        }
        for (Boundary boundary : load.getBoundaries()) {
            root.getBoundaries().removeIf(other -> Objects.equals(Bodies.face(other), Bodies.face(boundary)));
        }
        root.getBoundaries().addAll(List.copyOf(load.getBoundaries()));
        for (Source source : load.getSources()) {
            root.getSources().removeIf(other -> Objects.equals(other.getName(), source.getName()));
        }
        root.getSources().addAll(List.copyOf(load.getSources()));
        root.getScans().stream()
                .filter(scan -> scan.getRecord() != null && scan.getColumn() == null)
                .forEach(scan -> scan.setColumn(name));
        for (Scan scan : load.getScans()) {
            root.getScans().removeIf(other -> Objects.equals(other.getName(), scan.getName()));
        }
        root.getScans().addAll(List.copyOf(load.getScans()));
        if (!load.getRecords().isEmpty()) {
            root.getRecords().clear();
            root.getRecords().addAll(List.copyOf(load.getRecords()));
        }
        root.getLoadCases().clear();
    }

    /** The case's mesh file, which takes the place of any other body. */
    static MeshFile meshFile(Case root) {
        if (root.getGeometry() instanceof MeshFile own) {
            return own;
        }
        MeshFile mesh = RfxFactory.eINSTANCE.createMeshFile();
        if (root.getGeometry() instanceof MeshedBody body) {
            mesh.setOrder(body.getOrder());
            mesh.setRefinements(body.getRefinements());
            mesh.setAxisymmetric(body instanceof Section section && section.isAxisymmetric());
        }
        root.setGeometry(mesh);
        return mesh;
    }
}
