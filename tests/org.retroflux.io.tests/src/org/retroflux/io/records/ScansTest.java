package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.query.Bodies;

class ScansTest {
    private static final String PLATE = """
            <rectangle width="1"><layer material="unit" thickness="1"/></rectangle>
            <material name="unit" conductivity="1" density="1" specificHeat="1"/>
            <boundary name="front" flux="unknown"/>
            """;
    private static final String STEADY = "<study steady='true'/>";
    private static final String LISTED = "<scan name='top'><record file='scan.csv'/></scan>";
    private static final String GRID = "x='0 0.5 1' y='0 1'";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,top\n0.1,1,20\n0.2,1,\n0.4,0.5,22.5\n",
                "Value;Y;X\r\n20;1;0,1\r\n;1;0,2\r\n22,5;0,5;0,4\r\n",
                "Run 7\n\nx (mm)\ty (mm)\ttop (K)\ttime\n100\t1000\t293.15\t3\n200\t1000\tNaN\t3\n400\t500\t295.65\t3\n"
            })
    void eachRowIsAPoint(String text) throws IOException {
        Problem problem = read(LISTED + STEADY, text);

        Readings readings = problem.readings();
        assertArrayEquals(new double[] {20, Double.NaN, 22.5}, readings.values(), 1e-9);
        assertArrayEquals(
                new double[] {0.4, 0.5, 0}, Bodies.point(readings.sensors().get(2)), 1e-12);
        assertEquals(List.of(new ScanSpan("top", 0, 3, 3)), readings.scans());
        assertEquals(List.of(), problem.warnings());
        assertEquals(List.of(), problem.stated().root().getSensors());
    }

    @Test
    void aPictureHasARowForEachY() throws IOException {
        Readings readings = read(
                        "<scan name='p' " + GRID + "><record file='scan.csv'/></scan>" + STEADY, "1,2,3\n4,5,6\n")
                .readings();

        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, readings.values());
        assertArrayEquals(
                new double[] {0, 1, 0}, Bodies.point(readings.sensors().get(3)));
        assertEquals(3, readings.scans().getFirst().width());
    }

    @Test
    void aFilmHasAColumnForEachPixel() throws IOException {
        String film = "time,px1,px2\n0,20,30\n1,21,31\n2,22,32\n3,23,33\n4,24,34\n";

        Readings readings = read("<scan name='camera' column='px' x='0 1' y='1'/><record file='scan.csv'/>", film)
                .readings();

        assertArrayEquals(new double[] {30, 31, 32, 33, 34}, readings.ofSensor(1, readings.values()));
    }

    @Test
    void aSnapshotIsReadAtItsTimeOnly() throws IOException {
        Readings readings = read(
                        "<scan name='top' time='0.7'><record file='scan.csv'/></scan><initial temperature='0'/><study timeStep='0.1'/>",
                        "x,y,top\n0,1,1\n0.2,1,2\n0.4,1,3\n0.6,1,4\n0.8,1,5\n")
                .readings();

        assertArrayEquals(new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7}, readings.times());
        assertEquals(2, readings.ofSensor(1, readings.values())[7]);
        assertFalse(Double.isFinite(readings.ofSensor(1, readings.values())[6]));
    }

    @Test
    void columnsOfTheRecordGoBeforeTheScansOwnFile() throws IOException {
        Files.writeString(folder.resolve("simulated.csv"), "time,top 1,top 2\n0,31,32\n");

        Problem problem = read(LISTED + "<record file='simulated.csv'/>" + STEADY, "x,y,top\n0,1,20\n1,1,21\n");

        assertArrayEquals(new double[] {31, 32}, problem.readings().values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <scan name='top'>                  | x,top/0,20/1,21         | no column is named "y"
            <scan name='top'>                  | x,y,T/0,1,20/1,1,21     | no column is named "top"; there are x, y, T
            <scan name='top'>                  | x,y,top/0,1,20/1,,21    | point 2 lacks a coordinate
            <scan name='top' x='0 1' y='0 1'>  | 1,2,3/4,5,6             | 2 rows of 3 cells, and the scan 2 rows of 2
            <scan name='top' x='0 0.5 1'>      | n,top/1,20/2,21         | 2 rows for 3 points
            <scan name='top' time='1'>         | x,y,top/0,1,20          | the study is steady
            <scan name='top' measures='front'> | x,y,top/0,1,20          | a front is not read at points
            """)
    void aFaultIsNamed(String tag, String rows, String cause) {
        InputException error = assertThrows(
                InputException.class,
                () -> read(tag + "<record file='scan.csv'/></scan>" + STEADY, rows.replace('/', '\n') + "\n"));

        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    private Problem read(String elements, String text) throws IOException {
        Files.writeString(folder.resolve("scan.csv"), text);
        Path file = Files.writeString(
                folder.resolve("case.rfx"), "<case xmlns='urn:retroflux:case:1'>" + PLATE + elements + "</case>");
        return Retroflux.read(CaseFile.open(file));
    }
}
