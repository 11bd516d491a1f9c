package org.example.embedding;

import java.nio.file.Path;
import java.util.Locale;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Result;
import org.retroflux.core.run.Retroflux;

/** Solves a case from a plain Java program, and prints the flux at its front with the 95 % band. */
public final class SolveCase {
    private SolveCase() {}

    /** Takes the path of the case. */
    public static void main(String[] arguments) {
        Result result = Retroflux.solve(CaseFile.open(Path.of(arguments[0])), Progress.NONE);
        result.warnings().forEach(warning -> System.err.println(warning.message()));

        History flux = result.history("front", Measure.FLUX).orElseThrow();
        Band band = flux.values();
        for (int k = 0; k < band.size(); k++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s %.1f %.1f %.1f%n",
                    flux.times()[k],
                    band.estimate()[k],
                    band.lower()[k],
                    band.upper()[k]);
        }
    }
}
