package org.retroflux.core.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retroflux.model.quantity.ValueSyntaxException;

class OptionTest {
    private static final Option.Text TEXT = new Option.Text("knob", "Turns.", "chosen");

    @Test
    void eachKindTakesItsValues() {
        assertEquals(1e-3, Option.positive(TEXT, "K").parse(" 1e-3"));
        assertEquals(2, Option.count(TEXT, 0, 2).parse("2"));
        assertEquals(
                StopReason.ITERATION_LIMIT,
                Option.choice(TEXT, StopReason.class).parse("Iteration-Limit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "", "two"})
    void eachKindRefusesOthers(String typed) {
        for (Option<?> option :
                List.of(Option.positive(TEXT, ""), Option.count(TEXT, 0, 2), Option.choice(TEXT, StopReason.class))) {
            assertThrows(ValueSyntaxException.class, () -> option.parse(typed));
        }
    }
}
