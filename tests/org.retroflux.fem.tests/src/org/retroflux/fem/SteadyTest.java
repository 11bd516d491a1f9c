package org.retroflux.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.retroflux.fem.meshing.Axis;
import org.retroflux.fem.meshing.GridMesher;
import org.retroflux.fem.meshing.PolarMesher;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.sparse.SparseBuilder;

class SteadyTest {
    private static final Mesh RING = PolarMesher.mesh(Axis.of(radius -> 0.125, 0.5, 1), 32, radius -> "wall");

    private static LinearBody body(Face... stated) {
        return new LinearBody(
                RING,
                1,
                Assembly.stiffness(RING, RING.regions(), 0, 1),
                new double[RING.nodeCount()],
                LinearBody.wholeSurface(RING, 1, List.of(stated)),
                new SparseBuilder(0, RING.nodeCount()).build(),
                List.of(),
                List.of());
    }

    private static Face face(String name, Datum held, Datum flux, Datum transfer, Datum ambient) {
        return new Face(name, RING.face(name), 0, held, flux, transfer, ambient);
    }

    private static Datum constant(double value) {
        return new Datum.Known(point -> value);
    }

    @Test
    void aHeldAndACooledFaceGiveTheLogarithmAndItsFlow() {
        // u = 3 + ln r has the inflow −2 at the bore, which is 4·(ambient − u) there.
        LinearBody body = body(
                face("surface", constant(3), Datum.ABSENT, Datum.ABSENT, Datum.ABSENT),
                face("bore", Datum.ABSENT, Datum.ABSENT, constant(4), constant(2.5 + Math.log(0.5))));
        MixedSolver solver = body.solver(body.matrix());
        double[] state = solver.solve(body.load(), body.heldValues());
        assertArrayEquals(Meshes.atNodes(RING, point -> 3 + Math.log(Math.hypot(point[0], point[1]))), state, 1e-4);
        assertEquals(
                2 * Math.PI, Arrays.stream(solver.reaction(state, body.load())).sum(), 1e-4);
    }

    @Test
    void aFloatingBodyHasTheMeanZeroOnItsSurface() {
        LinearBody body =
                body(face("surface", Datum.ABSENT, new Datum.Known(point -> point[0]), Datum.ABSENT, Datum.ABSENT));
        assertEquals(
                List.of("surface", "bore"),
                body.faces().stream().map(Face::name).toList());
        assertArrayEquals(
                Meshes.atNodes(RING, p -> p[0] * (1 + 0.25 / (p[0] * p[0] + p[1] * p[1])) / 0.75),
                body.solver(body.matrix()).solve(body.load()),
                5e-4);
    }

    @Test
    void aContourHasTheBodyOnItsLeft() {
        for (String name : List.of("surface", "bore")) {
            Contour contour = Contour.of(RING, RING.face(name)).getFirst();
            double radius = name.equals("bore") ? 0.5 : 1;
            assertTrue(contour.isClosed());
            assertEquals(2 * Math.PI * radius, contour.length(), 1e-4);
            Contour.Station station = contour.at(1);
            assertEquals(name.equals("bore") ? -0.5 : 1, station.x() * station.dy() - station.y() * station.dx(), 1e-2);
            assertEquals(1, contour.distanceOf(station.point()), 1e-3);
            assertEquals(0, contour.corners(0.1).length);
        }
        Axis unit = Axis.of(at -> 0.5, 0, 1);
        Mesh square = GridMesher.mesh(List.of(unit, unit), false, List.of("a", "a", "a", "b"), y -> "plate");
        Contour open = Contour.of(square, square.face("a")).getFirst();
        assertFalse(open.isClosed());
        assertArrayEquals(new double[] {1, 2}, open.corners(0.1), 1e-12);
    }

    @Test
    void aProfileFindsItsNoiseAndRemovesMostOfIt() {
        ToDoubleFunction<double[]> truth = point -> 50 + 3 * point[0] * point[1] + Math.exp(point[0]);
        double[][] points = IntStream.range(0, 150)
                .mapToObj(i -> new double[] {Math.cos(i * Math.PI / 75), Math.sin(i * Math.PI / 75), 0})
                .toArray(double[][]::new);
        double[] between = {Math.cos(1), Math.sin(1), 0};
        for (double noise : new double[] {0, 0.1}) {
            Random random = new Random(1);
            MeasuredProfile profile = MeasuredProfile.of(
                    points,
                    Arrays.stream(points)
                            .mapToDouble(point -> truth.applyAsDouble(point) + noise * random.nextGaussian())
                            .toArray(),
                    OptionalDouble.empty());
            assertEquals(noise, profile.noise(), 0.15 * noise + 1e-4);
            assertEquals(truth.applyAsDouble(between), profile.at(between), 0.7 * noise + 1e-5);
        }
    }
}
