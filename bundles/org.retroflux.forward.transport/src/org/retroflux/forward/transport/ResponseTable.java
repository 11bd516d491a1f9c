package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Releasing;
import org.retroflux.model.Boundary;
import org.retroflux.numerics.optimise.Matrices;

/**
 * What the sensors read of a release anywhere. By reciprocity one backward run gives a sensor's response to a release at
 * every node and every earlier time, so a search for places needs no further run.
 */
final class ResponseTable implements Releasing.Responses {
    /** A table that would take more than this share of the heap is not kept; each place then takes a forward run. */
    private static final double MOST_MEMORY = 0.4;

    private final TransportModel model;
    private final List<Releasing.Release> releases;
    private final Stepper stepper;
    private final double recovery;
    private final int lags;
    private final Progress progress;

    /** By sensor, entry of the state and lag, for the entries within the bounds; empty if there is no table. */
    private final float[][][] table;

    /** The responses to the releases whose place is known. */
    private final Map<Integer, double[][]> fixed = new HashMap<>();

    ResponseTable(TransportModel model, Progress progress) {
        this.model = model;
        this.progress = progress;
        releases = model.releases();
        stepper = model.stepper(model.startingGuess());
        recovery = model.recovery(model.startingGuess());
        lags = model.clock().steps() + 1;
        for (int r = 0; r < releases.size(); r++) {
            Releasing.Release release = releases.get(r);
            if (release.amount().element() instanceof Boundary boundary) {
                fixed.put(r, forward(Inputs.holding(model.grid().entries(boundary))));
            } else if (!release.isSought(0) && !release.isSought(1)) {
                fixed.put(r, forward(model.grid().load(release.low()[0], release.low()[1])));
            }
        }
        BitSet wanted = new BitSet();
        IntStream.range(0, releases.size())
                .filter(r -> !fixed.containsKey(r))
                .forEach(r -> wanted.or(model.grid()
                        .loadedFrom(releases.get(r).low(), releases.get(r).high())));
        double bytes = (double) Float.BYTES * model.gauges().size() * wanted.cardinality() * lags;
        table = wanted.isEmpty() || bytes > MOST_MEMORY * Runtime.getRuntime().maxMemory()
                ? new float[0][][]
                : model.gauges().parallelStream()
                        .map(gauge -> backward(gauge, wanted))
                        .toArray(float[][][]::new);
    }

    /** The hat rises in step 0 and falls in step 1. */
    private double[][] forward(Weights load) {
        double[] hat = new double[2 * lags];
        System.arraycopy(new double[] {0.5, 1, 0.5, -1}, 0, hat, 0, 4);
        double[][] responses = new double[model.gauges().size()][lags];
        stepper.forward(
                lags,
                Inputs.loads(List.of(new Inputs.Input(load, hat))),
                (step, stage, state) -> {
                    for (int s = 0; Stepper.isLast(stage) && s < responses.length; s++) {
                        responses[s][step] = recovery * model.gauges().get(s).dot(state);
                    }
                },
                progress);
        return responses;
    }

    /** Each step holds the rise of the hat that peaks at its end, and the fall of the one before. */
    private float[][] backward(Weights gauge, BitSet wanted) {
        int size = model.grid().size();
        float[][] responses = new float[size][];
        Arrays.setAll(responses, entry -> new float[wanted.get(entry) ? lags : 0]);
        double[] rising = new double[size];
        double[] falling = new double[size];
        stepper.backward(
                lags,
                (tick, adjoint) -> gauge.addTo(tick == lags ? recovery : 0, adjoint),
                (step, stage, adjoint) -> {
                    Matrices.add(Stepper.SHARES[stage], adjoint, rising);
                    Matrices.add(1 - Stepper.SHARES[stage], adjoint, falling);
                    for (int entry = 0; stage == 0 && entry < size; entry++) {
                        if (responses[entry].length > 0) {
                            responses[entry][lags - 1 - step] = (float) rising[entry];
                        }
                        rising[entry] = falling[entry];
                        falling[entry] = 0;
                    }
                },
                progress);
        return responses;
    }

    @Override
    public double step() {
        return model.clock().step();
    }

    @Override
    public Optional<double[][]> at(int release, double x, double y) {
        if (fixed.containsKey(release)) {
            return Optional.of(fixed.get(release));
        }
        if (!model.grid().holds(x, y, 1e-9)) {
            return Optional.empty();
        }
        Weights load = model.grid().load(x, y);
        if (table.length == 0 || Arrays.stream(load.entries()).anyMatch(entry -> table[0][entry].length == 0)) {
            return Optional.of(forward(load));
        }
        double[][] responses = new double[table.length][lags];
        for (int s = 0; s < table.length; s++) {
            for (int i = 0; i < load.entries().length; i++) {
                float[] atNode = table[s][load.entries()[i]];
                for (int lag = 0; lag < lags; lag++) {
                    responses[s][lag] += load.values()[i] * atNode[lag];
                }
            }
        }
        return Optional.of(responses);
    }
}
