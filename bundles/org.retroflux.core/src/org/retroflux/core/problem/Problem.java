package org.retroflux.core.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Warning;
import org.retroflux.core.record.RecordReader;
import org.retroflux.model.Case;
import org.retroflux.model.Estimable;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Unknown;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;
import org.retroflux.model.query.Studies;

/**
 * A valid case with its records read. It holds its own copy of the case, which nobody changes. In that copy, the points
 * of every scan are sensors. A physics only ever sees a single load case.
 */
public final class Problem {
    private final CaseFile stated;
    private final CaseFile file;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<UnknownQuantity> unknowns = new ArrayList<>();
    private final RecordSet records;
    private final Readings readings;
    private final String loadCase;
    private final List<Problem> parts;

    private Problem(CaseFile original, String loadCase, RecordReader reader, boolean measured) {
        this.loadCase = loadCase;
        parts = List.of(this);
        stated = original.copy();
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
        Scans scans = new Scans(file, reader, measured);
        Timeline timeline = new Timeline(file, scans);
        boolean startsFromReadings = root().getInitial() == null && root().getPhysics() == PhysicsKind.HEAT;
        boolean readSensors = measured || !timeline.isStated() || (startsFromReadings && !isSteady());
        records = new RecordSet(file, reader, scans, readSensors, measured);
        warnings.addAll(records.warnings());
        readings = measured ? timeline.measured(records, warnings) : timeline.simulated(records);
        if (!isSteady()) {
            warnings.addAll(records.uncovered(readings.times()));
        }
    }

    private Problem(CaseFile stated, List<Problem> parts, Readings readings) {
        Problem first = parts.getFirst();
        this.stated = stated;
        this.readings = readings;
        this.parts = parts.size() == 1 ? List.of(this) : parts;
        file = first.file;
        records = first.records;
        loadCase = parts.size() == 1 ? first.loadCase : "";
        unknowns.addAll(first.unknowns);
        parts.stream().flatMap(part -> part.warnings.stream()).distinct().forEach(warnings::add);
    }

    /**
     * The problem of estimating from the case's records: those of all its load cases, if they count together.
     *
     * @throws org.retroflux.core.InputException if the case or a record is faulty
     */
    public static Problem measured(CaseFile file, RecordReader reader) {
        if (!Studies.isTogether(file.root())) {
            return new Problem(file, "", reader, true);
        }
        file.validate();
        List<Problem> parts = file.loadCaseNames().stream()
                .map(name -> new Problem(file.withLoadCase(name), name, reader, true))
                .toList();
        List<Problem> aligned = LoadCaseReadings.onOneTimeAxis(parts);
        return new Problem(file.copy(), aligned, LoadCaseReadings.join(file, aligned));
    }

    /**
     * The problem of predicting readings, at the times that the study states or else at those of the record. Records
     * are read only as far as that needs them.
     *
     * @throws org.retroflux.core.InputException if the case or a record is faulty
     */
    public static Problem simulated(CaseFile file, RecordReader reader) {
        return new Problem(file, "", reader, false);
    }

    private void addUnknown(Estimable element, EAttribute quantity) {
        Range range = Features.range(element, quantity);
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

    /** The case as the user stated it, with its scans and load cases. */
    public CaseFile stated() {
        return stated;
    }

    /** The experiments that count together; this problem alone if there is one. */
    public List<Problem> loadCases() {
        return parts;
    }

    /** The name of this load case, if it is one of several that count together; otherwise empty. */
    public String loadCase() {
        return loadCase;
    }

    /** The case that is modelled; of several load cases, the first. */
    public Case root() {
        return file.root();
    }

    public boolean isSteady() {
        return Studies.isSteady(root());
    }

    public Readings readings() {
        return readings;
    }

    /** The same problem for other readings of the same sensors, from the same first time on. */
    public Problem withReadings(Readings changed) {
        return new Problem(stated, parts.size() == 1 ? parts : LoadCaseReadings.split(parts, changed), changed);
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
        Map<Path, RecordAccount> accounts = new LinkedHashMap<>();
        parts.forEach(
                part -> part.records.accounts().forEach(account -> accounts.putIfAbsent(account.file(), account)));
        return List.copyOf(accounts.values());
    }

    /** What is doubtful about the case and its records. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
