package org.retroflux.core.result;

/**
 * What an inverse method says of itself in its extension.
 *
 * @param id what a case and {@code --method} call it
 * @param description what it does and when to choose it, in a few sentences
 * @param formula what it computes, in one line of plain text; may be empty
 * @param citation where it was published, by author and title; may be empty
 */
public record MethodInfo(String id, String name, String description, String formula, String citation) {}
