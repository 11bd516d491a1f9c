package org.retroflux.io.records.source;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Wording;

/** Streams through one XML part of a workbook. No DTD is read, so no entity is expanded and nothing is fetched. */
final class XmlPart implements Closeable {
    private final Reader in;
    private final XMLStreamReader xml;
    private int depth;
    private long readForEvent;

    XmlPart(Bytes bytes) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Since Java 24 the default counts each &amp; against a limit that a long sheet can reach.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        in = new Metered(Encoding.of(bytes.head(4), Optional.of(StandardCharsets.UTF_8), List.of())
                .open(bytes));
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw damaged(e);
        }
    }

    /** The depth of the current element; 0 before the first. */
    int depth() {
        return depth;
    }

    /** Moves to the next element at any depth inside the element that is open at {@code parent}; false at its end. */
    boolean nextInside(int parent) throws IOException {
        while (depth >= parent) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** The current element's attribute in any namespace; empty if absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The current element's attribute as a whole number. */
    int integer(String name, int fallback) throws IOException {
        String digits = attribute(name);
        try {
            return digits.isEmpty() ? fallback : Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw new IOException("the workbook's XML has " + Wording.quote(digits) + " in place of a number", e);
        }
    }

    /** Passes the current element and returns the text in it. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        return text.toString();
    }

    /** Passes a string item and returns its runs of text, without the phonetic guides of Japanese. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (nextInside(own)) {
            if (is("t")) {
                append(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, String more) throws IOException {
        if (text.length() + more.length() > Limits.ROW_CHARACTERS) {
            throw new IOException("a cell is longer than the limit of " + Limits.ROW_CHARACTERS + " characters");
        }
        text.append(more);
    }

    private int advance() throws IOException {
        try {
            readForEvent = 0;
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > Limits.XML_DEPTH) {
                throw new IOException("the workbook's XML is nested deeper than the limit of " + Limits.XML_DEPTH);
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(XMLStreamException e) {
        return e.getNestedException() instanceof IOException cause
                ? cause
                : new IOException("the workbook's XML is malformed", e);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** The parser holds a whole tag or comment in memory, so it is given only so much for each. */
    private final class Metered extends FilterReader {
        Metered(Reader source) {
            super(source);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            readForEvent += count;
            if (readForEvent > Limits.ROW_CHARACTERS) {
                throw new IOException("a tag is longer than the limit of " + Limits.ROW_CHARACTERS + " characters");
            }
            return count;
        }
    }
}
