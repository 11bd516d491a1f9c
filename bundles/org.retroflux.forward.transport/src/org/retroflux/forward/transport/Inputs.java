package org.retroflux.forward.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Boundary;
import org.retroflux.model.Discharge;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Variable;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** What enters the water for one set of parameters, and how that changes with them. */
final class Inputs {
    /** One term load · drive(t). */
    record Input(Weights load, double[] drive) {}

    /** How the parameters from {@code offset} on change the drive of a load: by {@code matrix} times their change. */
    record Sensitivity(Weights load, int offset, SparseMatrix matrix) {
        Input along(double[] change) {
            return new Input(load, matrix.times(Arrays.copyOfRange(change, offset, offset + matrix.columns())));
        }
    }

    private final River river;
    private final Grid grid;
    private final Clock clock;
    private final double[] parameters;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Sensitivity> sensitivities = new ArrayList<>();

    Inputs(River river, Grid grid, Clock clock, double[] parameters) {
        this.river = river;
        this.grid = grid;
        this.clock = clock;
        this.parameters = parameters;
        river.heldBoundaries().forEach(this::add);
        for (Discharge discharge : river.problem().root().getDischarges()) {
            IntStream.range(0, discharge.getAtMost()).forEach(which -> add(discharge, which));
        }
    }

    List<Input> all() {
        return inputs;
    }

    List<Sensitivity> sensitivities() {
        return sensitivities;
    }

    /** Adds the sum of some inputs to the loads of a stage. */
    static Stepper.Stage loads(List<Input> inputs) {
        return (step, stage, loads) -> {
            for (Input input : inputs) {
                input.load().addTo(Clock.value(input.drive(), step, Stepper.SHARES[stage]), loads);
            }
        };
    }

    /** The load that sets these entries to 1. */
    static Weights holding(int... entries) {
        double[] ones = new double[entries.length];
        Arrays.fill(ones, 1);
        return new Weights(entries, ones);
    }

    private void add(Boundary boundary) {
        int[] entries = grid.entries(boundary);
        Optional<Law> law = river.problem().law(boundary, Literals.BOUNDARY__CONCENTRATION);
        if (law.isPresent() && law.orElseThrow().variables().stream().anyMatch(each -> each != Variable.TIME)) {
            for (int entry : entries) {
                double[] place = Arrays.copyOfRange(grid.places(), 3 * entry, 3 * entry + 2);
                inputs.add(new Input(holding(entry), known(boundary, Literals.BOUNDARY__CONCENTRATION, place)));
            }
        } else {
            Weights load = holding(entries);
            inputs.add(new Input(load, history(boundary, Literals.BOUNDARY__CONCENTRATION, 0, load)));
        }
    }

    private void add(Discharge discharge, int which) {
        double x =
                river.value(discharge, Literals.DISCHARGE__X, which, parameters).orElseThrow();
        double y =
                river.value(discharge, Literals.DISCHARGE__Y, which, parameters).orElse(0.0);
        Weights load = grid.load(x, y);
        double[] drive = discharge.getMass() == null
                ? history(discharge, Literals.DISCHARGE__RATE, which, load)
                : sudden(discharge, which, load);
        inputs.add(new Input(load, drive));
        vary(discharge, Literals.DISCHARGE__X, which, grid.loadSlope(x, y, 0), drive);
        vary(discharge, Literals.DISCHARGE__Y, which, grid.loadSlope(x, y, 1), drive);
    }

    private double[] history(EObject element, EAttribute quantity, int which, Weights load) {
        return river.block(element, quantity)
                .map(block -> {
                    int offset = block.offset() + which * river.times().length;
                    sensitivities.add(new Sensitivity(load, offset, clock.driving()));
                    return sensitivities.getLast().along(parameters).drive();
                })
                .orElseGet(() -> known(element, quantity, new double[2]));
    }

    private double[] known(EObject element, EAttribute quantity, double[] place) {
        double[] drive = clock.drive(river.problem().law(element, quantity).orElseThrow(), place[0], place[1]);
        for (int i = 0; i < drive.length; i++) {
            if (!Double.isFinite(drive[i])) {
                String time = Numbers.format(clock.time(i / 2), 6);
                throw river.problem()
                        .file()
                        .error(element, quantity, "it has no value at about " + time + " s", "Correct the formula.");
            }
        }
        return drive;
    }

    private double[] sudden(Discharge discharge, int which, Weights load) {
        double mass = river.value(discharge, Literals.DISCHARGE__MASS, which, parameters)
                .orElseThrow();
        double time = river.value(discharge, Literals.DISCHARGE__TIME, which, parameters)
                .orElseThrow();
        double[] none = new double[2 * clock.steps()];
        vary(discharge, Literals.DISCHARGE__MASS, which, load, clock.impulse(time));
        vary(discharge, Literals.DISCHARGE__TIME, which, load, Vectors.plus(none, mass, clock.impulseSlope(time)));
        return Vectors.plus(none, mass, clock.impulse(time));
    }

    /** Notes the input that a unit change of one number makes, if that is unknown. */
    private void vary(Discharge discharge, EAttribute quantity, int which, Weights load, double[] drive) {
        river.block(discharge, quantity).ifPresent(block -> {
            int[] starts = IntStream.rangeClosed(0, drive.length).toArray();
            SparseMatrix column = new SparseMatrix(1, starts, new int[drive.length], drive);
            sensitivities.add(new Sensitivity(load, block.offset() + which, column));
        });
    }
}
