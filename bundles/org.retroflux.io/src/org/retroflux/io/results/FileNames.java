package org.retroflux.io.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns users' names into names for the files of one folder: harmless, distinct and valid on every system. */
public final class FileNames {
    /** At 4 bytes each, this leaves room for an ending within the usual limit of 255 bytes. */
    private static final int MAX_CHARACTERS = 50;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private final Set<String> taken = new HashSet<>();

    /**
     * A name that this object has not given before, even where letter case does not count.
     *
     * @param text kept as far as it is letters, digits, spaces, hyphens and inner dots; the rest becomes "_"
     * @param ending appended as it is, such as {@code -flux.csv}
     */
    public String claim(String text, String ending) {
        String stem = harmless(text);
        if (WINDOWS_DEVICE.matcher(stem + ending).matches()) {
            stem = "_" + stem;
        }
        String name = stem + ending;
        for (int n = 2; !taken.add(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)); n++) {
            name = stem + "_" + n + ending;
        }
        return name;
    }

    static String harmless(String text) {
        String stem = Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .limit(MAX_CHARACTERS)
                .mapToObj(Character::toString)
                .map(character -> isAllowed(character) ? character : "_")
                .collect(Collectors.joining());
        return stem.isEmpty() ? "_" : stem.replaceAll("^[-. ]|[. ]$", "_");
    }

    private static boolean isAllowed(String character) {
        return character.matches("[\\p{L}\\p{N}\\p{M}_. -]") && isPlain("a" + character + "a");
    }

    /** Whether the name is one that this system can spell, of a visible file directly within a folder. */
    static boolean isPlain(String name) {
        try {
            return name.matches("[^./\\\\:][^/\\\\:]*") && Path.of(name).getNameCount() == 1;
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
