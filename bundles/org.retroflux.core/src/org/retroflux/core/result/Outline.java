package org.retroflux.core.result;

import java.util.List;
import java.util.Optional;

/**
 * The shape of a wall, crack or obstacle. It has no lines if none was found.
 *
 * @param lines all of one dimension
 * @param body to draw it over
 */
public record Outline(String subject, List<Line> lines, Optional<BodyMesh> body) implements Dataset {
    private static final Measure OUTLINE = new Measure("outline", "Outline", "m");

    /**
     * A curve that is straight between its points.
     *
     * @param closed whether it goes on from the last point to the first
     * @param lower one side of its pointwise 95 % envelope, with a point for each point; or {@link Points#NONE}
     * @param upper the other side
     */
    public record Line(Points points, boolean closed, Points lower, Points upper) {
        public Line {
            if (points.size() == 0
                    || lower.size() != upper.size()
                    || (lower.size() != 0 && lower.size() != points.size())) {
                throw new IllegalArgumentException("A line of " + points.size() + " points, with an envelope of "
                        + lower.size() + " and " + upper.size());
            }
        }

        /** A curve without an envelope. */
        public Line(Points points, boolean closed) {
            this(points, closed, Points.NONE, Points.NONE);
        }

        public boolean hasEnvelope() {
            return lower.size() > 0;
        }
    }

    public Outline {
        if (lines.stream().map(line -> line.points().dimension()).distinct().count() > 1) {
            throw new IllegalArgumentException("The lines of " + subject + " differ in their dimension");
        }
    }

    /** That of its points; 2 if it has none. */
    public int dimension() {
        return lines.isEmpty() ? 2 : lines.getFirst().points().dimension();
    }

    @Override
    public Measure measure() {
        return OUTLINE;
    }
}
