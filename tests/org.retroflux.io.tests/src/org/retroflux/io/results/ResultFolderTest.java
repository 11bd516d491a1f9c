package org.retroflux.io.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Simulation;

class ResultFolderTest {
    @TempDir
    Path top;

    private Path folder;

    @BeforeEach
    void nameTheFolder() {
        folder = top.resolve("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"front", Samples.AWKWARD, "a,b", "", "..", "CON", "前面"})
    void aResultReadsBackExactly(String name) throws ReflectiveOperationException {
        for (int rows : new int[] {1, 2, 50}) {
            Result result = Samples.result(name, rows, rows);
            write(result);
            assertSameValues(result, ResultFolder.read(folder));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"leak", Samples.AWKWARD, "", "前面"})
    void positionsOutlinesSamplesAndTablesReadBackExactly(String name) throws ReflectiveOperationException {
        Result plain = Samples.result("front", 2, 1);
        Result result = Samples.with(plain, Finds.all(name), plain.provenance());
        write(result);
        assertSameValues(result, ResultFolder.read(folder));
    }

    @Test
    void positionsAndOutlinesHaveTheirAgreedColumns() throws IOException {
        Result plain = Samples.result("front", 2, 1);
        write(Samples.with(plain, Finds.all("leak"), plain.provenance()));
        assertEquals(
                "x,y,x-sd,y-sd,xy-correlation,radius,radius-lower,radius-upper",
                content().get("leak-position.csv").lines().findFirst().orElseThrow());
        assertTrue(content().get("leak-position.csv").contains("\n0.5,0.25,0.1,0.05,0.4999"));
        assertEquals(1, content().get("none-position.csv").lines().count());
        assertTrue(content()
                .get("leak-outline.csv")
                .startsWith("line,x,y,x-lower,y-lower,x-upper,y-upper\n1,0,0.9,0,0.85,0,0.95\n"));
        assertTrue(content().get("leak-samples.csv").startsWith("chain,draw,leak,fixed\n1,1,"));
        assertEquals(
                "name,leak,count\nleak,0.1,\n\"b,\"\"c\"\"\",,3\n", content().get("leak-currents.csv"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void aSimulationReadsBackExactly(int rows) throws ReflectiveOperationException {
        Simulation simulation = Samples.simulation(Samples.AWKWARD, rows);
        ResultFolder.write(simulation, folder, Progress.NONE);
        assertTrue(ResultFolder.holdsSimulation(folder));
        assertSameValues(simulation, ResultFolder.readSimulation(folder));
        assertThrows(InputException.class, () -> ResultFolder.read(folder));
    }

    @Test
    void theFilesHaveTheirAgreedNamesAndHeadersInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Result result = Samples.result("front", 2, 1);
            Dataset flux =
                    new History("front", Measure.FLUX, new double[] {0, 0.5}, Band.none(new double[] {1500, -1.25}));
            write(Samples.with(result, List.of(flux, result.datasets().get(4)), result.provenance()));
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(
                Set.of("front-flux.csv", "side-flux.csv", "fit.csv", "summary.json", "report.html"),
                content().keySet());
        assertEquals(
                "time,estimate,lower,upper\n0,1500,,\n0.5,-1.25,,\n", content().get("front-flux.csv"));
        assertTrue(content().get("side-flux.csv").startsWith("time,x,y,estimate,lower,upper\n0,0,0.5,"));
        assertTrue(
                content().get("fit.csv").startsWith("time,front-measured,front-fitted,front-residual,TC2-measured,"));
    }

    @Test
    void anAwkwardNameStaysInTheFolderAndIsNoFormula() throws IOException {
        write(Samples.result(Samples.AWKWARD, 3, 1));
        try (Stream<Path> files = Files.walk(top)) {
            assertTrue(files.skip(2).allMatch(file -> file.getParent().equals(folder)));
        }
        List<String> fit = Files.readAllLines(folder.resolve("fit.csv"));
        assertEquals(4, fit.size());
        assertTrue(fit.getFirst().startsWith("time,\"'=../"), fit.getFirst());
        assertFalse(fit.getFirst().contains(";@"));
    }

    @Test
    void namesThatLookAlikeGetFilesOfTheirOwn() {
        FileNames names = new FileNames();
        assertEquals(
                List.of(
                        "a_b.csv",
                        "a_b_2.csv",
                        "A_B_3.csv",
                        "hot face.csv",
                        "_nul.csv",
                        "__.csv",
                        "x".repeat(50) + ".csv"),
                Stream.of("a/b", "a:b", "A_B", "hot face", "nul", "..", "x".repeat(300))
                        .map(name -> names.claim(name, ".csv"))
                        .toList());
    }

    @Test
    void staleFilesGoAndTheUsersStay() throws IOException {
        write(Samples.result("old", 3, 1));
        Files.writeString(folder.resolve("mine-flux.csv"), "mine");
        Files.writeString(folder.resolve("old-temperature.csv"), "edited");
        write(Samples.result("new", 3, 1));
        assertFalse(content().containsKey("old-flux.csv"));
        assertEquals("mine", content().get("mine-flux.csv"));
        assertEquals("edited", content().get("old-temperature.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "fit.csv", "report.html", "new-flux.csv"})
    void aUsersFileIsNeverOverwritten(String name) throws IOException {
        write(Samples.result("old", 3, 1));
        Files.writeString(folder.resolve(name), "{\"mine\": 1}");
        Map<String, String> before = content();
        InputException refusal = assertThrows(InputException.class, () -> write(Samples.result("new", 3, 2)));
        assertEquals(folder.resolve(name).toString(), refusal.place());
        assertEquals(before, content());
    }

    @Test
    void aSummaryCannotClaimFilesOutsideItsFolder() throws IOException {
        write(Samples.result("front", 3, 1));
        Path outside = Files.copy(folder.resolve("fit.csv"), top.resolve("fit.csv"));
        Files.delete(folder.resolve("fit.csv"));
        editSummary("\"fit.csv\"", "\"../fit.csv\"");
        write(Samples.result("front", 3, 2));
        assertTrue(Files.exists(outside));
    }

    @Test
    void aSimulatedRecordStaysBesideItsSolution() throws IOException {
        ResultFolder.write(Samples.simulation("TC", 5), folder, Progress.NONE);
        String record = content().get("measurements.csv");
        Provenance.Input input =
                new Provenance.Input("m", Ledger.of(folder).hashes().get("measurements.csv"), List.of());
        Result result = Samples.result("front", 5, 1);
        write(Samples.with(result, result.datasets(), new Provenance("1", "", List.of(input))));
        assertEquals(record, content().get("measurements.csv"));
        assertTrue(ResultFolder.isSimulatedRecord(folder.resolve("measurements.csv")));
    }

    @Test
    void aFullDiskLeavesTheEarlierResult() throws IOException {
        write(Samples.result("front", 3, 1));
        Map<String, String> before = content();
        Content failing = output -> {
            output.write(new byte[100]);
            throw new IOException("No space left on device");
        };
        try (FolderUpdate update = new FolderUpdate(folder, Progress.NONE)) {
            assertThrows(IOException.class, () -> update.apply(Map.of("fit.csv", failing), new JsonObject(), Set.of()));
        }
        assertEquals(before, content());
    }

    @Test
    void aFailureAmongTheRenamesIsUndone() throws IOException {
        write(Samples.result("front", 3, 1));
        Map<String, String> expected = content();
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("fit.csv", Content.of("new"));
        files.put("late.csv", output -> Files.writeString(folder.resolve("late.csv"), "another program's"));
        JsonObject summary = SummaryWriter.of(Samples.simulation("TC", 2), List.of("late.csv"));
        try (FolderUpdate update = new FolderUpdate(folder, Progress.NONE)) {
            assertThrows(FileAlreadyExistsException.class, () -> update.apply(files, summary, Set.of()));
        }
        expected.put("late.csv", "another program's");
        assertEquals(expected, content());
    }

    @Test
    void aKillAfterAnyRenameIsUndoneByTheNextReader() throws IOException {
        write(Samples.result("old", 3, 1));
        Map<String, String> before = content();
        Path fresh = folder.resolve(FolderUpdate.WORK).resolve("new");
        Path earlier = fresh.resolveSibling("old");
        for (int renames = 0; renames < 2 * before.size(); renames++) {
            ResultFolder.write(Samples.result("new", 3, 2), fresh, Progress.NONE);
            Files.createDirectory(earlier);
            List<Path[]> moves = new ArrayList<>();
            before.keySet().forEach(name -> moves.add(new Path[] {folder.resolve(name), earlier.resolve(name)}));
            Ledger.of(fresh)
                    .hashes()
                    .keySet()
                    .forEach(name -> moves.add(new Path[] {fresh.resolve(name), folder.resolve(name)}));
            for (Path[] move : moves.subList(0, renames)) {
                Files.move(move[0], move[1]);
            }
            assertEquals("old", ResultFolder.read(folder).method().name());
            assertEquals(before, content());
        }
    }

    @Test
    void cancellingLeavesNoTrace() {
        AtomicInteger asked = new AtomicInteger();
        Progress soon = new Progress() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 3;
            }
        };
        assertThrows(
                CancellationException.class, () -> ResultFolder.write(Samples.result("front", 3, 1), folder, soon));
        assertFalse(Files.exists(folder));
    }

    @Test
    void writersOfOneFolderTakeTurns() throws IOException {
        IntStream.range(0, 8).parallel().forEach(n -> write(Samples.result("run" + n, 20, n)));
        String winner = ResultFolder.read(folder).method().name();
        assertEquals(
                3,
                content().keySet().stream()
                        .filter(name -> name.startsWith("run"))
                        .count());
        assertTrue(content().containsKey(winner + "-flux.csv"));
    }

    @Test
    void aNewerFormatIsNeitherReadNorReplaced() throws IOException {
        write(Samples.result("front", 3, 1));
        editSummary("\"format\": 1", "\"format\": 2");
        assertTrue(assertThrows(InputException.class, () -> ResultFolder.read(folder))
                .fault()
                .contains("newer"));
        assertThrows(InputException.class, () -> write(Samples.result("front", 3, 1)));
    }

    @Test
    void aMutatedSummaryIsReadOrRefused() throws IOException {
        write(Samples.result("front", 3, 1));
        List<String> lines = Files.readAllLines(folder.resolve("summary.json"));
        Random random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<String> changed = new ArrayList<>(lines);
            changed.set(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
            Files.write(folder.resolve("summary.json"), changed);
            try {
                assertEquals(3, ResultFolder.read(folder).times().length);
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 100, refused + " refused");
    }

    private void write(Result result) {
        ResultFolder.write(result, folder, Progress.NONE);
    }

    private void editSummary(String from, String to) throws IOException {
        Files.writeString(
                folder.resolve("summary.json"), content().get("summary.json").replace(from, to));
    }

    private Map<String, String> content() throws IOException {
        Map<String, String> content = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                content.put(
                        file.getFileName().toString(),
                        Files.isDirectory(file) ? "" : new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
        }
        return content;
    }

    /** Records compare their arrays by identity, so this walks them. */
    private static void assertSameValues(Object expected, Object actual) throws ReflectiveOperationException {
        switch (expected) {
            case double[] values -> assertArrayEquals(values, (double[]) actual);
            case int[] indices -> assertArrayEquals(indices, (int[]) actual);
            case Optional<?> some ->
                assertSameValues(
                        some.stream().toList(), ((Optional<?>) actual).stream().toList());
            case List<?> items -> {
                assertEquals(items.size(), ((List<?>) actual).size());
                for (int i = 0; i < items.size(); i++) {
                    assertSameValues(items.get(i), ((List<?>) actual).get(i));
                }
            }
            case Record parts -> {
                for (RecordComponent part : parts.getClass().getRecordComponents()) {
                    assertSameValues(
                            part.getAccessor().invoke(expected),
                            part.getAccessor().invoke(actual));
                }
            }
            default -> assertEquals(expected, actual);
        }
    }
}
