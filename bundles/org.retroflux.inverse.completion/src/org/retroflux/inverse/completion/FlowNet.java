package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.Contour;
import org.retroflux.fem.steady.Face;

/**
 * The measured surface of a plane body in the plane of w = u + iv, where the stream function v is the inflow so far
 * over the conductivity. An insulated wall between its ends is then the real axis.
 *
 * @param surface from one end of the wall to the other, with the body on the left
 * @param inflows those between one point and the next, over the conductivity
 */
record FlowNet(List<InverseMap.Pair> surface, double[] inflows) {
    private static final int POINTS = 200;
    /** The share of the flow that may be left over, or go the wrong way. */
    private static final double SLACK = 0.02;
    /** Beyond this share of the whole flow its two branches meet, so that noise may cross them. */
    private static final double CREST = 0.9;

    static FlowNet of(Survey survey, Contour measured) {
        Experiment experiment = survey.experiment();
        double conductivity = experiment.conductivity().orElseThrow();
        double[] breaks = measured.breaks();
        double[] along = DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(1, breaks.length).boxed().flatMapToDouble(edge -> {
                            double length = breaks[edge] - breaks[edge - 1];
                            int parts = (int) Math.ceil(POINTS * length / measured.length());
                            return IntStream.rangeClosed(1, parts)
                                    .mapToDouble(part -> breaks[edge - 1] + length * part / parts);
                        }))
                .toArray();
        double[] inflows = new double[along.length - 1];
        Arrays.setAll(inflows, i -> {
            Contour.Station middle = measured.at((along[i] + along[i + 1]) / 2);
            Face face = experiment.faceAt(middle);
            return (along[i + 1] - along[i])
                    * face.inflow(middle.point(), survey.at(face, middle.point()))
                    / conductivity;
        });
        double drift = Arrays.stream(inflows).sum() / gross(inflows);
        List<InverseMap.Pair> surface = new ArrayList<>();
        double stream = 0;
        for (int i = 0; i < along.length; i++) {
            stream += i == 0 ? 0 : inflows[i - 1] - drift * Math.abs(inflows[i - 1]);
            Contour.Station station = measured.at(along[i]);
            surface.add(new InverseMap.Pair(
                    new Complex(survey.at(experiment.faceAt(station), station.point()), stream),
                    new Complex(station.x(), station.y())));
        }
        return new FlowNet(surface, inflows);
    }

    private static double gross(double[] inflows) {
        return Arrays.stream(inflows).map(Math::abs).sum();
    }

    private double state(int point) {
        return surface.get(point).image().getReal();
    }

    private double stream(int point) {
        return surface.get(point).image().getImaginary();
    }

    /** The state on the wall, from 0 where the measured surface ends to 1 where it starts. */
    double wallState(double share) {
        return state(inflows.length) + share * (state(0) - state(inflows.length));
    }

    /** Why w is no one-to-one map of a body behind an insulated wall; empty if it can be. */
    List<String> objections() {
        int crest = IntStream.range(0, surface.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(stream(i))))
                .orElseThrow();
        return Suitability.first(
                () -> Suitability.unless(
                        Math.abs(Arrays.stream(inflows).sum()) < SLACK * gross(inflows),
                        "it needs as much to flow out of the measured faces as into them"),
                () -> Suitability.unless(
                        2 * Math.abs(stream(crest)) >= (1 - SLACK) * gross(inflows),
                        "it needs an inflow that changes its sign just once along the measured faces"),
                () -> Suitability.unless(
                        isSimple(crest), "the readings are not higher where the flow enters than where it leaves"));
    }

    /** Whether the state falls along every streamline, so that the image of the surface does not cross itself. */
    private boolean isSimple(int crest) {
        int back = surface.size() - 1;
        for (int i = 0; i < crest && stream(i) / stream(crest) < CREST; i++) {
            while (stream(back) / stream(crest) < stream(i) / stream(crest)) {
                back--;
            }
            if ((state(i) - state(back)) * stream(crest) <= 0) {
                return false;
            }
        }
        return true;
    }
}
