package org.retroflux.model.quantity;

/** A quantity that follows a column of the record, linear in time between its readings. */
public record Column(String name) implements Quantity {
    public Column {
        name = name.strip();
        if (name.isEmpty()) {
            throw new ValueSyntaxException("the column has no name", "Write it as column(NAME).");
        }
    }

    @Override
    public String text() {
        return "column(" + name + ")";
    }

    @Override
    public String toString() {
        return text();
    }
}
