package org.retroflux.io.records.source;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Refusal;
import org.retroflux.io.records.support.Wording;

/**
 * The sheets of an xlsx file (ECMA-376, part 1), read with the JDK's zip and streaming XML readers so that every limit
 * holds while the file is unpacked.
 */
final class Workbook {
    static final String ROOT_RELATIONS = "_rels/.rels";

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private DateFormats dateFormats = new DateFormats();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private record Relation(String id, String type, String part) {}

    Workbook(ZipFile zip) throws IOException {
        this.zip = zip;
        String main = relations("").stream()
                .filter(relation -> relation.type().endsWith("/officeDocument"))
                .map(Relation::part)
                .filter(part -> part.endsWith(".xml"))
                .findFirst()
                .orElseThrow(() -> new Refusal("This Office file is no xlsx workbook.", "Save it as .xlsx or CSV."));
        Map<String, String> worksheets = new HashMap<>();
        String stringsPart = "";
        String stylesPart = "";
        for (Relation relation : relations(main)) {
            switch (relation.type().substring(relation.type().lastIndexOf('/') + 1)) {
                case "worksheet" -> worksheets.put(relation.id(), relation.part());
                case "sharedStrings" -> stringsPart = relation.part();
                case "styles" -> stylesPart = relation.part();
                default -> {}
            }
        }
        readSheetList(main, worksheets);
        if (zip.getEntry(stringsPart) != null) {
            readStrings(stringsPart);
        }
        if (zip.getEntry(stylesPart) != null) {
            try (XmlPart xml = held(stylesPart)) {
                dateFormats = new DateFormats(xml);
            }
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** The shared string with the given number. */
    String string(int index) throws IOException {
        if (index < 0 || index >= strings.size()) {
            throw new IOException("a cell refers to a text that the workbook lacks");
        }
        return strings.get(index);
    }

    /** Whether the style with the given number shows a number as a date or time. */
    boolean showsTime(int style) {
        return dateFormats.showsTime(style);
    }

    /** The day that serial number 0 stands for, as seen from any date since March 1900. */
    LocalDate dayZero() {
        return dayZero;
    }

    XmlPart streamed(String part) throws IOException {
        return open(part, Limits.UNPACKED_BYTES);
    }

    private XmlPart held(String part) throws IOException {
        return open(part, Limits.HELD_BYTES);
    }

    private XmlPart open(String part, long limit) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException("the workbook lacks its part " + Wording.quote(part));
        }
        return new XmlPart(new ZipMember(zip, entry, limit));
    }

    /** What a part refers to. Targets are only ever looked up in the zip file. */
    private List<Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        try (XmlPart xml = held(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.nextInside(0)) {
                String target = xml.attribute("Target");
                if (!target.isEmpty()) {
                    String resolved = target.startsWith("/") ? target.substring(1) : folder + target;
                    relations.add(new Relation(xml.attribute("Id"), xml.attribute("Type"), resolved));
                }
            }
        }
        return relations;
    }

    private void readSheetList(String part, Map<String, String> worksheets) throws IOException {
        try (XmlPart xml = held(part)) {
            while (xml.nextInside(0) && sheets.size() <= Limits.SHEETS) {
                if (xml.is("workbookPr") && Set.of("1", "true").contains(xml.attribute("date1904"))) {
                    dayZero = LocalDate.of(1904, 1, 1);
                } else if (xml.is("sheet") && worksheets.containsKey(xml.attribute("id"))) {
                    sheets.add(new Worksheet(this, xml.attribute("name"), worksheets.get(xml.attribute("id"))));
                }
            }
        }
    }

    private void readStrings(String part) throws IOException {
        try (XmlPart xml = held(part)) {
            while (xml.nextInside(0)) {
                if (xml.is("si")) {
                    String text = xml.richText();
                    strings.add(text.isEmpty() ? "" : text);
                }
            }
        }
    }
}
