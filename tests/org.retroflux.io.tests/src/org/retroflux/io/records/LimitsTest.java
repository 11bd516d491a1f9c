package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.io.records.support.Limits;

class LimitsTest extends ImporterFixture {
    @Test
    void refusesTooManyReadingsBeforeKeepingThem() throws IOException {
        Path file = write(
                "time,A,B,C,D,E,F,G,H,I,J\n0,1,1,1,1,1,1,1,1,1,1\n1,1,1,1,1,1,1,1,1,1,1\n" + "2\n".repeat(2_100_000));
        InputException refusal = assertThrows(InputException.class, () -> read(file, "ABCDEFGHIJ".split("")));
        assertMentions(refusal.getMessage(), "20 million readings");
    }

    @Test
    void refusesAnEndlessLine() {
        assertRefused("time,T\n0,1\n" + "1".repeat(Limits.ROW_CHARACTERS + 10), "T", "limit");
        assertRefused("time,T\n0,1\n" + "1,".repeat(Limits.COLUMNS + 1), "T", "line 3", "limit");
    }

    @Test
    void findsATableOnlyWithinTheFirstLines() {
        assertChannel(read("a note\n".repeat(1900) + "time;T\n0;1\n1;2\n", "T"), 0, of(0, 1), of(1, 2));
        assertRefused("a note\n".repeat(3000) + "time;T\n0;1\n1;2\n", "T", "2000 lines");
    }

    @Test
    void refusesDeepOrOversizedXml() {
        assertRefused(workbook("<a>".repeat(100) + "</a>".repeat(100)), "T", "deeper than the limit");
        assertRefused(workbook("<!--" + "<a ".repeat(1 << 19) + "-->"), "T", "longer than the limit");
        assertRefused(workbook("<row><c r='ZZZZ1'><v>1</v></c></row>"), "T", "limit");
    }

    private Path workbook(String rows) {
        return write(new WorkbookBuilder()
                .rawSheet("Data", WorkbookBuilder.worksheet(rows))
                .bytes());
    }

    @ParameterizedTest
    @CsvSource({"600000000, limit of 512 MB", "10, larger than it declares"})
    void trustsNoDeclaredSize(int size, String message) {
        byte[] zip = WorkbookBuilder.zip(Map.of("run.csv", "time,T\n0,1\n1,2\n"));
        assertChannel(read(write(zip), "T"), 0, of(0, 1), of(1, 2));
        int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).putInt(directory + 24, Integer.reverseBytes(size));
        assertRefused(write(zip), "T", message);
    }
}
