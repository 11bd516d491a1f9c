package org.retroflux.model.quantity;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A quantity given at points: linear between them and held beyond the ends. An argument that stands twice makes a jump,
 * and the later value holds from there on.
 */
public final class Table implements Law {
    private static final String EXAMPLE = "Write it as table(T: 20 14.9; 100 15.9), with t, T or x before the colon.";

    private final Variable variable;
    private final double[] arguments;
    private final double[] values;

    /**
     * Copies the points.
     *
     * @throws ValueSyntaxException if there are none, or the arguments do not ascend
     */
    public Table(Variable variable, double[] arguments, double[] values) {
        if (arguments.length == 0 || arguments.length != values.length) {
            throw new ValueSyntaxException(
                    "the table has " + arguments.length + " arguments and " + values.length + " values", EXAMPLE);
        }
        for (int i = 1; i < arguments.length; i++) {
            if (!(arguments[i] >= arguments[i - 1])) {
                throw new ValueSyntaxException(
                        "the " + variable.noun() + " runs backwards in point " + (i + 1) + " of the table, from "
                                + Numbers.format(arguments[i - 1]) + " to " + Numbers.format(arguments[i]),
                        "Sort the points by " + variable.noun() + ".");
            }
        }
        this.variable = variable;
        this.arguments = arguments.clone();
        this.values = values.clone();
    }

    static Table parse(String body) {
        int colon = body.indexOf(':');
        Variable variable = Variable.of(body.substring(0, Math.max(colon, 0)).strip())
                .orElseThrow(() -> new ValueSyntaxException("the table does not say what it depends on", EXAMPLE));
        String[] points = body.substring(colon + 1).strip().split(";");
        double[] arguments = new double[points.length];
        double[] values = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            String[] pair = points[i].strip().split("\\s+");
            if (pair.length != 2) {
                throw new ValueSyntaxException(
                        "point " + (i + 1) + " of the table, \"" + Numbers.excerpt(points[i].strip())
                                + "\", is not two numbers",
                        EXAMPLE);
            }
            arguments[i] = Numbers.parse(pair[0]);
            values[i] = Numbers.parse(pair[1]);
        }
        return new Table(variable, arguments, values);
    }

    public Variable variable() {
        return variable;
    }

    /** A copy of the arguments, in the unit of the variable. */
    public double[] arguments() {
        return arguments.clone();
    }

    /** A copy of the values. */
    public double[] values() {
        return values.clone();
    }

    @Override
    public double at(double time, double temperature, double x, double y, double z) {
        double argument = variable.pick(time, temperature, x, y, z);
        int next = pointsUpTo(argument);
        if (next == 0 || next == arguments.length) {
            return values[Math.max(next - 1, 0)];
        }
        return values[next - 1] + (argument - arguments[next - 1]) * gradientBefore(next);
    }

    @Override
    public double slope(double time, double temperature, double x, double y, double z) {
        int next = variable == Variable.TEMPERATURE ? pointsUpTo(temperature) : 0;
        return next == 0 || next == arguments.length ? 0 : gradientBefore(next);
    }

    private double gradientBefore(int point) {
        return (values[point] - values[point - 1]) / (arguments[point] - arguments[point - 1]);
    }

    private int pointsUpTo(double argument) {
        int low = 0;
        int high = arguments.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arguments[middle] <= argument) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public Set<Variable> variables() {
        return Set.of(variable);
    }

    @Override
    public String text() {
        StringJoiner points = new StringJoiner("; ", "table(" + variable.symbol() + ": ", ")");
        for (int i = 0; i < arguments.length; i++) {
            points.add(Numbers.format(arguments[i]) + " " + Numbers.format(values[i]));
        }
        return points.toString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Table table
                && variable == table.variable
                && Arrays.equals(arguments, table.arguments)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(variable, Arrays.hashCode(arguments), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return text();
    }
}
