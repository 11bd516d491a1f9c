package org.retroflux.core.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Provenance;
import org.retroflux.model.MeshFile;
import org.retroflux.model.file.CaseResource;

/** Notes what a run was made from. */
final class Sources {
    private Sources() {}

    static Provenance of(Problem problem) {
        List<Provenance.Input> inputs = new ArrayList<>();
        if (Files.isRegularFile(problem.file().path())) {
            inputs.add(input(problem.file().path(), List.of()));
        }
        problem.records().forEach(record -> inputs.add(input(record.file(), record.facts())));
        if (problem.root().getGeometry() instanceof MeshFile mesh) {
            inputs.add(input(problem.file().resolve(mesh), List.of()));
        }
        return new Provenance(
                Retroflux.VERSION, CaseResource.text(problem.stated().root()), List.copyOf(inputs));
    }

    private static Provenance.Input input(Path file, List<Fact> account) {
        try (InputStream content = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(content, digest).transferTo(OutputStream.nullOutputStream());
            return new Provenance.Input(file.toString(), HexFormat.of().formatHex(digest.digest()), account);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "the file could no longer be read", "Leave it in place until the run has begun.");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
