package org.retroflux.ui.editor.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.model.file.CaseResource;

/**
 * What only the records and the solvers can tell about a case. Elements are given by their {@link CaseSession#place}.
 *
 * @param text the case that was surveyed, as it would be saved
 * @param scans the points of each scan, by its name
 * @param objections for the id of each method, why it does not suit; none are known while the case cannot be solved
 */
public record Survey(
        String text,
        Map<String, RecordLook> records,
        Optional<BodyMesh> mesh,
        Map<String, Points> scans,
        Map<String, List<String>> objections,
        List<Remark> remarks) {
    static final Survey NONE = new Survey("", Map.of(), Optional.empty(), Map.of(), Map.of(), List.of());

    /** A finding about a copy of the case. */
    public record Remark(boolean error, String place, Optional<EStructuralFeature> feature, String message) {}

    Survey with(BodyMesh newer) {
        return new Survey(text, records, Optional.of(newer), scans, objections, remarks);
    }

    /** How a record of the case was read. */
    public Optional<RecordLook> record(EObject record) {
        return Optional.ofNullable(records.get(CaseSession.place(record)));
    }

    /** The names of the columns of readings, in all records. */
    public List<String> columns() {
        return records.values().stream()
                .filter(look -> look.recording().isPresent() || look.fault().isPresent())
                .flatMap(look -> look.preview().stream())
                .flatMap(preview -> preview.channels().stream())
                .distinct()
                .toList();
    }

    /** Whether this is the survey of the case as it is now. */
    public boolean isOf(CaseSession session) {
        return text.equals(CaseResource.text(session.root()));
    }
}
