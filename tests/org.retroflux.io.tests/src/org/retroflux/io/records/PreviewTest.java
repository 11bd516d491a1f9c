package org.retroflux.io.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreviewTest extends ImporterFixture {
    @Test
    void showsColumnsUnitsAndFirstRows() {
        Preview preview = new RecordImporter()
                .preview(write("Run 7\nNo;Zeit [min];T (K);T (°F);Note\n1;0;1,234;70;on\n2;1;1,235;71\n"), settings);
        assertEquals(
                List.of(
                        new Preview.Heading("No", "No", "", Preview.Content.OTHER),
                        new Preview.Heading("Zeit", "Zeit [min]", "min", Preview.Content.TIME),
                        new Preview.Heading("T (K)", "T (K)", "K", Preview.Content.READINGS),
                        new Preview.Heading("T (°F)", "T (°F)", "°F", Preview.Content.READINGS),
                        new Preview.Heading("Note", "Note", "", Preview.Content.OTHER)),
                preview.columns());
        assertEquals(List.of("T (K)", "T (°F)"), preview.channels());
        assertEquals(List.of("2", "1", "1,235", "71", ""), preview.rows().getLast());
    }

    @Test
    void offersTheLabelsOfInterleavedSensors() {
        Path file = write("time,sensor,value\n0,A,20\n0,B,30\n1,A,21\n1,B,31\n");
        assertEquals(
                List.of("A", "B"), new RecordImporter().preview(file, settings).channels());
    }
}
