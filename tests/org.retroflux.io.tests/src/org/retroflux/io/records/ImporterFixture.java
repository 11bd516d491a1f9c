package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;

/** Writes records into a scratch folder and reads them back as the command line would. */
abstract class ImporterFixture {
    @TempDir
    Path folder;

    final RecordFile settings = RfxFactory.eINSTANCE.createRecordFile();

    /** As {@code --set record.NAME=VALUE} does. */
    void set(String name, String value) {
        EAttribute attribute = (EAttribute) settings.eClass().getEStructuralFeature(name);
        settings.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
    }

    Path write(byte[] content) {
        try {
            return Files.write(folder.resolve("record.csv"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String text) {
        return write(text.getBytes(StandardCharsets.UTF_8));
    }

    Recording read(Path file, String... sensors) {
        List<WantedColumn> wanted = Stream.of(sensors)
                .map(name -> new WantedColumn(name, "°C", true))
                .toList();
        return new RecordImporter().read(file, settings, wanted);
    }

    Recording read(String text, String... sensors) {
        return read(write(text), sensors);
    }

    /** Asserts that the record is refused with a message that has all the given parts. */
    void assertRefused(Path file, String sensor, String... parts) {
        assertMentions(
                assertThrows(InputException.class, () -> read(file, sensor)).getMessage(), parts);
    }

    void assertRefused(String text, String sensor, String... parts) {
        assertRefused(write(text), sensor, parts);
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "No \"" + part + "\" in: " + message);
        }
    }

    static void assertWarns(Recording recording, String code, String... parts) {
        String messages = recording.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .collect(Collectors.joining("\n"));
        assertFalse(messages.isEmpty(), () -> "No " + code + " in " + recording.warnings());
        assertMentions(messages, parts);
    }

    static void assertNoWarning(Recording recording) {
        assertEquals(List.of(), recording.warnings());
    }

    static void assertChannel(Recording recording, int index, double[] times, double[] values) {
        assertTrue(index < recording.channels().size(), () -> "Too few channels among " + recording.columns());
        assertArrayEquals(times, recording.channels().get(index).times(), 1e-9, "times");
        assertArrayEquals(values, recording.channels().get(index).values(), 1e-9, "values");
    }

    static String fact(Recording recording, String name) {
        return recording.account().stream()
                .filter(fact -> fact.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + " in " + recording.account()))
                .text();
    }

    static double[] of(double... values) {
        return values;
    }
}
