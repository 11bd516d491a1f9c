package org.retroflux.core.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.Adjustment;
import org.retroflux.model.RecordFile;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Adjustments;

/** Makes the problems of one case with some values changed. Each record is read once. Threads may share it. */
final class Variants implements RecordReader {
    private final CaseFile stated;
    private final RecordReader reader = Extensions.reader();
    private final Map<List<Object>, Recording> recordings = new ConcurrentHashMap<>();

    Variants(CaseFile stated) {
        this.stated = stated;
    }

    /**
     * The problem with other values for all adjustments of one kind.
     *
     * @param values the value for each, given it and its index
     * @throws InputException if they make the case faulty, as by putting a sensor outside the body
     */
    <T extends Adjustment> Problem with(Class<T> kind, BiFunction<T, Integer, Law> values) {
        CaseFile copy;
        synchronized (this) { // even reading a model fills its lists
            copy = stated.copy();
        }
        List<T> adjustments = Adjustments.all(copy.root(), kind);
        for (int i = 0; i < adjustments.size(); i++) {
            Adjustments.set(adjustments.get(i), values.apply(adjustments.get(i), i));
        }
        return Problem.measured(copy, this);
    }

    @Override
    public Recording read(Path file, RecordFile settings, List<WantedColumn> wanted) {
        return recordings.computeIfAbsent(
                key(true, file, settings, wanted), key -> reader.read(file, settings, wanted));
    }

    @Override
    public Recording readRows(Path file, RecordFile settings, List<WantedColumn> wanted) {
        return recordings.computeIfAbsent(
                key(false, file, settings, wanted), key -> reader.readRows(file, settings, wanted));
    }

    private static List<Object> key(boolean timed, Path file, RecordFile settings, List<WantedColumn> wanted) {
        return List.of(
                timed,
                file,
                settings.eClass().getEAllAttributes().stream()
                        .map(settings::eGet)
                        .toList(),
                wanted);
    }
}
