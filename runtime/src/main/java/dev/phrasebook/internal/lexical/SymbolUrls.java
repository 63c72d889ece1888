package dev.phrasebook.internal.lexical;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.net.URLDecoder;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Symbols to and from the value of {@code definitionURL}. */
public final class SymbolUrls {
    /** The base of our own dictionaries. */
    public static final String OWN_BASE = "urn:phrasebook:cd";

    /** The dictionary of a symbol that is defined by any other URL. */
    public static final String EXTERNAL = "external";

    /** The dictionary of a {@code <csymbol>} that names neither a dictionary nor a URL. */
    public static final String UNSPECIFIED = "unspecified";

    /** Starts the URL of a symbol whose base could not be told from the rest in the usual form. */
    private static final String SPELLED_OUT = OWN_BASE + "/carrier#symbol:";

    private SymbolUrls() {}

    /** {@code base/cd#name} */
    public static String of(Symbol<?> symbol) {
        String usual = symbol.base() + "/" + escape(symbol.dictionary()) + "#" + escape(symbol.name());
        return symbol.equals(inDictionary(WhiteSpace.collapse(usual)))
                ? usual
                : SPELLED_OUT + escape(symbol.base()) + ":" + escape(symbol.dictionary()) + ":" + escape(symbol.name());
    }

    /** The symbol that a URL of the form {@code base/cd#name} names, or null for any other URL. */
    public static @Nullable Symbol<?> inDictionary(String url) {
        if (url.startsWith(SPELLED_OUT)) {
            String[] parts = url.substring(SPELLED_OUT.length()).split(":", -1);
            return parts.length == 3 ? Exprs.symbol(unescape(parts[0]), unescape(parts[1]), unescape(parts[2])) : null;
        }
        int hash = url.lastIndexOf('#');
        int slash = url.lastIndexOf('/', hash);
        boolean namesHost = slash > 0 && url.startsWith("://", slash - 2);
        if (slash <= 0 || namesHost || slash + 1 == hash || hash + 1 == url.length()) {
            return null;
        }
        return Exprs.symbol(
                url.substring(0, slash), unescape(url.substring(slash + 1, hash)), unescape(url.substring(hash + 1)));
    }

    /** A URL with the spellings of MathML 2's time mended: a file name, a group's folder, the host without www. */
    public static String modernized(String url) {
        return url.replaceFirst("\\.(ocd|x?html)#", "#")
                .replaceFirst(
                        "^https?://(www\\.)?openmath\\.org/(cd|CDs?)/(mathml/)?(?=[^/]+#)", Symbol.STANDARD_BASE + "/");
    }

    /** The symbol that any other URL defines, named by its last segment. */
    public static Symbol<Sort.Unknown> external(String url) {
        int end = url.length();
        while (end > 1 && "/#".indexOf(url.charAt(end - 1)) >= 0) {
            end--;
        }
        int start = Math.max(url.lastIndexOf('/', end - 2), url.lastIndexOf('#', end - 2)) + 1;
        return Exprs.symbol(url, EXTERNAL, url.substring(start, end));
    }

    /** Whether its base alone, as a URL, gives the symbol. */
    public static boolean isExternal(Symbol<?> symbol) {
        String url = symbol.base();
        return symbol.dictionary().equals(EXTERNAL)
                && isToken(url)
                && inDictionary(url) == null
                && external(url).equals(symbol)
                && isToken(symbol.name());
    }

    /** The symbol of a {@code <csymbol>} that gives only a name. */
    public static Symbol<?> unspecified(String name) {
        return Exprs.symbol(OWN_BASE, UNSPECIFIED, name);
    }

    public static boolean isUnspecified(Symbol<?> symbol) {
        return symbol.dictionary().equals(UNSPECIFIED) && symbol.base().equals(OWN_BASE) && isToken(symbol.name());
    }

    /** Whether the text comes through MathML's trimming unchanged, and is not empty. */
    public static boolean isToken(String text) {
        return !text.isEmpty() && WhiteSpace.collapse(text).equals(text);
    }

    /** Percent-encodes white space, and what has a meaning in these URLs. */
    private static String escape(String text) {
        return escape(text, "%/#: \t\r\n");
    }

    /** Percent-encodes the given ASCII characters. */
    public static String escape(String text, String special) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (special.indexOf(c) < 0) {
                escaped.append(c);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            }
        }
        return escaped.toString();
    }

    public static String unescape(String text) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return text;
        }
    }
}
