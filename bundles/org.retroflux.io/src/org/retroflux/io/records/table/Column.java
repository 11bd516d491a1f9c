package org.retroflux.io.records.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.retroflux.io.records.cells.Unit;
import org.retroflux.io.records.support.Wording;

/**
 * A column's heading, taken apart.
 *
 * @param index its place in the row, from 0
 * @param title the heading as written
 * @param name the heading without its unit
 * @param unit the unit that the file states
 * @param remark what stands where a unit would, if it is no known one
 * @param aliases further names that it answers to
 */
public record Column(int index, String title, String name, Optional<Unit> unit, String remark, List<String> aliases) {
    /** With the unit from a row of units, which outranks one in the heading. */
    public Column withUnit(String text) {
        Optional<Unit> stated = Unit.of(text);
        boolean says = stated.isEmpty() && text.chars().anyMatch(Character::isLetter);
        return new Column(index, title, name, stated.or(() -> unit), says ? text : remark, aliases);
    }

    public Column withAlias(String alias) {
        List<String> all = new ArrayList<>(aliases);
        all.add(alias);
        return new Column(index, title, name, unit, remark, List.copyOf(all));
    }

    /** The name that works whatever the heading: "column 3". */
    public String position() {
        return "column " + (index + 1);
    }

    /** For messages. */
    @Override
    public String toString() {
        return title.isEmpty() ? position() : Wording.quote(title);
    }
}
