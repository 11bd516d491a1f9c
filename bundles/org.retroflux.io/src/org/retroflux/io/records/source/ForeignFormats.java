package org.retroflux.io.records.source;

import org.retroflux.io.records.support.Refusal;

/** Names the files that are mistaken for records, so that the user learns what to export instead. */
final class ForeignFormats {
    private ForeignFormats() {}

    /** Refuses a file that is no text table, given its first bytes and what they decode to. */
    static void refuse(byte[] head, String text) {
        String start = text.stripLeading();
        if (start.isEmpty()) {
            throw new Refusal("The file is empty.", "Export the record again.");
        }
        if (Encoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(
                    "This is an old Excel workbook (.xls) or one with a password.",
                    "Save it as .xlsx without a password, or as CSV.");
        }
        if (Encoding.startsWith(head, 0x1F, 0x8B)) {
            throw new Refusal("The file is packed with gzip.", "Unpack it.");
        }
        if (start.startsWith("\"TOB")) {
            throw new Refusal("This is a binary Campbell Scientific table (TOB).", "Convert it to TOA5.");
        }
        if (start.startsWith("<?xml") || start.regionMatches(true, 0, "<!doctype", 0, 9) || start.startsWith("<html")) {
            throw new Refusal("This is an XML or HTML file, not a table.", "Export the record as CSV or xlsx.");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw new Refusal("This is a Git LFS pointer, not the record itself.", "Fetch it with git lfs pull.");
        }
        if (isBinary(text)) {
            throw new Refusal(
                    "The file is binary, as a logger's own format is (.picolog, .tdms, .gbd).",
                    "Export the record as CSV or xlsx. If it is text after all, set record.encoding.");
        }
    }

    private static boolean isBinary(String text) {
        // A card that lost power pads the file with zeros; those at the end do not count.
        String content = text.trim();
        int length = Math.min(content.length(), 1024);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            controls += content.charAt(i) < ' ' && !Character.isWhitespace(content.charAt(i)) ? 1 : 0;
        }
        return length == 0 || controls > 1 + length / 50;
    }
}
