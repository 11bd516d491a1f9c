/** Measurements that are designed so that an interface's coefficients are provably unique. See docs/designed-currents.md. */
package org.retroflux.inverse.design;
