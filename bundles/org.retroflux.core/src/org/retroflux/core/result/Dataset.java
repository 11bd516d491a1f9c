package org.retroflux.core.result;

/** One part of a result. More kinds will come, so a switch over them outside Retroflux needs a default branch. */
public sealed interface Dataset permits History, Curve, Scalar, Profile, Field {
    /** The name of the boundary, source or other element that it is about. This is the user's text. */
    String subject();

    Measure measure();

    Band values();

    /** The last word of its file name, {@code <subject>-<id>.csv}; unique among the datasets of a subject. */
    default String id() {
        return measure().id();
    }
}
