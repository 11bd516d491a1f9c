package org.retroflux.io.examples;

/**
 * A shipped case.
 *
 * @param name what follows {@code example:}
 */
public record Example(String name, String title, String notes, Job job) {}
