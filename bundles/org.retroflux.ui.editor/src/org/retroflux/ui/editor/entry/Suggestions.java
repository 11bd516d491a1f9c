package org.retroflux.ui.editor.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.records.Preview;
import org.retroflux.model.Geometry;
import org.retroflux.model.MeshFile;
import org.retroflux.model.Region;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.RecordLook;

/** Names that a text attribute is likely to take. The user may type others. */
public final class Suggestions {
    private Suggestions() {}

    /** Empty for an attribute that never has any. */
    public static Optional<List<String>> of(CaseSession session, EObject element, EStructuralFeature feature) {
        if (feature == Literals.BOUNDARY__FACE
                || feature == Literals.SENSOR__FACE
                || feature == Literals.UNCERTAIN_INPUT__FACE) {
            return Optional.of(faces(session));
        }
        if (feature == Literals.SENSOR__COLUMN) {
            return Optional.of(session.findings().survey().columns());
        }
        if (feature == Literals.RECORD_FILE__TIME_COLUMN || feature == Literals.SCAN__COLUMN) {
            EObject file = element instanceof Scan scan && scan.getRecord() != null ? scan.getRecord() : element;
            return Optional.of(session.findings().survey().record(file).flatMap(RecordLook::preview).stream()
                    .flatMap(preview -> preview.columns().stream().map(Preview.Heading::name))
                    .toList());
        }
        if (feature == Literals.RECORD_FILE__ENCODING) {
            return Optional.of(List.of("UTF-8", "windows-1252", "UTF-16", "Shift_JIS"));
        }
        if (feature == Literals.STUDY__METHOD) {
            return Optional.of(Retroflux.methods().stream()
                    .map(method -> method.info().id())
                    .toList());
        }
        if (feature == Literals.UNKNOWN__OF && element.eContainer() != null) {
            return Optional.of(Elements.unknownQuantities(element.eContainer()).stream()
                    .map(quantity -> Features.name(element, quantity))
                    .toList());
        }
        if (feature == Literals.ADJUSTMENT__OF && element.eContainer() != null) {
            return Optional.of(Adjustments.candidates(element.eContainer()).stream()
                    .map(value -> Features.name(element, value))
                    .toList());
        }
        if (feature == Literals.GUESS__OF) {
            return Optional.of(Elements.all(session.root()).stream()
                    .flatMap(owner -> Elements.unknownQuantities(owner).stream()
                            .map(quantity -> Elements.name(owner).orElse(Features.elementName(owner.eClass())) + "."
                                    + Features.name(owner, quantity)))
                    .toList());
        }
        if (feature == Literals.SOURCE__REGION
                || (element instanceof Region && feature == Literals.NAMED__NAME)
                || feature == Literals.CONTACT__BETWEEN
                || feature == Literals.CONTACT__AND) {
            return Optional.of(session.findings().survey().mesh().stream()
                    .flatMap(mesh -> mesh.regions().stream().map(BodyMesh.Part::name))
                    .distinct()
                    .toList());
        }
        if (feature == Literals.RECORD_FILE__SHEET) {
            return Optional.of(session.findings()
                    .survey()
                    .record(element)
                    .flatMap(RecordLook::preview)
                    .map(Preview::sheets)
                    .orElse(List.of()));
        }
        return Optional.empty();
    }

    /** The faces of the body. */
    public static List<String> faces(CaseSession session) {
        Geometry geometry = session.root().getGeometry();
        if (geometry instanceof MeshFile) {
            return session.findings().survey().mesh().map(BodyMesh::faceNames).orElse(List.of());
        }
        return geometry == null ? List.of() : Bodies.faces(geometry);
    }
}
