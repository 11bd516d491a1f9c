package org.retroflux.ui.editor.session;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.retroflux.model.query.Elements;

/** The paths by which a case names its records and meshes. */
public final class CasePaths {
    /** A file, and where a case names it. */
    record Mention(EObject element, EAttribute feature, Path file) {}

    private CasePaths() {}

    /** The files that a case names. */
    static List<Mention> files(CaseSession session) {
        List<Mention> files = new ArrayList<>();
        for (EObject element : Elements.all(session.root())) {
            for (EAttribute feature : element.eClass().getEAllAttributes()) {
                if (isPath(feature)) {
                    resolve(session.path(), (String) element.eGet(feature))
                            .ifPresent(file -> files.add(new Mention(element, feature, file)));
                }
            }
        }
        return files;
    }

    /** Whether a feature holds a path. */
    public static boolean isPath(EStructuralFeature feature) {
        return feature.getName().equals("file");
    }

    /** The file meant; empty if the text is missing or no path. */
    public static Optional<Path> resolve(Path caseFile, String written) {
        try {
            return Optional.ofNullable(written)
                    .map(text ->
                            caseFile.resolveSibling(text.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** How the case should write a file: relative to itself, unless the two share no folder. */
    public static String write(Path caseFile, Path file) {
        Path folder = caseFile.toAbsolutePath().normalize().getParent();
        Path target = file.toAbsolutePath().normalize();
        boolean related = folder.getRoot().equals(target.getRoot())
                && folder.getNameCount() > 0
                && target.getNameCount() > 0
                && folder.getName(0).equals(target.getName(0));
        return (related ? folder.relativize(target) : target).toString().replace(File.separatorChar, '/');
    }

    /**
     * Gives a case another place, and rewrites its paths so that they still lead to its files.
     *
     * @param whereabouts gives the new place of each file
     */
    public static void move(CaseSession session, Path newPlace, UnaryOperator<Path> whereabouts) {
        CompoundCommand change = new CompoundCommand();
        for (Mention named : files(session)) {
            String rewritten = write(newPlace, whereabouts.apply(named.file()));
            if (!rewritten.equals(named.element().eGet(named.feature()))) {
                change.append(SetCommand.create(session.domain(), named.element(), named.feature(), rewritten));
            }
        }
        session.edit("Adjust Paths", change);
        session.movedTo(newPlace);
    }
}
