package org.retroflux.ui.editor.source;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Finding;

/** Finds elements and attributes in the text of a case as it is now. While that is no case, all are at its fault. */
public final class SourcePlaces {
    private final CaseSession session;
    private final IDocument document;
    private Map<String, Integer> lines;

    public SourcePlaces(CaseSession session) {
        this.session = session;
        document = session.document();
    }

    /** The line of a finding, counted from 1. */
    public int line(Finding finding) {
        return document.computeNumberOfLines(document.get()
                        .substring(
                                0, region(finding.element(), finding.feature()).getOffset()))
                + 1;
    }

    /** The attribute if the text has it, and otherwise the name in the element's start tag. */
    IRegion region(EObject element, Optional<EStructuralFeature> feature) {
        if (session.formatFault().isPresent()) {
            return line(session.formatFault().get().line());
        }
        IRegion last = line(lineOf(element));
        String text = document.get();
        String opening = "<" + Features.elementName(element.eClass());
        int end = last.getOffset() + last.getLength();
        int start = text.lastIndexOf(opening, end);
        if (start < 0) {
            return last;
        }
        return feature.map(wanted -> Pattern.compile(
                                "\\b" + Features.name(element, wanted) + "\\s*=\\s*(\"[^\"]*\"|'[^']*')")
                        .matcher(text)
                        .region(start, Math.max(start, end)))
                .filter(Matcher::find)
                .<IRegion>map(found -> new org.eclipse.jface.text.Region(found.start(), found.end() - found.start()))
                .orElse(new org.eclipse.jface.text.Region(start, opening.length()));
    }

    /** The model's own lines are those of the text that it was read from, which the forms may have changed since. */
    private int lineOf(EObject element) {
        if (lines == null) {
            lines = Elements.all(session.reread()).stream()
                    .collect(Collectors.toMap(CaseSession::place, CaseResource::line));
        }
        return lines.getOrDefault(CaseSession.place(element), 1);
    }

    private IRegion line(int number) {
        try {
            return document.getLineInformation(Math.clamp(number - 1L, 0, document.getNumberOfLines() - 1));
        } catch (BadLocationException e) {
            throw new IllegalStateException("The line was chosen from the document's own", e);
        }
    }
}
