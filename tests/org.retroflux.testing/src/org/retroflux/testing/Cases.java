package org.retroflux.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;

/** Makes cases from the text between the tags of {@code <case>}, each in a folder that goes when the tests end. */
public final class Cases {
    /** A slab whose thickness, conductivity and heat capacity are 1, at 0 °C: the body of {@link UnitSlab}. */
    public static final String UNIT_SLAB = """
            <slab><layer material="unit" thickness="1"/></slab>
            <material name="unit" conductivity="1" density="1" specificHeat="1"/>
            <initial temperature="0"/>
            """;

    private Cases() {}

    /** A case without a record, or with one that it names by an absolute path. */
    public static CaseFile of(String elements) {
        return write(newFolder(), elements);
    }

    /**
     * A case with a record. NaN stands for a missing reading.
     *
     * @param names the names of the columns, separated by commas
     */
    public static CaseFile withRecord(String elements, double[] times, String names, double[]... columns) {
        StringBuilder text = new StringBuilder("time," + names + "\n");
        for (int k = 0; k < times.length; k++) {
            text.append(times[k]);
            for (double[] column : columns) {
                text.append(',').append(Double.isNaN(column[k]) ? "" : column[k]);
            }
            text.append('\n');
        }
        Path folder = newFolder();
        writeFile(folder.resolve("record.csv"), text);
        return write(folder, elements + "<record file=\"record.csv\" keepSuspectReadings=\"true\"/>");
    }

    /** The forward model of a case whose study states the times. It may have unknowns. */
    public static ForwardModel model(String elements) {
        return Retroflux.model(Retroflux.readForSimulation(of(elements)));
    }

    /** So many times from 0, a step apart. */
    public static double[] times(int count, double step) {
        return IntStream.range(0, count).mapToDouble(k -> k * step).toArray();
    }

    private static CaseFile write(Path folder, String elements) {
        Path file = folder.resolve("case.rfx");
        writeFile(file, "<case xmlns=\"urn:retroflux:case:1\">\n" + elements + "\n</case>\n");
        return CaseFile.open(file);
    }

    private static Path newFolder() {
        try {
            Path folder = Files.createTempDirectory("retroflux-case");
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeFile(Path file, CharSequence text) {
        try {
            Files.writeString(file, text).toFile().deleteOnExit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
