package org.retroflux.core.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.InputException;
import org.retroflux.model.Case;
import org.retroflux.model.Fit;
import org.retroflux.model.LoadCase;
import org.retroflux.model.MeshFile;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.file.CaseFormatException;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.validation.CaseValidator;
import org.retroflux.model.validation.Fault;

/**
 * A case and the place of its file, which its relative paths start from. The {@code with} methods work on copies.
 *
 * @param path where the case is, or would be, saved
 */
public record CaseFile(Path path, Case root) {
    /**
     * Reads a case without validating it.
     *
     * @throws InputException if the file is missing or no case
     */
    public static CaseFile open(Path path) {
        CaseResource resource = new CaseResource(path);
        try (InputStream input = InputFiles.open(path, "case")) {
            resource.load(input, Map.of());
        } catch (CaseFormatException e) {
            throw new InputException(path + ", line " + e.line(), e.getMessage(), e.remedy());
        } catch (IOException e) {
            throw InputFiles.unreadable(path, e);
        }
        return new CaseFile(path, resource.root());
    }

    /** A copy that later edits do not reach, and that still knows its lines and comments. */
    public CaseFile copy() {
        return new CaseFile(path, CaseResource.copy(root));
    }

    /**
     * A copy with one value changed.
     *
     * @param target an element and its attribute, such as {@code front.flux}, {@code layer2.thickness},
     *     {@code record.dateOrder} or {@code study.endTime}; an element goes by its name, or by its kind and, among
     *     several, its number
     * @param value as in the file; empty to remove the attribute
     * @throws InputException if there is no such attribute, or the value does not suit it
     */
    public CaseFile with(String target, String value) {
        CaseFile copy = copy();
        CaseEdits.set(copy.root, target, value);
        return copy;
    }

    /** A copy that reads these files in place of its records; the n-th keeps the settings of the n-th record. */
    public CaseFile withRecords(List<Path> files) {
        CaseFile copy = copy();
        List<RecordFile> records = copy.root.getRecords();
        while (records.size() > files.size()) {
            records.removeLast();
        }
        for (int i = 0; i < files.size(); i++) {
            if (i == records.size()) {
                records.add(RfxFactory.eINSTANCE.createRecordFile());
            }
            records.get(i).setFile(files.get(i).toAbsolutePath().normalize().toString());
        }
        return copy;
    }

    /**
     * A copy whose body is this mesh file. The case's own mesh file passes on its unit, regions and contacts, and any
     * other meshed body its order and symmetry.
     */
    public CaseFile withMesh(Path file) {
        CaseFile copy = copy();
        CaseEdits.meshFile(copy.root).setFile(file.toAbsolutePath().normalize().toString());
        return copy;
    }

    /**
     * The names of the load cases.
     *
     * @throws InputException if one has no name of its own
     */
    public List<String> loadCaseNames() {
        if (!root.getLoadCases().isEmpty()) {
            refuseErrors(CaseValidator.validate(root).stream()
                    .filter(fault -> fault.element() instanceof LoadCase)
                    .toList());
        }
        return root.getLoadCases().stream().map(LoadCase::getName).toList();
    }

    /**
     * The plain case that one of the load cases amounts to.
     *
     * @throws InputException if there is none of that name
     */
    public CaseFile withLoadCase(String name) {
        CaseFile copy = copy();
        CaseEdits.applyLoadCase(copy, name);
        return copy;
    }

    /** Whether any quantity is marked unknown or fitted, which makes the case an inverse one. */
    public boolean hasUnknown() {
        return Elements.all(root).stream()
                .anyMatch(element -> element instanceof Fit
                        || !Elements.unknownQuantities(element).isEmpty());
    }

    /**
     * Checks that the case is an inverse one.
     *
     * @throws InputException if nothing in it is unknown
     */
    public void requireUnknown() {
        if (!hasUnknown()) {
            throw error(
                    root,
                    RfxPackage.Literals.CASE__BOUNDARIES,
                    "nothing is unknown, so there is nothing to estimate",
                    "Mark a quantity, as in flux=\"unknown\", or simulate the case.");
        }
    }

    /** Where a record is; a backslash from a case written on Windows counts as a separator. */
    public Path resolve(RecordFile record) {
        return resolve(record, RfxPackage.Literals.RECORD_FILE__FILE);
    }

    /** Where a mesh file is. */
    public Path resolve(MeshFile mesh) {
        return resolve(mesh, RfxPackage.Literals.MESH_FILE__FILE);
    }

    private Path resolve(EObject element, EStructuralFeature file) {
        String name = ((String) element.eGet(file)).replace('\\', '/');
        if (isOnAnotherHost(name) && CaseResource.isAsLoaded(element, file)) {
            throw error(
                    element,
                    file,
                    "it names another computer, which a case file may not make Retroflux contact",
                    "Copy the file beside the case, map the share to a drive, or give the file on the command line.");
        }
        try {
            return path.resolveSibling(name).normalize();
        } catch (InvalidPathException e) {
            throw error(element, file, "it is not a valid path", "Correct it.");
        }
    }

    /** Windows logs on to the host of a path such as //host/share as soon as the path is looked at. */
    private boolean isOnAnotherHost(String name) {
        String ownRoot = String.valueOf(path.toAbsolutePath().getRoot()).replace('\\', '/');
        return name.startsWith("//") && !(ownRoot.startsWith("//") && name.startsWith(ownRoot));
    }

    /** The error for a feature of one of the case's elements, with file, line and name as its place. */
    public InputException error(EObject element, EStructuralFeature feature, String cause, String remedy) {
        return new InputException(place(element, feature), cause, remedy);
    }

    /** Names a spot for the user: {@code case.rfx, line 7, material "steel", conductivity}. */
    public String place(EObject element, EStructuralFeature feature) {
        int line = CaseResource.line(element);
        boolean isRoot = EcoreUtil.getRootContainer(element) == element;
        return path + (line > 0 ? ", line " + line : "") + (isRoot ? "" : ", " + Elements.label(element)) + ", "
                + Features.name(element, feature);
    }

    /**
     * Validates the case.
     *
     * @return the faults that are only warnings
     * @throws InputException for the first error
     */
    public List<Fault> validate() {
        return refuseErrors(CaseValidator.validate(root));
    }

    private List<Fault> refuseErrors(List<Fault> faults) {
        for (Fault fault : faults) {
            if (fault.severity() == Fault.Severity.ERROR) {
                throw error(fault.element(), fault.feature(), fault.cause(), fault.remedy());
            }
        }
        return faults;
    }
}
