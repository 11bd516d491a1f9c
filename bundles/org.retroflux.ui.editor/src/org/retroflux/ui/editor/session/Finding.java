package org.retroflux.ui.editor.session;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Case;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Elements;
import org.retroflux.model.validation.Fault;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.units.Unit;

/**
 * A fault as the editor shows it.
 *
 * @param feature empty for a fault of the element or the file as a whole
 * @param message cause and remedy, as sentences
 */
public record Finding(boolean error, EObject element, Optional<EStructuralFeature> feature, String message) {
    private static final Pattern VALUE = Pattern.compile("\\b(At|is|from|to) (-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)( m\\b)?");

    /** Validation speaks in the units of the file, which would mislead beside a field that takes mm or °F. */
    static Finding of(Fault fault, Unit shown) {
        String message = sentences(fault.cause(), fault.remedy());
        if (!shown.equals(Unit.of(shown.si()))) {
            message = VALUE.matcher(
                            message.replace(", in " + shown.si() + ".", ".").replace("; lengths are in metres", ""))
                    .replaceAll(found -> found.group(1) + " " + shown.format(Numbers.parse(found.group(2))));
        }
        return new Finding(
                fault.severity() == Fault.Severity.ERROR, fault.element(), Optional.of(fault.feature()), message);
    }

    /** Joins a cause, which is a clause, and its remedy. */
    public static String sentences(String cause, String remedy) {
        return Labels.capital(cause) + ". " + remedy;
    }

    /** The message with its place in front, for lists. */
    public String summary() {
        String place = Stream.concat(
                        element instanceof Case ? Stream.empty() : Stream.of(Labels.capital(Elements.label(element))),
                        feature.map(own -> Labels.of(element, own)).stream())
                .collect(Collectors.joining(" › "));
        return place.isEmpty() ? message : place + ": " + message;
    }
}
