package org.retroflux.forward.conduction.plate;

import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;

/** One run of a filmed plate. */
final class PlateSolution implements Solution {
    private final PlateModel model;
    private final Picture picture;
    private final double[] parameters;
    private final double[] readings;
    private final PlateOutputs.FaceState faceState;

    /** The flux is given by its amplitudes as well. */
    PlateSolution(PlateModel model, double[] parameters, double[][] flux, PlateModel.Rise rise) {
        this.model = model;
        this.parameters = parameters;
        picture = model.plate().picture();
        readings = Tracks.flat(picture.toPixels(rise.atCamera()));
        Arrays.setAll(readings, i -> readings[i] + model.plate().initial());
        faceState = model.faceOutputs().stateOf(flux, rise.atFace());
    }

    PlateOutputs.FaceState faceState() {
        return faceState;
    }

    @Override
    public ForwardModel model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double[] readings() {
        return readings;
    }

    @Override
    public double[] output(int index) {
        return model.faceOutputs().values(index, faceState);
    }

    @Override
    public double[] tangent(double[] change) {
        return Tracks.flat(
                picture.toPixels(model.rise(model.amplitudesOfFlux(change)).atCamera()));
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[][] byRipple =
                picture.toPixelsTransposed(Tracks.rows(weights, model.plate().times().length));
        return Tracks.flat(Tracks.transposed(picture.toRipplesTransposed(
                Tracks.each(byRipple.length, i -> model.ripple(i).adjoint(byRipple[i])))));
    }

    @Override
    public List<Warning> warnings() {
        return model.plate().isClosed()
                ? List.of()
                : List.of(new Warning(
                        "picture-edge",
                        "The picture does not end at insulated edges of the plate. The heat that crosses its edge is "
                                + "counted as flux there, so disregard the outer pixels: as many as twice the plate is "
                                + "thick, and at least four."));
    }
}
