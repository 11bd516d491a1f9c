package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.retroflux.model.quantity.Variable;

/**
 * What the sources that depend on neither the state nor an unknown bring to each node. Their formulas cost more than a
 * solve, and an estimate asks for the same times over and over, so the loads are kept as far as there is room.
 */
final class KnownHeat {
    /** So many numbers may be kept: 40 MB. */
    private static final int ROOM = 5_000_000;

    private final List<SourcePatch> sources;
    private final int nodes;
    private final boolean changes;
    private final int mostKept;
    private final Map<Double, double[]> kept = new ConcurrentHashMap<>();

    KnownHeat(List<Patch> patches, int nodes, boolean isEstimated) {
        this.nodes = nodes;
        sources = patches.stream()
                .filter(KnownHeat::holds)
                .map(SourcePatch.class::cast)
                .toList();
        changes = sources.stream().anyMatch(source -> source.power().dependsOn(Variable.TIME));
        mostKept = isEstimated ? ROOM / nodes : 1;
    }

    static boolean holds(Patch patch) {
        return patch instanceof SourcePatch && patch.isAffine() && patch.unknowns().length == 0;
    }

    /** Adds a multiple of the loads, which are in W, or W/m in a plane body. */
    void addTo(double time, double factor, double[] sum) {
        if (!sources.isEmpty()) {
            Vectors.add(factor, at(time), sum);
        }
    }

    private double[] at(double time) {
        double[] load = kept.get(changes ? time : 0);
        if (load == null) {
            load = new double[nodes];
            for (SourcePatch source : sources) {
                double[] power = new double[source.samples().size()];
                Arrays.setAll(power, point -> source.inflow(point, time, 0, new double[0]));
                if (!Double.isFinite(Vectors.largest(power))) {
                    source.check(time, load);
                }
                Vectors.add(1, source.samples().load(power), load);
            }
            if (kept.size() < mostKept) {
                kept.put(changes ? time : 0, load);
            }
        }
        return load;
    }
}
