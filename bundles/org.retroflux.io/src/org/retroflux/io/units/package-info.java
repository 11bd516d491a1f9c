/** Units as people write them, for records and for the workbench alike. Indriya knows their sizes and dimensions. */
package org.retroflux.io.units;
