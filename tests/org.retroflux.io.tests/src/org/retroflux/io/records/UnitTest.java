package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;

class UnitTest extends ImporterFixture {
    private static String column(String heading, double... values) {
        StringBuilder text = new StringBuilder("time;" + heading + "\n");
        for (int i = 0; i < values.length; i++) {
            text.append(i).append(';').append(values[i]).append('\n');
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T (°F)",
                "T [F]",
                "T, degF",
                "T_degF",
                "T_F",
                "T deg F",
                "T °F",
                "T°F",
                "T/°F",
                "T (ºF)",
                "T (℉)",
                "T (Â°F)",
                "T in Fahrenheit",
                "T (surface, °F)",
                "T (°F) (raw)",
                "T\n-;°F",
                "T\n(s);(Deg. F)"
            })
    void convertsFahrenheit(String heading) {
        Recording recording = read(column(heading, 32, 212), "T");
        assertChannel(recording, 0, of(0, 1), of(0, 100));
        assertNoWarning(recording);
    }

    @ParameterizedTest
    @ValueSource(strings = {"T (K)", "T / K", "T_K", "T_kelvin", "T [°K]", "T\ns;K"})
    void convertsKelvin(String heading) {
        assertChannel(read(column(heading, 273.15, 373.15), "T"), 0, of(0, 1), of(0, 100));
    }

    @Test
    void convertsAUnitStatedAboveTheTable() {
        assertChannel(read("Units: °F\n" + column("T", 32, 212), "T"), 0, of(0, 1), of(0, 100));
        assertChannel(read("# All temperatures in K\n" + column("T", 273.15), "T"), 0, of(0), of(0));
        assertChannel(
                read("Unit;C;K\nRange;auto;auto\n" + column("A;T").strip() + "\n0;1;273.15\n", "T"), 0, of(0), of(0));
        assertChannel(read(column("T\nTC type;K", 850), "T"), 0, of(0), of(850));
        assertWarns(read("Bath at 104 °F\n" + column("T", 32, 212), "T"), "record-unit", "line 1");
    }

    @Test
    void takesAUnitFromTheCellsOnlyIfAllHaveIt() {
        assertChannel(read("time,T\n0,32 °F\n1,212 °F\n", "T"), 0, of(0, 1), of(0, 100));
        Recording slip = read("time,T\n0,20.f\n1,21\n2,22\n", "T");
        assertChannel(slip, 0, of(1, 2), of(21, 22));
        assertWarns(slip, "record-skipped", "20.f");
    }

    @Test
    void takesALetterForPartOfTheNameWhereTheCaseDoes() {
        Recording lettered = read("time,TC_E,TC_F\n0,20,21\n1,22,23\n", "TC_F");
        assertChannel(lettered, 0, of(0, 1), of(21, 23));
        assertNoWarning(lettered);
        assertWarns(read(column("T_F", 70, 80), "T_F"), "record-unit", "°F");
    }

    @Test
    void warnsOfValuesThatLookLikeKelvin() {
        assertWarns(read(column("T", 293.2, 310, 400), "T"), "record-unit", "kelvin", "record.temperatureUnit");
        assertWarns(read(column("T", 1123, 600, 320, 314, 313), "T"), "record-unit", "kelvin");
        assertWarns(read(column("T (K)", 21, 22), "T"), "record-unit", "type of the thermocouple");
        set("temperatureUnit", "K");
        assertChannel(read(column("T", 293.15, 303.15), "T"), 0, of(0, 1), of(20, 30));
        set("temperatureUnit", "C");
        assertNoWarning(read(column("T", 293.2, 310, 400), "T"));
    }

    @Test
    void followsTheSettingAgainstTheFileButSaysSo() {
        set("temperatureUnit", "C");
        Recording recording = read(column("T (K)", 21, 22), "T");
        assertChannel(recording, 0, of(0, 1), of(21, 22));
        assertWarns(recording, "record-unit", "is followed");
    }

    @Test
    void refusesAnotherQuantityAndWarnsOfAnUnknownUnit() {
        assertRefused(column("T (mV)", 1, 2), "T", "mV", "record.temperatureUnit");
        assertWarns(read(column("T (counts)", 1, 2), "T"), "record-unit", "counts");
        assertWarns(read(column("T (0.1 °C)", 201, 202), "T"), "record-unit", "0.1 °C");
        assertWarns(read("Time (m),T\n0,20\n1,21\n", "T"), "record-ambiguous", "record.timeUnit");
    }

    @ParameterizedTest
    @CsvSource({
        "q (kW/m²), W/m², 1000",
        "q [W/cm2], W/m², 1e4",
        "q / MW m-2, W/m², 1e6",
        "q_kW_m2, W/m², 1000",
        "q (kW/m2K), W/(m²·K), 1000",
        "q [W/(m^2 K)], W/(m²·K), 1",
        "q kW/(m2 K), W/(m²·K), 1000",
        "q (Btu/h-ft2), W/m², 3.15459075",
        "q (mg/L), kg/m³, 0.001",
        "q (mV), 1, 1"
    })
    void convertsOtherQuantities(String heading, String unit, double factor) {
        List<WantedColumn> wanted = List.of(new WantedColumn("q", unit, false));
        Recording recording = new RecordImporter().read(write(column(heading, 2)), settings, wanted);
        assertEquals(2 * factor, recording.channels().getFirst().values()[0], 1e-8 * factor);
    }
}
