package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damages a case in seeded ways. Whatever comes of it, the command must give a result or a clear refusal. */
class MutatedCaseTest extends CommandFixture {
    private static final int TRIALS = Integer.getInteger("retroflux.mutations", 300);
    private static final String RICH = """
            <case xmlns="urn:retroflux:case:1">
              <cylinder boreRadius="0.02">
                <layer name="coat" material="steel" thickness="0.001" contactResistance="1e-5"/>
                <layer material="steel" thickness="0.009"/>
              </cylinder>
              <material name="steel" conductivity="16 + 0.01*T" density="7900" specificHeat="table(T: 0 490; 500 600)"/>
              <initial temperature="20"/>
              <boundary name="surface" flux="unknown" fluidTemperature="300">
                <unknown min="-1e6" guess="0"/>
              </boundary>
              <boundary name="bore" htc="10" fluidTemperature="20" emissivity="0.5" surroundingsTemperature="20 + t"/>
              <source name="heater" layer="coat" power="1e3*min(t, 2)"/>
              <sensor name="TC1" depth="0.002" lag="0.1" offset="0" noise="0.02"/>
              <record file="run.csv" timeShift="0"/>
              <study startTime="0" endTime="5" timeStep="0.5"/>
            </case>
            """;
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1e-300",
            "1e300",
            "1e-9",
            "1e9",
            "NaN",
            "unknown",
            "1/t",
            "sqrt(-T)",
            "exp(T^2)",
            "ln(x)",
            "0/0*t",
            "column(TC1)",
            "column(time)",
            "table(t: 1 0; 1 5)",
            "table(T: 0 1e300)",
            "../x",
            "&#10;",
            "steel");

    @Test
    @Timeout(300)
    void everyMutantGivesAResultOrOneMessage() throws IOException {
        Random random = new Random(8);
        int[] exits = new int[4];
        List<String> faults = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            String command = List.of("check", "simulate", "solve").get(trial % 3);
            String original = command.equals("simulate") ? RICH.replace("flux=\"unknown\"", "flux=\"1e4\"") : RICH;
            String mutant = mutate(original, random);
            write("case.rfx", mutant);
            Outcome outcome = run(command + " ./case.rfx" + (command.equals("check") ? "" : " --quiet"));
            exits[outcome.exit()]++;
            boolean clear = outcome.err().lines().count() == 1
                    && (outcome.exit() == Main.BAD_INPUT || outcome.err().startsWith("The solver failed."));
            if (outcome.exit() != Main.DONE && !clear) {
                faults.add(command
                        + mutant.lines()
                                .filter(line -> !original.contains(line))
                                .toList() + ": " + outcome.err());
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(exits[Main.DONE] > TRIALS / 20 && exits[Main.BAD_INPUT] > TRIALS / 2, Arrays.toString(exits));
    }

    private static String mutate(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        int at = random.nextInt(text.length());
        var values =
                Pattern.compile(" \\w+=\"([^\"]*)\"").matcher(text).results().toList();
        var value = values.get(random.nextInt(values.size()));
        StringBuilder mutant = new StringBuilder(text);
        return switch (random.nextInt(10)) {
            case 0 -> text.substring(0, at);
            case 1 ->
                mutant.replace(at, at + 1, Character.toString(random.nextInt(256)))
                        .toString();
            case 2 -> text.replace(lines.get(line), "");
            case 3 -> text.replace(lines.get(line), lines.get(line).repeat(2));
            case 4 -> mutant.delete(value.start(), value.end()).toString();
            default ->
                mutant.replace(value.start(1), value.end(1), VALUES.get(random.nextInt(VALUES.size())))
                        .toString();
        };
    }
}
