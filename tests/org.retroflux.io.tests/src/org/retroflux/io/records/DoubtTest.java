package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.record.Recording;

/** What could be misread is refused or warned of, with the place and the setting that decides it. */
class DoubtTest extends ImporterFixture {
    @Test
    void stopsAtACommaBeforeThreeDigits() {
        String text = "time;T\n0;1,234\n1;1,235\n";
        assertRefused(text, "T", "line 2", "\"1,234\"", "record.decimalMark");
        set("decimalMark", "comma");
        assertChannel(read(text, "T"), 0, of(0, 1), of(1.234, 1.235));
        set("decimalMark", "point");
        assertChannel(read(text, "T"), 0, of(0, 1), of(1234, 1235));
    }

    @Test
    void warnsAtAPointBeforeThreeDigits() {
        assertWarns(read("time;T\n0;1.234\n1;1.235\n", "T"), "record-ambiguous", "record.decimalMark");
        assertNoWarning(read("time,T\n0,1.234\n1,1.235\n", "T"));
        Recording thousands = read("time;T\n0,5;1.234\n1,5;1.235\n", "T");
        assertChannel(thousands, 0, of(0, 1), of(1234, 1235));
        assertWarns(thousands, "record-ambiguous", "record.decimalMark");
    }

    @Test
    void knowsThatNoTemperatureIsInTheTensOfThousands() {
        assertChannel(read("time;T\n1,000;21,304\n2,000;21,520\n", "T"), 0, of(0, 1), of(21.304, 21.52));
    }

    @Test
    void looksThroughTheWholeFileForTheDecimalMark() {
        String rows = IntStream.range(0, 3000)
                .mapToObj(i -> i + ";1," + (100 + i % 900) + "\n")
                .collect(Collectors.joining());
        assertEquals(
                1.1,
                read("time;T\n" + rows + "3000;1,4\n", "T")
                        .channels()
                        .getFirst()
                        .values()[0]);
    }

    @Test
    void refusesTwoDecimalMarksInAColumn() {
        assertRefused("time;T\n0;20.5\n1;20,6\n2;20.7\n", "T", "line 3", "\"20,6\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,T\n0,20,5\n1,20,6\n", "time,T\n0,998.5\n1,1,002.5\n", "time,T\n0,0,20,5\n0,5,21\n"})
    void refusesNumbersThatACommaHasSplit(String text) {
        assertRefused(text, "T", "more cells than there are names");
    }

    @Test
    void refusesAQuoteThatWouldSwallowRows() {
        assertRefused("time,T,note\n0,20,\n1,21,\"open\n2,22,\n3,23,shut\"\n4,24,\n", "T", "line 3", "quotation mark");
    }

    @Test
    void refusesASecondTableWithOtherColumns() {
        assertRefused("time,A,B\n0,1,2\n1,1,2\ntime,B,A\n2,2,1\n3,2,1\n4,2,1\n", "A", "line 4", "second table");
    }

    @Test
    void refusesNamesThatCannotBeToldApartBetweenSpaces() {
        assertRefused("Elapsed time A B\n0 1 2\n1 1 2\n", "A", "line 1", "4 names over 3 columns");
    }

    @Test
    void leavesOutAShortRowBetweenSpaces() {
        Recording recording = read("time A B\n0 1 5\n1   6\n2 3 7\n3 4 8\n", "A");
        assertChannel(recording, 0, of(0, 2, 3), of(1, 3, 4));
        assertWarns(recording, "record-skipped", "line 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"approx 21", "21*", "2l", "21.5.1", "10²", "21 mV", "<21", "21 %", "12:30"})
    void reportsACellThatIsNoNumber(String cell) {
        Recording recording = read("time,T\n0,20\n1," + cell + "\n2,22\n", "T");
        assertChannel(recording, 0, of(0, 2), of(20, 22));
        assertWarns(recording, "record-skipped", "line 3", cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "#N/A", "about 0"})
    void reportsAFirstRowWithoutATime(String cell) {
        Recording recording = read("time,T\n" + cell + ",20\n1,21\n2,22\n", "T");
        assertChannel(recording, 0, of(0, 1), of(21, 22));
        assertWarns(recording, "record-skipped", "line 2");
    }

    @Test
    void leavesOutTheNumberInWhichAFileBreaksOff() {
        Recording recording = read("time,A,B\n0,849.5,1\n1,848.5,2\n2,84", "A");
        assertChannel(recording, 0, of(0, 1), of(849.5, 848.5));
        assertWarns(recording, "record-skipped", "line 4");
    }

    @Test
    void neverChoosesBetweenColumnsOfOneName() {
        assertRefused("time,T,T\n0,1,2\n", "T", "column 2", "column 3");
        assertChannel(read("time,T,T\n0,1,2\n", "column 3"), 0, of(0), of(2));
        assertChannel(read("t,T,tc,TC\n0,1,2,3\n", "TC"), 0, of(0), of(3));
    }

    @ParameterizedTest
    @CsvSource({"T1, T10", "T11, T1_1", "T, t", "TC1, Uc_TC1", "TC1, TC1_std", "T1.1, T11"})
    void listsTheColumnsInsteadOfTakingASimilarOne(String sensor, String column) {
        Recording recording = read("time," + column + "\n0,1\n1,2\n", sensor);
        assertEquals(List.of(), recording.channels());
        assertEquals(List.of("time", column), recording.columns());
    }

    @Test
    void readsNamesThatAreNumbersOrGuardedAgainstSpreadsheets() {
        assertChannel(read("time,101,102\n0,1,2\n1,3,4\n", "102"), 0, of(0, 1), of(2, 4));
        assertChannel(read("time,\"'-5mm\"\n0,1\n", "-5mm"), 0, of(0), of(1));
        assertChannel(read("0,20\n0.5,21\n", "column 2"), 0, of(0, 0.5), of(20, 21));
    }

    @Test
    void followsEachOverride() {
        set("headerRow", "3");
        set("delimiter", "semicolon");
        set("encoding", "KOI8-R");
        byte[] bytes = "time;Т\n5;6\ntime;Т\n0;1\n1;2\n".getBytes(Charset.forName("KOI8-R"));
        assertChannel(read(write(bytes), "Т"), 0, of(0, 1), of(1, 2));
        set("encoding", "nonsense");
        assertRefused("time,T\n0,1\n", "T", "record.encoding");
    }

    @Test
    void namesWhatItWasGivenInsteadOfARecord() {
        assertRefused("", "T", "empty");
        assertRefused("time,T\n", "T", "no rows of readings");
        assertRefused("\"TOB1\",\"Rig\"\n", "T", "TOA5");
        assertRefused("<?xml version='1.0'?><a/>", "T", "XML");
        assertRefused(write(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1}), "T", ".xls");
        assertRefused(write(new byte[] {1, 2, 3, 4, 5, 6, 'a', 0, 1, 2, 3, 'b', 4, 4, 'c'}), "T", "binary");
        assertRefused(folder, "T", "folder");
        assertRefused(folder.resolve("absent.csv"), "T", "absent.csv", "does not exist");
    }

    @Test
    void givesAnAccountOfTheReading() {
        Recording recording = read("Run 7\ntime [ms];T [K]\n0;293,15\n\nlid open\n500;\n1000;303,15\n", "T");
        assertEquals(
                """
                Layout: plain table
                Encoding: UTF-8
                Delimiter: semicolon
                Header: line 2
                Decimal mark: comma
                Time: "time [ms]", in ms
                Rows: 3 used (lines 3 to 7), 2 skipped
                Skipped: 1 blank; 1 without readings (line 5: "lid open")
                Span: 0 to 1 s
                Step: 0.5 s
                Gaps: none
                Column T: 2 readings in 3 rows of "T [K]", in K, converted to °C: 20 to 30
                """,
                recording.account().stream()
                        .map(fact -> fact.name() + ": " + fact.text() + "\n")
                        .collect(Collectors.joining()));
    }
}
