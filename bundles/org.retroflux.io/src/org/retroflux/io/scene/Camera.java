package org.retroflux.io.scene;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A view without perspective, with y up.
 *
 * @param yaw the turn about the y axis, in radians
 * @param pitch the tilt towards the viewer, in radians
 * @param zoom 1 fits the body into the picture
 * @param right the shift of the body, as a share of the picture's width
 * @param down the same for its height
 */
public record Camera(double yaw, double pitch, double zoom, double right, double down) {
    private static final double FILL = 0.87;
    private static final double YAW = 0.55;
    private static final double PITCH = 0.45;

    /** A section is seen straight on, a solid from a corner on the side of its front. */
    public static Camera facing(Scene scene) {
        if (scene.surface().flat()) {
            return new Camera(0, 0, 1, 0, 0);
        }
        Bounds body = Bounds.of(scene.surface().vertices());
        Vector side = scene.front().isEmpty()
                ? new Vector(0, 0, 0)
                : Bounds.of(scene.front()).centre().minus(body.centre());
        double yaw = side.x() < -body.half().x() / 2 ? YAW : -YAW;
        return new Camera(
                side.z() < -body.half().z() / 2 ? Math.PI - yaw : yaw,
                side.y() < -body.half().y() / 2 ? -PITCH : PITCH,
                1,
                0,
                0);
    }

    public Camera turned(double byYaw, double byPitch) {
        return new Camera(yaw + byYaw, Math.clamp(pitch + byPitch, -Math.PI / 2, Math.PI / 2), zoom, right, down);
    }

    public Camera shifted(double byRight, double byDown) {
        return new Camera(yaw, pitch, zoom, right + byRight, down + byDown);
    }

    /** Zooms about a spot, given as shares of the picture from its centre. */
    public Camera zoomed(double factor, double spotRight, double spotDown) {
        double by = Math.clamp(zoom * factor, 0.2, 500) / zoom;
        return new Camera(
                yaw, pitch, zoom * by, spotRight + (right - spotRight) * by, spotDown + (down - spotDown) * by);
    }

    /** A direction as the viewer has it: x to the right, y down, z towards them. */
    public Vector rotated(Vector direction) {
        double across = direction.x() * Math.cos(yaw) + direction.z() * Math.sin(yaw);
        double near = direction.z() * Math.cos(yaw) - direction.x() * Math.sin(yaw);
        return new Vector(
                across,
                near * Math.sin(pitch) - direction.y() * Math.cos(pitch),
                near * Math.cos(pitch) + direction.y() * Math.sin(pitch));
    }

    /** Takes places to pixels in a picture of this size; z is then the nearness, also in pixels. */
    public UnaryOperator<Vector> projection(Scene scene, int width, int height) {
        Bounds body = Bounds.of(scene.surface().vertices());
        double stretch = scene.stretch();
        UnaryOperator<Vector> stretched = place -> new Vector(place.x(), stretch * place.y(), place.z());
        Vector half = stretched.apply(body.half());
        // Fitted to the first view, so that the body keeps its size while it is turned.
        Camera first = facing(scene);
        double wide = 0;
        double high = 0;
        for (Vector side :
                List.of(new Vector(half.x(), 0, 0), new Vector(0, half.y(), 0), new Vector(0, 0, half.z()))) {
            wide += 2 * Math.abs(first.rotated(side).x());
            high += 2 * Math.abs(first.rotated(side).y());
        }
        double scale = wide + high == 0 ? 1 : zoom * FILL * Math.min(width / wide, height / high);

        Vector middle = new Vector((0.5 + right) * width, (0.5 + down) * height, 0);
        return place -> rotated(stretched.apply(place.minus(body.centre())))
                .times(scale)
                .plus(middle);
    }

    /** A box along the axes, by its centre and half its diagonal. */
    private record Bounds(Vector centre, Vector half) {
        static Bounds of(List<Vector> places) {
            DoubleSummaryStatistics x = places.stream().mapToDouble(Vector::x).summaryStatistics();
            DoubleSummaryStatistics y = places.stream().mapToDouble(Vector::y).summaryStatistics();
            DoubleSummaryStatistics z = places.stream().mapToDouble(Vector::z).summaryStatistics();
            Vector least = new Vector(x.getMin(), y.getMin(), z.getMin());
            Vector half =
                    new Vector(x.getMax(), y.getMax(), z.getMax()).minus(least).times(0.5);
            return new Bounds(least.plus(half), half);
        }
    }
}
