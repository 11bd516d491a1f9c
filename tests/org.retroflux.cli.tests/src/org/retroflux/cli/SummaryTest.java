package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.Table;

class SummaryTest {
    @Test
    void showsEveryKindOfDatasetAndCutsLongOnesShort() {
        Table.Column column = new Table.Column("depth", "m", new double[] {1, 2, 3, 4});
        Points many = new Points(2, new double[3 * 50]);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Summary(new Terminal(bytes, StandardCharsets.UTF_8, false))
                .findings(List.of(
                        Positions.withoutCovariance("leaks", many, List.of(), Optional.empty()),
                        new Outline(
                                "wall",
                                List.of(new Outline.Line(new Points(2, new double[] {0, 0, 0, 1, 0, 0}), false)),
                                Optional.empty()),
                        new Samples("draws", 1, List.of(column)),
                        new Table("design", "currents", "Currents to apply", List.of(), List.of(column)),
                        new Scalar("face", Measure.FLUX, Band.none(new double[] {250}))));
        String text = bytes.toString(StandardCharsets.UTF_8);
        Stream.of("leaks", "wall", "draws", "table of 4 rows", "250 W/m²")
                .forEach(word -> assertTrue(text.contains(word), word + " in " + text));
        assertTrue(text.lines().count() < 20, text);
    }
}
