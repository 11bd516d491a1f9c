package org.retroflux.core.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.DateOrder;
import org.retroflux.model.RecordFile;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.quantity.Constant;

class CaseFileTest {
    private static final String CASE = """
            <case xmlns="urn:retroflux:case:1">
              <slab><layer material="m" thickness="0.01"/><layer material="m" thickness="0.02"/></slab>
              <material name="m" conductivity="16" density="7900" specificHeat="500"/>
              <initial temperature="20"/>
              <boundary name="hot" face="front" flux="unknown"/>
              <sensor name="sensor2" depth="0.002"/>
              <sensor name="hot" depth="0.004"/>
              <sensor name="T.3" depth="0.006"/>
              <record file="data\\a.csv" dateOrder="dmy"/>
              <loadCase name="plain"/>
              <loadCase name="cold">
                <initial temperature="-40"/>
                <boundary name="front" temperature="unknown"/>
                <record file="b.csv"/>
              </loadCase>
            </case>""";

    @TempDir
    Path folder;

    private CaseFile file;

    @BeforeEach
    void open() throws IOException {
        file = open(CASE).withLoadCase("plain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hot.flux          | 5*t  | face="front" flux="5*t"
            front.flux        | 7    | face="front" flux="7"
            back.flux         | 7    | <boundary name="back" flux="7"/>
            hot.depth         | 0    | name="hot" depth="0"
            sensor2.lag       | 3    | depth="0.002" lag="3"
            T.3.offset        | 1    | depth="0.006" offset="1"
            layer2.thickness  | 0.5  | thickness="0.5"
            study.endTime     | 30   | <study endTime="30"/>
            record.dateOrder  | ''   | a.csv"/>
            """)
    void aSettingChangesOneLineOfACopy(String target, String value, String expected) {
        String before = CaseResource.text(file.root());
        List<String> changed = CaseResource.text(file.with(target, value).root())
                .lines()
                .filter(line -> !before.contains(line))
                .toList();
        assertEquals(1, changed.size(), changed.toString());
        assertTrue(changed.getFirst().contains(expected), changed.getFirst());
        assertEquals(before, CaseResource.text(file.root()));
    }

    @Test
    void aKindWithoutANumberMeansAll() {
        assertTrue(file.with("sensor.noise", "0.1").root().getSensors().stream()
                .allMatch(sensor -> sensor.getNoise() == 0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "cold.flux, 1, no element \"cold\"",
        "m.colour, red, no attribute \"colour\"",
        "m.density, 7.9 t, needs an operator"
    })
    void aFaultySettingIsNamed(String target, String value, String cause) {
        InputException fault = assertThrows(InputException.class, () -> file.with(target, value));
        assertEquals("Setting " + target, fault.place());
        assertTrue(fault.fault().contains(cause), fault.fault());
    }

    @Test
    void aLoadCaseReplacesWhatItStates() throws IOException {
        Case cold = open(CASE).withLoadCase("cold").root();
        assertEquals(new Constant(-40), cold.getInitial().getTemperature());
        assertEquals(
                List.of("front"),
                cold.getBoundaries().stream().map(Boundary::getName).toList());
        assertEquals(
                List.of("b.csv"),
                cold.getRecords().stream().map(RecordFile::getFile).toList());
        assertEquals(List.of(), cold.getLoadCases());
    }

    @Test
    void loadCasesNeedNamesOfTheirOwn() throws IOException {
        assertEquals(List.of("plain", "cold"), open(CASE).loadCaseNames());
        assertEquals(
                "Use plain or cold.",
                assertThrows(InputException.class, () -> open(CASE).withLoadCase("warm"))
                        .remedy());
        assertThrows(
                InputException.class, () -> open(CASE.replace("plain", "Cold")).loadCaseNames());
        assertThrows(
                InputException.class,
                () -> open(CASE.replace("name=\"plain\"", "")).withLoadCase("cold"));
    }

    @Test
    void recordsLieRelativeToTheCaseAndSwappedOnesKeepTheSettings() {
        assertEquals(
                folder.resolve("data/a.csv"),
                file.resolve(file.root().getRecords().getFirst()));
        CaseFile swapped = file.withRecords(List.of(Path.of("x.csv"), Path.of("y.csv")));
        assertEquals(
                Path.of("y.csv").toAbsolutePath(),
                swapped.resolve(swapped.root().getRecords().getLast()));
        assertEquals(DateOrder.DMY, swapped.root().getRecords().getFirst().getDateOrder());
    }

    @Test
    void aCaseFileCannotNameAnotherComputerButItsUserCan() throws IOException {
        String share = "\\\\server.invalid\\share\\a.csv";
        CaseFile remote = open(CASE.replace("data\\a.csv", share));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> remote.resolve(remote.root().getRecords().getFirst()))
                .fault()
                .contains("another computer"));
        CaseFile chosen = file.with("record.file", share);
        assertTrue(chosen.resolve(chosen.root().getRecords().getFirst()).endsWith("a.csv"));
    }

    @Test
    void anErrorNamesFileLineElementAndAttribute() {
        InputException fault = assertThrows(
                InputException.class, () -> file.with("m.conductivity", "-1").validate());
        assertEquals(folder.resolve("case.rfx") + ", line 3, material \"m\", conductivity", fault.place());
        assertEquals(
                "the case is not a file",
                assertThrows(InputException.class, () -> CaseFile.open(folder)).fault());
    }

    private CaseFile open(String text) throws IOException {
        return CaseFile.open(Files.writeString(folder.resolve("case.rfx"), text));
    }
}
