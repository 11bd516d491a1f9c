/** The posterior of any forward model under a Gaussian prior: its peak, and draws from it. See docs/sampling.md. */
package org.retroflux.inverse.bayes.posterior;
