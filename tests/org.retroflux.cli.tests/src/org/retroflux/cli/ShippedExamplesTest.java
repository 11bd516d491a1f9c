package org.retroflux.cli;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.retroflux.io.examples.Example;
import org.retroflux.io.examples.Examples;

/** The tests of each method solve its examples; here they meet all solvers at once. */
class ShippedExamplesTest extends CommandFixture {
    static Stream<String> names() {
        return Examples.list().stream().map(Example::name);
    }

    @ParameterizedTest
    @MethodSource("names")
    void isValidAndSuitsItsMethod(String name) {
        run("check example:" + name).says();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyMethodSaysWhetherItSuits(String name) {
        if (Examples.open(Examples.PREFIX + name).hasUnknown()) {
            run("methods example:" + name).says("Suits the case.");
        }
    }
}
