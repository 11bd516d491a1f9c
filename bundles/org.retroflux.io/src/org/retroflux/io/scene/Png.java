package org.retroflux.io.scene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes pictures as PNG, without the desktop classes that a small Java runtime lacks. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte LESS_THE_PIXEL_BEFORE = 1;

    private Png() {}

    /** The file for rows of 0xRRGGBB. */
    static byte[] of(int[] pixels, int width, int height) {
        ByteBuffer rows = ByteBuffer.allocate(height * (1 + 3 * width));
        for (int i = 0; i < pixels.length; i++) {
            if (i % width == 0) {
                rows.put(LESS_THE_PIXEL_BEFORE);
            }
            int before = i % width == 0 ? 0 : pixels[i - 1];
            for (int shift = 16; shift >= 0; shift -= 8) {
                rows.put((byte) ((pixels[i] >> shift) - (before >> shift)));
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new DeflaterOutputStream(packed)) {
            packer.write(rows.array());
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory failed", e);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        file.writeBytes(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) Byte.SIZE)
                        .put(TRUE_COLOUR)
                        .array()));
        file.writeBytes(chunk("IDAT", packed.toByteArray()));
        file.writeBytes(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
