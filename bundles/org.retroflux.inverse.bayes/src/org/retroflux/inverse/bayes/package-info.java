/** Methods whose answer is a distribution. */
package org.retroflux.inverse.bayes;
