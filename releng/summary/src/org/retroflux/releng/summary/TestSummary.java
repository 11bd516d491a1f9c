package org.retroflux.releng.summary;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Adds up the reports of all test bundles, and names every test that failed or did not run. */
public final class TestSummary {
    private static final String RECORDS = "shared/data";

    private final List<String> failed = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private int passed;

    private TestSummary() {}

    /**
     * Takes the checkout, and {@code strict} to fail on a skipped test. Tests of the real records beside the checkout
     * may skip even then, if these are absent and the test says so.
     */
    public static void main(String[] arguments) throws IOException, SAXException, ParserConfigurationException {
        Path checkout = Path.of(arguments[0]);
        boolean strict = List.of(arguments).contains("strict");
        TestSummary summary = new TestSummary();
        for (Path bundle : list(checkout.resolve("tests"), "*.tests")) {
            if (Files.isDirectory(bundle.resolve("src"))) {
                summary.addBundle(bundle);
            }
        }
        boolean recordsAbsent = Files.notExists(checkout.resolveSibling(RECORDS));
        boolean skipsAllowed =
                !strict || summary.skipped.stream().allMatch(why -> recordsAbsent && why.contains(RECORDS));
        summary.skipped.forEach(test -> System.out.println("SKIPPED " + test));
        summary.failed.forEach(test -> System.out.println("FAILED " + test));
        if (!skipsAllowed) {
            System.out.println("No test may skip here.");
        }
        System.out.println(summary.passed + " passed, " + summary.failed.size() + " failed, " + summary.skipped.size()
                + " skipped");
        System.exit(summary.passed > 0 && summary.failed.isEmpty() && skipsAllowed ? 0 : 1);
    }

    private void addBundle(Path bundle) throws IOException, SAXException, ParserConfigurationException {
        List<Path> reports = list(bundle.resolve("target/surefire-reports"), "TEST-*.xml");
        if (reports.isEmpty()) {
            skipped.add("all of " + bundle.getFileName());
        }
        for (Path report : reports) {
            NodeList tests = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report.toFile())
                    .getElementsByTagName("testcase");
            for (int i = 0; i < tests.getLength(); i++) {
                addTest((Element) tests.item(i));
            }
        }
    }

    private void addTest(Element test) {
        Optional<String> failure = outcome(test, "failure").or(() -> outcome(test, "error"));
        Optional<String> skip = outcome(test, "skipped");
        failure.ifPresent(failed::add);
        skip.ifPresent(skipped::add);
        if (failure.isEmpty() && skip.isEmpty()) {
            passed++;
        }
    }

    private static Optional<String> outcome(Element test, String kind) {
        return Optional.ofNullable((Element) test.getElementsByTagName(kind).item(0))
                .map(outcome ->
                        outcome.hasAttribute("message") ? outcome.getAttribute("message") : outcome.getTextContent())
                .map(reason -> reason.strip().lines().findFirst().orElse(""))
                .map(reason -> test.getAttribute("classname") + "." + test.getAttribute("name") + ": " + reason);
    }

    private static List<Path> list(Path folder, String pattern) throws IOException {
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, pattern)) {
                entries.forEach(found::add);
            }
        }
        found.sort(null);
        return found;
    }
}
