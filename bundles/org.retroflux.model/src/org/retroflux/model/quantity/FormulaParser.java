package org.retroflux.model.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/**
 * Recursive descent over a formula. Written here because solvers need exact derivatives and evaluation without
 * allocation, which the expression libraries do not offer.
 */
final class FormulaParser {
    // Both limits bound the depth of the recursion, here and in evaluation.
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_DEPTH = 50;
    private static final Term ZERO = new Term.Literal(0);
    private static final String FORMS = "Write a number in SI units with a decimal point, a formula such as "
            + "14.6 + 0.0127*T, table(T: 20 14.9; 100 15.9), column(NAME) or unknown.";

    private final String text;
    private final Set<Variable> variables = EnumSet.noneOf(Variable.class);
    private int next;
    private int depth;

    FormulaParser(String text) {
        this.text = text;
    }

    Term parse() {
        if (text.length() > MAX_LENGTH) {
            throw new ValueSyntaxException(
                    "the formula has " + text.length() + " characters, and the limit is " + MAX_LENGTH,
                    "Shorten it, or use a table.");
        }
        Term term = comparison();
        if (next < text.length()) {
            throw expected("an operator");
        }
        return term;
    }

    Set<Variable> variables() {
        return Collections.unmodifiableSet(variables);
    }

    private Term comparison() {
        return chain(this::sum, Operation.AT_MOST, Operation.AT_LEAST, Operation.LESS, Operation.GREATER);
    }

    private Term sum() {
        return chain(this::product, Operation.ADD, Operation.SUBTRACT);
    }

    private Term product() {
        return chain(this::signed, Operation.MULTIPLY, Operation.DIVIDE);
    }

    private Term chain(Supplier<Term> operand, Operation... operators) {
        Term term = operand.get();
        for (Optional<Operation> found = take(operators); found.isPresent(); found = take(operators)) {
            term = new Term.Call(found.get(), term, operand.get());
        }
        return term;
    }

    private Term signed() {
        if (++depth > MAX_DEPTH) {
            throw new ValueSyntaxException(
                    "the formula is nested more than " + MAX_DEPTH + " deep", "Simplify it, or use a table.");
        }
        Optional<Operation> sign = take(Operation.ADD, Operation.SUBTRACT);
        Term term = sign.isPresent() ? new Term.Call(sign.get(), ZERO, signed()) : power();
        depth--;
        return term;
    }

    private Term power() {
        Term base = primary();
        return take("^") ? new Term.Call(Operation.POWER, base, signed()) : base;
    }

    private Term primary() {
        if (take("(")) {
            Term inner = comparison();
            close();
            return inner;
        }
        Matcher number = Numbers.UNSIGNED.matcher(text).region(next, text.length());
        if (number.lookingAt()) {
            next = number.end();
            return new Term.Literal(Numbers.parse(number.group()));
        }
        int start = next;
        while (next < text.length() && Character.isLetterOrDigit(text.charAt(next))) {
            next++;
        }
        if (next == start) {
            throw expected("a value");
        }
        String name = text.substring(start, next);
        return take("(") ? call(name) : symbol(name);
    }

    private Term symbol(String name) {
        if (name.equals("pi")) {
            return new Term.Literal(Math.PI);
        }
        Variable variable = Variable.of(name)
                .orElseThrow(() -> new ValueSyntaxException(
                        "\"" + Numbers.excerpt(name)
                                + "\" is none of t (time), T (temperature), x, y, z (position) and pi",
                        FORMS));
        variables.add(variable);
        return new Term.Input(variable);
    }

    private Term call(String name) {
        Optional<Operation> function = Arrays.stream(Operation.values())
                .filter(operation -> operation.symbol().equals(name))
                .findFirst();
        if (function.isEmpty() && !name.equals("if")) {
            throw new ValueSyntaxException(
                    "there is no function \"" + Numbers.excerpt(name) + "\"",
                    "Use sin, cos, tan, tanh, exp, ln, log10, sqrt, abs, floor, min, max, mod or if; "
                            + "a table(…) or column(…) must stand alone and be closed.");
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(comparison());
        } while (take(","));
        close();
        int arity = function.map(Operation::arity).orElse(3);
        if (arguments.size() != arity) {
            throw new ValueSyntaxException(
                    name + " takes " + arity + (arity == 1 ? " argument" : " arguments") + " but has "
                            + arguments.size(),
                    "Separate arguments with commas, and write fractions with a decimal point.");
        }
        return function.isEmpty()
                ? new Term.Choice(arguments.get(0), arguments.get(1), arguments.get(2))
                : new Term.Call(function.get(), arguments.get(0), arity == 2 ? arguments.get(1) : ZERO);
    }

    private void close() {
        if (!take(")")) {
            throw expected("a closing bracket");
        }
    }

    private Optional<Operation> take(Operation... operators) {
        for (Operation operator : operators) {
            if (take(operator.symbol())) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }

    private boolean take(String token) {
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        boolean found = text.startsWith(token, next);
        if (found) {
            next += token.length();
        }
        return found;
    }

    private ValueSyntaxException expected(String what) {
        String place = next < text.length() ? "at \"" + Numbers.excerpt(text.substring(next)) + "\"" : "at its end";
        return new ValueSyntaxException("\"" + Numbers.excerpt(text) + "\" needs " + what + " " + place, FORMS);
    }
}
