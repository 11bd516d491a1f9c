package org.retroflux.core.result;

/** One number, such as a steady flux; {@code values} has size 1. */
public record Scalar(String subject, Measure measure, Band values) implements Dataset {}
