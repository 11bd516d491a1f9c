package org.retroflux.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3                     | 7
            10 - 4 - 3                  | 3
            24 / 4 / 3                  | 2
            -2^2                        | -4
            2^3^2                       | 512
            2^-1                        | 0.5
            2 * -t                      | -4
            1.5e2 + .5 − 1.             | 149.5
            t*100 + T*10 + x            | 234
            (t < T) + (t <= 2) + (t > 2) + (x >= 5) | 2
            if(t - 2, 1/0, 7)           | 7
            min(t, T) + max(T, x)       | 6
            mod(-1, T) + floor(-0.5)    | 1
            sin(pi/6) + cos(0) + tan(pi/4) + tanh(0) | 2.5
            ln(exp(t)) + log10(1000) + sqrt(x) + abs(-1) | 8
            """)
    void hasTheValueOfItsText(String text, double value) {
        assertEquals(value, new Formula(text).at(2, 3, 4), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(Operation.class)
    void everyOperationHasItsExactSlope(Operation operation) {
        String left = "(0.3*T^2)";
        String right = "(1.7 - T/3)";
        String call = operation.symbol() + "(" + left + (operation.arity() == 2 ? ", " + right : "") + ")";
        Formula formula = new Formula(Character.isLetter(call.charAt(0)) ? call : left + operation.symbol() + right);
        for (double at : new double[] {-1.1, 0.7, 2.9}) {
            double difference = (formula.at(0, at + 1e-6, 0) - formula.at(0, at - 1e-6, 0)) / 2e-6;
            assertEquals(difference, formula.slope(0, at, 0), 1e-7 * (1 + Math.abs(difference)), formula.text());
        }
    }

    @Test
    void aSingularityInTimeDoesNotSpoilTheSlope() {
        assertEquals(1, new Formula("sqrt(t) + T").slope(0, 20, 0));
        assertEquals(-6, new Formula("if(T < 0, T^2, 1/T)").slope(0, -3, 0));
    }

    @Test
    void knowsWhatItDependsOn() {
        assertEquals(Set.of(Variable.TIME, Variable.TEMPERATURE), new Formula("t * T + pi").variables());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                   | needs a value at its end
            2 T                  | needs an operator at "T"
            1,5                  | needs an operator at ",5"
            (1 + 2               | needs a closing bracket
            temp                 | "temp" is none of
            log(2)               | no function "log"
            max(1,5, 2)          | max takes 2 arguments but has 3
            1e999                | is not a number
            System.exit(1)       | "System" is none of
            """)
    void aFaultIsNamed(String text, String cause) {
        ValueSyntaxException fault = assertThrows(ValueSyntaxException.class, () -> Quantity.parse(text));
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
        assertFalse(fault.remedy().isBlank());
    }

    @Test
    void lengthAndDepthAreLimited() {
        assertEquals(1000, new Formula("T" + "+T".repeat(999)).slope(0, 0, 0));
        for (String text : List.of(
                "1" + "+1".repeat(1000), "(".repeat(900) + "1", "-".repeat(900) + "1", "2^".repeat(900) + "2")) {
            assertTrue(assertThrows(ValueSyntaxException.class, () -> new Formula(text))
                    .getMessage()
                    .matches(".*(limit|nested).*"));
        }
    }

    @Test
    void aRandomExpressionReadsBackWithItsValue() {
        Random random = new Random(11);
        for (int trial = 0; trial < 2000; trial++) {
            Expression expression = expression(random, 4);
            Law law = (Law) Quantity.parse(expression.text());
            assertEquals(expression.value(), law.at(2, 3, 4), 0, expression.text());
            assertEquals(law, Quantity.parse(law.text()));
        }
    }

    @Test
    @Timeout(60)
    void aMutatedQuantityIsReadOrRefused() {
        Random random = new Random(12);
        String alphabet = "()+-*/^,;:.<=e0tTx \n\u0000−é";
        int refused = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            StringBuilder text = new StringBuilder(
                    trial % 4 == 0
                            ? "table(T: 20 14.9; 100 15.9)"
                            : expression(random, 3).text());
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            try {
                Law law = (Law) Quantity.parse(text.toString());
                assertEquals(law.slope(2, 3, 4), ((Law) Quantity.parse(law.text())).slope(2, 3, 4), 0);
            } catch (ValueSyntaxException e) {
                refused++;
            }
        }
        assertTrue(refused > 3000 && refused < 9500, refused + " refused");
    }

    private record Expression(String text, double value) {}

    /** Text and value are built side by side, at t = 2 and T = 3. */
    private static Expression expression(Random random, int depth) {
        if (depth == 0) {
            double number = random.nextDouble() * Math.pow(10, random.nextInt(-9, 9));
            return List.of(
                            new Expression("t", 2),
                            new Expression("T", 3),
                            new Expression(Numbers.format(number), number))
                    .get(random.nextInt(3));
        }
        Expression a = expression(random, random.nextInt(depth));
        Expression b = expression(random, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> new Expression("(" + a.text() + " + " + b.text() + ")", a.value() + b.value());
            case 1 -> new Expression("(" + a.text() + "-" + b.text() + "*T)", a.value() - b.value() * 3);
            case 2 -> new Expression("(" + a.text() + "/t*" + b.text() + ")", a.value() / 2 * b.value());
            case 3 -> new Expression("max(" + a.text() + "," + b.text() + ")", Math.max(a.value(), b.value()));
            case 4 -> new Expression("(-sin( " + b.text() + " ))", -Math.sin(b.value()));
            default -> new Expression("if(" + a.text() + "<" + b.text() + ", t, T)", a.value() < b.value() ? 2 : 3);
        };
    }
}
