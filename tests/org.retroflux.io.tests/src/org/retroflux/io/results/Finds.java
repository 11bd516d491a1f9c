package org.retroflux.io.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Samples;
import org.retroflux.core.result.Table;

/** Positions, outlines, samples, tables and an indicator map, made by hand on a plate of 2 m by 1 m. */
public final class Finds {
    public static final BodyMesh PLATE = new BodyMesh(
            plane(0, 0, 2, 0, 2, 1, 0, 1),
            false,
            List.of(new BodyMesh.Part("plate", BodyMesh.Cell.QUADRILATERAL, new int[] {0, 1, 2, 3})),
            List.of(new BodyMesh.Part("rim", BodyMesh.Cell.LINE, new int[] {0, 1, 1, 2, 2, 3, 3, 0})));

    private Finds() {}

    /** One of each kind, with the given name wherever there is text. */
    public static List<Dataset> all(String name) {
        Random random = new Random(5);
        return List.of(
                leaks(name),
                Positions.none("none", 3, Optional.empty()),
                wall(name),
                new Outline("none", List.of(), Optional.of(PLATE)),
                new Samples(
                        name,
                        2,
                        List.of(
                                new Table.Column(
                                        name,
                                        "m",
                                        DoubleStream.generate(random::nextGaussian)
                                                .limit(400)
                                                .toArray()),
                                new Table.Column("fixed", "", new double[400]))),
                new Table(
                        name,
                        "currents",
                        name,
                        List.of(name, "b,\"c\""),
                        List.of(
                                new Table.Column(name, "A", new double[] {0.1, Double.NaN}),
                                new Table.Column("count", "", new double[] {Double.NaN, 3}))),
                new Table("bare", "list", "List", List.of(), List.of(new Table.Column("only", "", new double[] {
                    Double.NaN, 1
                }))),
                new Field(
                        name,
                        new Measure("indicator", "Indicator", ""),
                        PLATE,
                        new double[0],
                        Band.gaussian(new double[] {0, 1, 2, 3}, new double[] {1, 1, 2, 2})));
    }

    public static Positions leaks(String name) {
        return new Positions(
                name,
                plane(0.5, 0.25, 1.5, 0.75),
                new double[] {0.01, 0.0025, 0.0025, 0.0025, Double.NaN, Double.NaN, Double.NaN, Double.NaN},
                List.of(new Positions.Property(Positions.RADIUS, Band.none(new double[] {0.05, 0.125}))),
                Optional.of(PLATE));
    }

    public static Outline wall(String name) {
        return new Outline(
                name,
                List.of(
                        new Outline.Line(plane(0, 0.9, 2, 0.8), false, plane(0, 0.85, 2, 0.7), plane(0, 0.95, 2, 0.9)),
                        new Outline.Line(plane(1, 0.1, 1.2, 0.1, 1.1, 0.3), true)),
                Optional.empty());
    }

    /** Points in a plane, from the x and y of one after the other. */
    public static Points plane(double... pairs) {
        double[] coordinates = new double[pairs.length / 2 * 3];
        Arrays.setAll(coordinates, i -> i % 3 < 2 ? pairs[i / 3 * 2 + i % 3] : 0);
        return new Points(2, coordinates);
    }
}
