package org.retroflux.io.results;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.io.mesh.FieldFiles;

/**
 * The files of a field in a result folder: those for ParaView, and one that Retroflux reads the field back from, with the
 * names of its faces. That one is a row of arrays, each after its length, in big-endian binary. The body under positions or
 * an outline is stored likewise.
 */
final class FieldStore {
    static final String OWN = ".bin";
    static final String PARAVIEW = ".pvd";

    private FieldStore() {}

    /** The fields among the datasets, by the name of their files without the ending. */
    static Map<String, Field> byName(List<Dataset> datasets) {
        FileNames names = new FileNames();
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Dataset dataset : datasets) {
            if (dataset instanceof Field field) {
                fields.put(names.claim(field.subject(), "-" + FileNames.harmless(field.id())), field);
            }
        }
        return fields;
    }

    /** The body that a dataset is drawn over, unless it is a field. */
    static Optional<BodyMesh> body(Dataset dataset) {
        return switch (dataset) {
            case Positions found -> found.body();
            case Outline outline -> outline.body();
            default -> Optional.empty();
        };
    }

    static String bodyName(String csvName) {
        return csvName.replaceFirst("\\.csv$", "-body" + OWN);
    }

    static void addFiles(List<Dataset> datasets, Map<String, Content> files) {
        ResultFolder.fileNames(datasets)
                .forEach((name, dataset) -> body(dataset)
                        .ifPresent(body ->
                                files.put(bodyName(name), output -> write(body, new DataOutputStream(output)))));
        byName(datasets).forEach((name, field) -> {
            files.put(name + OWN, output -> write(field, new DataOutputStream(output)));
            files.put(name + PARAVIEW, output -> FieldFiles.writeIndex(field, name, output));
            FieldFiles frames = new FieldFiles(field);
            IntStream.range(0, FieldFiles.frames(field))
                    .forEach(k -> files.put(FieldFiles.frameName(name, k), output -> frames.writeFrame(k, output)));
        });
    }

    private static void write(Field field, DataOutputStream output) throws IOException {
        write(field.mesh(), output);
        write(field.times(), output);
        write(field.values().estimate(), output);
        if (field.values().hasLimits()) {
            write(field.values().lower(), output);
            write(field.values().upper(), output);
        }
    }

    private static void write(BodyMesh mesh, DataOutputStream output) throws IOException {
        output.writeInt(mesh.nodes().dimension());
        write(mesh.nodes().coordinates(), output);
        output.writeInt(mesh.axisymmetric() ? 1 : 0);
        for (List<BodyMesh.Part> parts : List.of(mesh.regions(), mesh.faces())) {
            output.writeInt(parts.size());
            for (BodyMesh.Part part : parts) {
                write(part.name().codePoints().toArray(), output);
                output.writeInt(part.cell().ordinal());
                write(part.corners(), output);
            }
        }
    }

    private static void write(double[] values, OutputStream output) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length)
                .putInt(values.length);
        bytes.asDoubleBuffer().put(values);
        output.write(bytes.array());
    }

    private static void write(int[] values, OutputStream output) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * (1 + values.length)).putInt(values.length);
        bytes.asIntBuffer().put(values);
        output.write(bytes.array());
    }

    /** Reads Retroflux's own file. One that ends too soon gives a {@link java.nio.BufferUnderflowException}. */
    static Field read(Path file, String subject, Measure measure) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        BodyMesh mesh = mesh(bytes);
        double[] times = doubles(bytes);
        double[] values = doubles(bytes);
        return new Field(
                subject,
                measure,
                mesh,
                times,
                bytes.hasRemaining() ? new Band(values, doubles(bytes), doubles(bytes)) : Band.none(values));
    }

    static BodyMesh readBody(Path file) throws IOException {
        return mesh(ByteBuffer.wrap(Files.readAllBytes(file)));
    }

    private static BodyMesh mesh(ByteBuffer bytes) {
        return new BodyMesh(
                new Points(bytes.getInt(), doubles(bytes)), bytes.getInt() != 0, parts(bytes), parts(bytes));
    }

    private static List<BodyMesh.Part> parts(ByteBuffer bytes) {
        return Stream.generate(() -> {
                    int[] name = integers(bytes);
                    return new BodyMesh.Part(
                            new String(name, 0, name.length), BodyMesh.Cell.values()[bytes.getInt()], integers(bytes));
                })
                .limit(bytes.getInt())
                .toList();
    }

    private static double[] doubles(ByteBuffer bytes) {
        return DoubleStream.generate(bytes::getDouble).limit(bytes.getInt()).toArray();
    }

    private static int[] integers(ByteBuffer bytes) {
        return IntStream.generate(bytes::getInt).limit(bytes.getInt()).toArray();
    }
}
