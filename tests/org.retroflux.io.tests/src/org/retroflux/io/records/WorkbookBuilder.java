package org.retroflux.io.records;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes small xlsx files. A cell is a number, shared text, or "@STYLE:NUMBER" for a styled number. */
final class WorkbookBuilder {
    /** The styles: a built-in date and time, a custom time of day, a built-in date, and a number with a unit. */
    static final String DATE_TIME = "@1:";

    static final String CLOCK = "@2:";
    static final String DATE = "@3:";
    static final String SECONDS = "@4:";

    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private String properties = "";

    WorkbookBuilder countingFrom1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    WorkbookBuilder sheet(String name, List<List<String>> rows) {
        StringBuilder xml = new StringBuilder();
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='").append(row).append("'>");
            for (int column = 0; column < rows.get(row - 1).size(); column++) {
                xml.append(
                        cell((char) ('A' + column) + "" + row, rows.get(row - 1).get(column)));
            }
            xml.append("</row>");
        }
        return rawSheet(name, worksheet(xml.toString()));
    }

    static String worksheet(String rows) {
        return "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>";
    }

    WorkbookBuilder rawSheet(String name, String xml) {
        sheets.put(name, xml);
        return this;
    }

    private String cell(String place, String text) {
        if (text.isEmpty()) {
            return "";
        }
        if (text.startsWith("@")) {
            return "<c r='" + place + "' s='" + text.charAt(1) + "'><v>" + text.substring(3) + "</v></c>";
        }
        if (text.matches("-?[\\d.]+(E[-+]?\\d+)?")) {
            return "<c r='" + place + "'><v>" + text + "</v></c>";
        }
        strings.add(text.replace("&", "&amp;").replace("<", "&lt;"));
        return "<c r='" + place + "' t='s'><v>" + (strings.size() - 1) + "</v></c>";
    }

    Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder(
                relation("s", "sharedStrings", "sharedStrings.xml") + relation("f", "styles", "/xl/styles.xml"));
        sheets.forEach((name, xml) -> {
            String id = "sheet" + parts.size();
            parts.put("xl/worksheets/" + id + ".xml", xml);
            list.append("<sheet name='" + name + "' sheetId='" + parts.size() + "' r:id='" + id + "'/>");
            relations.append(relation(id, "worksheet", "worksheets/" + id + ".xml"));
        });
        parts.put(
                "_rels/.rels",
                "<Relationships>" + relation("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'>" + properties + "<sheets>" + list
                        + "</sheets></workbook>");
        parts.put(
                "xl/sharedStrings.xml",
                strings.stream()
                        .map(text -> "<si><t>" + text + "</t></si>")
                        .collect(Collectors.joining("", "<sst" + MAIN + ">", "</sst>")));
        parts.put("xl/styles.xml", "<styleSheet" + MAIN + """
                ><numFmts><numFmt numFmtId='164' formatCode='[h]:mm:ss.0'/>
                <numFmt numFmtId='165' formatCode='[Red]0.0\\ "days or s"'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='14'/>
                <xf numFmtId='165'/></cellXfs></styleSheet>""");
        return parts;
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + type + "' Target='" + target + "'/>";
    }

    byte[] bytes() {
        return zip(parts());
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2024, 3, 5, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
