package org.retroflux.core;

/**
 * A reason to doubt a result.
 *
 * @param code the kind, for scripts: lower-case words joined by hyphens, such as {@code sensor-misfit}
 * @param message whole sentences with the finding, its likely cause and what to do
 */
public record Warning(String code, String message) {}
