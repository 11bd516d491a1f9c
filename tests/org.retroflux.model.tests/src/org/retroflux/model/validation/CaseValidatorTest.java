package org.retroflux.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.model.Case;
import org.retroflux.model.file.CaseTexts;
import org.retroflux.model.query.Elements;

class CaseValidatorTest {
    @Test
    void aSoundCaseHasNoFault() throws IOException {
        assertEquals(List.of(), faults(CaseTexts.WALL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14.6+0.0127*T          | -16                  | material "steel", conductivity: it is -16, but must be above 0
            14.6+0.0127*T          | 1/0                  | conductivity: it is Infinity
            14.6+0.0127*T          | 16 + t               | conductivity: it cannot depend on t (time)
            800 620                | 800 0                | specificHeat: it is 0
            density="7900"         | ''                   | density: it is missing, and a transient needs it
            thickness="1e-3"       | ''                   | layer "coat", thickness: it is missing. State it, in m.
            thickness="0.0090"     | thickness="0.009" contactResistance="1" | layer 2, contactResistance: the last layer has no next
            temperature="20"       | temperature="-300"   | at least absolute zero
            depth="0.002"          | depth="2"            | at 2 m the sensor lies outside the body. Give a value from 0 to 0.01
            depth="0.002"          | depth="0" x="0"      | both a depth and x
            depth="0.002"          | ''                   | the sensor has no place
            offset="0"             | checkOnly="true"     | all are for checking only
            <record                | <sensor name="tc1" x="0"/><record | another sensor has the same name
            name="back"            | name="rear"          | the body has no face "rear". Set face to front or back.
            name="back"            | name="b" face="front" | another boundary already lies on the face
            htc="10"               | ''                   | htc: it is missing, and convection needs it
            flux="unknown"         | flux="unknown" temperature="5" | both its temperature and its flux
            max="1e6"              | max="0"              | max: it is not above min
            max="1e6"              | guess="-1"           | guess: it lies outside the bounds
            min="0"                | of="htc"             | does not name one of the unknown quantities. Set it to flux.
            min="0"                | min="0"/><unknown    | another <unknown> is about the same quantity
            flux="unknown"         | flux="5"             | so this has no effect
            endTime="60"           | endTime="60" startTime="60" | it is not after startTime
            """)
    void eachFaultGetsOneMessage(String from, String to, String message) throws IOException {
        List<String> faults = faults(CaseTexts.WALL.replace(from, to));
        assertEquals(1, faults.size(), faults.toString());
        assertTrue(faults.getFirst().contains(message), faults.getFirst());
    }

    @Test
    void aSensorOnTheBackIsInsideWhateverTheRounding() throws IOException {
        assertEquals(
                List.of(),
                faults(CaseTexts.WALL
                        .replace("1e-3", "0.1")
                        .replace("0.0090", "0.7")
                        .replace("0.002", "0.8")));
    }

    @Test
    void aRemovedMaterialIsMissed() throws IOException {
        Case root = CaseTexts.read(CaseTexts.WALL);
        root.getMaterials().clear();
        assertTrue(CaseValidator.validate(root).getFirst().cause().contains("was removed"));
    }

    private static List<String> faults(String text) throws IOException {
        return CaseValidator.validate(CaseTexts.read(text)).stream()
                .map(fault -> Elements.label(fault.element()) + ", "
                        + fault.feature().getName() + ": " + fault.cause() + ". " + fault.remedy())
                .toList();
    }
}
