package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.sparse.SparseMatrix;

/** One output of the model: a rule at each point of a patch, given either point by point or as the mean. Immutable. */
final class Gauge {
    /** The relative step of the central differences, whose error is far below what a band needs. */
    private static final double STEP = 1e-6;

    private final Discretisation body;
    private final Output output;
    private final Patch patch;
    private final Rule rule;

    @FunctionalInterface
    private interface Rule {
        double at(int point, double time, double temperature, double[] unknowns);
    }

    /**
     * The derivatives of one value of an output.
     *
     * @param bySample by the temperature at each of the patch's points that the value depends on, from {@code first} on
     * @param byParameter by the parameters of the same time
     */
    record Gradient(int first, double[] bySample, double[] byParameter) {}

    private Gauge(Discretisation body, Output output, Patch patch, Rule rule) {
        this.body = body;
        this.output = output;
        this.patch = patch;
        this.rule = rule;
    }

    /** The gauges of the faces and sources that have an unknown, or of all faces if none has. */
    static List<Gauge> allOf(Discretisation body) {
        boolean simulated = body.part().width() == 0;
        List<Gauge> gauges = new ArrayList<>();
        for (int i = 0; i < body.patches().size(); i++) {
            switch (body.patches().get(i)) {
                case FacePatch face
                when simulated || face.unknowns().length > 0 ->
                    gauges.addAll(of(
                            body,
                            face,
                            body.part().problem().root().getBoundaries().get(i)));
                case SourcePatch source
                when source.power().isUnknown()
                        && body.part()
                                        .unknowns()
                                        .get(source.power().unknown())
                                        .block()
                                        .shape()
                                == ParameterBlock.Shape.HISTORY ->
                    gauges.add(new Gauge(
                            body,
                            new Output(
                                    source.name(),
                                    ElectricMeasures.in(body.part().problem(), Dependence.powerOf(source.power())),
                                    source.power().unknown()),
                            source,
                            source::inflow));
                default -> {
                    // it is known, so it is no part of the answer
                }
            }
        }
        return List.copyOf(gauges);
    }

    private static List<Gauge> of(Discretisation body, FacePatch whole, Boundary boundary) {
        boolean simulated = body.part().width() == 0;
        Points reported = CasePoints.reported(boundary, body.mesh().dimension());
        Points points = Arrays.stream(whole.unknowns())
                .mapToObj(unknown -> body.part().unknowns().get(unknown).block().nodes())
                .filter(nodes -> nodes.size() > 0)
                .findFirst()
                .map(nodes -> reported.size() > 0 ? reported : nodes)
                .orElse(simulated && reported.size() > 0 ? reported : Points.NONE);
        FacePatch patch = points.size() == 0
                ? (whole.isEven() ? whole.at(whole.samples().mean()) : whole)
                : whole.at(Samples.at(body.mesh(), body.mesh().face(Bodies.face(boundary)), points.coordinates()));
        List<List<FaceOutput>> local = new ArrayList<>();
        for (int point = 0; point < patch.samples().size(); point++) {
            local.add(
                    point > 0 && patch.face(point) == patch.face(point - 1)
                            ? local.getLast()
                            : FaceOutput.of(patch.face(point), simulated));
        }
        // Until the first step, a held face has not had to agree with the initial state, and has no flux.
        double undefinedAt = patch.face().isHeld() && !body.part().problem().isSteady()
                ? body.part().times()[0]
                : Double.NaN;
        return IntStream.range(0, local.getFirst().size())
                .mapToObj(i -> {
                    Output plain = local.getFirst().get(i).output();
                    return new Gauge(
                            body,
                            new Output(
                                    plain.subject(),
                                    ElectricMeasures.in(body.part().problem(), plain.measure()),
                                    plain.block(),
                                    points),
                            patch,
                            (point, time, temperature, unknowns) -> local.get(point)
                                    .get(i)
                                    .rule()
                                    .at(
                                            time,
                                            temperature,
                                            patch.coordinate(point, 0),
                                            unknowns,
                                            time == undefinedAt
                                                    ? Double.NaN
                                                    : patch.inflow(point, time, temperature, unknowns)));
                })
                .toList();
    }

    Output output() {
        return output;
    }

    /** Takes the temperatures at the nodes to those at the points of the patch. */
    SparseMatrix samples() {
        return patch.samples().values();
    }

    /** The values at one time. */
    double[] values(double time, double[] parameters, double[] state) {
        if (isOneParameter()) {
            return new double[] {
                parameters[body.part().unknowns().get(output.block()).column()]
            };
        }
        double[] values = new double[patch.samples().size()];
        Arrays.setAll(
                values, point -> rule.at(point, time, samples().rowTimes(point, state), unknowns(point, parameters)));
        return output.points().size() > 0
                ? values
                : new double[] {Vectors.dot(values, patch.samples().weights()) / area()};
    }

    private boolean isOneParameter() {
        return output.points().size() == 0 && output.block() >= 0;
    }

    private double area() {
        return Arrays.stream(patch.samples().weights()).sum();
    }

    private double[] unknowns(int point, double[] parameters) {
        double[] unknowns = new double[body.part().unknowns().size()];
        for (int unknown : patch.unknowns()) {
            for (int at = samples().starts()[point]; at < samples().starts()[point + 1]; at++) {
                unknowns[unknown] += samples().values()[at]
                        * body.spread(unknown).rowTimes(samples().indices()[at], parameters);
            }
        }
        return unknowns;
    }

    /** The derivatives of the value with this index; zeros where it is undefined. */
    Gradient gradient(int index, double time, double[] parameters, double[] state) {
        double[] byParameter = new double[parameters.length];
        if (isOneParameter()) {
            byParameter[body.part().unknowns().get(output.block()).column()] = 1;
            return new Gradient(0, new double[0], byParameter);
        }
        boolean isMean = output.points().size() == 0;
        double[] bySample = new double[isMean ? patch.samples().size() : 1];
        double total = isMean ? area() : 1;
        for (int i = 0; i < bySample.length; i++) {
            int point = index + i;
            double weight = patch.samples().weights()[point] / total;
            double temperature = samples().rowTimes(point, state);
            double[] unknowns = unknowns(point, parameters);
            bySample[i] = weight * slope(value -> rule.at(point, time, value, unknowns), temperature, STEP);
            for (int unknown : patch.unknowns()) {
                double[] varied = unknowns.clone();
                double slope = slope(
                        value -> {
                            varied[unknown] = value;
                            return rule.at(point, time, temperature, varied);
                        },
                        unknowns[unknown],
                        patch instanceof FacePatch face && face.face().isHeld() ? STEP : 1);
                for (int at = samples().starts()[point]; at < samples().starts()[point + 1]; at++) {
                    body.spread(unknown)
                            .addRow(
                                    samples().indices()[at],
                                    weight * slope * samples().values()[at],
                                    byParameter);
                }
            }
        }
        boolean defined = Double.isFinite(Vectors.largest(bySample) + Vectors.largest(byParameter));
        return defined
                ? new Gradient(index, bySample, byParameter)
                : new Gradient(index, new double[0], new double[parameters.length]);
    }

    /** The derivatives by the temperatures at the nodes. */
    double[] byNode(Gradient gradient) {
        double[] byNode = new double[body.size()];
        for (int i = 0; i < gradient.bySample().length; i++) {
            samples().addRow(gradient.first() + i, gradient.bySample()[i], byNode);
        }
        return byNode;
    }

    /** The step is a power of two, so that the two sides of a tie get slopes that cancel exactly. */
    private static double slope(DoubleUnaryOperator function, double at, double relativeStep) {
        double step = Math.scalb(1.0, Math.getExponent(relativeStep * (1 + Math.abs(at))));
        return Double.isNaN(function.applyAsDouble(at))
                ? Double.NaN
                : (function.applyAsDouble(at + step) - function.applyAsDouble(at - step)) / (2 * step);
    }
}
