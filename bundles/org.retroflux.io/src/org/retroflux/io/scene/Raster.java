package org.retroflux.io.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.UnaryOperator;

/** Which triangle each pixel shows. It depends on the view alone, so moving through time only colours it anew. */
public final class Raster {
    private static final int NOTHING = -1;
    private static final int OUTLINE = 0x202020;
    private static final int BARE_BODY = 0xe2e6eb;

    /** A bare surface counts as this share of the picture further off, so that values that lie on it cover it. */
    private static final double BARE_BIAS = 0.004;

    /** How many pixels a line may lie behind the surface and still show, since a slanted pixel has depth. */
    private static final double LINE_BIAS = 3;

    private final Surface surface;
    private final int width;
    private final int height;
    private final Vector[] screen;
    private final int[] triangleAt;
    private final float[] nearness;
    private final float[] brightness;
    private final BitSet outline = new BitSet();

    /** A spot on the surface, as a blend of three vertices. */
    public record Hit(int first, int second, int third, double toSecond, double toThird) {
        public double value(Surface surface, double[] atNodes) {
            if (surface.isBare(first)) {
                return Double.NaN;
            }
            int[] nodes = surface.nodes();
            return (1 - toSecond - toThird) * atNodes[nodes[first]]
                    + toSecond * atNodes[nodes[second]]
                    + toThird * atNodes[nodes[third]];
        }

        public Vector place(Surface surface) {
            List<Vector> at = surface.vertices();
            return at.get(first)
                    .times(1 - toSecond - toThird)
                    .plus(at.get(second).times(toSecond))
                    .plus(at.get(third).times(toThird));
        }
    }

    public Raster(Surface surface, UnaryOperator<Vector> projection, int width, int height) {
        this.surface = surface;
        this.width = width;
        this.height = height;
        screen = surface.vertices().stream().map(projection).toArray(Vector[]::new);
        triangleAt = new int[width * height];
        nearness = new float[width * height];
        brightness = new float[surface.triangles().length / 3];
        Arrays.fill(triangleAt, NOTHING);
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
        for (int triangle = 0; triangle < brightness.length; triangle++) {
            fill(triangle);
        }
        for (int i = 0; i < surface.edges().length; i += 2) {
            trace(screen[surface.edges()[i]], screen[surface.edges()[i + 1]]);
        }
    }

    public Optional<Hit> hit(int x, int y) {
        return contains(x, y) && triangleAt[y * width + x] != NOTHING
                ? Optional.of(hit(triangleAt[y * width + x], x, y))
                : Optional.empty();
    }

    /** Whether the surface is in front of a projected place. */
    public boolean hides(Vector projected) {
        int x = (int) projected.x();
        int y = (int) projected.y();
        return contains(x, y) && nearness[y * width + x] > projected.z() + LINE_BIAS;
    }

    /** Rows of 0xRRGGBB, for the values at the nodes. */
    public int[] colour(double[] atNodes, DoubleToIntFunction colourOf, int background) {
        int[] pixels = new int[triangleAt.length];
        Arrays.fill(pixels, background);
        for (int i = 0; i < pixels.length; i++) {
            if (triangleAt[i] != NOTHING) {
                Hit hit = hit(triangleAt[i], i % width, i / width);
                int colour = surface.isBare(hit.first) ? BARE_BODY : colourOf.applyAsInt(hit.value(surface, atNodes));
                pixels[i] = shaded(colour, brightness[triangleAt[i]]);
            }
        }
        outline.stream().forEach(i -> pixels[i] = OUTLINE);
        return pixels;
    }

    private void fill(int triangle) {
        Vector a = screen[surface.triangles()[3 * triangle]];
        Vector b = screen[surface.triangles()[3 * triangle + 1]];
        Vector c = screen[surface.triangles()[3 * triangle + 2]];
        Vector normal = b.minus(a).cross(c.minus(a));
        if (normal.z() == 0) {
            return;
        }
        // Shading is slight, so that a colour can still be read off the bar.
        brightness[triangle] = (float) (0.72 + 0.28 * Math.abs(normal.z()) / normal.length());
        double bias = surface.isBare(surface.triangles()[3 * triangle]) ? BARE_BIAS * Math.max(width, height) : 0;
        int left = (int) Math.max(0, Math.min(a.x(), Math.min(b.x(), c.x())));
        int right = (int) Math.min(width - 1, Math.max(a.x(), Math.max(b.x(), c.x())));
        int top = (int) Math.max(0, Math.min(a.y(), Math.min(b.y(), c.y())));
        int bottom = (int) Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                Hit hit = hit(triangle, x, y);
                double near = a.z() + hit.toSecond * (b.z() - a.z()) + hit.toThird * (c.z() - a.z()) - bias;
                double least = Math.min(Math.min(hit.toSecond, hit.toThird), 1 - hit.toSecond - hit.toThird);
                if (least >= -1e-9 && near > nearness[y * width + x]) {
                    nearness[y * width + x] = (float) near;
                    triangleAt[y * width + x] = triangle;
                }
            }
        }
    }

    private Hit hit(int triangle, int x, int y) {
        int first = surface.triangles()[3 * triangle];
        int second = surface.triangles()[3 * triangle + 1];
        int third = surface.triangles()[3 * triangle + 2];
        Vector a = screen[first];
        double bx = screen[second].x() - a.x();
        double by = screen[second].y() - a.y();
        double cx = screen[third].x() - a.x();
        double cy = screen[third].y() - a.y();
        double px = x + 0.5 - a.x();
        double py = y + 0.5 - a.y();
        double area = bx * cy - by * cx;
        return new Hit(first, second, third, (px * cy - py * cx) / area, (bx * py - by * px) / area);
    }

    private void trace(Vector from, Vector to) {
        Vector along = to.minus(from);
        int steps = (int) Math.max(Math.abs(along.x()), Math.abs(along.y())) + 1;
        for (int step = 0; step <= steps; step++) {
            Vector at = from.plus(along.times(step / (double) steps));
            if (at.x() >= 0 && at.y() >= 0 && contains((int) at.x(), (int) at.y()) && !hides(at)) {
                outline.set((int) at.y() * width + (int) at.x());
            }
        }
    }

    private boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    private static int shaded(int colour, float by) {
        return (int) ((colour >> 16) * by) << 16
                | (int) ((colour >> 8 & 0xff) * by) << 8
                | (int) ((colour & 0xff) * by);
    }
}
