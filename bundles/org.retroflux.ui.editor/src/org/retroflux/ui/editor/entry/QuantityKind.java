package org.retroflux.ui.editor.entry;

import org.retroflux.model.Estimable;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;

/** The ways in which a quantity can be given. */
public enum QuantityKind {
    NONE("None"),
    CONSTANT("Constant"),
    TABLE("Table"),
    FORMULA("Formula"),
    COLUMN("Column"),
    UNKNOWN("Unknown");

    private final String label;

    QuantityKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The kind of a value, which is null if the quantity is not stated. */
    public static QuantityKind of(Quantity value) {
        return switch (value) {
            case null -> NONE;
            case Constant constant -> CONSTANT;
            case Table table -> TABLE;
            case Formula formula -> FORMULA;
            case Column column -> COLUMN;
            case Quantity.Sought sought -> UNKNOWN;
        };
    }

    /** Whether the model allows this kind for a feature. */
    public boolean suits(FeatureEntry entry) {
        return switch (this) {
            case NONE -> !entry.feature().isRequired();
            case TABLE -> !entry.variables().isEmpty();
            case COLUMN -> entry.variables().contains(Variable.TIME);
            case UNKNOWN -> entry.element() instanceof Estimable && !(entry.element() instanceof Sensor);
            case CONSTANT, FORMULA -> true;
        };
    }

    /** A value of this kind to start from, near the one before; null if the user has to type one. */
    public Quantity from(Quantity before, FeatureEntry entry) {
        double value = before instanceof Law law ? law.at(0, 20, 0) : Double.NaN;
        if (this == UNKNOWN || !Double.isFinite(value)) {
            return this == UNKNOWN ? Quantity.UNKNOWN : null;
        }
        return switch (this) {
            case CONSTANT -> new Constant(before instanceof Constant ? value : Numbers.parse(Numbers.format(value, 6)));
            case FORMULA -> new Formula(Numbers.format(value, 6));
            case TABLE -> {
                Variable variable = entry.variables().getFirst();
                yield new Table(
                        variable, new double[] {variable == Variable.TEMPERATURE ? 20 : 0}, new double[] {value});
            }
            case NONE, COLUMN, UNKNOWN -> null;
        };
    }
}
