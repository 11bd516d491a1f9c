package org.retroflux.model.file;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.Case;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.query.Features;

/** Lays a case out as text: an element to a line, or an attribute to a line where that would be too long. */
final class CaseWriter {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    static String write(Case root) {
        CaseWriter writer = new CaseWriter();
        writer.element(root, "");
        return writer.text.toString();
    }

    private void element(EObject element, String indent) {
        Spelling spelling = Spelling.of(element);
        String name = Features.elementName(element.eClass());
        comments(spelling.commentsBefore, indent);
        List<String> attributes = attributes(element, spelling);
        attributes.addFirst(indent + "<" + name);
        String tag = String.join(" ", attributes);
        if (tag.length() > WIDTH && attributes.size() > 2) {
            tag = attributes.removeFirst() + " " + String.join("\n" + indent + INDENT + INDENT, attributes);
        }
        text.append(tag);
        if (element.eContents().isEmpty() && spelling.commentsAtEnd.isEmpty()) {
            text.append("/>\n");
            return;
        }
        text.append(">\n");
        for (EObject child : element.eContents()) {
            element(child, indent + INDENT);
        }
        comments(spelling.commentsAtEnd, indent + INDENT);
        text.append(indent).append("</").append(name).append(">\n");
    }

    private void comments(List<String> comments, String indent) {
        comments.forEach(
                comment -> text.append(indent).append("<!--").append(comment).append("-->\n"));
    }

    private static List<String> attributes(EObject element, Spelling spelling) {
        List<String> attributes = new ArrayList<>();
        if (element instanceof Case) {
            attributes.add("xmlns=\"" + RfxPackage.eNS_URI + "\"");
        }
        Set<EStructuralFeature> order = new LinkedHashSet<>(spelling.attributes.keySet());
        order.addAll(Values.features(element.eClass()));
        for (EStructuralFeature feature : order) {
            Object value = element.eGet(feature);
            String typed = spelling.attributes.get(feature);
            boolean unchanged = typed != null
                    && !(feature instanceof EReference)
                    && Objects.equals(value, Values.parse(element, feature, typed));
            if (unchanged || (value != null && element.eIsSet(feature))) {
                attributes.add(Features.name(element, feature) + "=\"" + escape(unchanged ? typed : Values.text(value))
                        + "\"");
            }
        }
        return attributes;
    }

    private static String escape(String value) {
        StringBuilder escaped = new StringBuilder();
        value.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    /** XML 1.0 cannot hold the others even as references, and a file with one would not open again. */
    private static boolean isXmlCharacter(int c) {
        return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000;
    }
}
