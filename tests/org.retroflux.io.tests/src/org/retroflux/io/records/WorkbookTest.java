package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.retroflux.core.record.Recording;

class WorkbookTest extends ImporterFixture {
    private static final LocalDateTime START = LocalDateTime.parse("2024-03-05T14:02:11");

    private static List<List<String>> table(String... rows) {
        return Stream.of(rows).map(row -> List.of(row.split("\\|", -1))).toList();
    }

    private Path workbook(String... rows) {
        return write(new WorkbookBuilder().sheet("Data", table(rows)).bytes());
    }

    @Test
    void readsHoboConnect() {
        Path file = write(new WorkbookBuilder()
                .sheet("Details", table("Serial|20000001", "Firmware|1.5"))
                .sheet(
                        "Data",
                        table(
                                "#|Date-Time (EST)|Temperature (W-CTD-00 20000001), °C",
                                "1|" + WorkbookBuilder.DATE_TIME + "45356.584849537037|21.304000854492188",
                                "2|" + WorkbookBuilder.DATE_TIME + "45356.584861111114|21.5"))
                .sheet(
                        "Events",
                        table("#|Date-Time (EST)|Started", "1|" + WorkbookBuilder.DATE_TIME + "45356.5|Logged"))
                .bytes());
        Recording recording = read(file, "Temperature");
        assertChannel(recording, 0, of(0, 1), of(21.304000854492188, 21.5));
        assertEquals(START, recording.start().orElseThrow());
        assertEquals("Data", fact(recording, "Sheet"));
        assertNoWarning(recording);
        assertEquals("Data", new RecordImporter().preview(file, settings).sheet());
    }

    @Test
    void readsWhatAnotherLibraryWrites() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Logger", "1.0")) {
            Worksheet sheet = book.newWorksheet("Run");
            sheet.value(0, 0, "Time");
            sheet.value(0, 1, "T (°F)");
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, START.plusSeconds(row - 1));
                sheet.style(row, 0).format("dd.mm.yyyy hh:mm:ss").set();
                sheet.value(row, 1, 32 + 18 * row);
            }
        }
        Recording recording = read(write(bytes.toByteArray()), "T");
        assertChannel(recording, 0, of(0, 1), of(10, 20));
        assertEquals(START, recording.start().orElseThrow());
    }

    @Test
    void joinsADateColumnAndAClockColumn() {
        Recording recording = read(
                workbook(
                        "Date|Time|T",
                        WorkbookBuilder.DATE + "45356|" + WorkbookBuilder.CLOCK + "0.99999421296296|20",
                        WorkbookBuilder.DATE + "45357|" + WorkbookBuilder.CLOCK + "0|21"),
                "T");
        assertChannel(recording, 0, of(0, 0.5), of(20, 21));
    }

    @Test
    void readsDurationsPastADayAndFormatsThatOnlyLookLikeTimes() {
        String clock = WorkbookBuilder.CLOCK;
        assertChannel(
                read(workbook("Time|T", clock + "0.75|20", clock + "1.25|21"), "T"), 0, of(0, 43_200), of(20, 21));
        String seconds = WorkbookBuilder.SECONDS;
        assertChannel(
                read(workbook("Time|T", seconds + "0.75|20", seconds + "1.25|21"), "T"), 0, of(0, 0.5), of(20, 21));
    }

    @Test
    void knowsTheDatesOf1904() {
        byte[] bytes = new WorkbookBuilder()
                .countingFrom1904()
                .sheet("Data", table("Time|T", WorkbookBuilder.DATE_TIME + "43894.584849537037|20"))
                .bytes();
        assertEquals(START, read(write(bytes), "T").start().orElseThrow());
    }

    @Test
    void keepsStoredNumbersApartFromNumbersAsText() {
        Recording recording =
                read(workbook("Title", "", "|time|A|B", "|0|1.234|21,5", "|1||1.234", "|2|#N/A|22,5"), "A", "B");
        assertChannel(recording, 0, of(0), of(1.234));
        assertChannel(recording, 1, of(0, 1, 2), of(21.5, 1.234, 22.5));
    }

    @Test
    void readsInlineTextFormulasAndCellsWithoutAPlace() {
        String rows = """
                <row><c t='inlineStr'><is><t>time</t></is></c>
                <c t='inlineStr'><is><r><t>T</t></r><r><t>1</t></r><rPh><t>x</t></rPh></is></c></row>
                <row><c t='d'><v>2024-03-05T14:02:11</v></c><c><f>1+19</f><v>20</v></c></row>
                <row><c t='d'><v>2024-03-05T14:02:12</v></c><c t='e'><v>#DIV/0!</v></c></row>
                <row><c t='d'><v>2024-03-05T14:02:13</v></c><c t='str'><f>A1</f><v>22</v></c></row>""";
        Path file = write(new WorkbookBuilder()
                .rawSheet("Data", WorkbookBuilder.worksheet(rows))
                .bytes());
        assertChannel(read(file, "T1"), 0, of(0, 2), of(20, 22));
    }

    @Test
    void warnsOfASecondSheetWithTheSameColumns() {
        Path file = write(new WorkbookBuilder()
                .sheet("Run 1", table("time|T", "0|20", "1|21"))
                .sheet("Run 2", table("time|T", "0|30", "1|31"))
                .bytes());
        assertWarns(read(file, "T"), "record-ambiguous", "Run 2", "record.sheet");
        set("sheet", "run 2");
        assertChannel(read(file, "T"), 0, of(0, 1), of(30, 31));
        assertNoWarning(read(file, "T"));
        set("sheet", "Run 3");
        assertRefused(file, "T", "no sheet", "\"Run 1\", \"Run 2\"");
    }

    @Test
    void namesTheSheetAndRowOfAFault() {
        assertRefused(workbook("time|T", "0|20", "2|21", "1|22"), "T", "sheet \"Data\", line 4", "backwards");
    }

    @Test
    void expandsNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        String xml = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + WorkbookBuilder.worksheet("<row><c t='str'><v>T</v></c></row><row><c><v>&e;</v></c></row>");
        assertRefused(write(new WorkbookBuilder().rawSheet("Data", xml).bytes()), "T", "malformed");
    }
}
