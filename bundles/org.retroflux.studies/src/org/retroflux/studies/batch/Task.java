package org.retroflux.studies.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.Tolerance;
import org.retroflux.model.query.Adjustments;

/**
 * One run of a batch.
 *
 * @param name that of its folder
 * @param settings its value of each sweep
 * @param deviates for a Monte Carlo draw, how many standard deviations each tolerance is off; otherwise none
 */
public record Task(String name, Optional<Path> record, Map<String, String> settings, List<Double> deviates) {
    CaseFile applyTo(CaseFile original) {
        CaseFile file = record.map(path -> original.withRecords(List.of(path))).orElseGet(original::copy);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            file = setting.getKey().contains(".") ? file.with(setting.getKey(), setting.getValue()) : file;
        }
        if (!deviates.isEmpty()) {
            file.validate();
            List<Tolerance> tolerances = Adjustments.all(file.root(), Tolerance.class);
            for (int i = 0; i < tolerances.size(); i++) {
                Adjustments.set(tolerances.get(i), Adjustments.off(tolerances.get(i), deviates.get(i)));
            }
            tolerances.forEach(EcoreUtil::remove);
        }
        return file;
    }

    /** The method's options: those of the whole batch, and then its own. */
    Map<String, String> options(Map<String, String> shared) {
        Map<String, String> options = new LinkedHashMap<>(shared);
        settings.forEach((name, value) -> {
            if (!name.contains(".")) {
                options.put(name, value);
            }
        });
        return options;
    }
}
