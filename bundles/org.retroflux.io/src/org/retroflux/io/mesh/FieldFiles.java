package org.retroflux.io.mesh;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.model.quantity.Numbers;

/** Writes a field for ParaView: a VTU file for each time, and a PVD file that lists them. */
public final class FieldFiles {
    private final Field field;

    /** What stands before and after the values in every frame. Packing the mesh takes longer than packing them. */
    private byte[] opening;

    private byte[] closing;

    /** A writer of the frames of one field, for one thread. */
    public FieldFiles(Field field) {
        this.field = field;
    }

    /** The name of the VTU file of the k-th time, for a PVD file with this name before its extension. */
    public static String frameName(String stem, int k) {
        return stem + String.format(Locale.ROOT, "-%04d.vtu", k);
    }

    public static int frames(Field field) {
        return Math.max(field.times().length, 1);
    }

    /** Writes the PVD file, which expects the frames beside it. */
    public static void writeIndex(Field field, String stem, OutputStream output) throws IOException {
        StringBuilder text = new StringBuilder(header("Collection") + "<Collection>\n");
        for (int k = 0; k < frames(field); k++) {
            text.append("<DataSet timestep=\"" + Numbers.format(field.isSteady() ? 0 : field.times()[k]) + "\" file=\""
                    + escape(frameName(stem, k)) + "\"/>\n");
        }
        write(text + "</Collection>\n</VTKFile>\n", output);
    }

    /** Writes the VTU file of the k-th time. Its cells carry the number of their region. */
    public void writeFrame(int k, OutputStream output) throws IOException {
        if (closing == null) {
            packMesh();
        }
        output.write(opening);
        array("Name=\"" + escape(field.measure().id()) + "\"", field.atTime(k), output);
        output.write(closing);
    }

    private void packMesh() throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        BodyMesh mesh = field.mesh();
        List<BodyMesh.Part> parts = mesh.regions();
        List<String> regions =
                parts.stream().map(BodyMesh.Part::name).distinct().toList();
        int[] ends = perCell(parts, part -> part.cell().corners());
        Arrays.parallelPrefix(ends, Integer::sum);
        String name = escape(field.measure().id());
        write(
                header("UnstructuredGrid") + "<UnstructuredGrid>\n<Piece NumberOfPoints=\""
                        + mesh.nodes().size() + "\" NumberOfCells=\"" + ends.length + "\">\n<Points>\n",
                output);
        array("NumberOfComponents=\"3\"", mesh.nodes().coordinates(), output);
        write("</Points>\n<Cells>\n", output);
        array(
                "connectivity",
                parts.stream()
                        .flatMapToInt(part -> Arrays.stream(part.corners()))
                        .toArray(),
                output);
        array("offsets", ends, output);
        array("types", perCell(parts, part -> vtkType(part.cell())), output);
        write("</Cells>\n<PointData Scalars=\"" + name + "\">\n", output);
        opening = output.toByteArray();
        output.reset();
        write("</PointData>\n<CellData>\n", output);
        array("region", perCell(parts, part -> regions.indexOf(part.name())), output);
        write("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n", output);
        closing = output.toByteArray();
    }

    private static int[] perCell(List<BodyMesh.Part> parts, ToIntFunction<BodyMesh.Part> value) {
        return parts.stream()
                .flatMapToInt(part -> IntStream.range(0, part.size()).map(cell -> value.applyAsInt(part)))
                .toArray();
    }

    private static int vtkType(BodyMesh.Cell cell) {
        return switch (cell) {
            case LINE -> 3;
            case TRIANGLE -> 5;
            case QUADRILATERAL -> 9;
            case TETRAHEDRON -> 10;
            case HEXAHEDRON -> 12;
        };
    }

    private static String header(String type) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + type
                + "\" version=\"0.1\" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n";
    }

    private static void array(String attributes, double[] values, OutputStream output) throws IOException {
        ByteBuffer bytes = buffer(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        array("type=\"Float64\" " + attributes, bytes.array(), output);
    }

    private static void array(String name, int[] values, OutputStream output) throws IOException {
        ByteBuffer bytes = buffer(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        array("type=\"Int32\" Name=\"" + name + "\"", bytes.array(), output);
    }

    /** One compressed block, after a header of the number of blocks, their size, the last one's, and the packed size. */
    private static void array(String attributes, byte[] data, OutputStream output) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Deflating zip = new Deflating(packed)) {
            zip.write(data);
        }
        ByteBuffer sizes = buffer(4 * Integer.BYTES)
                .putInt(1)
                .putInt(data.length)
                .putInt(data.length)
                .putInt(packed.size());
        Base64.Encoder base64 = Base64.getEncoder();
        write(
                "<DataArray " + attributes + " format=\"binary\">" + base64.encodeToString(sizes.array())
                        + base64.encodeToString(packed.toByteArray()) + "</DataArray>\n",
                output);
    }

    /** Doubles hardly shrink, so speed counts for more than the last few per cent. */
    private static final class Deflating extends DeflaterOutputStream {
        Deflating(OutputStream output) {
            super(output);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static void write(String text, OutputStream output) throws IOException {
        output.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
