package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.record.Recording;

class TimeTest extends ImporterFixture {
    private static final double[] VALUES = {20, 21, 22};

    /** A table with the given heading and three cells, all separated by bars. */
    private static String table(String cells) {
        String[] parts = cells.split("\\|");
        return parts[0] + ";T\n" + parts[1] + ";20\n" + parts[2] + ";21\n" + parts[3] + ";22\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time|0|90|180",
                "Time (s)|100.1|190.1|280.1",
                "t|-90|0|90",
                "time [ms]|0|90000|180000",
                "time_ms|0|90000|180000",
                "ElapsedMs|0|90000|180000",
                "Zeit in min|0|1,5|3",
                "minutes|0|1.5|3",
                "Test time / h|0|0.025|0.05",
                "Time|0 s|90 s|180 s",
                "Time|00:00:00|00:01:30|00:03:00",
                "Time|23:58:30|00:00:00|00:01:30",
                "Time|23:58:30|24:00:00|24:01:30",
                "Time|11:58:30 PM|12:00:00 AM|12:01:30 AM",
                "Time|11:58:30 a.m.|12:00:00 p.m.|12:01:30 p.m.",
                "Time|58:30.0|00:00.0|01:30.0",
                "Time (mm:ss)|0:00|1:30|3:00",
                "Time|0 days 23:58:30|1 days 00:00:00|1 days 00:01:30",
                "Stamp|2024-12-31T23:58:30|2025-01-01T00:00:00|2025-01-01T00:01:30",
                "Stamp|2024-02-29 23:58:30,5|2024-03-01 00:00:00,5|2024-03-01 00:01:30,5",
                "Stamp|2024-10-27T02:58:30+02:00|2024-10-27T02:00:00+01:00|2024-10-27T01:01:30Z",
                "Date|3/25/2024 11:58:30 PM|3/26/2024|3/26/2024 12:01:30 AM",
                "Date|25/03/2024 23:58:30|26/03/2024 00:00|26/03/2024 00:01:30",
                "Date|05.03.2024 23:58:30|06.03.2024 00:00:00|06.03.2024 00:01:30",
                "Date|5 Mar 2024 23:58:30|6-Mar-24 00:00:00|Wed, March 6, 2024 00:01:30",
                "Date|2024年3月5日 23:58:30|2024/3/6 0:00:00|2024.03.06 00:01:30",
                "Date;Time|25.03.2024;23:58:30|26.03.2024;00:00:00|;00:01:30",
                "Time;Date|23:58:30;3/25/2024|00:00:00;3/26/2024|00:01:30;3/26/2024",
                "Date|45356.9989583333|45357|45357.0010416667",
                "Date;Time|45356;0.9989583333|45357;0|45357;0.0010416667",
                "timestamp|1709647331.25|1709647421.25|1709647511.25",
                "Date;time|2024-03-05;0|2024-03-05;90|2024-03-05;180",
                "Clock;Elapsed (s)|14:02;0|14:03;90|14:05;180",
                "Sample;Time|1;0|2;90|3;180"
            })
    void readsEachSpellingOfTime(String cells) {
        Recording recording = read(table(cells), "T");
        assertChannel(recording, 0, of(0, 90, 180), VALUES);
        assertNoWarning(recording);
    }

    @Test
    void keepsADateAndItsTimeTogetherBetweenSpaces() {
        String text = "Date Time T\n3/25/2024 11:59:59 PM 20\n3/26/2024 12:00:00 AM 21\n3/26/2024 12:00:01 AM 22\n";
        assertChannel(read(text, "T"), 0, of(0, 1, 2), VALUES);
    }

    @Test
    void saysWhereTheFileBegins() {
        assertEquals(100.1, read(table("time|100.1|101|102"), "T").firstTime());
        assertEquals(3600, read(table("time|01:00:00|01:00:01|01:00:02"), "T").firstTime());
        Recording serial = read(table("Date|45356.584849537037|45356.6|45356.7"), "T");
        assertEquals(LocalDateTime.parse("2024-03-05T14:02:11"), serial.start().orElseThrow());
    }

    @Test
    void takesTheStartFromCoarseStampsAndTheTimesFromTheElapsedColumn() {
        Recording recording =
                read(table("Stamp;Elapsed|2024-03-05 14:02:11;5|2024-03-05 14:02:11;5.4|2024-03-05 14:02:12;6"), "T");
        assertChannel(recording, 0, of(0, 0.4, 1), VALUES);
        assertEquals(
                LocalDateTime.parse("2024-03-05T14:02:11"), recording.start().orElseThrow());
    }

    @Test
    void needsAStepForSampleNumbers() {
        String text = table("Sample|1|2|4");
        assertRefused(text, "T", "\"Sample\" counts", "record.sampleStep");
        assertChannel(read("Sampling rate: 4 Hz\n" + text, "T"), 0, of(0, 0.25, 0.75), VALUES);
        assertChannel(read("Sample interval [ms];200\n" + text, "T"), 0, of(0, 0.2, 0.6), VALUES);
        set("sampleStep", "0.5");
        assertChannel(read(text, "T"), 0, of(0, 0.5, 1.5), VALUES);
        assertChannel(read("T\n20\nNaN\n22\n", "T"), 0, of(0, 1), of(20, 22));
        assertWarns(read("T\n20\n\n22\n", "T"), "record-ambiguous", "line 3", "not counted");
    }

    @Test
    void readsOneRowWithoutATime() {
        Recording recording = read("T1,T2\n53.411,53.412\n", "T2");
        assertChannel(recording, 0, of(0), of(53.412));
        assertNoWarning(recording);
    }

    @Test
    void takesNoRisingTemperatureForTheTime() {
        assertRefused("T0,T1\n20.5,30\n21.5,31\n23,32\n", "T1", "no column holds the time", "record.timeColumn");
    }

    @Test
    void warnsWhenItGuessesTheTimeColumn() {
        assertWarns(read(table("x|0|0.5|1"), "T"), "record-ambiguous", "\"x\"", "record.timeColumn");
        set("timeColumn", "x");
        set("timeUnit", "min");
        Recording recording = read(table("x|0|0.5|1"), "T");
        assertChannel(recording, 0, of(0, 30, 60), VALUES);
        assertNoWarning(recording);
    }

    @Test
    void givesEachSensorItsOwnTimeColumn() {
        Recording recording = read("time1,A,time2,B\n10,20,9,30\n11,21,14,31\n12,22,,\n", "A", "B");
        assertChannel(recording, 0, of(1, 2, 3), VALUES);
        assertChannel(recording, 1, of(0, 5), of(30, 31));
        assertNoWarning(recording);
    }

    @Test
    void leavesOutTheEmptyCellsOfASlowerSensor() {
        Recording recording = read("time,A,B\n0,20,30\n1,21,\n2,22,31\n", "A", "B");
        assertChannel(recording, 1, of(0, 2), of(30, 31));
        assertNoWarning(recording);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time|0|2|1",
                "time|14:00:00|14:00:02|14:00:01",
                "time|12:59:58|12:59:59|01:00:00",
                "time|2024-03-05 14:00|2024-03-06 14:00|2024-03-05 15:00"
            })
    void refusesTimeThatRunsBackwards(String cells) {
        assertRefused(table(cells), "T", "record.csv, line 4", "backwards", "line 3");
    }

    @Test
    void pointsToSummerTime() {
        assertRefused(table("time|2024-10-27 02:58|2024-10-27 02:59|2024-10-27 02:00"), "T", "summer time");
        Recording spring = read(table("time|2024-03-31 01:58|2024-03-31 01:59|2024-03-31 03:00"), "T");
        assertWarns(spring, "record-ambiguous", "summer time");
    }

    @Test
    void stopsWhereTheOrderOfADateChangesTheTimes() {
        String text = table("Date|03/04/2026|03/05/2026|03/06/2026");
        assertRefused(text, "T", "line 2", "2026-04-03", "2026-03-04", "record.dateOrder");
        set("dateOrder", "mdy");
        assertChannel(read(text, "T"), 0, of(0, 86_400, 172_800), VALUES);
        set("dateOrder", "dmy");
        assertChannel(read(text, "T"), 0, of(0, 30 * 86_400, 61 * 86_400), VALUES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date|03/04/2026 10:00:00|03/04/2026 10:00:01|03/04/2026 10:00:02",
                "Date|03/04/2026 23:59:59|03/05/2026 00:00:00|03/05/2026 00:00:01",
                "Date|03/04/2026 23:59:59|04/04/2026 00:00:00|04/04/2026 00:00:01",
                "Date|24/03/05 23:59:59|24/03/06 00:00:00|24/03/06 00:00:01"
            })
    void warnsWhereItDoesNot(String cells) {
        Recording recording = read(table(cells), "T");
        assertChannel(recording, 0, of(0, 1, 2), VALUES);
        assertWarns(recording, "record-ambiguous", "record.dateOrder");
    }

    @Test
    void refusesADateThatDoesNotExist() {
        assertRefused(table("Date|2023-02-27|2023-02-28|2023-02-29"), "T", "line 4", "no date 2023-02-29");
    }

    @Test
    void stopsAtTimesOfTwoParts() {
        String text = table("Time|14:02|14:03|14:04");
        assertRefused(text, "T", "\"14:02\"", "record.timeUnit");
        set("timeUnit", "min");
        assertChannel(read(text, "T"), 0, of(0, 60, 120), VALUES);
        set("timeUnit", "s");
        assertChannel(read(text, "T"), 0, of(0, 1, 2), VALUES);
    }

    @Test
    void warnsOfNumbersThatMayCountFromAnEpoch() {
        Recording serial = read(table("Time|45356.5|45356.50001157407|45356.50002314815"), "T");
        assertChannel(serial, 0, of(0, 1, 2), VALUES);
        assertWarns(serial, "record-ambiguous", "serial", "record.timeUnit");
        Recording unix = read(table("Time|1709647331000|1709647331100|1709647331200"), "T");
        assertChannel(unix, 0, of(0, 0.1, 0.2), VALUES);
        assertWarns(unix, "record-ambiguous", "1970");
        assertWarns(read(table("Time (ticks)|0|1|2"), "T"), "record-ambiguous", "ticks");
    }

    @Test
    void mergesRepeatedRows() {
        Recording same = read("time,T\n0,20\n1,21\n1,21\n2,22\n", "T");
        assertChannel(same, 0, of(0, 1, 2), VALUES);
        assertNoWarning(same);
        Recording differing = read("time,T\n0,20\n1,20.5\n1,21.5\n2,22\n", "T");
        assertChannel(differing, 0, of(0, 1, 2), VALUES);
        assertWarns(differing, "record-repeated-times", "line 4", "averaged");
    }

    @Test
    void spreadsRowsWhoseStampsAreTooCoarse() {
        StringBuilder text = new StringBuilder("time,T\n");
        IntStream.range(2, 15).forEach(i -> text.append("14:02:0" + i / 4 + "," + i + "\n"));
        Recording recording = read(text.toString(), "T");
        double[] values = IntStream.range(2, 15).asDoubleStream().toArray();
        assertChannel(recording, 0, Arrays.stream(values).map(i -> (i - 2) / 4).toArray(), values);
        assertEquals(50_520.5, recording.firstTime());
        assertWarns(recording, "record-repeated-times", "spread evenly");
    }

    @Test
    void reportsStepAndGaps() {
        Recording recording = read("time,T\n0,1\n1,1\n2,1\n4,1\n5,1\n6,1\n56,1\n57,1\n58,1\n", "T");
        assertEquals("1 s", fact(recording, "Step"));
        assertEquals("2 s after 2 s, 50 s after 6 s", fact(recording, "Gaps"));
        assertWarns(recording, "record-gap", "50 s after 6 s");
        assertEquals("none", fact(read("time,T\n0,1\n1,1\n2,1\n12,1\n22,1\n32,1\n", "T"), "Gaps"));
    }
}
