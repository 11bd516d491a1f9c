package org.retroflux.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Map;
import java.util.UUID;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Case;

/**
 * A case as an EMF resource. Elements are named after their class, references go by name, and defaults are left out.
 * Comments and the spelling of unchanged values survive a save. Loading throws a {@link CaseFormatException} for a file
 * that is no case, and never follows an entity or any other reference out of the file.
 */
public final class CaseResource extends ResourceImpl {
    public CaseResource(URI uri) {
        super(uri);
    }

    /** An empty resource for a file on disk. */
    public CaseResource(Path file) {
        this(URI.createFileURI(file.toAbsolutePath().toString()));
    }

    /** The case; the resource must be loaded or filled. */
    public Case root() {
        return (Case) getContents().getFirst();
    }

    /** The line of an element in the text it was loaded from, counted from 1; 0 if it was made since. */
    public static int line(EObject element) {
        return Spelling.of(element).line;
    }

    /** Whether an attribute still has the text that it was loaded with. */
    public static boolean isAsLoaded(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        return value != null
                && Values.text(value).equals(Spelling.of(element).attributes.get(feature));
    }

    /** A deep copy that keeps the lines, comments and spelling of the original. */
    public static Case copy(Case root) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Case copy = (Case) copier.copy(root);
        copier.copyReferences();
        copier.forEach(
                (original, twin) -> twin.eAdapters().add(Spelling.of(original).copy()));
        return copy;
    }

    /**
     * Reads a case that has no file of its own.
     *
     * @throws CaseFormatException if the bytes are no case
     */
    public static Case read(InputStream input) throws IOException {
        return CaseReader.read(input);
    }

    /** The text that saving a case writes. */
    public static String text(Case root) {
        return CaseWriter.write(root);
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        getContents().add(CaseReader.read(input));
    }

    @Override
    protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        output.write(text(root()).getBytes(StandardCharsets.UTF_8));
    }

    /** Replaces a file on disk in one step, so that a failure leaves the earlier case whole. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        if (getURI().isFile()) {
            replace(Path.of(getURI().toFileString()), text(root()).getBytes(StandardCharsets.UTF_8));
            setModified(false);
        } else {
            super.save(options);
        }
    }

    /** Writes a file whole or not at all, keeping the permissions of, and any link to, the one it replaces. */
    public static void replace(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) { // a rename would replace it all the same
            throw new AccessDeniedException(file.toString());
        }
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
