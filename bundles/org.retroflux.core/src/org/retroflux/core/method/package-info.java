/** Inverse methods: the extension point, their options and what they return. */
package org.retroflux.core.method;
