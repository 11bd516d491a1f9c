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
import org.retroflux.model.Estimable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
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
    private final Law factor;
    private final int unknown;
    private final boolean stated;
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
        factor = bounds().flatMap(known -> problem.law(known, Literals.UNKNOWN__FACTOR))
                .orElse(new Constant(1));
        stated = element.eIsSet(attribute);
        y = 0;
        z = 0;
    }

    private CaseValue(CaseValue other, double y, double z) {
        problem = other.problem;
        element = other.element;
        attribute = other.attribute;
        range = other.range;
        law = other.law;
        factor = other.factor;
        unknown = other.unknown;
        stated = other.stated;
        this.y = y;
        this.z = z;
    }

    private Optional<Unknown> bounds() {
        return isUnknown() ? Elements.boundsOf((Estimable) element, attribute) : Optional.empty();
    }

    /** The value along the line through these y and z in m, so that a position is still its x alone. */
    public CaseValue through(double lineY, double lineZ) {
        return variesAcross() ? new CaseValue(this, lineY, lineZ) : this;
    }

    boolean variesAcross() {
        return dependsOn(Variable.Y) || dependsOn(Variable.Z);
    }

    public boolean isStated() {
        return stated;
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

    /** What is known of the value: its law, or the factor of an unknown, which is 1 unless stated. */
    public Law known() {
        return isUnknown() ? factor : law;
    }

    /** Whether the unknown is an amplitude, which a stated factor turns into the value. */
    public boolean hasFactor() {
        return bounds().map(known -> known.getFactor() != null).orElse(false);
    }

    /** The derivative of the value by its unknown, at a time in s and a position in m. */
    public double factor(double time, double position) {
        return factor.at(time, 0, position, y, z);
    }

    /** Whether {@linkplain #known what is known} of it does. */
    public boolean dependsOn(Variable variable) {
        return known().variables().contains(variable);
    }

    /** Whether the same change of its unknown acts differently at different times. */
    public boolean isModulated() {
        return isUnknown() && dependsOn(Variable.TIME);
    }

    /** The value at a time in s, a temperature in °C and a position in m, given those of the unknowns there. */
    public double at(double time, double temperature, double position, double[] unknowns) {
        return unknown >= 0 ? unknowns[unknown] * factor(time, position) : law.at(time, temperature, position, y, z);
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
        if (!Double.isFinite(factor(time, position))) {
            throw problem.file()
                    .error(
                            bounds().orElseThrow(),
                            Literals.UNKNOWN__FACTOR,
                            "it has no value at t = " + Numbers.format(time, 6) + " s and x = "
                                    + Numbers.format(position, 6) + " m",
                            "Correct it, or confine it to where it holds with min, max or abs.");
        }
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
