package org.retroflux.io.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.retroflux.core.InputException;
import org.retroflux.fem.Mesh;

/** Reads the meshes that Gmsh saves: formats 2.2 and 4.1, text and binary, of first and second order. */
public final class GmshReader {
    private static final int MAX_BYTES = 256 << 20;

    private GmshReader() {}

    /**
     * Reads a file.
     *
     * @param unit the length of a unit of its coordinates, in m
     * @param wanted the regions to choose where an element is in several groups
     * @throws InputException if it is damaged, too large, or no sound mesh
     */
    public static Mesh read(Path file, double unit, Set<String> wanted) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(
                        file.toString(),
                        "the file is larger than the limit for a mesh, " + (MAX_BYTES >> 20) + " MB",
                        "Mesh the body more coarsely.");
            }
            return read(file.toString(), Files.readAllBytes(file), unit, wanted);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "the file cannot be read", "Check its permissions and its drive.");
        }
    }

    static Mesh read(String file, byte[] bytes, double unit, Set<String> wanted) {
        MshInput input = new MshInput(file, bytes);
        MshContent content = new MshContent(input);
        MshFormat format = null;
        for (Optional<String> next = input.nextSection(); next.isPresent(); next = input.nextSection()) {
            String section = next.get();
            if (section.equals("MeshFormat")) {
                format = format(input, content);
            } else if (section.equals("PhysicalNames")) {
                content.readNames();
            } else if (format == null || !format.read(section)) {
                input.skipSection();
            }
            input.endSection();
        }
        if (format == null) {
            throw input.notGmsh();
        }
        return new MshBody(file, content, wanted).mesh(unit);
    }

    private static MshFormat format(MshInput input, MshContent content) {
        String version = input.word();
        if (!version.matches("2(\\.[0-2])?|4\\.1")) {
            throw input.error(
                    "Retroflux does not read " + (version.matches("[0-9.]{1,5}") ? "format " + version : "this format"),
                    "Save the mesh in format 4.1 or 2.2.");
        }
        boolean binary = input.textInteger() != 0;
        int sizeWidth = (int) input.textInteger();
        if (binary) {
            input.turnBinary(sizeWidth);
        }
        return version.equals("4.1") ? new Msh4(input, content) : new Msh2(input, content);
    }
}
