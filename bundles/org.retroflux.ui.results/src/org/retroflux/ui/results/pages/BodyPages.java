package org.retroflux.ui.results.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Case;
import org.retroflux.model.Sensor;
import org.retroflux.model.Source;
import org.retroflux.ui.plot.ColourScale;
import org.retroflux.ui.results.field.Scene;
import org.retroflux.ui.results.field.Surface;
import org.retroflux.ui.results.field.Vector;

/** Fields and profiles drawn on the body, with its sensors and sources. */
final class BodyPages {
    private BodyPages() {}

    /** A page for each field, and a second in three dimensions for a body of revolution. */
    static List<Page> fields(List<Part> parts) {
        List<Page> pages = new ArrayList<>();
        for (Part part : parts) {
            Field field = (Field) part.dataset();
            String suffix = parts.size() > 1 ? ", " + part.source() : "";
            pages.add(field(part, Surface.of(field.mesh()), " field" + suffix));
            if (field.mesh().axisymmetric()) {
                pages.add(field(part, Surface.revolved(field.mesh()), " field, revolved" + suffix));
            }
        }
        return pages;
    }

    /** A profile's points on the body; empty if the run has no field to take the body from. */
    static Optional<Page> profile(Part part, String suffix) {
        Profile profile = (Profile) part.dataset();
        List<Vector> spots = places(profile.points());
        return part.run().outcome().datasets().stream()
                .flatMap(dataset -> dataset instanceof Field field ? Stream.of(field.mesh()) : Stream.empty())
                .findFirst()
                .map(mesh -> new Scene(
                        Surface.of(mesh),
                        spots,
                        k -> profile.atTime(k).estimate(),
                        scale(part),
                        markers(part, mesh),
                        spots))
                .map(scene -> page(part, ", on the body" + suffix, profile.times(), scene, profile.points()));
    }

    /** One scale for all times. */
    static ColourScale scale(Part part) {
        Measure measure = part.dataset().measure();
        Band values = part.dataset().values();
        double[] covered = EstimatePlots.axis(measure, List.of(values))
                .opening()
                .map(span -> new double[] {span.from(), span.to()})
                .orElse(values.estimate());
        return ColourScale.over(measure.label(), measure.unit(), covered, part.difference());
    }

    private static Page field(Part part, Surface surface, String suffix) {
        Field field = (Field) part.dataset();
        List<Vector> front = part.run().outcome().datasets().stream()
                .filter(Profile.class::isInstance)
                .findFirst()
                .map(profile -> places(((Profile) profile).points()))
                .orElse(List.of());
        Scene scene = new Scene(surface, List.of(), field::atTime, scale(part), markers(part, field.mesh()), front);
        return page(part, suffix, field.times(), scene, field.mesh().nodes());
    }

    private static Page page(Part part, String suffix, double[] times, Scene scene, Points points) {
        Frames frames = Frames.overTime(times, part.dataset().values().estimate());
        String note = Notes.sign(part.dataset().measure())
                + (scene.markers().isEmpty() ? "" : " White dots: sensors and sources.");
        return new Page.Body(part.title() + suffix, part.heading(), note, frames, scene, points);
    }

    private static List<Vector> places(Points points) {
        return IntStream.range(0, points.size())
                .mapToObj(point -> Vector.of(points, point))
                .toList();
    }

    private static List<Scene.Marker> markers(Part part, BodyMesh mesh) {
        Case root = part.run().outcome().root();
        List<Scene.Marker> markers = new ArrayList<>();
        for (Source source : root.getSources()) {
            String region = source.getLayer() != null ? CaseMesh.region(source.getLayer()) : source.getRegion();
            centre(mesh, region).ifPresent(place -> markers.add(new Scene.Marker("Source " + source.getName(), place)));
        }
        for (Sensor sensor : root.getSensors()) {
            if (sensor.getX() != null && sensor.getY() != null) {
                Vector place = new Vector(sensor.getX(), sensor.getY(), Objects.requireNonNullElse(sensor.getZ(), 0.0));
                markers.add(new Scene.Marker(sensor.getName(), place));
            }
        }
        return markers;
    }

    /** The middle of the middle cell of a region, which lies inside it whatever its shape. */
    private static Optional<Vector> centre(BodyMesh mesh, String region) {
        return mesh.regions().stream()
                .filter(cells -> cells.name().equals(region) && cells.size() > 0)
                .findFirst()
                .map(cells -> {
                    int corners = cells.cell().corners();
                    int first = cells.size() / 2 * corners;
                    IntToDoubleFunction mean = axis -> Arrays.stream(cells.corners(), first, first + corners)
                            .mapToDouble(node -> mesh.nodes().get(node, axis))
                            .average()
                            .orElseThrow();
                    return new Vector(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2));
                });
    }
}
