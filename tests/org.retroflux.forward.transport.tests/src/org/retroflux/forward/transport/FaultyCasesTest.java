package org.retroflux.forward.transport;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.StraightRiver;

class FaultyCasesTest {
    private static final String CASE = """
            <reach length="200" width="20"/>
            <water depth="1" velocity="0.5" dispersion="1" crossDispersion="0.05"/>
            <discharge name="pipe" x="40" y="5" rate="1"/>
            <sensor name="C" x="120" y="3"/>
            <study endTime="400" timeStep="10"/>
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x="120"                 | x="220"                    | sensor "C", x: the place is not in the water
            x="120" y="3"           | face="weir"                | no face "weir"
            y="5"                   | y="25"                     | discharge "pipe", y: the place is not in the water
            rate="1"                | mass="1" time="500"        | outside the time of the study
            rate="1"                | mass="1"                   | time: it is missing
            rate="1"                | rate="1" atMost="2"        | only discharges of unknown place and amount
            rate="1"                | rate="sqrt(t - 100)"       | it has no value at about 0 s
            depth="1"               | depth="1 - x/100"          | water, depth: at x = 100 m
            depth="1"               | depth="unknown"            | the depth and velocityY of the water must be known
            velocity="0.5"          | velocity="1" flowRate="3"  | it follows from the flow rate
            crossDispersion="0.05"  | decay="0"                  | crossDispersion: it is missing
            width="20"              | width="20" mixed="true"    | the reach is mixed
            endTime="400" timeStep="10" | steady="true"          | the study is steady
            """)
    void areRefusedWithPlaceAndCause(String stated, String faulty, String message) {
        InputException error = assertThrows(
                InputException.class,
                () -> Retroflux.model(StraightRiver.problem(CASE.replace(stated, faulty)))
                        .solve(new double[0], Progress.NONE));
        assertTrue(error.getMessage().contains(message), error.getMessage());
    }
}
