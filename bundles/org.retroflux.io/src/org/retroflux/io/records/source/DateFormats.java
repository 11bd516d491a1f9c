package org.retroflux.io.records.source;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Which of a workbook's cell styles show a date or time: nothing else tells such a cell from a number. */
final class DateFormats {
    private final BitSet styles = new BitSet();

    /** For a workbook without styles. */
    DateFormats() {}

    DateFormats(XmlPart xml) throws IOException {
        Map<Integer, Boolean> custom = new HashMap<>();
        while (xml.nextInside(0)) {
            if (xml.is("numFmt")) {
                custom.putIfAbsent(xml.integer("numFmtId", 0), isTimeCode(xml.attribute("formatCode")));
            } else if (xml.is("cellXfs")) {
                int list = xml.depth();
                int style = 0;
                while (xml.nextInside(list)) {
                    if (xml.is("xf")) {
                        int format = xml.integer("numFmtId", 0);
                        styles.set(style++, custom.getOrDefault(format, isBuiltInTime(format)));
                    }
                }
            }
        }
    }

    boolean showsTime(int style) {
        return style >= 0 && styles.get(style);
    }

    /** ECMA-376, part 1, 18.8.30; 27 to 36 and 50 to 58 are the East Asian dates. */
    private static boolean isBuiltInTime(int format) {
        return format >= 14 && format <= 22
                || format >= 27 && format <= 36
                || format >= 45 && format <= 47
                || format >= 50 && format <= 58;
    }

    /** Letters in quotes, in brackets such as [Red] or after an escape do not count: 0.0 "s" is a number. */
    private static boolean isTimeCode(String code) {
        String active = code.substring(0, Math.min(code.length(), 255))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard", "");
        return active.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0);
    }
}
