package org.retroflux.releng.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The latest jar of each bundle or library, named by a checksum of what it was made from. */
final class JarCache {
    /** Writes a jar's entries. */
    interface Recipe {
        void write(ZipOutputStream jar) throws IOException;
    }

    private final Path folder;

    JarCache(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Follows the recipe unless the jar was last made from these very files. */
    Path get(String name, Collection<Path> inputs, Recipe recipe) throws IOException {
        Path jar = folder.resolve(name + "_" + checksum(inputs) + ".jar");
        if (Files.notExists(jar)) {
            Path unfinished = folder.resolve("unfinished");
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(unfinished))) {
                recipe.write(out);
            }
            try (DirectoryStream<Path> superseded = Files.newDirectoryStream(folder, name + "_*.jar")) {
                for (Path old : superseded) {
                    Files.delete(old);
                }
            }
            Files.move(unfinished, jar, StandardCopyOption.ATOMIC_MOVE);
        }
        return jar;
    }

    static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
        jar.putNextEntry(new ZipEntry(name));
        jar.write(content);
    }

    private static String checksum(Collection<Path> files) throws IOException {
        CRC32 sum = new CRC32();
        for (Path file : files) {
            sum.update(file.toString().getBytes(StandardCharsets.UTF_8));
            sum.update(Files.readAllBytes(file));
        }
        return Long.toHexString(sum.getValue());
    }
}
