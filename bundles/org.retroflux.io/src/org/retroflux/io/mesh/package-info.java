/** The mesh of a case, built in or read from a Gmsh file, and fields as files for ParaView. */
package org.retroflux.io.mesh;
