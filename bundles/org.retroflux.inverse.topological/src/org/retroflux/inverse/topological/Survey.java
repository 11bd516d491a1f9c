package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.fem.defects.FlawedBody;
import org.retroflux.numerics.optimise.Vectors;

/** The sound body in all its load cases, and what its sensors would read. It holds no measurement. Immutable. */
final class Survey {

    /** Readings are computed to about this share of their size. */
    private static final double ROUNDING = 1e-8;

    private final FlawedBody body;
    private final Terrain terrain;
    private final List<Background> backgrounds;
    private final int[] firsts;
    private final double[] onThisMesh;
    private final double[] sound;
    private final double[] doubt;

    Survey(InverseProblem problem, Progress progress) {
        progress.report("Solving the sound body", 0.05);
        body = (FlawedBody) problem.model();
        terrain = new Terrain(body.cubature());
        backgrounds = body.backgrounds(progress::checkCancelled);
        firsts = new int[backgrounds.size() + 1];
        for (int i = 0; i < backgrounds.size(); i++) {
            firsts[i + 1] = firsts[i] + backgrounds.get(i).sensors().rows();
        }
        onThisMesh = backgrounds.stream()
                .map(Background::readings)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        sound = body.finerReadings(progress::checkCancelled).orElse(onThisMesh);
        doubt = new double[sound.length];
        Arrays.setAll(doubt, i -> Math.abs(sound[i] - onThisMesh[i]) / 2 + ROUNDING * Math.abs(sound[i]));
    }

    FlawedBody body() {
        return body;
    }

    Terrain terrain() {
        return terrain;
    }

    int loadCases() {
        return backgrounds.size();
    }

    Background background(int loadCase) {
        return backgrounds.get(loadCase);
    }

    Background.Diffusive medium(int loadCase) {
        return (Background.Diffusive) background(loadCase).medium();
    }

    /** The index of a load case's first reading; for the one after the last, their number. */
    int first(int loadCase) {
        return firsts[loadCase];
    }

    /** One load case's part of an array that is laid out like the readings. */
    double[] part(int loadCase, double[] all) {
        return Arrays.copyOfRange(all, firsts[loadCase], firsts[loadCase + 1]);
    }

    /** The readings of the sound body, from the finest mesh that was solved. */
    double[] sound() {
        return sound;
    }

    /** How far the mesh may put each of them off. */
    double[] doubt() {
        return doubt;
    }

    /** What flaws change in the readings. Both runs are on one mesh, so most of its error cancels. */
    double[] change(List<Flaw> flaws, Progress progress) {
        return change(body.readingsWith(flaws, progress::checkCancelled));
    }

    /** How readings of the model differ from those of the sound body on the same mesh. */
    double[] change(double[] readings) {
        return Vectors.plus(readings, -1, onThisMesh);
    }

    /** What small defects change in the readings, to first order in their size. */
    double[] change(Signature signature, List<Patch> patches) {
        return IntStream.range(0, loadCases())
                .mapToObj(loadCase -> {
                    Background background = background(loadCase);
                    double[] load = new double[background.state().length];
                    for (Patch patch : patches) {
                        List<Spot.Load> loads = signature.loads(loadCase, patch.spot());
                        for (int i = 0; i < loads.size(); i++) {
                            patch.spot().spread(patch.amounts()[i], loads.get(i), load);
                        }
                    }
                    return background.sensors().times(background.factors().solve(load));
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
