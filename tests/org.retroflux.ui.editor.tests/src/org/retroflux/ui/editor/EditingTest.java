package org.retroflux.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.ui.editor.fields.TableField;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.testing.Pane;
import org.retroflux.ui.testing.Ui;
import org.retroflux.ui.units.UnitSystem;

/** Typing into the forms, and taking it back. */
class EditingTest {
    @TempDir
    Path folder;

    private OpenCase open;
    private Pane pane;

    @BeforeEach
    void openPlate() throws IOException {
        OpenCase.closeAll();
        open = OpenCase.of(folder, OpenCase.PLATE);
        pane = open.pane();
    }

    private String shown(String label) {
        return Ui.get(pane.field(label, Text.class)::getText);
    }

    @Test
    void fieldsTakeAnyUnitAndGoOnShowingIt() {
        open.show(open.root().getInitial());
        pane.type("Temperature", "1562 F");
        open.waitForXml("<initial temperature=\"850\"/>");
        assertEquals("1562 °F", shown("Temperature"));
        pane.type("Temperature", "212");
        open.waitForXml("<initial temperature=\"100\"/>");

        open.show(open.root().getSensors().getFirst());
        assertEquals("2 mm", shown("Depth"));
        pane.type("Depth", "3");
        open.waitForXml("depth=\"0.003\"");
    }

    @Test
    void aTableFollowsAChangeOfUnitsBeforeItIsEdited() {
        open.show(open.root().getMaterials().getFirst());
        pane.choose("Conductivity", "Table");
        TableField table = pane.find(TableField.class);
        try {
            Ui.run(UnitSystem.KELVIN::makeCurrent);
            pane.waitForText("293.15\t16");
            Ui.run(() -> table.edit(0, 1).setText("18"));
            open.waitForXml("table(T: 20 18)");
        } finally {
            Ui.run(UnitSystem.CELSIUS::makeCurrent);
        }
    }

    @Test
    void aRunOfKeystrokesIsOneStepAndUndoRestoresTheTextToTheLetter() {
        String before = open.text();
        open.show(open.root().getSensors().getFirst());
        Text depth = pane.field("Depth", Text.class);
        for (String typed : List.of("", "4", "4 ", "4 m", "4 mm")) {
            Ui.run(() -> depth.setText(typed));
        }
        open.waitForXml("depth=\"0.004\"");
        assertTrue(open.isDirty());

        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(before, open.text());
        assertFalse(open.isDirty());
        Ui.waitUntil("the field follows", () -> depth.getText().equals("2 mm"));
        Ui.command(IWorkbenchCommandConstants.EDIT_REDO);
        open.waitForXml("depth=\"0.004\"");
    }

    @Test
    void textThatIsNoValueLeavesTheCaseAsItWas() {
        open.show(open.root().getSensors().getFirst());
        Text depth = pane.field("Depth", Text.class);
        Ui.run(() -> depth.setText("5"));
        Ui.run(() -> depth.setText("5 kg"));
        pane.waitForText("\"kg\" is not a unit");
        assertFalse(open.isDirty());
        Ui.run(() -> depth.traverse(SWT.TRAVERSE_ESCAPE));
        assertEquals("2 mm", shown("Depth"));
    }

    @Test
    void anErrorShowsAtItsFieldAndInTheProblemsViewWhichLeadsBackToIt() throws CoreException {
        open.show(open.root().getSensors().getFirst());
        pane.type("Depth", "12 mm");
        String message = "At 12 mm the sensor lies outside the body. Give a value from 0 mm to 10 mm.";
        pane.waitForText(message);
        Ui.waitUntil(
                "it is listed",
                () -> OpenCase.problems().equals(List.of("Sensor \"TC1\" › Depth: " + message + " @9")));

        pane.click("Study");
        IViewPart view = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
        IMarker marker = ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO)[0];
        Ui.waitUntil(
                "the view selects it",
                () -> MarkerViewUtil.showMarker(Ui.page(), marker, true)
                        && !view.getSite().getSelectionProvider().getSelection().isEmpty());
        pane.waitForText(message);
        pane.type("Depth", "8 mm");
        Ui.waitUntil("it is gone", () -> OpenCase.problems().isEmpty());
    }

    @Test
    void aMissingColumnShowsAtTheSensor() {
        open.show(open.root().getSensors().getFirst());
        pane.type("Column", "TC9");
        pane.waitForText("No column is named \"TC9\"");
    }

    @Test
    void aRenamedSensorKeepsItsColumnAndARenamedBoundaryItsFace() {
        pane.waitForText("No faults found");
        open.show(open.root().getSensors().getFirst());
        pane.type("Name", "near");
        open.waitForXml("name=\"near\" depth=\"0.002\" column=\"TC1\"");
        open.show(open.root().getBoundaries().getFirst());
        pane.type("Name", "flame");
        open.waitForXml("name=\"flame\" flux=\"unknown\" face=\"front\"");
    }

    @Test
    void aQuantitySwitchesAmongItsFiveKinds() {
        open.show(open.root().getBoundaries().getFirst());
        pane.type("At most", "2 MW/m2");
        open.waitForXml("<unknown max=\"2000000\"/>");
        pane.choose("Heat flux", "Constant");
        pane.type("Heat flux", "50 kW/m2");
        open.waitForXml("<boundary name=\"front\" flux=\"50000\"/>");
        pane.choose("Heat flux", "Table");
        open.waitForXml("flux=\"table(t: 0 50000)\"");
        pane.choose("Heat flux", "Formula");
        pane.type("Heat flux", "1e4*t");
        open.waitForXml("flux=\"1e4*t\"");
        pane.choose("Heat flux", "Column");
        pane.type("Heat flux", "air");
        open.waitForXml("flux=\"column(air)\"");
        pane.choose("Heat flux", "Formula");
        open.waitForXml("flux=\"1e4*t\"");
        pane.choose("Heat flux", "Unknown");
        open.waitForXml("flux=\"unknown\"");
    }

    @Test
    void aTableTakesAPasteAndIsPlottedAsItIsTyped() {
        open.show(open.root().getMaterials().getFirst());
        pane.choose("Conductivity", "Table");
        Ui.run(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(
                    new Object[] {"T (K)\tk\r\n373,15\t16,5\r\n293,15\t15\r\n"},
                    new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        pane.click("Paste");
        open.waitForXml("table(T: 20 15; 100 16.5)");

        TableField table = pane.find(TableField.class);
        PlotCanvas plot = pane.find(PlotCanvas.class);
        Ui.run(() -> table.edit(1, 1).setText("18"));
        Ui.waitUntil(
                "the plot follows",
                () -> Arrays.equals(plot.plot().traces().getFirst().y().estimate(), new double[] {15, 18}));
    }

    @Test
    void theLibraryFillsInAMaterialWithItsSource() {
        open.show(open.root().getMaterials().getFirst());
        pane.choose("Library", "Copper");
        open.waitForXml("density=\"8933\"");
        open.waitForXml("reference=\"Incropera");
    }

    @Test
    void anElementIsCopiedPastedAndDeletedFromTheEditMenu() {
        open.show(open.root().getSensors().getFirst());
        Tree list = pane.find(Tree.class);
        Ui.waitUntil("the list has the focus", () -> list.setFocus() && list.isFocusControl());
        Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
        Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
        open.waitForXml("<sensor name=\"TC1 2\" depth=\"0.002\"/>");
        pane.waitForText("Sensor \"TC1 2\"");
        Ui.command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(
                List.of("TC1", "TC2"),
                open.root().getSensors().stream().map(Sensor::getName).toList());
    }

    @Test
    void theOutlineSelectsAndThePropertiesEdit() {
        Ui.run(() -> Ui.page().showView(IPageLayout.ID_OUTLINE));
        ISelectionProvider outline = Ui.get(
                () -> Ui.page().findView(IPageLayout.ID_OUTLINE).getSite().getSelectionProvider());
        Ui.run(() -> outline.setSelection(
                new StructuredSelection(open.root().getSensors().getLast())));
        pane.waitForText("Sensor \"TC2\"");

        Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROP_SHEET));
        Ui.waitUntil(
                "the properties show the depth",
                () -> Pane.window().all(Tree.class).stream()
                        .flatMap(tree -> Arrays.stream(tree.getItems()))
                        .anyMatch(row ->
                                row.getText(0).equals("Depth") && row.getText(1).equals("10 mm")));
        Ui.run(() -> new CaseProperties.Properties(
                        open.session(), open.root().getSensors().getLast())
                .setPropertyValue(Literals.SENSOR__DEPTH, "0.25 in"));
        open.waitForXml("depth=\"0.00635\"");
    }

    @Test
    void theStudyPageIsMadeFromTheMethodsDeclarations() {
        pane.click("Study");
        pane.waitForText("Suits this case");
        pane.click("Show the others, and why they do not suit");
        pane.waitForText("Does not suit");
        for (Method method : Retroflux.methods()) {
            MethodInfo info = method.info();
            pane.click(info.name());
            Stream.of(info.description(), info.formula(), info.citation()).forEach(pane::waitForText);
            method.solver().options().forEach(option -> pane.waitForText(option.help()));
        }
        Method tikhonov = Retroflux.methods().stream()
                .filter(method -> method.info().id().equals("tikhonov"))
                .findFirst()
                .orElseThrow();
        pane.click(tikhonov.info().name());
        pane.type("Weight", "-1");
        pane.waitForText("is not allowed for weight");
        pane.type("Weight", "0.5");
        open.waitForXml("<option name=\"weight\" value=\"0.5\"/>");
    }

    @Test
    void theStudyPageSaysWhyAMethodDoesNotSuit() {
        open = OpenCase.named("example:pipe-fouling");
        pane = open.pane();
        pane.click("Study");
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(Ui.get(open.session()::snapshot)));
        List<String> objections = Retroflux.methods().stream()
                .flatMap(method -> method.solver().objections(problem).stream())
                .toList();
        assertFalse(objections.isEmpty());
        pane.waitForText("Suits this case");
        assertFalse(pane.text().contains(objections.getFirst()));
        pane.click("Show the others, and why they do not suit");
        objections.forEach(pane::waitForText);
    }
}
