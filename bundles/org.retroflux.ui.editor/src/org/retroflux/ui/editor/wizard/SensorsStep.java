package org.retroflux.ui.editor.wizard;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.retroflux.core.InputException;
import org.retroflux.io.results.UserFiles;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Observables;
import org.retroflux.ui.editor.drawing.BodyView;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CasePaths;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.RecordLook;
import org.retroflux.ui.editor.session.Structure;
import org.retroflux.ui.editor.start.OpenCaseHandler;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Notice;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.editor.widgets.Slot;

/** Which columns are sensors, where those sit, and where the case is saved. */
final class SensorsStep extends WizardStep {

    private static final String CHOOSE_COLUMNS = "Tick the columns that hold readings, and give each its place.";

    private Text target;
    private Notice targetFault;
    private Slot rows;
    private String proposed = "";

    SensorsStep(CaseSession session) {
        super(session, "Sensors", CHOOSE_COLUMNS);
    }

    @Override
    void create(Composite body) {
        rows = new Slot(body);
        Parts.across().grab(true, true).minSize(60, 190).applyTo(new BodyView(body, session, session::select));
        Notice general = new Notice(body);
        Live.followAtRest(
                general,
                session,
                () -> general.show(session.findings().all().stream()
                        .filter(finding -> !(finding.element() instanceof Sensor
                                && places().contains(finding.feature().orElse(null))))
                        .findFirst()));
        Composite saving = Parts.row((Composite) getControl(), 3);
        ((GridLayout) saving.getLayout()).marginWidth = 10;
        Parts.label(saving, "Save as");
        target = new Text(saving, SWT.BORDER);
        Parts.across().align(SWT.FILL, SWT.CENTER).applyTo(target);
        Parts.button(
                saving,
                "Browse…",
                () -> OpenCaseHandler.dialog(getShell(), SWT.SAVE).openDialog().ifPresent(target::setText));
        targetFault = new Notice(saving);
        target.addListener(SWT.Modify, event -> {
            setErrorMessage(null);
            targetFault.show(true, targetFault());
            setPageComplete(isReady());
        });
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            RecordFile record = recordOf(session.root());
            RecordLook look = session.findings().survey().record(record).orElseThrow();
            List<String> columns = look.preview().orElseThrow().channels();
            boolean scanned = !session.root().getScans().isEmpty();
            setDescription(
                    scanned
                            ? "The points are the rows of the file. Name the column that holds their readings."
                            : CHOOSE_COLUMNS);
            rows.show(
                    List.of(session.root(), columns, places()),
                    scanned ? this::fillScans : slot -> fill(slot, columns, look));
            session.root().getScans().stream()
                    .skip(1)
                    .forEach(scan -> session.edit(
                            "Share the File",
                            SetCommand.create(session.domain(), scan, Literals.SCAN__RECORD, EcoreUtil.copy(record))));
            if (target.getText().equals(proposed)) {
                proposed = freeName(CasePaths.resolve(session.path(), record.getFile())
                                .orElseThrow())
                        .toString();
                target.setText(proposed);
            }
        }
        super.setVisible(visible);
    }

    private static Path freeName(Path record) {
        String stem = record.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> record.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".rfx"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private void fillScans(Composite parent) {
        FieldForm form = new FieldForm(parent, 1);
        session.root()
                .getScans()
                .forEach(scan -> form.ask(
                        "Column of the "
                                + Observables.words(session.root().getPhysics(), scan.getMeasures())
                                        .label()
                                        .toLowerCase(Locale.ROOT),
                        new FeatureEntry(session, scan, Literals.SCAN__COLUMN)));
    }

    private List<EAttribute> places() {
        if (Bodies.isMixed(session.root().getGeometry())) {
            return List.of(Literals.SENSOR__X);
        }
        if (session.root().getGeometry() instanceof MeshedBody) {
            int dimension = session.findings()
                    .survey()
                    .mesh()
                    .map(mesh -> mesh.nodes().dimension())
                    .orElse(2);
            return List.of(Literals.SENSOR__X, Literals.SENSOR__Y, Literals.SENSOR__Z)
                    .subList(0, dimension);
        }
        return List.of(Literals.SENSOR__DEPTH);
    }

    private void fill(Composite parent, List<String> columns, RecordLook look) {
        new Structure(session).remove(List.copyOf(session.root().getSensors()));
        List<String> likely =
                look.channels().stream().map(channel -> channel.column().name()).toList();
        Composite table = Parts.row(parent, 2);
        for (String column : columns) {
            Button use = new Button(table, SWT.CHECK);
            use.setText(Parts.literal(column));
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .indent(0, 5)
                    .applyTo(use);
            Slot place = new Slot(table);
            use.setSelection(likely.contains(column));
            use.addListener(SWT.Selection, event -> use(column, use.getSelection(), place));
            use(column, use.getSelection(), place);
        }
    }

    private void use(String column, boolean used, Slot place) {
        Structure structure = new Structure(session);
        structure.remove(session.root().getSensors().stream()
                .filter(sensor -> column.equals(Elements.column(sensor)))
                .map(EObject.class::cast)
                .toList());
        Sensor sensor = RfxFactory.eINSTANCE.createSensor();
        if (used) {
            sensor.setName(column);
            structure.add(session.root(), Literals.CASE__SENSORS, sensor);
        }
        place.show(sensor, slot -> {
            if (used) {
                FieldForm form = new FieldForm(slot, places().size());
                places().forEach(coordinate ->
                        form.ask(Labels.of(coordinate), new FeatureEntry(session, sensor, coordinate)));
            } else {
                ((GridData) Parts.note(slot, "Not used").getLayoutData()).verticalIndent = 6;
            }
        });
    }

    /** Where the case is to be saved; a bare name counts from the user's home. */
    Path file() {
        String typed = target.getText().strip();
        return Path.of(System.getProperty("user.home"))
                .resolve(UserFiles.path(typed.endsWith(".rfx") ? typed : typed + ".rfx"))
                .normalize();
    }

    private String targetFault() {
        try {
            if (target.getText().isBlank()) {
                return "Say where to save the case.";
            }
            return Files.exists(file(), LinkOption.NOFOLLOW_LINKS) ? "This file exists. Choose another name." : "";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @Override
    boolean isReady() {
        if (!session.root().getScans().isEmpty()) {
            return targetFault().isEmpty()
                    && session.findings().survey().isOf(session)
                    && isSound(Scan.class::isInstance);
        }
        return targetFault().isEmpty() && !session.root().getSensors().isEmpty() && isSound(Sensor.class::isInstance);
    }
}
