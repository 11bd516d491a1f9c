package org.retroflux.ui.results.running;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.ui.units.Unit;
import org.retroflux.ui.units.Units;

/** Asks for the noise of a simulation, and for a value in place of each unknown. The case being edited stays as it is. */
final class SimulateDialog extends TitleAreaDialog {
    private final CaseFile file;
    private final List<Runnable> readers = new ArrayList<>();
    private double noise;
    private long seed;

    SimulateDialog(Shell parent, CaseFile edited) {
        super(parent);
        file = edited.copy();
        setHelpAvailable(false);
    }

    List<Request> requests() {
        return Request.simulate(file, noise, seed);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Simulate");
        setTitle("What would the sensors read?");
        setMessage("Export the run's folder to use its readings as a record.");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        for (EObject element : Elements.all(file.root())) {
            for (EAttribute quantity : Elements.unknownQuantities(element)) {
                addUnknown(form, element, quantity);
            }
        }
        Unit unit = Unit.of(Elements.all(file.root()).stream()
                .flatMap(element -> switch (element) {
                    case Sensor sensor -> Features.unit(sensor, RfxPackage.Literals.SENSOR__NOISE).stream();
                    case Scan scan -> Features.unit(scan, RfxPackage.Literals.SCAN__NOISE).stream();
                    default -> Stream.<String>empty();
                })
                .findFirst()
                .orElse("K"));
        addField(
                form,
                "Noise",
                unit.si().equals("K") ? "0.1" : "0",
                unit.symbol(),
                text -> noise = deviation(text, unit));
        addField(form, "Seed", "1", "", text -> seed = wholeNumber(text));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Simulate", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected Point getInitialSize() {
        return getShell().computeSize(convertWidthInCharsToPixels(85), SWT.DEFAULT);
    }

    @Override
    protected void okPressed() {
        try {
            readers.forEach(Runnable::run);
            super.okPressed();
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
        }
    }

    private void addUnknown(Composite form, EObject element, EAttribute quantity) {
        Unit unit = Unit.of(Features.unit(element, quantity).orElse(""));
        String owner = Elements.name(element).orElse(Elements.label(element));
        Text field = addField(form, owner + ", " + Features.name(element, quantity), "", unit.symbol(), text -> {
            element.eSet(quantity, value(text, unit));
            if (element instanceof Estimable estimable) {
                estimable.getUnknowns().clear();
            }
        });
        field.setMessage("A number, or a formula such as 1000*min(t, 10)");
    }

    private Text addField(Composite form, String label, String initial, String unit, Consumer<String> reader) {
        new Label(form, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(label) + ":");
        Text field = new Text(form, SWT.BORDER);
        field.setText(initial);
        field.addModifyListener(event -> setErrorMessage(null));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        new Label(form, SWT.NONE).setText(unit);
        readers.add(() -> {
            try {
                reader.accept(field.getText());
            } catch (ValueSyntaxException e) {
                field.setFocus();
                throw new InputException(label, e.getMessage(), e.remedy());
            }
        });
        return field;
    }

    private static Quantity value(String text, Unit unit) {
        if (text.isBlank() || text.strip().equalsIgnoreCase(Quantity.UNKNOWN.text())) {
            throw new ValueSyntaxException("it is unknown, and a simulation needs every value", "Give it one.");
        }
        try {
            return new Constant(Units.parse(text, unit));
        } catch (ValueSyntaxException notANumber) {
            return Quantity.parse(text);
        }
    }

    private static double deviation(String text, Unit unit) {
        double value = Units.parse(text, unit);
        if (value < 0) {
            throw new ValueSyntaxException("it is negative", "Give a standard deviation of 0 or more.");
        }
        return value;
    }

    private static long wholeNumber(String text) {
        if (!text.strip().matches("-?\\d{1,18}")) {
            throw new ValueSyntaxException("it is not a whole number", "The same number gives the same noise.");
        }
        return Long.parseLong(text.strip());
    }
}
