package org.retroflux.fem.meshing;

/** A body that cannot be meshed as it is stated. The message is the cause. */
public final class MeshingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    public MeshingException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    static MeshingException tooFine(int limit) {
        return new MeshingException(
                "the mesh would have more than the limit of " + limit + " elements",
                "State a larger elementSize, or mesh the body with Gmsh.");
    }

    /** What to do, as a sentence. */
    public String remedy() {
        return remedy;
    }
}
