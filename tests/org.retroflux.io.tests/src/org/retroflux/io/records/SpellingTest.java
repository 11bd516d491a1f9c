package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.retroflux.core.record.Recording;

/** Every ordinary spelling of a table gives the clean one's values, without a warning. */
class SpellingTest extends ImporterFixture {
    private static final String CLEAN = """
            time,TC1,Höhe
            0,1221.5,-3.25
            0.5,1222.75,-3.5
            1,1223.125,-4
            1.5,998,0.5
            """;

    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    private static String header(String names) {
        return CLEAN.replace("time,TC1,Höhe", names);
    }

    private static String eachLine(String text, UnaryOperator<String> change) {
        return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String beforeThirdRow(String line) {
        return CLEAN.replace("\n1,", "\n" + line + "\n1,");
    }

    static Stream<Arguments> delimiters() {
        return Stream.of(
                Arguments.of("clean", CLEAN),
                Arguments.of("semicolons", CLEAN.replace(',', ';')),
                Arguments.of("tabs", CLEAN.replace(',', '\t')),
                Arguments.of("bars", CLEAN.replace(',', '|')),
                Arguments.of("spaces", CLEAN.replace(',', ' ')),
                Arguments.of("aligned", eachLine(CLEAN, line -> "  " + line.replace(",", "    "))),
                Arguments.of("spaces and tabs", CLEAN.replace(",", " \t ")),
                Arguments.of(
                        "spaces, units",
                        header("time (s),TC1 [deg C],Höhe (°C)").replace(',', ' ')),
                Arguments.of("spaces, comment", "# " + CLEAN.replace(',', ' ')),
                Arguments.of("padding", CLEAN.replace(",", " , ")),
                Arguments.of("quotes", eachLine(CLEAN, line -> '"' + line.replace(",", "\",\"") + '"')),
                Arguments.of("padded quotes", eachLine(CLEAN, line -> '"' + line.replace(",", "\", \"") + '"')),
                Arguments.of("CRLF", CLEAN.replace("\n", "\r\n")),
                Arguments.of("CR", CLEAN.replace('\n', '\r')),
                Arguments.of("CR CR LF", CLEAN.replace("\n", "\r\r\n")),
                Arguments.of("mixed line ends", CLEAN.replace("5\n", "5\r\n")),
                Arguments.of("no last line end", CLEAN.strip()),
                Arguments.of("trailing delimiter", CLEAN.replace("\n", ",\n")),
                Arguments.of("leading delimiter", eachLine(CLEAN, line -> "," + line)),
                Arguments.of("sep line", "sep=;\n" + EUROPEAN));
    }

    static Stream<Arguments> numbers() {
        return Stream.of(
                Arguments.of("decimal commas", EUROPEAN),
                Arguments.of("decimal commas, tabs", EUROPEAN.replace(';', '\t')),
                Arguments.of("decimal commas, spaces", EUROPEAN.replace(';', ' ')),
                Arguments.of(
                        "decimal commas, quoted", eachLine(EUROPEAN, line -> '"' + line.replace(";", "\",\"") + '"')),
                Arguments.of("thousands commas", CLEAN.replaceAll("1(22\\d\\.\\d+)", "\"1,$1\"")),
                Arguments.of("thousands points", EUROPEAN.replace(";122", ";1.22")),
                Arguments.of("thousands spaces", EUROPEAN.replace(";122", ";1 22")),
                Arguments.of("thousands no-break spaces", EUROPEAN.replace(";122", ";1\u202f22")),
                Arguments.of("thousands apostrophes", CLEAN.replace(",122", ",1'22")),
                Arguments.of("typographic minus", CLEAN.replace('-', '\u2212')),
                Arguments.of("trailing minus", CLEAN.replaceAll("-([\\d.]+)", "$1-")),
                Arguments.of("bracketed minus", CLEAN.replaceAll("-([\\d.]+)", "($1)")),
                Arguments.of("exponents", CLEAN.replace("1221.5", "+1.2215E+03").replace("998", "9.98D+02")),
                Arguments.of("full-width digits", CLEAN.replace("998", "９９８")),
                Arguments.of("units in cells", CLEAN.replaceAll(",(-?[\\d.]+)", ",$1 °C")));
    }

    static Stream<Arguments> surroundings() {
        return Stream.of(
                Arguments.of("title", "Quench 7, run 2\n\n" + CLEAN),
                Arguments.of("title with a quote", "\"5\" pipe, 12\" long\n" + CLEAN),
                Arguments.of("comments", "# rig 2\n! 10 Hz, 2 channels\n" + CLEAN),
                Arguments.of("details", "Date,2024-03-05\nTime,14:02\nRate,10\nChannels,Höhe,TC1\n\n" + CLEAN),
                Arguments.of("commented names", "#" + CLEAN),
                Arguments.of("commented names, spaced", header("# time TC1 Höhe")),
                Arguments.of("code fence", "```csv\n" + CLEAN + "```\n"),
                Arguments.of("units row", header("time,TC1,Höhe\ns,°C,degC")),
                Arguments.of("units row in brackets", header("time,TC1,Höhe\n[s],[C],[C]")),
                Arguments.of("units in names", header("Time [s],TC1 (°C),\"Höhe, deg C\"")),
                Arguments.of("units after a slash", header("t/s,TC1 / °C,Höhe in °C")),
                Arguments.of("units as suffixes", header("time_s,TC1_degC,Höhe_C")),
                Arguments.of("full-width brackets", header("time（s）,TC1（℃）,Höhe")),
                Arguments.of("group names", header(",Probe,Probe\ntime,TC1,Höhe")),
                Arguments.of("merged names", header("time,Probe,\n,TC1,Höhe")),
                Arguments.of("letter case", header("TIME,tc1,HÖHE")),
                Arguments.of("padded names", header(" time ,TC 1\u00a0, Höhe")),
                Arguments.of("decomposed umlaut", header("time,TC1,Ho\u0308he")),
                Arguments.of("name on two lines", header("time,\"TC1\n(°C)\",Höhe")),
                Arguments.of("column order", CLEAN.replaceAll("(?m)^(.*),(.*),(.*)$", "$3,$2,$1")),
                Arguments.of(
                        "extra column", eachLine(CLEAN, line -> line + (line.contains("TC") ? ",note" : ",\"a, b\""))),
                Arguments.of(
                        "words between tabs",
                        eachLine(
                                CLEAN.replace(',', '\t'),
                                line -> (line.contains("TC") ? "note" : "run 1 2") + "\t" + line)),
                Arguments.of("ragged", header("time,TC1,Höhe,rho,cp").replace("-3.25", "-3.25,7850,490")),
                Arguments.of("remark", CLEAN.replace("-3.5", "-3.5,lid open")),
                Arguments.of("blank rows", beforeThirdRow("\n  \n,,") + "\n,,\n"),
                Arguments.of("event", beforeThirdRow("lid opened")),
                Arguments.of("commented row", beforeThirdRow("#0.75,1,1")),
                Arguments.of("repeated header", beforeThirdRow("time,TC1,Höhe")),
                Arguments.of("footer", CLEAN + "\nMean,1166.3,-2.6\nTotal,4665.4,-10.25\nEnd of data\n"),
                Arguments.of("padding with zeros", CLEAN + "\0".repeat(512)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"delimiters", "numbers", "surroundings"})
    void readsAsTheCleanTable(String spelling, String text) {
        Recording recording = read(text, "TC1", "Höhe");
        assertClean(recording);
        assertEquals(List.of(), recording.warnings(), spelling);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false",
        "IBM850, false"
    })
    void readsEachEncoding(String charset, boolean marked) {
        String text = (marked ? "\ufeff" : "") + header("time,TC1 (°C),Höhe");
        assertClean(read(write(text.getBytes(Charset.forName(charset))), "TC1", "Höhe"));
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, Střed", "windows-1251, Центр", "windows-31j, 表面", "GBK, 表面"})
    void findsTheCodePageInWhichTheSensorIsNamed(String charset, String name) {
        assertClean(read(write(header("time,TC1," + name).getBytes(Charset.forName(charset))), "TC1", name));
    }

    private static void assertClean(Recording recording) {
        assertChannel(recording, 0, of(0, 0.5, 1, 1.5), of(1221.5, 1222.75, 1223.125, 998));
        assertChannel(recording, 1, of(0, 0.5, 1, 1.5), of(-3.25, -3.5, -4, 0.5));
    }
}
