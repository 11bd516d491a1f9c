package org.retroflux.io.mesh;

/** What differs between the versions of Gmsh's file format. */
interface MshFormat {
    /** Reads a section up to its end mark, or returns false and reads nothing if the mesh does not need it. */
    boolean read(String section);
}
