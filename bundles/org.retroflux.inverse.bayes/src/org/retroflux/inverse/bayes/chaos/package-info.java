/** The coefficient of a hidden face under uncertain inputs, by polynomial chaos. See docs/uncertain-inputs.md. */
package org.retroflux.inverse.bayes.chaos;
