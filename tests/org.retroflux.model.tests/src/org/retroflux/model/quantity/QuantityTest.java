package org.retroflux.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @Test
    void eachFormIsRecognised() {
        assertEquals(new Constant(-16), Quantity.parse(" −1.6e1 "));
        assertEquals(Quantity.UNKNOWN, Quantity.parse("Unknown"));
        assertEquals(new Column("T (amb)"), Quantity.parse("column( T (amb) )"));
        assertInstanceOf(Formula.class, Quantity.parse("2*8"));
        assertEquals(
                new Table(Variable.TIME, new double[] {0, 1}, new double[] {5, -6}),
                Quantity.parse("table(t: 0\u00A05;\n 1 −6; )"));
    }

    @ParameterizedTest
    @CsvSource({"-5, 10, 0", "0, 10, 2", "5, 20, 2", "10, 50, -1", "15, 45, -1", "99, 40, 0"})
    void aTableIsLinearJumpsAndIsHeldBeyondItsEnds(double temperature, double value, double slope) {
        Law table = (Law) Quantity.parse("table(T: 0 10; 10 30; 10 50; 20 40)");
        assertEquals(value, table.at(0, temperature, 0));
        assertEquals(slope, table.slope(0, temperature, 0));
    }

    @Test
    void aTableOfTimeHasNoSlopeInTemperature() {
        assertEquals(0, ((Law) Quantity.parse("table(t: 0 0; 10 5)")).slope(5, 5, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table(0 1; 2 3)        | does not say what it depends on
            table(t: 0 1; 2)       | point 2 of the table
            table(t: 0 1,5)        | "1,5" is not a number
            table(t: 5 1; 2 3)     | the time runs backwards in point 2
            table(t:;)             | 0 arguments
            column( )              | has no name
            """)
    void aFaultIsNamed(String text, String cause) {
        String message = assertThrows(ValueSyntaxException.class, () -> Quantity.parse(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "2d", "0x1p3", "1,5", "1 000", "2 mm", ""})
    void onlyDecimalNumbersAreNumbers(String text) {
        assertThrows(ValueSyntaxException.class, () -> Numbers.parse(text));
    }

    @Test
    void everyNumberReadsBackExactly() {
        new Random(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Numbers.parse(Numbers.format(value))));
        assertEquals(
                List.of("7900", "0.002", "1.5e-7", "1e7"),
                Stream.of(7900.0, 0.002, 1.5e-7, 1e7).map(Numbers::format).toList());
        assertEquals("1230", Numbers.format(1234.5, 3));
    }

    @Test
    void anExcerptSplitsNoCharacter() {
        assertEquals("a".repeat(39) + "…", Numbers.excerpt("a".repeat(39) + "🔥🔥"));
    }
}
