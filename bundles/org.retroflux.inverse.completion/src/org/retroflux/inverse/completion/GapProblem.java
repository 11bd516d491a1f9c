package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.Output;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Samples;

/** The gaps of a problem's load cases on every level of detail, and what a coefficient means for them. Immutable. */
final class GapProblem {
    /** The uniform coefficients that are tried for a start span so many decades below a stiff one. */
    private static final int DECADES = 8;

    private final List<Survey> surveys;
    private final List<GapFunctional> functionals;
    private final List<Readouts> readouts;
    private final UnknownQuantity unknown;
    private final WallBasis constant;
    private final List<WallBasis.Place> places;

    GapProblem(List<Survey> surveys, WallBasis.Kind kind, Progress progress) {
        this.surveys = surveys;
        functionals = surveys.stream()
                .map(survey -> GapFunctional.of(survey, progress))
                .toList();
        readouts = surveys.stream()
                .map(survey -> new Readouts(survey.experiment()))
                .toList();
        Experiment first = surveys.getFirst().experiment();
        unknown = first.problem().problem().unknowns().getFirst();
        constant = new WallBasis(
                first.hidden().stream()
                        .flatMap(face -> Contour.of(first.body().mesh(), face.cells()).stream())
                        .toList(),
                kind,
                0);
        Samples points = functionals.getFirst().points();
        places = IntStream.range(0, points.size())
                .mapToObj(point -> constant.place(points.point(point)))
                .toList();
    }

    /** The number of readings that count. */
    int count() {
        return surveys.stream().mapToInt(Survey::count).sum();
    }

    /** The most detail, up to a limit, that has no more amounts than there are readings or edges on the hidden faces. */
    int mostDetail(int limit) {
        int edges = constant.contours().stream()
                .mapToInt(contour -> contour.breaks().length - 1)
                .sum();
        return IntStream.rangeClosed(0, limit)
                .filter(detail -> constant.with(detail).size() <= Math.min(edges, count()))
                .max()
                .orElse(0);
    }

    private GapLandscape landscape(List<GapFunctional> gaps, WallBasis basis, double stiffness) {
        return new GapLandscape(gaps, basis, places, unknown, stiffness);
    }

    /** The case's guess, or else the uniform coefficient of the least gap. */
    GapLandscape.Spot start() {
        GapLandscape uniform = landscape(functionals, constant, 0);
        double stiff = functionals.getFirst().neumann().stiffCoefficient();
        DoubleStream tried = unknown.guess() > 0
                ? DoubleStream.of(unknown.guess())
                : IntStream.rangeClosed(0, DECADES).mapToDouble(decade -> unknown.clamp(stiff / Math.pow(10, decade)));
        return tried.mapToObj(value -> uniform.at(DoubleStream.generate(() -> value)
                        .limit(constant.size())
                        .toArray()))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(GapLandscape.Spot::value))
                .orElseThrow(GapProblem::floating);
    }

    private static SolverException floating() {
        return new SolverException(
                "The coefficient is so small that nothing sets the level of the state. Check its guess and its bounds, and the sign of the loads.");
    }

    /** The same coefficient with at least as much detail, and under a penalty on bending. */
    GapLandscape.Spot refined(GapLandscape.Spot spot, int detail, double stiffness) {
        WallBasis finer = constant.with(detail);
        return landscape(functionals, finer, stiffness)
                .at(finer.from(spot.landscape().basis(), spot.amounts()))
                .orElseThrow(GapProblem::floating);
    }

    /** The same coefficient for other readings. */
    GapLandscape.Spot redrawn(GapLandscape.Spot spot, List<Survey> others, double stiffness) {
        List<GapFunctional> gaps = IntStream.range(0, others.size())
                .mapToObj(i -> functionals.get(i).with(others.get(i)))
                .toList();
        return landscape(gaps, spot.landscape().basis(), stiffness)
                .at(spot.amounts())
                .orElseThrow(GapProblem::floating);
    }

    private double[] readings(int loadCase, double[] state) {
        return surveys.get(loadCase).experiment().body().sensors().times(state);
    }

    /** χ² of the states that have the stated inflow. */
    double misfit(GapLandscape.Spot spot) {
        return IntStream.range(0, surveys.size())
                .mapToDouble(i ->
                        surveys.get(i).misfit(readings(i, spot.gaps().get(i).state())))
                .sum();
    }

    /** Laid out like the model of all load cases, which gives the coefficient only once. */
    Completion complete(GapLandscape.Spot spot) {
        List<double[]> outputs = new ArrayList<>();
        DoubleStream.Builder fitted = DoubleStream.builder();
        for (int i = 0; i < surveys.size(); i++) {
            double[] state = spot.gaps().get(i).state();
            Arrays.stream(readings(i, state)).forEach(fitted);
            List<double[]> own = readouts.get(i)
                    .of(state, point -> spot.landscape().coefficient(spot.amounts(), constant.place(point)));
            List<Output> declared =
                    surveys.get(i).experiment().problem().model().outputs();
            for (int output = 0; output < own.size(); output++) {
                if (i == 0 || declared.get(output).block() < 0) {
                    outputs.add(own.get(output));
                }
            }
        }
        return new Completion(outputs, fitted.build().toArray());
    }
}
