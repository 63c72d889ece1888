package dev.phrasebook.internal.io;

import dev.phrasebook.Dialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which files of a folder or an archive are worth reading. A file that is named outright is always read. */
public final class InputKinds {
    /** A file with one of these endings is read whatever it starts with. */
    private static final Set<String> ENDINGS =
            Set.of("xml", "mml", "mathml", "cellml", "sbml", "om", "omb", "ocd", "html", "htm", "xhtml");

    private static final Set<String> ARCHIVE_ENDINGS = Set.of("zip", "omex", "tar", "tgz", "tbz", "tbz2");
    private static final Set<String> POPCORN_ENDINGS = Set.of("", "pop", "popcorn", "txt");
    private static final Set<String> INFIX_ENDINGS = Set.of("", "infix", "txt");

    /** Markup or a binary start tag, after any byte-order mark and blanks. */
    private static final Pattern MARKUP_OR_BINARY =
            Pattern.compile("[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<|\\x18|X[\\x01-\\x08])");

    /** Most JSON is something else. In OpenMath's, the first kind may come only after deep nesting. */
    private static final Pattern OPENMATH_JSON = Pattern.compile(
            "(?s)[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*+[{\\[].*?(\"kind\"\\s*:\\s*\"OM|\"(applicant|binder|openmath)\"\\s*:)");

    private InputKinds() {}

    /** Whether a path in an archive is that of a hidden file, or leads through a hidden folder or the one that macOS adds. */
    public static boolean isHidden(String path) {
        return Stream.of(path.split("/"))
                .anyMatch(name ->
                        (name.startsWith(".") && !name.equals(".") && !name.equals("..")) || name.equals("__MACOSX"));
    }

    /** Whether a file's name settles that it is read. */
    public static boolean isNamedAsInput(String name, Dialect dialect) {
        String ending = endingOf(name);
        Set<String> wanted = !isTyped(dialect) ? ENDINGS : dialect == Dialect.POPCORN ? POPCORN_ENDINGS : INFIX_ENDINGS;
        return ARCHIVE_ENDINGS.contains(ending) || wanted.contains(ending);
    }

    /** Whether the input is typed text, which cannot be told by its start. */
    public static boolean isTyped(Dialect dialect) {
        return switch (dialect) {
            case AUTO, MATHML2 -> false;
            case POPCORN, INFIX, SBML_INFIX -> true;
        };
    }

    /** Whether a file of any other name is read. */
    public static boolean startsAsInput(String name, PeekedBytes bytes, Dialect dialect) throws IOException {
        // Without the zero bytes, UTF-16 reads as ASCII.
        String start = new String(bytes.start(PeekedBytes.FIRST_LOOK), StandardCharsets.ISO_8859_1).replace("\0", "");
        return !isTyped(dialect)
                && !endingOf(name).equals("md")
                && (MARKUP_OR_BINARY.matcher(start).lookingAt()
                        || OPENMATH_JSON.matcher(start).lookingAt());
    }

    private static String endingOf(String name) {
        String unpacked = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
        return unpacked.indexOf('.') < 0 ? "" : unpacked.substring(unpacked.lastIndexOf('.') + 1);
    }
}
