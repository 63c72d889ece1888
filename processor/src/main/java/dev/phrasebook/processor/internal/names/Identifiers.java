package dev.phrasebook.processor.internal.names;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Converts any name to a legal Java identifier. The result is ASCII, so that it compiles under every locale. */
final class Identifiers {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");

    /**
     * Names that are no keywords but still cause trouble: restricted identifiers, roots of packages that generated code
     * refers to, methods of {@code Object}, and file names that Windows reserves.
     */
    private static final Pattern RESERVED = Pattern.compile(
            "yield|var|record|java|dev|clone|equals|finalize|getClass|hashCode|notify|notifyAll|toString|wait|(?i:con|prn|aux|nul|com\\d|lpt\\d)");

    private Identifiers() {}

    /** {@code unary_minus} becomes {@code UnaryMinus}. */
    static String type(String name) {
        return legal(words(name).stream().map(Identifiers::capitalized).collect(joining()));
    }

    /** {@code unary_minus} becomes {@code unaryMinus}, and {@code CDName} becomes {@code cdName}. */
    static String member(String name) {
        String joined = words(name).stream().map(Identifiers::capitalized).collect(joining());
        int capitals = 1;
        while (capitals < joined.length()
                && Character.isUpperCase(joined.charAt(capitals))
                && (capitals + 1 == joined.length() || !Character.isLowerCase(joined.charAt(capitals + 1)))) {
            capitals++;
        }
        return legal(joined.substring(0, capitals).toLowerCase(Locale.ROOT) + joined.substring(capitals));
    }

    /** {@code unary_minus} and {@code unaryMinus} become {@code UNARY_MINUS}. */
    static String constant(String name) {
        String split = name.replaceAll("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", "_");
        return legal(String.join("_", words(split)).toUpperCase(Locale.ROOT));
    }

    /** {@code Units-US} becomes {@code units_us}. */
    static String packageSegment(String name) {
        return legal(String.join("_", words(name)).toLowerCase(Locale.ROOT));
    }

    /**
     * Returns the identifier, with {@code _2}, {@code _3} and so on appended if it is taken, and adds the result to
     * {@code taken}. Case is ignored, because some file systems ignore it.
     */
    static String unique(String identifier, Set<String> taken) {
        String candidate = identifier;
        for (int n = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); n++) {
            candidate = identifier + "_" + n;
        }
        return candidate;
    }

    /**
     * Splits a name at punctuation. Accents are dropped, and any other non-ASCII character becomes a word like
     * {@code u03b1}.
     */
    private static List<String> words(String name) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .forEach(c -> {
                    if (c < 0x80) {
                        ascii.append((char) c);
                    } else {
                        ascii.append(String.format(Locale.ROOT, " u%04x ", c));
                    }
                });
        List<String> words =
                WORD.matcher(ascii).results().map(word -> word.group()).toList();
        return words.isEmpty() ? List.of("unnamed") : words;
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** Puts an underscore before a leading digit, or after a keyword or reserved name. */
    private static String legal(String identifier) {
        if (Character.isDigit(identifier.charAt(0))) {
            return "_" + identifier;
        }
        return SourceVersion.isKeyword(identifier)
                        || RESERVED.matcher(identifier).matches()
                ? identifier + "_"
                : identifier;
    }
}
