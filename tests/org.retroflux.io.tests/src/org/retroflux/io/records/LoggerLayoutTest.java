package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.record.Recording;

/** Each logger's file of the same three readings gives the clean values. */
class LoggerLayoutTest extends ImporterFixture {
    private static final double[] TIMES = {0, 0.5, 1};
    private static final double[] FACE = {849.912, 848.77, 847};
    private static final double[] CORE = {850.204, 850.198, 850.1};

    private static final String LVM_FILE = """
            LabVIEW Measurement→
            Writer_Version→2
            Separator→Tab
            Decimal_Separator→,
            Date→2024/03/05
            Time→14:02:11,2500000000000000000
            ***End_of_Header***→
            →
            """;

    private static final String LVM_SEGMENT = """
            Channels→2→→
            Samples→1→1→
            Date→2024/03/05→2024/03/05→
            Time→14:02:11,25→14:02:11,25→
            Y_Unit_Label→°C→°C→
            X_Dimension→Time→Time→
            X0→0,0000000000000000E+0→0,0000000000000000E+0→
            Delta_X→0,500000→0,500000→
            ***End_of_Header***→→→
            X_Value→face→core→Comment
            """;

    private static final String LVM_ROWS = """
            0,000000→849,912000→850,204000
            0,500000→848,770000→850,198000→lid open
            1,000000→847,000000→850,100000
            """;

    private static final String BENCHLINK = """
            Name:,Data 7/24/2024 09:15:02
            Owner:,lab\r
            Comments:,
            Acquisition Date:,24/07/2024 09:15:02
            &Instrument:,34972A,Address:,USB0::0x0957::0x2007::MY00000000::INSTR,Modules:,1,Slot1:,34901A
            Total Channels:,3
            Channel,Name,Function,Range,Resolution,AdvSettings,Scale,Gain,Offset,Label,Test,Low,High,HWAlarm
            101,face,Temp (Type K),None,C,Temp (Type K)#1#0.016#Auto#0.001#C#Internal#0#false,False,1,0,C,Off,0,1,Alarm 1
            102,,Temp (Type K),None,C,Temp (Type K)#1#0.016#Auto#0.001#C#Internal#0#false,False,1,0,C,Off,0,1,Alarm 1
            121,pump,DC Current,Auto,5.5,DC Current#1#0.016#Auto#0.001#C#Internal#0#false,False,1,0,ADC,Off,0,1,Alarm 1
            Scan  Control:,Start Action:,Immediately,Stop Action:,User Terminated
            Scan,Time,101 <face> (C),Alarm 101,102 (C),Alarm 102,121 <pump> (ADC),Alarm 121\r
            1,24/07/2024 09:15:02:620,849.912,0,850.204,0,0.004,0\r
            2,24/07/2024 09:15:03:120,848.77,0,850.198,0,0.004,0
            3,24/07/2024 09:15:03:620,847,0,850.1,0,0.004,0
            """;

    private static final String GRAPHTEC = """
            Vendor,GRAPHTEC Corporation
            Model,GL820
            Sampling,500ms
            Total data points,3
            Start time,2024-03-05,14:02:11
            AMP Settings
            CH,Signal name,Input,Range,Filter,Span
            CH1, " face",TEMP,TC_K,Off,900.000000,0.000000,degC
            CH3, " CH 3",TEMP,TC_K,Off,900.000000,0.000000,degC
            Logic/Pulse,Off
            Data
            Number,Date&Time,ms,CH1,CH3,CH4,Alarm1-10,AlarmOut
            NO.,Time,ms,degC,degC,degC,A1234567890,A1234
            1,2024/03/05 14:02:11,  0,+ 849.912,+850.204, BURNOUT,LLLLLLLLLL,LLLL
            2,2024/03/05 14:02:11,500,+ 848.77,+850.198,+++++++,LLLLLLLLLL,LLLL
            3,2024/03/05 14:02:12,  0,+  847.0,+850.100, BURNOUT,LLHLLLLLLL,LLLL
            """;

    private static final String PICOLOG = """
            "","Channel 1 Last (C)","Channel 1 Ave. (C)","Channel 1 Min. (C)","Channel 1 Max. (C)","core Last (C)"
            "00:00:00","849.900","849.912","849.800","850.000","850.204"
            "00:00:00.500","848.700","848.770","848.600","849.000","850.198"
            "00:00:01","846.900","847.000","846.800","848.000","850.100"
            """;

    private static final String CAMPBELL = """
            "TOA5","Rig2","CR1000","10001","CR1000.Std.32","CPU:slab.CR1","4242","Fast"
            "TIMESTAMP","RECORD","T_5mm_Avg","T_5mm_TMx","T(1,2)","Spare"
            "TS","RN","Deg C","Deg C","Deg C","Deg C"
            "","","Avg","TMx","Smp","Smp"
            "2024-03-05 14:02:11",0,849.912,"2024-03-05 14:02:10.9",850.204,20
            "2024-03-05 14:02:11.5",1,848.77,"2024-03-05 14:02:11.1",850.198,"NAN"
            "2024-03-05 14:02:12",2,847,"2024-03-05 14:02:11.6",850.1,-7999
            """;

    private static final String HOBOWARE = """
            \ufeff"Plot Title: Slab A"\r
            "#","Date Time, GMT-05:00","Temp, °F (LGR S/N: 1, SEN S/N: 71, LBL: face)","Temp, °F (LGR S/N: 1, SEN S/N: 72)","Coupler Detached (LGR S/N: 1)"\r
            7,03/25/24 11:59:50 AM,68.000,32.000,Logged\r
            8,03/25/24 12:00:00 PM,77.000,-888.88,\r
            9,03/25/24 12:00:04 PM,,,Logged\r
            10,03/25/24 12:00:10 PM,86.000,212.000,\r
            """;

    private static final String NEON = """
            hoboSampleID,measurementNumber,dateTimeLogger,waterTemp,light
            "A",4,"2017-04-25T15:01Z",14.3,1
            "B",1,"2017-04-25T15:00Z",15.1,1
            "A",1,"2017-04-25T15:00Z",14.1,1
            "A",3,"2017-04-25T15:00Z",,
            "A",2,"2017-04-25T15:00Z",14.2,1
            """;

    /** Whole files, for others to damage. */
    static List<String> samples() {
        String lvm = (LVM_FILE + LVM_SEGMENT + LVM_ROWS).replace('→', '\t');
        return List.of(
                lvm, lvm.replaceAll("(?m)^\\d,\\d+", ""), BENCHLINK, GRAPHTEC, PICOLOG, CAMPBELL, HOBOWARE, NEON);
    }

    private Path lvm(String text) {
        return write(text.replace('→', '\t').getBytes(StandardCharsets.ISO_8859_1));
    }

    private void assertClean(Path file, String layout, String face, String core) {
        Recording recording = read(file, face, core);
        assertMentions(fact(recording, "Layout"), layout);
        assertChannel(recording, 0, TIMES, FACE);
        assertChannel(recording, 1, TIMES, CORE);
        assertNoWarning(recording);
    }

    @Test
    void labViewWithOneTimeColumn() {
        Path file = lvm(LVM_FILE + LVM_SEGMENT.replace("0,500000", "1,000000") + LVM_ROWS);
        assertClean(file, "LabVIEW", "face", "core");
        assertEquals(
                LocalDateTime.parse("2024-03-05T14:02:11.25"),
                read(file, "face").start().orElseThrow());
    }

    @Test
    void labViewWithoutTimes() {
        assertClean(lvm(LVM_FILE + LVM_SEGMENT + LVM_ROWS.replaceAll("(?m)^[\\d,]+", "")), "LabVIEW", "face", "core");
    }

    @Test
    void labViewWithAStepForEachChannel() {
        String segment = LVM_SEGMENT.replace("0,500000→0,500000", "0,500000→2,000000");
        Recording recording = read(lvm(LVM_FILE + segment + LVM_ROWS.replaceAll("(?m)^[\\d,]+", "")), "face", "core");
        assertChannel(recording, 0, TIMES, FACE);
        assertChannel(recording, 1, of(0, 2, 4), CORE);
    }

    @Test
    void labViewWithATimeColumnForEachChannel() {
        String text = LVM_FILE + """
                Channels→2→→→
                Y_Unit_Label→°C→→°F→
                ***End_of_Header***→→→→
                X_Value→face→X_Value→core→Comment
                0,0→849,912→0,25→32,0
                0,5→848,77→2,25→212,0
                1,0→847,0→→
                """;
        Recording recording = read(lvm(text), "face", "core");
        assertChannel(recording, 0, TIMES, FACE);
        assertChannel(recording, 1, of(0.25, 2.25), of(0, 100));
        assertNoWarning(recording);
    }

    @Test
    void labViewWithCommasAndPoints() {
        String text = (LVM_FILE + LVM_SEGMENT + LVM_ROWS).replace(',', '.').replace('→', ',');
        assertClean(lvm(text.replace("Tab", "Comma")), "LabVIEW", "face", "core");
    }

    @Test
    void labViewWithACommaOnlyInTheHeadersTime() {
        String header = LVM_FILE.replace("Decimal_Separator→,\n", "") + LVM_SEGMENT;
        assertClean(lvm(header + LVM_ROWS.replace(',', '.')), "LabVIEW", "face", "core");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,000000", "0,000000"})
    void labViewWithAHeaderForEachSegment(String laterX) {
        String again = "→\n" + LVM_SEGMENT.replace("14:02:11", "14:02:12") + laterX;
        assertClean(lvm(LVM_FILE + LVM_SEGMENT + LVM_ROWS.replace("1,000000", again)), "LabVIEW", "face", "core");
    }

    @Test
    void benchLink() {
        Path file = write(("\ufeff" + BENCHLINK).getBytes(StandardCharsets.UTF_16LE));
        assertClean(file, "BenchLink", "face", "102");
        assertClean(file, "BenchLink", "101", "102 (C)");
        assertRefused(file, "pump", "ADC", "does not convert");
    }

    @Test
    void benchLinkSavedAgain() {
        assertClean(write(BENCHLINK.replace(',', '\t')), "BenchLink", "face", "102");
        assertClean(write(BENCHLINK.replace(',', ';').replace("lab", "lab;;;;;;")), "BenchLink", "face", "102");
    }

    @Test
    void benchLinkInAWorkbook() {
        List<List<String>> rows =
                BENCHLINK.lines().map(line -> List.of(line.split(","))).toList();
        assertClean(write(new WorkbookBuilder().sheet("Data", rows).bytes()), "BenchLink", "face", "102");
    }

    @Test
    void graphtec() {
        assertClean(write(GRAPHTEC), "Graphtec", "face", "CH 3");
        assertClean(write(GRAPHTEC.replace(",ms,", ",us,").replace(",500,", ",500000,")), "Graphtec", "CH1", "ch3");
        Recording burnt = read(GRAPHTEC, "CH4");
        assertChannel(burnt, 0, of(), of());
        assertWarns(burnt, "sensor-dead", "CH4");
    }

    @Test
    void graphtecInJapanese() {
        String text = GRAPHTEC.replace("Vendor", "ベンダ")
                .replace("Data\n", "測定値\n")
                .replace("Number,Date&Time", "番号,日付 時間")
                .replace("degC", "℃");
        assertClean(write(text.getBytes(Charset.forName("Shift_JIS"))), "Graphtec", "CH1", "CH3");
    }

    @Test
    void picoLog() {
        Path file = write(PICOLOG);
        assertClean(file, "PicoLog", "Channel 1", "core");
        assertChannel(read(file, "Channel 1 Max."), 0, TIMES, of(850, 849, 848));
    }

    @Test
    void campbell() {
        Path file = write(CAMPBELL);
        assertClean(file, "TOA5", "T_5mm", "T(1,2)");
        assertChannel(read(file, "Spare"), 0, of(0), of(20));
        assertWarns(read(file, "Spare"), "sensor-broken", "2 rows");
        assertRefused(file, "T_5mm_TMx", "no numbers");
    }

    @Test
    void hoboWare() {
        Recording recording = read(HOBOWARE, "face", "72");
        assertMentions(fact(recording, "Layout"), "HOBO");
        assertChannel(recording, 0, of(0, 10, 20), of(20, 25, 30));
        assertChannel(recording, 1, of(0, 20), of(0, 100));
        assertEquals(
                LocalDateTime.parse("2024-03-25T11:59:50"), recording.start().orElseThrow());
        assertEquals(ZoneOffset.ofHours(-5), recording.offset().orElseThrow());
        assertRefused(folder.resolve("record.csv"), "Temp", "more than one column", "column 3");
    }

    @Test
    void hoboMobile() {
        Recording recording = read("""
                Serial Number:20000001 --

                Date Time - GMT +01:00,"Temp, (*F)",Host Connect,EOF,
                2024-03-05 14:02:11,68.00, , ,
                2024-03-05 14:02:40, ,Logged, ,
                2024-03-05 14:03:11,77.00, , ,
                """, "Temp");
        assertChannel(recording, 0, of(0, 60), of(20, 25));
        assertEquals(ZoneOffset.ofHours(1), recording.offset().orElseThrow());
        assertNoWarning(recording);
    }

    @Test
    void neonInNoOrderAndWithAnEventAmongTheSamples() {
        assertChannel(read(NEON, "A/waterTemp"), 0, of(0, 30, 60), of(14.1, 14.2, 14.3));
    }

    @Test
    void europeanWithMoreCellsThanNames() {
        Recording recording = read("""
                \ufeffDate & Time;Temp [C];Höhe  [m];I [mA]\r
                05.03.2024 14:02:00;21,3;0,02;4,68;2,57\r
                05.03.2024 14:03:00;22;0,0197;4,6;2,57\r
                """, "Temp");
        assertChannel(recording, 0, of(0, 60), of(21.3, 22));
        assertEquals(LocalDateTime.parse("2024-03-05T14:02"), recording.start().orElseThrow());
        assertWarns(recording, "record-ambiguous", "more values than column names");
    }

    @Test
    void europeanWithDateAndTimeApartAndEvents() {
        Recording recording = read("""
                Datum;Uhrzeit;Temp [°C];Firmware
                05.03.2024;23:59:00;21,3;v. 1.2
                05.03.2024;23:59:30;Gerät geöffnet
                Batterie gewechselt
                06.03.2024;00:00:00;22;1.2
                06.03.2024;00:01:00;22,5;1.2
                """, "Temp");
        assertChannel(recording, 0, of(0, 60, 120), of(21.3, 22, 22.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,A,20|0,B,30|1,A,21|1,B,31|2,A,22|2,B,32", "0,A,20|1,A,21|2,A,22|0,B,30|1,B,31|2,B,32"})
    void aRowForEachSensorAndTime(String rows) {
        Recording recording = read("time,sensor,value\n" + rows.replace('|', '\n'), "A", "B/value");
        assertChannel(recording, 0, of(0, 1, 2), of(20, 21, 22));
        assertChannel(recording, 1, of(0, 1, 2), of(30, 31, 32));
        assertRefused(folder.resolve("record.csv"), "value");
    }
}
