/**
 * What every part of the API shares: errors, progress and remarks. To run a case, start at
 * {@link org.retroflux.core.run.Retroflux}.
 *
 * <p>Throughout the API, values are SI, temperatures are in °C, flux is positive into the body, and times are seconds
 * from the first reading. Nothing is null. Arrays are shared, not copied, since records are long: nobody changes an
 * array after handing it over or receiving it, unless a method says that it writes to it.
 */
package org.retroflux.core;
