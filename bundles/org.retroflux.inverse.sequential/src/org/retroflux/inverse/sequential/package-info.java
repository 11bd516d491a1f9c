/** Methods that step through the record once; see {@code docs/function-specification.md}. */
package org.retroflux.inverse.sequential;
