package org.retroflux.io.records.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.retroflux.io.records.support.Limits;
import org.retroflux.io.records.support.Wording;

/** A member of a zip file that unpacks to no more than {@code limit} bytes, whatever size it declares. */
record ZipMember(ZipFile zip, ZipEntry entry, long limit) implements Bytes {
    @Override
    public long size() {
        return entry.getSize();
    }

    @Override
    public InputStream open() throws IOException {
        if (size() > limit) {
            throw Limits.tooLarge("Unpacked, " + Wording.quote(entry.getName()), limit);
        }
        return new FilterInputStream(zip.getInputStream(entry)) {
            private long left = size();

            @Override
            public int read() throws IOException {
                int value = super.read();
                spend(value < 0 ? 0 : 1);
                return value;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                spend(Math.max(count, 0));
                return count;
            }

            private void spend(int count) throws ZipException {
                left -= count;
                if (left < 0) {
                    throw new ZipException("a member is larger than it declares");
                }
            }
        };
    }
}
