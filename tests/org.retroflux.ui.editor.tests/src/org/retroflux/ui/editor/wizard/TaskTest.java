package org.retroflux.ui.editor.wizard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Scan;

/** The steady jobs of the wizard, which {@code WizardTest} would take too long to click through. */
class TaskTest {
    @ParameterizedTest
    @EnumSource(names = {"FOULING", "CORROSION", "WALL_LOSS", "CRACK", "INCLUSION", "LEAK", "OBSTACLE"})
    void theDefaultMethodTakesTheTemplateOnceItHasAScan(Task task, @TempDir Path folder) throws IOException {
        CaseFile file = new CaseFile(folder.resolve("case.rfx"), task.template());
        BodyMesh mesh = Retroflux.mesh(file).orElseThrow();
        boolean inside = task == Task.LEAK || task == Task.OBSTACLE;
        Predicate<String> reached = name -> inside
                || task == Task.CRACK
                || task == Task.INCLUSION
                || name.equals("front")
                || name.equals("surface");
        String rows = (inside ? mesh.regions() : mesh.faces())
                .stream()
                        .filter(part -> reached.test(part.name()))
                        .flatMapToInt(part -> Arrays.stream(part.corners()))
                        .distinct()
                        .mapToObj(node -> mesh.nodes().get(node, 0) + ","
                                + mesh.nodes().get(node, 1) + "," + (30 + node % 7) + "\n")
                        .collect(Collectors.joining());
        Files.writeString(folder.resolve("scan.csv"), "x,y,value\n" + rows);
        for (Scan scan : file.root().getScans()) {
            scan.setRecord(RfxFactory.eINSTANCE.createRecordFile());
            scan.getRecord().setFile("scan.csv");
        }
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(file));
        assertEquals(
                List.of(),
                Plan.of(file, Optional.empty(), Map.of()).method().solver().objections(problem));
    }
}
