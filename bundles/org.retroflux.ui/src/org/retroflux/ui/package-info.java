/** The perspective. Its sub-packages hold what the case editor and the result views share. */
package org.retroflux.ui;
