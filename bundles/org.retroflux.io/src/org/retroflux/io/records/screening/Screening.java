package org.retroflux.io.records.screening;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.retroflux.io.records.support.Concern;
import org.retroflux.io.records.support.Notes;
import org.retroflux.io.records.support.Wording;

/** Screens the sensors of one file for spikes and stuck readings, reports them and leaves them out. */
public final class Screening {
    private static final String TO_KEEP = " To keep such readings, set record.keepSuspectReadings to true.";

    private final Collection<Series> sensors;
    private final Notes notes;

    /** @param sensors all that were read from the file, which show how much noise its logger has */
    public Screening(Collection<Series> sensors, Notes notes) {
        this.sensors = sensors;
        this.notes = notes;
    }

    /**
     * The readings that pass.
     *
     * @param name the column, for the messages
     */
    public Series apply(String name, Series series, boolean temperature) {
        if (Stuck.isConstant(series)) {
            return constant(name, series);
        }
        Series moving = withoutStuck(name, withoutHeld(name, series));
        BitSet spikes = Spikes.in(moving, temperature);
        if (!spikes.isEmpty()) {
            List<String> places = spikes.stream()
                    .limit(5)
                    .mapToObj(
                            i -> Wording.number(moving.values()[i]) + " at " + Wording.number(moving.times()[i]) + " s")
                    .toList();
            notes.warn(
                    Concern.SPIKES,
                    name + " has " + Wording.count(spikes.cardinality(), "spike") + " ("
                            + String.join(", ", places) + (spikes.cardinality() > 5 ? ", ..." : "")
                            + "), left out of the fit." + TO_KEEP);
        }
        return moving.without(spikes);
    }

    private Series constant(String name, Series series) {
        String finding = name + " reads exactly " + Wording.number(series.values()[0]) + " throughout";
        if (sensors.stream().anyMatch(other -> Scatter.flickers(other, 0, other.size()))) {
            notes.warn(
                    Concern.STUCK,
                    finding + ", while other sensors show noise. It is stuck or dead, and its readings are left out."
                            + TO_KEEP);
            return new Series(new double[0], new double[0]);
        }
        if (sensors.stream().anyMatch(Scatter::wavers)) {
            notes.warn(
                    Concern.STUCK,
                    finding
                            + ". That may be real at this resolution, so it is kept. If it is stuck, remove the sensor.");
        }
        return series;
    }

    private Series withoutHeld(String name, Series series) {
        BitSet held = Stuck.held(series);
        if (!held.isEmpty()) {
            notes.warn(
                    Concern.STUCK,
                    name + " is logged more slowly than the rows and repeats its last reading in between. These "
                            + held.cardinality() + " repeats are left out." + TO_KEEP);
        }
        return series.without(held);
    }

    private Series withoutStuck(String name, Series series) {
        BitSet stuck = Stuck.in(series);
        if (!stuck.isEmpty()) {
            int first = stuck.nextSetBit(0);
            int last = stuck.nextClearBit(first) - 1;
            notes.warn(
                    Concern.STUCK,
                    name + " is stuck at " + Wording.number(series.values()[first]) + " from "
                            + Wording.number(series.times()[first - 1]) + " to " + Wording.number(series.times()[last])
                            + " s" + (last + 1 < stuck.length() ? ", and again later" : "") + ". These "
                            + stuck.cardinality() + " readings are left out." + TO_KEEP);
        }
        return series.without(stuck);
    }
}
