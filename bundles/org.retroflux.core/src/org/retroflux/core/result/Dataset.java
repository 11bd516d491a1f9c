package org.retroflux.core.result;

/** One part of a result. More kinds will come, so a switch over them outside Retroflux needs a default branch. */
public sealed interface Dataset permits History, Curve, Scalar, Profile, Field, Positions, Outline, Samples, Table {
    /** The name of the boundary, source or other element that it is about. This is the user's text. */
    String subject();

    /** What it holds. */
    Measure measure();

    /** The estimates of its measure. Positions, outlines, samples and tables are no such list, and have none. */
    default Band values() {
        return Band.none(new double[0]);
    }

    /** The last word of its file name, {@code <subject>-<id>.csv}; unique among the datasets of a subject. */
    default String id() {
        return measure().id();
    }
}
