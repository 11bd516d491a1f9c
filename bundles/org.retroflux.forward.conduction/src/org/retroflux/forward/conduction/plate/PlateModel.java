package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Separable;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Points;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Source;
import org.retroflux.model.quantity.Law;

/** A filmed plate. It is exact in time for loads that are linear between frames. */
final class PlateModel implements Separable {
    private static final double[] NO_FLUX = {0};

    private final FilmedPlate plate;
    private final Picture picture;
    private final Laminate laminate;
    private final double[] camera;
    private final double[] face;
    private final Points nodes;
    private final PlateOutputs outputs;
    private final AtomicReferenceArray<Laminate.Decay> decays;

    /** The amplitudes of the rise in temperature at the camera and on the unknown's face, in K. */
    record Rise(double[][] atCamera, double[][] atFace) {}

    /** A load's value in a place and at a time. */
    private interface Load {
        DoubleUnaryOperator at(double x, double y);
    }

    PlateModel(FilmedPlate plate) {
        this.plate = plate;
        picture = plate.picture();
        laminate = new Laminate(
                plate.problem(),
                Ripple.shortestStep(plate.times()),
                wavenumbers()[picture.size() - 1],
                FilmedPlate.SIDES.stream().mapToDouble(plate::htc).toArray());
        camera = laminate.at(picture.depth());
        face = laminate.at(plate.depth(plate.boundary()));
        nodes = picture.atDepth(plate.depth(plate.boundary()));
        outputs = new PlateOutputs(plate, nodes);
        decays = new AtomicReferenceArray<>(picture.size());
    }

    FilmedPlate plate() {
        return plate;
    }

    PlateOutputs faceOutputs() {
        return outputs;
    }

    @Override
    public List<ParameterBlock> blocks() {
        return List.of(new ParameterBlock(
                plate.problem().unknowns().getFirst(),
                ParameterBlock.Shape.SURFACE,
                0,
                picture.size() * plate.times().length,
                nodes));
    }

    @Override
    public List<Output> outputs() {
        return outputs.all();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double[] startingGuess() {
        return StartingGuess.of(blocks(), plate.initial());
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        if (parameters.length != parameterCount()) {
            throw new IllegalArgumentException(parameters.length + " parameters for a model of " + parameterCount());
        }
        progress.checkCancelled();
        double[][] flux = amplitudesOfFlux(parameters);
        Rise rise = rise(flux);
        for (Boundary side : plate.sides().toList()) {
            progress.checkCancelled();
            FaceCondition condition = FaceCondition.of(plate.problem(), side);
            add(laminate.at(plate.depth(side)), rise, (x, y) -> {
                FaceCondition local = condition.through(y, plate.depth(side));
                local.stated().forEach(value -> value.check(plate.times()[0], plate.initial(), x));
                return time -> local.inflow(time, plate.initial(), x, NO_FLUX);
            });
        }
        for (Source source : plate.problem().root().getSources()) {
            progress.checkCancelled();
            Law power = plate.problem().law(source, Literals.SOURCE__POWER).orElseThrow();
            add(laminate.throughout(source), rise, (x, y) -> time -> power.at(time, plate.initial(), x, y, 0));
        }
        return new PlateSolution(this, parameters, flux, rise);
    }

    private void add(double[] weights, Rise rise, Load load) {
        double[][] byPixel = IntStream.range(0, picture.size())
                .mapToObj(pixel -> Arrays.stream(plate.times())
                        .map(load.at(nodes.get(pixel, 0), nodes.get(pixel, 1)))
                        .toArray())
                .toArray(double[][]::new);
        if (Arrays.stream(byPixel).flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0)) {
            add(weights, rise, picture.toRipples(byPixel));
        }
    }

    private void add(double[] weights, Rise rise, double[][] amplitudes) {
        IntStream.range(0, picture.size())
                .parallel()
                .forEach(i -> ripple(i, weights).addResponse(amplitudes[i], rise.atCamera()[i], rise.atFace()[i]));
    }

    double[][] amplitudesOfFlux(double[] parameters) {
        return picture.toRipples(Tracks.transposed(Tracks.rows(parameters, picture.size())));
    }

    /** What the unknown flux alone causes. */
    Rise rise(double[][] flux) {
        int times = plate.times().length;
        Rise rise = new Rise(new double[picture.size()][times], new double[picture.size()][times]);
        add(face, rise, flux);
        return rise;
    }

    @Override
    public List<Fact> resolution() {
        return List.of(
                new Fact("ripples", picture.size(), ""), new Fact("shapes through the thickness", laminate.size(), ""));
    }

    @Override
    public double[] wavenumbers() {
        return IntStream.range(0, picture.size())
                .mapToDouble(i -> Math.hypot(picture.wavenumberX(i), picture.wavenumberY(i)))
                .toArray();
    }

    @Override
    public Ripple ripple(int index) {
        return ripple(index, face);
    }

    private Ripple ripple(int index, double[] load) {
        if (decays.get(index) == null) {
            decays.set(index, laminate.decay(picture.wavenumberX(index), picture.wavenumberY(index)));
        }
        return new Ripple(decays.get(index), load, camera, face, plate.times());
    }

    @Override
    public double[][] amplitudes(double[] film) {
        return picture.toRipples(Tracks.rows(film, plate.times().length));
    }

    @Override
    public double[] parameters(double[][] amplitudes) {
        return Tracks.flat(Tracks.transposed(picture.toPixels(amplitudes)));
    }

    @Override
    public List<double[]> deviations(Solution about, Spread spread) {
        return outputs.deviations(((PlateSolution) about).faceState(), spread);
    }
}
