package org.retroflux.model.file;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.retroflux.model.Case;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads a case by reflection on the Ecore model. It stops at the first element that the model has no place for, so the
 * depth of a file is bounded by that of the model.
 */
final class CaseReader extends DefaultHandler2 {
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_ELEMENTS = 20_000;
    private static final String NAMESPACE_STEM = "urn:retroflux:case:";

    private final Case root = RfxFactory.eINSTANCE.createCase();
    private final Deque<EObject> open = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private final Map<EClass, Map<String, EObject>> named = new HashMap<>();
    private Locator locator;
    private int elements;

    static Case read(InputStream input) throws IOException {
        byte[] bytes = input.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new CaseFormatException(
                    1,
                    "the file is larger than the limit for a case, " + (MAX_BYTES >> 20) + " MB",
                    "Keep long tables in a record and refer to them as column(NAME).");
        }
        CaseReader reader = new CaseReader();
        try {
            reader.parser().parse(source(bytes));
        } catch (SAXParseException e) {
            throw malformed(e.getLineNumber(), e);
        } catch (SAXException e) {
            throw e.getException() instanceof CaseFormatException fault ? fault : malformed(1, e);
        } catch (IOException e) { // the bytes are in memory, so this is an encoding that Java lacks
            throw malformed(1, e);
        }
        reader.setValues(false);
        reader.setValues(true); // references last, since they may point ahead
        return reader.root;
    }

    /** An editor that saves as UTF-16 leaves the declaration as it was, so the byte-order mark goes before that. */
    private static InputSource source(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        return mark == 0xFEFF || mark == 0xFFFE
                ? new InputSource(new StringReader(new String(bytes, StandardCharsets.UTF_16)))
                : new InputSource(new ByteArrayInputStream(bytes));
    }

    private static CaseFormatException malformed(int line, Exception cause) {
        if (cause.getCause() instanceof CharConversionException) {
            return new CaseFormatException(
                    line,
                    "the file has a character that is not in UTF-8",
                    "Save it as UTF-8, or declare its encoding, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>.");
        }
        return new CaseFormatException(
                line,
                "the file is not well-formed XML: "
                        + String.valueOf(cause.getMessage()).replaceFirst("\\.$", ""),
                "Mend the text there and save it as UTF-8; in a value, write < as &lt; and & as &amp;.");
    }

    private XMLReader parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            parser.setContentHandler(this);
            parser.setErrorHandler(this);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser refused its own settings", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw fault("the file has a DOCTYPE, which could make it read other files", "Remove the DOCTYPE.");
    }

    @Override
    public void comment(char[] text, int start, int length) {
        comments.add(new String(text, start, length));
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        String stray = new String(text, start, length).strip();
        if (!stray.isEmpty()) {
            throw fault(
                    "the text \"" + Numbers.excerpt(stray) + "\" stands outside any attribute",
                    "Write values as attributes, and remarks as <!-- comments -->.");
        }
    }

    @Override
    public void startElement(String namespace, String name, String prefixed, Attributes attributes)
            throws SAXException {
        if (++elements > MAX_ELEMENTS) {
            throw fault("the case has more than the limit of " + MAX_ELEMENTS + " elements", "Split the case.");
        }
        EObject element = open.isEmpty() ? rootElement(namespace, name) : child(open.peek(), name);
        Spelling spelling = new Spelling();
        spelling.line = locator.getLineNumber();
        takeComments(spelling.commentsBefore);
        try {
            for (int i = 0; i < attributes.getLength(); i++) {
                EStructuralFeature feature = Values.feature(element, attributes.getQName(i));
                spelling.attributes.put(feature, attributes.getValue(i));
                if (feature == RfxPackage.Literals.CASE__PHYSICS) { // at once, since it decides the names of others
                    root.eSet(feature, Values.parse(root, feature, attributes.getValue(i)));
                }
            }
        } catch (ValueSyntaxException e) {
            throw fault(e.getMessage(), e.remedy());
        }
        element.eAdapters().add(spelling);
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String name, String prefixed) {
        takeComments(Spelling.of(open.pop()).commentsAtEnd);
    }

    @Override
    public void endDocument() {
        takeComments(Spelling.of(root).commentsAtEnd);
    }

    private void takeComments(List<String> into) {
        into.addAll(comments);
        comments.clear();
    }

    private EObject rootElement(String namespace, String name) throws SAXException {
        String version = namespace.startsWith(NAMESPACE_STEM) ? namespace.substring(NAMESPACE_STEM.length()) : "";
        int known = Integer.parseInt(RfxPackage.eNS_URI.substring(NAMESPACE_STEM.length()));
        if (version.matches("\\d{1,9}") && Integer.parseInt(version) > known) {
            throw fault(
                    "the case is in format " + version + ", from a newer Retroflux; this one reads up to format "
                            + known,
                    "Update Retroflux to open it.");
        }
        if (!name.equals("case") || !namespace.equals(RfxPackage.eNS_URI)) {
            throw fault(
                    "the file is not a Retroflux case",
                    "A case begins with <case xmlns=\"" + RfxPackage.eNS_URI + "\">.");
        }
        return root;
    }

    /** The names of what an element can hold, with those that nearly all can hold at the end. */
    private static List<String> ownFirst(Map<String, Slot> slots) {
        return slots.keySet().stream()
                .sorted(Comparator.comparing(
                        name -> slots.get(name).feature().getEContainingClass() == RfxPackage.Literals.ESTIMABLE))
                .toList();
    }

    private EObject child(EObject parent, String name) throws SAXException {
        String parentName = Features.elementName(parent.eClass());
        Map<String, Slot> slots = slots(parent.eClass());
        Slot slot = slots.get(name);
        if (slot == null) {
            throw fault(
                    "<" + Numbers.excerpt(name) + "> cannot stand inside <" + parentName + ">",
                    slots.isEmpty()
                            ? "Close the <" + parentName + "> before it, with />."
                            : "Use " + Values.join(ownFirst(slots)) + ".");
        }
        EObject child = EcoreUtil.create(slot.type());
        if (slot.feature().isMany()) {
            @SuppressWarnings("unchecked") // every many-valued containment is such a list
            InternalEList<EObject> siblings = (InternalEList<EObject>) parent.eGet(slot.feature());
            siblings.addUnique(child);
        } else if (parent.eIsSet(slot.feature())) {
            throw fault("<" + parentName + "> has a second " + slot.feature().getName(), "Keep one of them.");
        } else {
            parent.eSet(slot.feature(), child);
        }
        return child;
    }

    private record Slot(EReference feature, EClass type) {}

    private static Map<String, Slot> slots(EClass parent) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (EReference feature : parent.getEAllContainments()) {
            for (EClassifier classifier : RfxPackage.eINSTANCE.getEClassifiers()) {
                if (classifier instanceof EClass type
                        && !type.isAbstract()
                        && feature.getEReferenceType().isSuperTypeOf(type)) {
                    slots.put(Features.elementName(type), new Slot(feature, type));
                }
            }
        }
        return slots;
    }

    private void setValues(boolean references) throws CaseFormatException {
        for (EObject element : Elements.all(root)) {
            Spelling spelling = Spelling.of(element);
            for (var attribute : spelling.attributes.entrySet()) {
                var feature = attribute.getKey();
                try {
                    if (feature instanceof EReference == references) {
                        element.eSet(feature, value(element, feature, attribute.getValue()));
                    }
                } catch (ValueSyntaxException e) {
                    throw new CaseFormatException(
                            spelling.line,
                            Elements.label(element) + ", " + Features.name(element, feature) + ": " + e.getMessage(),
                            e.remedy());
                }
            }
        }
    }

    /** Names are looked up in an index: a search for each would take time quadratic in the size of the case. */
    private Object value(EObject element, EStructuralFeature feature, String text) {
        EObject target = feature instanceof EReference reference
                ? named.computeIfAbsent(reference.getEReferenceType(), type -> Values.byName(root, type))
                        .get(text)
                : null;
        return target != null ? target : Values.parse(element, feature, text);
    }

    private SAXException fault(String cause, String remedy) {
        return new SAXException(new CaseFormatException(locator.getLineNumber(), cause, remedy));
    }
}
