package org.retroflux.io.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Case;
import org.retroflux.model.Sensor;
import org.retroflux.model.ShapedBody;
import org.retroflux.model.Source;
import org.retroflux.model.query.Bodies;

/** The scenes that the datasets of one run give. */
public final class Scenes {
    private static final int FOUND_COLOUR = 1;

    private final Case root;
    private final List<Dataset> datasets;

    /** For the datasets of a run of this case. */
    public Scenes(Case root, List<Dataset> datasets) {
        this.root = root;
        this.datasets = datasets;
    }

    /** The body that one of the datasets carries. */
    public Optional<BodyMesh> body() {
        return datasets.stream()
                .flatMap(dataset -> switch (dataset) {
                    case Field field -> Stream.of(field.mesh());
                    case Positions found -> found.body().stream();
                    case Outline outline -> outline.body().stream();
                    default -> Stream.<BodyMesh>empty();
                })
                .findFirst();
    }

    /** The body as the case states it. That of a field may be missing, or have lost the wall that was estimated. */
    public Optional<BodyMesh> statedBody() {
        boolean worn = root.getBoundaries().stream().anyMatch(boundary -> boundary.getWallLoss() != null);
        return root.getGeometry() instanceof ShapedBody && (worn || body().isEmpty())
                ? Retroflux.mesh(new CaseFile(Path.of("case.rfx"), root)).or(this::body)
                : body();
    }

    /** A field, with whatever the run found drawn over it. */
    public Scene of(Field field) {
        Surface surface = Surface.of(field.mesh());
        return new Scene(surface, List.of(), field::atTime, markers(), marks(surface, FOUND_COLOUR), front());
    }

    /** The field of an axisymmetric body in three dimensions. */
    public Scene revolved(Field field) {
        return new Scene(Surface.revolved(field.mesh()), List.of(), field::atTime, markers(), List.of(), front());
    }

    /** A profile on the body: shaded where its points cover an area, and else as spots. Empty if there is no body. */
    public Optional<Scene> of(Profile profile) {
        return body().map(mesh -> {
            Surface bare = Surface.of(mesh).bare();
            List<Vector> places = Vector.all(profile.points());
            IntFunction<double[]> values = k -> profile.atTime(k).estimate();
            Optional<Surface> lattice = Lattice.of(profile.points());
            Optional<String> face = wholeFace(profile, mesh);
            if (lattice.isEmpty() && face.isPresent()) {
                FaceShading shading = new FaceShading(mesh, face.get(), places);
                return new Scene(
                        bare.with(shading.surface()),
                        List.of(),
                        k -> shading.spread(values.apply(k)),
                        markers(),
                        List.of(),
                        places);
            }
            return new Scene(
                    lattice.map(bare::with).orElse(bare),
                    lattice.isPresent() ? List.of() : places,
                    values,
                    markers(),
                    List.of(),
                    places);
        });
    }

    /** A profile whose points form a lattice, on its own, and flat if they all have one z. */
    public static Optional<Scene> picture(Profile profile) {
        Points points = profile.points();
        double[] flattened = IntStream.range(0, 3 * points.size())
                .mapToDouble(i -> i % 3 == 2 ? 0 : points.coordinates()[i])
                .toArray();
        boolean level = Arrays.stream(points.along(2)).distinct().count() == 1;
        return Lattice.of(level ? new Points(2, flattened) : points)
                .map(surface -> new Scene(
                        surface, List.of(), k -> profile.atTime(k).estimate(), List.of(), List.of(), List.of()));
    }

    /** The positions and outlines of the run on its bare body; empty if there is nothing to draw. */
    public Optional<Scene> found() {
        return found(List.of(this));
    }

    /** Those of several runs on the body of the last, each in the colour of its index unless there is only one. */
    public static Optional<Scene> found(List<Scenes> runs) {
        Scenes last = runs.getLast();
        if (runs.stream()
                .allMatch(run -> run.marks(Surface.around(List.of()), 0).isEmpty())) {
            return Optional.empty();
        }
        Surface body = last.statedBody()
                .map(Surface::of)
                .orElse(Surface.around(List.of()))
                .bare();
        List<Mark> marks = IntStream.range(0, runs.size())
                .boxed()
                .flatMap(i -> runs.get(i).marks(body, runs.size() == 1 ? FOUND_COLOUR : i).stream())
                .sorted(Comparator.comparing(Mark::kind))
                .toList();
        // An ellipse may be far larger than the body, which should stay the subject of the picture.
        Surface shown = body.with(Surface.around(marks.stream()
                .filter(mark ->
                        mark.kind() != Mark.Kind.ELLIPSE || body.vertices().isEmpty())
                .flatMap(mark -> mark.points().stream())
                .toList()));
        return Optional.of(new Scene(shown, List.of(), k -> new double[0], last.markers(), marks, List.of()));
    }

    private List<Mark> marks(Surface body, int colour) {
        double size = body.vertices().stream()
                .mapToDouble(vertex -> vertex.minus(body.vertices().getFirst()).length())
                .max()
                .orElse(Double.NaN);
        return datasets.stream()
                .flatMap(dataset -> Mark.of(dataset, size, colour).stream())
                .sorted(Comparator.comparing(Mark::kind))
                .toList();
    }

    /** The face of a solid whose nodes the points of a profile are, since its boundary has no report points. */
    private Optional<String> wholeFace(Profile profile, BodyMesh mesh) {
        return root.getBoundaries().stream()
                .filter(boundary -> profile.subject().equals(boundary.getName())
                        && boundary.getReportPoints().isEmpty())
                .map(Bodies::face)
                .filter(face ->
                        mesh.nodes().dimension() == 3 && mesh.faceNames().contains(face))
                .findFirst();
    }

    private List<Vector> front() {
        return datasets.stream()
                .filter(Profile.class::isInstance)
                .findFirst()
                .map(profile -> Vector.all(((Profile) profile).points()))
                .orElse(List.of());
    }

    private List<Scene.Marker> markers() {
        List<Scene.Marker> markers = new ArrayList<>();
        for (Source source : root.getSources()) {
            String region = source.getLayer() != null ? CaseMesh.region(source.getLayer()) : source.getRegion();
            body().flatMap(mesh -> centre(mesh, region))
                    .ifPresent(place -> markers.add(new Scene.Marker("Source " + source.getName(), place)));
        }
        for (Sensor sensor : root.getSensors()) {
            if (sensor.getX() != null && sensor.getY() != null) {
                double[] point = Bodies.point(sensor);
                markers.add(new Scene.Marker(sensor.getName(), new Vector(point[0], point[1], point[2])));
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
                    return Arrays.stream(cells.corners(), first, first + corners)
                            .mapToObj(node -> Vector.of(mesh.nodes(), node))
                            .reduce(Vector::plus)
                            .orElseThrow()
                            .times(1.0 / corners);
                });
    }
}
