package org.retroflux.numerics.sampling;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.retroflux.numerics.sampling.Landscape.Place;

/** The chains of a sampler in a file, from which a later run of the same problem goes on as if it had never stopped. */
public final class Checkpoint {
    private static final byte[] HEADING = "Retroflux chains 1\n".getBytes(StandardCharsets.US_ASCII);

    /** The last digits of a fingerprint may differ from one machine to the next. */
    private static final double ALIKE = 1e-6;

    private final Path file;
    private final Sampler sampler;
    private final double[] fingerprint;
    private final int quantities;

    /** For a sampler that has not run yet. */
    public Checkpoint(Path file, Sampler sampler) {
        this.file = file;
        this.sampler = sampler;
        Landscape landscape = sampler.landscape();
        Place mode = landscape.at(new double[landscape.dimension()]).orElseThrow();
        quantities = mode.quantities().get().length;
        Sampler.Settings settings = sampler.settings();
        fingerprint = new double[] {
            settings.move().ordinal(),
            settings.chains(),
            settings.warmUp(),
            landscape.dimension(),
            quantities,
            mode.value(),
            landscape.curvature().logDeterminant()
        };
    }

    /**
     * Takes up the chains of the file, if there is one.
     *
     * @throws IOException with a clause that says why the file is not this run's; it should then be left alone
     */
    public void resume() throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        CRC32 sum = new CRC32();
        try (DataInputStream in =
                new DataInputStream(new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
            if (!Arrays.equals(HEADING, in.readNBytes(HEADING.length))) {
                throw new IOException("it is no checkpoint");
            }
            boolean same = in.readLong() == sampler.settings().seed();
            for (double expected : fingerprint) {
                same &= Math.abs(in.readDouble() - expected) <= ALIKE * (1 + Math.abs(expected));
            }
            if (!same) {
                throw new IOException("it belongs to another case, record or choice of options");
            }
            List<Chain> chains = new ArrayList<>();
            for (Chain fresh : sampler.chains()) {
                chains.add(read(in, fresh));
            }
            if (sum.getValue() != in.readLong()) {
                throw new IOException("it is damaged");
            }
            sampler.take(chains);
        } catch (EOFException cutShort) {
            throw new IOException("it is damaged", cutShort);
        }
    }

    private Chain read(DataInputStream in, Chain fresh) throws IOException {
        int steps = in.readInt();
        int accepted = in.readInt();
        int stride = in.readInt();
        double[] tuning = read(in, 2);
        double[] position = read(in, fresh.position().length);
        List<double[]> draws = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            draws.add(read(in, quantities));
        }
        return new Chain(fresh.seed(), steps, position, tuning[0], tuning[1], accepted, stride, draws);
    }

    private static double[] read(DataInputStream in, int count) throws IOException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }

    /** Replaces the file, whole or not at all. */
    public void save() throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".chains", null);
        try {
            CRC32 sum = new CRC32();
            try (DataOutputStream out = new DataOutputStream(
                    new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)), sum))) {
                out.write(HEADING);
                out.writeLong(sampler.settings().seed());
                write(out, fingerprint);
                for (Chain chain : sampler.chains()) {
                    write(out, chain);
                }
                out.writeLong(sum.getValue());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(DataOutputStream out, Chain chain) throws IOException {
        out.writeInt(chain.steps());
        out.writeInt(chain.accepted());
        out.writeInt(chain.stride());
        write(out, chain.logStep(), chain.logStepSum());
        write(out, chain.position());
        out.writeInt(chain.draws().size());
        for (double[] draw : chain.draws()) {
            write(out, draw);
        }
    }

    private static void write(DataOutputStream out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }
}
