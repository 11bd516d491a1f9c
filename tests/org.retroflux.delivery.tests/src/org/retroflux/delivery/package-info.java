/** Tests of what users receive: the checkout's launcher, the product's archives and the update sites. */
package org.retroflux.delivery;
