package org.retroflux.forward.conduction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** One quantity of a case as a solver meets it: a law, one of the unknowns, or 0 where it is not stated. */
public final class CaseValue {
    /** Holding a table's last value is harmless for this share of its span. */
    private static final double TABLE_MARGIN = 0.1;

    private final Problem problem;
    private final EObject element;
    private final EAttribute attribute;
    private final Range range;
    private final Law law;
    private final int unknown;
    private final double y;
    private final double z;

    public CaseValue(Problem problem, EObject element, EAttribute attribute) {
        this.problem = problem;
        this.element = element;
        this.attribute = attribute;
        range = Features.range(element, attribute);
        law = problem.law(element, attribute).orElse(new Constant(0));
        List<UnknownQuantity> unknowns = problem.unknowns();
        unknown = IntStream.range(0, unknowns.size())
                .filter(i ->
                        unknowns.get(i).element() == element && unknowns.get(i).attribute() == attribute)
                .findFirst()
                .orElse(-1);
        y = 0;
        z = 0;
    }

    private CaseValue(CaseValue other, double y, double z) {
        problem = other.problem;
        element = other.element;
        attribute = other.attribute;
        range = other.range;
        law = other.law;
        unknown = other.unknown;
        this.y = y;
        this.z = z;
    }

    /** The value along the line through these y and z in m, so that a position is still its x alone. */
    public CaseValue through(double lineY, double lineZ) {
        return variesAcross() ? new CaseValue(this, lineY, lineZ) : this;
    }

    boolean variesAcross() {
        return dependsOn(Variable.Y) || dependsOn(Variable.Z);
    }

    public boolean isStated() {
        return element.eIsSet(attribute);
    }

    public boolean isUnknown() {
        return unknown >= 0;
    }

    /** The index among the problem's unknowns; -1 if it is none. */
    public int unknown() {
        return unknown;
    }

    /** The constant 0 if the value is unknown or not stated. */
    public Law law() {
        return law;
    }

    public boolean dependsOn(Variable variable) {
        return law.variables().contains(variable);
    }

    /** The value at a time in s, a temperature in °C and a position in m, given those of the unknowns there. */
    public double at(double time, double temperature, double position, double[] unknowns) {
        return unknown >= 0 ? unknowns[unknown] : law.at(time, temperature, position, y, z);
    }

    /** The derivative by temperature; 0 at a cusp, such as that of free convection's |T − T∞|^¼. */
    public double slope(double time, double temperature, double position) {
        double slope = law.slope(time, temperature, position, y, z);
        return Double.isFinite(slope) ? slope : 0;
    }

    /**
     * Makes sure that the law gives a physical value here.
     *
     * @throws InputException if it does not
     * @throws SolverException instead, if it is a trial value of the unknowns that led to this temperature
     */
    public void check(double time, double temperature, double position) {
        double value = law.at(time, temperature, position, y, z);
        if (range.contains(value) || isUnknown() || !isStated()) {
            return;
        }
        String where = law.variables().stream()
                .sorted()
                .map(variable -> variable.symbol() + " = "
                        + Numbers.format(variable.pick(time, temperature, position, y, z), 6)
                        + " " + variable.unit())
                .collect(Collectors.joining(" and "));
        String found = Double.isNaN(value) ? "has no value" : "is " + Numbers.format(value, 4);
        InputException fault = problem.file()
                .error(
                        element,
                        attribute,
                        "it " + found + (where.isEmpty() ? "" : " at " + where) + ", but must be "
                                + range.requirement(),
                        "Correct it, or confine it to where it holds with min, max or abs.");
        if (dependsOn(Variable.TEMPERATURE) && !problem.unknowns().isEmpty()) {
            throw new SolverException(
                    "The estimate leads to a temperature that the case does not cover. " + fault.getMessage());
        }
        throw fault;
    }

    /** A warning if this is a table of temperature, and temperatures from min to max in °C leave it by far. */
    public Optional<Warning> beyondTable(double min, double max) {
        if (!(law instanceof Table table && table.variable() == Variable.TEMPERATURE)) {
            return Optional.empty();
        }
        double[] points = table.arguments();
        double first = points[0];
        double last = points[points.length - 1];
        if (first == last || Math.max(first - min, max - last) <= TABLE_MARGIN * (last - first)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "beyond-table",
                "The " + attribute.getName() + " of " + Elements.label(element) + " is given from "
                        + Numbers.format(first, 4) + " to " + Numbers.format(last, 4)
                        + " °C, but the temperature reaches "
                        + Numbers.format(first - min > max - last ? min : max, 4)
                        + " °C. The nearest value was held; extend the table if that is not right."));
    }
}
