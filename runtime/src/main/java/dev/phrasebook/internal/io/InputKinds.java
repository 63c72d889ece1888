package dev.phrasebook.internal.io;

import dev.phrasebook.Dialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides which files of a folder or an archive to read, by their names and first bytes. A file that the user names
 * directly is always read.
 */
public final class InputKinds {
    /** A file with one of these extensions is read whatever its content. */
    private static final Set<String> ENDINGS =
            Set.of("xml", "mml", "mathml", "cellml", "sbml", "om", "omb", "ocd", "html", "htm", "xhtml");

    private static final Set<String> ARCHIVE_ENDINGS = Set.of("zip", "omex", "tar", "tgz", "tbz", "tbz2");
    private static final Set<String> POPCORN_ENDINGS = Set.of("", "pop", "popcorn", "txt");
    private static final Set<String> INFIX_ENDINGS = Set.of("", "infix", "txt");

    /** Matches the start of XML, HTML or binary OpenMath, after any byte-order mark and white space. */
    private static final Pattern MARKUP_OR_BINARY =
            Pattern.compile("[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<|\\x18|X[\\x01-\\x08])");

    /**
     * Matches JSON that has a key typical of OpenMath, since most JSON files are something else. The first "kind" may
     * come only after deep nesting, so other keys count too.
     */
    private static final Pattern OPENMATH_JSON = Pattern.compile(
            "(?s)[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*+[{\\[].*?(\"kind\"\\s*:\\s*\"OM|\"(applicant|binder|openmath)\"\\s*:)");

    private InputKinds() {}

    /** Whether a path in an archive has a hidden file or folder in it, or the folder {@code __MACOSX}. */
    public static boolean isHidden(String path) {
        return Stream.of(path.split("/"))
                .anyMatch(name ->
                        (name.startsWith(".") && !name.equals(".") && !name.equals("..")) || name.equals("__MACOSX"));
    }

    /** Whether the file's extension alone is reason to read it. */
    public static boolean isNamedAsInput(String name, Dialect dialect) {
        String ending = endingOf(name);
        Set<String> wanted = !isTyped(dialect) ? ENDINGS : dialect == Dialect.POPCORN ? POPCORN_ENDINGS : INFIX_ENDINGS;
        return ARCHIVE_ENDINGS.contains(ending) || wanted.contains(ending);
    }

    /** Whether the dialect is Popcorn or infix, which cannot be recognised by their first bytes. */
    public static boolean isTyped(Dialect dialect) {
        return switch (dialect) {
            case AUTO, MATHML2 -> false;
            case POPCORN, INFIX, SBML_INFIX -> true;
        };
    }

    /** Whether a file looks like input by its first bytes. This decides for files with other extensions. */
    public static boolean startsAsInput(String name, PeekedBytes bytes, Dialect dialect) throws IOException {
        // Without the zero bytes, UTF-16 reads as ASCII.
        String start = new String(bytes.start(PeekedBytes.FIRST_PEEK), StandardCharsets.ISO_8859_1).replace("\0", "");
        return !isTyped(dialect)
                && !endingOf(name).equals("md")
                && (MARKUP_OR_BINARY.matcher(start).lookingAt()
                        || OPENMATH_JSON.matcher(start).lookingAt());
    }

    /** Returns the extension in lower case, ignoring that of compression: "A.XML.gz" gives "xml". */
    private static String endingOf(String name) {
        String unpacked = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
        return unpacked.indexOf('.') < 0 ? "" : unpacked.substring(unpacked.lastIndexOf('.') + 1);
    }
}
