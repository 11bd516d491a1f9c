package org.retroflux.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.model.Case;
import org.retroflux.model.Layer;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Slab;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.validation.CaseValidator;

class CaseResourceTest {
    @TempDir
    Path folder;

    @Test
    void savingKeepsCommentsOrderAndSpelling() throws IOException {
        Case root = CaseTexts.read(CaseTexts.WALL);
        assertEquals(CaseTexts.WALL, CaseResource.text(root));
        assertEquals(CaseTexts.WALL, CaseResource.text(CaseResource.copy(root)));
        assertEquals(17, CaseResource.line(root.getSensors().getFirst()));
    }

    @Test
    void anEditChangesOnlyItsOwnText() throws IOException {
        Case root = CaseTexts.read(CaseTexts.WALL);
        root.getSensors().getFirst().setDepth(0.003);
        root.getMaterials().getFirst().setName("alloy");
        assertEquals(CaseTexts.WALL.replace("0.002", "0.003").replace("steel", "alloy"), CaseResource.text(root));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case:1            | case:2              | 3  | from a newer Retroflux
            urn:retroflux     | urn:other           | 3  | not a Retroflux case
            </slab>           | </slub>             | 8  | not well-formed
            <initial          | <start              | 10 | <start> cannot stand inside <case>
            <slab>            | <sphere/><slab>     | 4  | a second geometry
            depth=            | deep=               | 17 | has no attribute "deep"
            0.002             | 2 mm                | 17 | sensor "TC1", depth: "2 mm" is not a number
            layer="coat"      | layer="paint"       | 16 | no layer named "paint"
            dmy               | dym                 | 18 | not one of the choices
            <slab>            | <slab>10 mm         | 5  | stands outside any attribute
            """)
    void aFaultIsReportedWithItsLine(String from, String to, int line, String cause) {
        CaseFormatException fault = refusal(CaseTexts.WALL.replace(from, to));
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
        assertEquals(line, fault.line());
    }

    @Test
    void noEntityIsFollowedOrExpanded() throws IOException {
        URI secret = Files.writeString(folder.resolve("secret.txt"), "secret").toUri();
        for (String doctype : List.of(
                "<!DOCTYPE case [<!ENTITY e SYSTEM '" + secret + "'>]>",
                "<!DOCTYPE case SYSTEM '" + secret + "'>",
                "<!DOCTYPE case [<!ENTITY e 'x'>]>")) {
            assertTrue(refusal(CaseTexts.WALL.replace("<!-- Rig 4 -->", doctype))
                    .getMessage()
                    .contains("DOCTYPE"));
        }
    }

    @Test
    void sizeCountAndDepthAreLimited() {
        assertTrue(refusal(" ".repeat(17 << 20)).getMessage().contains("limit"));
        assertTrue(refusal(CaseTexts.WALL.replace("<slab>", "<slab>" + "<layer/>".repeat(20_000)))
                .getMessage()
                .contains("limit"));
        assertTrue(refusal(CaseTexts.WALL.replace("<slab>", "<slab>".repeat(100_000)))
                .getMessage()
                .contains("cannot stand inside"));
    }

    @Test
    void thousandsOfReferencesAreResolved() throws IOException {
        Function<String, String> each = form -> IntStream.range(0, 9000)
                .mapToObj(n -> form.replace("#", "m" + n))
                .collect(Collectors.joining());
        Case root = CaseTexts.read("<case xmlns='urn:retroflux:case:1'><slab>" + each.apply("<layer material='#'/>")
                + "</slab>" + each.apply("<material name='#'/>") + "</case>");
        assertEquals(
                root.getMaterials(),
                ((Slab) root.getGeometry())
                        .getLayers().stream().map(Layer::getMaterial).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void theDeclaredEncodingAndAnyLineEndingAreRead(String encoding) throws IOException {
        String text = CaseTexts.WALL
                .replace("UTF-8", encoding)
                .replace("Wall", "Wärme")
                .replace("\n", "\r\n");
        byte[] bytes = ((encoding.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding));
        assertEquals(
                "Wärme & coat",
                CaseResource.read(new ByteArrayInputStream(bytes)).getTitle());
    }

    @Test
    void aByteOrderMarkGoesBeforeTheDeclarationAndACodePageIsNotGuessed() throws IOException {
        String text = CaseTexts.WALL.replace("Wall", "Wärme");
        byte[] wide = ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE);
        assertEquals(
                "Wärme & coat",
                CaseResource.read(new ByteArrayInputStream(wide)).getTitle());
        InputStream narrow = new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
        assertTrue(assertThrows(CaseFormatException.class, () -> CaseResource.read(narrow))
                .getMessage()
                .contains("not in UTF-8"));
    }

    @Test
    void savingReplacesTheFileAndLeavesNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a b#%.rfx"), "earlier");
        CaseResource resource = new CaseResource(file);
        resource.getContents().add(CaseTexts.read(CaseTexts.WALL));
        resource.save(Map.of());
        assertEquals(CaseTexts.WALL, Files.readString(file));
        assertArrayEquals(new String[] {"a b#%.rfx"}, folder.toFile().list());
    }

    @Test
    void aRandomCaseReadsBackEqual() throws IOException {
        Random random = new Random(21);
        for (int trial = 0; trial < 200; trial++) {
            Case root = (Case) grow(RfxPackage.Literals.CASE, random);
            link(root, random);
            String text = CaseResource.text(root);
            Case again = CaseTexts.read(text);
            assertTrue(EcoreUtil.equals(root, again), text);
            assertEquals(text, CaseResource.text(again));
            assertEquals(
                    CaseValidator.validate(root).size(),
                    CaseValidator.validate(again).size());
        }
    }

    private static CaseFormatException refusal(String text) {
        return assertThrows(CaseFormatException.class, () -> CaseTexts.read(text));
    }

    /** An instance of a random class of the type, with random attributes and children. */
    private static EObject grow(EClass type, Random random) {
        EObject element = EcoreUtil.create(pick(
                random,
                RfxPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(other -> other instanceof EClass sub && !sub.isAbstract() && type.isSuperTypeOf(sub))
                        .map(EClass.class::cast)
                        .toList()));
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (random.nextBoolean()) {
                element.eSet(attribute, value(element, attribute, random));
            }
        }
        for (EReference children : element.eClass().getEAllContainments()) {
            List<EObject> grown = Stream.generate(() -> grow(children.getEReferenceType(), random))
                    .limit(random.nextInt(3))
                    .toList();
            element.eSet(
                    children,
                    children.isMany() ? grown : grown.stream().findFirst().orElse(null));
        }
        return element;
    }

    private static Object value(EObject element, EAttribute attribute, Random random) {
        double number = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
        if (attribute.getEType() instanceof EEnum choices) {
            return pick(random, choices.getELiterals()).getInstance();
        }
        return switch (attribute.getEType().getInstanceClass().getSimpleName()) {
            case "String" ->
                pick(random, List.of(" a  b ", "<&>\"'", "two\r\nlines\t", "ü🔥", "]]>--", "")) + random.nextInt();
            case "double", "Double" -> number;
            case "int", "Integer" -> random.nextInt();
            case "boolean" -> random.nextBoolean();
            case "Quantity" ->
                pick(
                        random,
                        List.of(
                                new Constant(number),
                                Quantity.UNKNOWN,
                                new Column("a<b"),
                                new Formula("if(t < 1, T, 2)"),
                                new Table(Variable.TEMPERATURE, new double[] {number}, new double[] {-number})));
            default -> Values.parse(element, attribute, Numbers.format(number));
        };
    }

    private static void link(Case root, Random random) {
        for (EObject element : Elements.all(root)) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                List<EObject> targets = reference.isContainment()
                        ? List.of()
                        : List.copyOf(Values.byName(root, reference.getEReferenceType())
                                .values());
                if (!targets.isEmpty()) {
                    element.eSet(reference, pick(random, targets));
                }
            }
        }
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
