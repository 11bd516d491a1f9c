package org.retroflux.io.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.core.InputException;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.io.records.RecordImporter;
import org.retroflux.io.results.Samples;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

class ExportTest {
    private static final Provenance SOURCE = Samples.result("Plate", 2, 1).provenance();
    private static final Dataset FLUX = history("front", Measure.FLUX, 0, 500, 1000, 250.5);
    private static final Dataset BOILING = new Curve(
            "surface",
            Curve.BOILING_CURVE,
            Measure.TEMPERATURE,
            new double[] {850, 800, 500, 520, 300, 100, 41},
            Measure.HTC,
            Band.gaussian(
                    new double[] {5, 250, 4000, 3000, 900, 400, 9e4}, new double[] {50, 50, 50, 50, 50, 50, 1e6}));

    @Test
    void thinningKeepsEveryPointWithinTheTolerance() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            double[] x = random.doubles(500).sorted().toArray();
            double waves = random.nextDouble(30);
            double[] y = Arrays.stream(x)
                    .map(t -> Math.sin(waves * t) + 1e-3 * random.nextGaussian())
                    .toArray();
            double tolerance = random.nextDouble(0.01, 0.1);
            int[] kept = Thinning.keep(x, y, tolerance);
            Table line = new Table(
                    Variable.TIME,
                    Arrays.stream(kept).mapToDouble(k -> x[k]).toArray(),
                    Arrays.stream(kept).mapToDouble(k -> y[k]).toArray());
            IntStream.range(0, x.length).forEach(k -> assertEquals(y[k], line.at(x[k], 0, 0), tolerance + 1e-12));
            assertTrue(kept.length < 120, kept.length + " points");
        }
    }

    @Test
    void aBoilingCurveBecomesAFunctionOfTemperature() {
        BoundaryTable table = BoundaryTable.of(BOILING, 0);
        assertArrayEquals(new double[] {100, 300, 500, 800}, table.arguments());
        assertArrayEquals(new double[] {400, 900, 4000, 250}, table.values());
        assertTrue(table.notes().get(1).startsWith("3 of 7 values are left out"));
    }

    @Test
    void aCoefficientThatFallsToZeroIsKept() {
        Band h = Band.gaussian(new double[] {0, 500, -1, 0}, new double[] {5, 5, 5, 5});
        assertArrayEquals(
                h.estimate(),
                BoundaryTable.of(new History("a", Measure.HTC, new double[] {0, 1, 2, 3}, h), 0)
                        .values());
    }

    @Test
    void eachSolverGetsItsOwnSyntaxAndUnits() {
        assertEquals("*AMPLITUDE, NAME=front_flux|0, 0, 2, 1000, 3, 250.5", code(DeckFormat.ABAQUS, FLUX));
        assertEquals(
                "*FILM PROPERTY, NAME=surface_boiling_curve|400, 100|900, 300|4000, 500|250, 800",
                code(DeckFormat.ABAQUS, BOILING));
        assertTrue(code(DeckFormat.APDL, FLUX)
                .startsWith("*DIM,front_flux,TABLE,3,1,1,TIME|front_flux(1,0)=0|front_flux(1,1)=0|front_flux(2,0)=2|"));
        assertTrue(code(DeckFormat.APDL, BOILING).startsWith("*DIM,surface_boiling_curve,TABLE,4,1,1,TEMP|"));
        assertEquals(
                "a_temperature|(|(0 293.15)|(1 373.15)|);",
                code(DeckFormat.OPENFOAM, history("a", Measure.TEMPERATURE, 20, 100)));
        assertTrue(code(DeckFormat.OPENFOAM, BOILING).contains("|(373.15 400)|"));
        assertThrows(InputException.class, () -> code(DeckFormat.CALCULIX, BOILING));
    }

    @ParameterizedTest
    @EnumSource(DeckFormat.class)
    void usersTextStaysInComments(DeckFormat format) {
        Result awkward = Samples.result(Samples.AWKWARD.repeat(9), 2, 1);
        BoundaryTable table = BoundaryTable.of(history(Samples.AWKWARD, Measure.FLUX, 0, 500, 1000, 250.5), 0.01);
        String deck = format.write(table, awkward.provenance(), awkward.warnings());
        assertTrue(table.name().matches("[A-Za-z]\\w{0,31}"), table.name());
        assertEquals(code(format, FLUX), code(deck).replace(table.name(), "front_flux"));
        assertTrue(deck.lines().allMatch(line -> line.matches("[ -~&&[^\\\\]]{0,132}")), deck);
        assertFalse(deck.contains("$/EXIT"));
    }

    @Test
    void theWorkbookHoldsTheValuesAndNoFormula(@TempDir Path folder) throws IOException {
        Result sample = Samples.result(Samples.AWKWARD, 5, 1);
        double[] values = new Random(1).doubles(9000).toArray();
        List<Dataset> datasets = new ArrayList<>(sample.datasets());
        datasets.add(history("front", Measure.FLUX, values));
        Path file = folder.resolve("result.xlsx");
        UserFiles.write(file, output -> Workbook.write(Samples.with(sample, datasets, sample.provenance()), output));

        RecordFile settings = RfxFactory.eINSTANCE.createRecordFile();
        settings.setSheet("front-flux");
        Recording read =
                new RecordImporter().read(file, settings, List.of(new WantedColumn("estimate", "W/m²", false)));
        assertArrayEquals(values, read.channels().getFirst().values(), 1e-15);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                assertFalse(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .matches("(?s).*<(f|script)>.*"));
            }
        }
    }

    private static History history(String subject, Measure measure, double... values) {
        return new History(
                subject,
                measure,
                IntStream.range(0, values.length).asDoubleStream().toArray(),
                Band.none(values));
    }

    private static String code(DeckFormat format, Dataset dataset) {
        return code(format.write(BoundaryTable.of(dataset, 0.01), SOURCE, List.of()));
    }

    private static String code(String deck) {
        return deck.lines()
                .filter(line -> !line.matches("(\\*\\*|!|//).*"))
                .map(String::strip)
                .collect(Collectors.joining("|"));
    }
}
