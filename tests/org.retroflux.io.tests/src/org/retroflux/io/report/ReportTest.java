package org.retroflux.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.io.results.Samples;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportTest {
    @Test
    void theReportHasEverySection() {
        String html = Report.html(Samples.result("front", 20, 1));
        assertEquals(
                List.of("Warnings", "Summary", "Set-up", "Estimates", "Fit", "Method: front (auto)", "Provenance"),
                Pattern.compile("<h2>(.*)</h2>")
                        .matcher(html)
                        .results()
                        .map(found -> found.group(1))
                        .toList());
        Stream.of(
                        "positive into the body",
                        "aria-label=\"The set-up\"",
                        "does not fit (check only)",
                        "00ff",
                        "conductivity 16 W/(m·K)")
                .forEach(text -> assertTrue(html.contains(text), text));
    }

    @Test
    void usersTextAddsNoMarkupAndNothingIsLoaded() throws Exception {
        assertEquals(
                tags(Report.html(Samples.result("front", 20, 1))),
                tags(Report.html(Samples.result(Samples.AWKWARD, 20, 1))));
        String html = Report.html(Samples.simulation(Samples.AWKWARD, 20));
        assertEquals(tags(Report.html(Samples.simulation("front", 20))), tags(html));
        assertFalse(Pattern.compile("<script|href=|src=|url\\(|@import")
                .matcher(html)
                .find());
        assertEquals(
                Samples.AWKWARD, parse(html).getElementsByTagName("h1").item(0).getTextContent());
    }

    @Test
    void aLongRecordGivesASmallReport() {
        assertTrue(Report.html(Samples.simulation("TC", 200_000)).length() < 500_000);
    }

    @Test
    void thePeakIsTheLargestValueThatItsBandSupports() {
        Band flux = Band.gaussian(new double[] {1e5, -2.5e6, 9e6}, new double[] {1e4, 5e4, 1e7});
        assertEquals(
                List.of(new Finding(
                        "surface", "Net heat flux into the body, peak", "-2.5 MW/m²", "-2.6 to -2.4", "1.5 s")),
                Finding.of(List.of(new History("surface", Measure.FLUX, new double[] {0, 1.5, 3}, flux))));
    }

    private static List<String> tags(String html) throws Exception {
        NodeList all = parse(html).getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i ->
                        all.item(i).getNodeName() + all.item(i).getAttributes().getLength())
                .toList();
    }

    /** The page is also well-formed XML. */
    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(html.getBytes(StandardCharsets.UTF_8)));
    }
}
