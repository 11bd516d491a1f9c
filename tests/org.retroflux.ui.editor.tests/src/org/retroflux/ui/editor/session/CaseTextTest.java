package org.retroflux.ui.editor.session;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.model.file.CaseFormatException;

/** No byte of a file is lost on the way through the editor. */
class CaseTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsHiddenAndKept(String encoding) {
        byte[] file = "\uFEFF<case title='°'/>".getBytes(Charset.forName(encoding));
        CaseText text = CaseText.decode(file);
        assertEquals("<case title='°'/>", text.text());
        assertArrayEquals(file, text.encode(text.text()));
    }

    @Test
    void aFileThatIsNotInItsEncodingIsMendedBySaving() {
        CaseText text = CaseText.decode("<case title='°'/>".getBytes(StandardCharsets.ISO_8859_1));
        assertEquals("<case title='°'/>", new String(text.encode(text.text()), StandardCharsets.UTF_8));
    }

    @Test
    void whatTheDeclaredEncodingLacksBecomesAReference() throws CaseFormatException {
        String typed = "<?xml version='1.0' encoding='ISO-8859-1'?><case xmlns='urn:retroflux:case:1' title='ρ'/>";
        assertEquals("ρ", CaseSession.parse(typed).getTitle());
    }
}
