package org.retroflux.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Warning;
import org.retroflux.core.record.RecordReader;
import org.retroflux.model.Case;
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Unknown;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** A valid case without load cases, with its records read. It holds its own copy of the case, which nobody changes. */
public final class Problem {
    private final CaseFile file;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<UnknownQuantity> unknowns = new ArrayList<>();
    private final RecordSet records;
    private final Readings readings;

    private Problem(CaseFile original, RecordReader reader, boolean measured) {
        file = original.copy();
        file.validate()
                .forEach(fault -> warnings.add(new Warning(
                        "case",
                        file.place(fault.element(), fault.feature()) + ": " + fault.cause() + ". " + fault.remedy())));
        if (!root().getLoadCases().isEmpty()) {
            throw file.error(
                    root(), RfxPackage.Literals.CASE__LOAD_CASES, "a run takes one at a time", "Choose a load case.");
        }
        for (EObject element : Elements.all(root())) {
            Elements.unknownQuantities(element).forEach(quantity -> addUnknown((Estimable) element, quantity));
        }
        Timeline timeline = new Timeline(file);
        boolean readSensors = measured || !timeline.isStated() || (root().getInitial() == null && !isSteady());
        records = new RecordSet(file, reader, readSensors, measured);
        warnings.addAll(records.warnings());
        readings = measured ? timeline.measured(records, warnings) : timeline.simulated(records);
        if (!isSteady()) {
            warnings.addAll(records.uncovered(readings.times()));
        }
    }

    private Problem(Problem other, Readings changed) {
        file = other.file;
        warnings.addAll(other.warnings);
        unknowns.addAll(other.unknowns);
        records = other.records;
        readings = changed;
    }

    /**
     * The problem of estimating from the case's records.
     *
     * @throws org.retroflux.core.InputException if the case or a record is faulty
     */
    public static Problem measured(CaseFile file, RecordReader reader) {
        return new Problem(file, reader, true);
    }

    /**
     * The problem of predicting readings, at the times that the study states or else at those of the record. Records
     * are read only as far as that needs them.
     *
     * @throws org.retroflux.core.InputException if the case or a record is faulty
     */
    public static Problem simulated(CaseFile file, RecordReader reader) {
        return new Problem(file, reader, false);
    }

    private void addUnknown(Estimable element, EAttribute quantity) {
        Range range = Features.range(quantity);
        Optional<Unknown> known = Elements.boundsOf(element, quantity);
        double min = Math.max(range.min(), known.map(Unknown::getMin).orElse(range.min()));
        double max = Math.min(range.max(), known.map(Unknown::getMax).orElse(range.max()));
        if (min >= max) {
            throw file.error(
                    element,
                    quantity,
                    "its bounds leave no value, since it must be " + range.requirement(),
                    "Correct the bounds.");
        }
        double guess = known.map(Unknown::getGuess).orElse(Double.NaN);
        unknowns.add(new UnknownQuantity(element, quantity, min, max, guess));
    }

    /** The case, for the places in error messages. */
    public CaseFile file() {
        return file;
    }

    public Case root() {
        return file.root();
    }

    public boolean isSteady() {
        return root().getStudy() != null && root().getStudy().isSteady();
    }

    public Readings readings() {
        return readings;
    }

    /** The same problem for other readings of the same sensors, from the same first time on. */
    public Problem withReadings(Readings changed) {
        return new Problem(this, changed);
    }

    /** The unknown quantities, in the order of the case. */
    public List<UnknownQuantity> unknowns() {
        return List.copyOf(unknowns);
    }

    /** A quantity of the case, ready to evaluate, a column as a table of time; empty if it is unknown or not stated. */
    public Optional<Law> law(EObject element, EAttribute quantity) {
        return switch ((Quantity) element.eGet(quantity)) {
            case Law law -> Optional.of(law);
            case Column column -> Optional.of(records.table(element, quantity, isSteady()));
            case null, default -> Optional.empty();
        };
    }

    /** The mean of the sensors' first readings in °C: the initial temperature where the case states none. */
    public double meanFirstReading() {
        return records.meanFirstReading(readings.times()[0]);
    }

    public List<RecordAccount> records() {
        return records.accounts();
    }

    /** What is doubtful about the case and its records. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
