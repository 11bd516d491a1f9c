/**
 * The default method for any forward model, from its tangent and adjoint alone and with dense algebra. See
 * docs/fields.md. {@link org.retroflux.inverse.smoothing.fields.FieldRun} is the way in.
 */
package org.retroflux.inverse.smoothing.fields;
