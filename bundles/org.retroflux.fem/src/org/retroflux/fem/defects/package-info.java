/**
 * Inclusions, leaks and obstacles in a plane body, and what a forward model lays open for the methods that look for
 * them. It does so by implementing {@link org.retroflux.fem.defects.FlawedBody}.
 */
package org.retroflux.fem.defects;
