package org.retroflux.model.quantity;

import java.util.Set;

/**
 * A quantity computed from t, T, x, y and z. A formula can only compute: it has + − * / ^, comparisons that give 1 or 0, the
 * constant pi, and the functions sin, cos, tan, tanh, exp, ln, log10, sqrt, abs, floor, min, max, mod and if.
 */
public final class Formula implements Law {
    private final String text;
    private final Term term;
    private final Set<Variable> variables;

    /**
     * Compiles the text.
     *
     * @throws ValueSyntaxException if it is no formula
     */
    public Formula(String text) {
        this.text = text.strip();
        FormulaParser parser = new FormulaParser(Numbers.plain(text));
        term = parser.parse();
        variables = parser.variables();
    }

    @Override
    public double at(double time, double temperature, double x, double y, double z) {
        return term.at(time, temperature, x, y, z);
    }

    @Override
    public double slope(double time, double temperature, double x, double y, double z) {
        return variables.contains(Variable.TEMPERATURE) ? term.slope(time, temperature, x, y, z) : 0;
    }

    @Override
    public Set<Variable> variables() {
        return variables;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
