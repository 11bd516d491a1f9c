/** Before a test: what it will resolve, and where its sensors belong. See docs/design.md. */
package org.retroflux.studies.design;
