/** Results as plain data. Views and exporters know these kinds, never the method that made them. */
package org.retroflux.core.result;
