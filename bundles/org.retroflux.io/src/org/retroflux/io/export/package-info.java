/** Results for the next tool: a workbook, and tables of boundary conditions for other solvers. */
package org.retroflux.io.export;
