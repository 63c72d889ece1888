package dev.phrasebook.internal.lexical;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.net.URLDecoder;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Converts between symbols and the URLs that name them in MathML's attribute {@code definitionURL}. */
public final class SymbolUrls {
    /** The base of the dictionaries that Phrasebook itself defines. */
    public static final String OWN_BASE = "urn:phrasebook:cd";

    /** The dictionary name given to a symbol whose URL is not of the form {@code base/cd#name}. */
    public static final String EXTERNAL = "external";

    /** The dictionary of a {@code <csymbol>} that names neither a dictionary nor a URL. */
    public static final String UNSPECIFIED = "unspecified";

    /**
     * The prefix of the fallback URL, which goes on with {@code base:cd:name}. It is used for a symbol whose usual URL
     * would read back as another symbol, as when its base is empty.
     */
    private static final String SPELLED_OUT = OWN_BASE + "/carrier#symbol:";

    private SymbolUrls() {}

    /** Returns a URL that {@link #inDictionary} reads back as this symbol, normally {@code base/cd#name}. */
    public static String of(Symbol<?> symbol) {
        String usual = symbol.base() + "/" + escape(symbol.dictionary()) + "#" + escape(symbol.name());
        return symbol.equals(inDictionary(WhiteSpace.collapse(usual)))
                ? usual
                : SPELLED_OUT + escape(symbol.base()) + ":" + escape(symbol.dictionary()) + ":" + escape(symbol.name());
    }

    /**
     * Returns the symbol for a URL of the form {@code base/cd#name} or the fallback form, or null for any other URL.
     */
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

    /**
     * Updates a dictionary's URL from the time of MathML 2. Removes a file extension such as {@code .ocd}, and replaces
     * old addresses such as {@code http://openmath.org/CDs/mathml/} by the standard base.
     */
    public static String modernized(String url) {
        return url.replaceFirst("\\.(ocd|x?html)#", "#")
                .replaceFirst(
                        "^https?://(www\\.)?openmath\\.org/(cd|CDs?)/(mathml/)?(?=[^/]+#)", Symbol.STANDARD_BASE + "/");
    }

    /**
     * Returns the symbol for a URL that names no dictionary. Its base is the whole URL, its dictionary is
     * {@link #EXTERNAL}, and its name is the URL's last segment.
     */
    public static Symbol<Sort.Unknown> external(String url) {
        int end = url.length();
        while (end > 1 && "/#".indexOf(url.charAt(end - 1)) >= 0) {
            end--;
        }
        int start = Math.max(url.lastIndexOf('/', end - 2), url.lastIndexOf('#', end - 2)) + 1;
        return Exprs.symbol(url, EXTERNAL, url.substring(start, end));
    }

    /** Whether the symbol can be written as its base alone, because reading that URL gives the same symbol again. */
    public static boolean isExternal(Symbol<?> symbol) {
        String url = symbol.base();
        return symbol.dictionary().equals(EXTERNAL)
                && isToken(url)
                && inDictionary(url) == null
                && external(url).equals(symbol)
                && isToken(symbol.name());
    }

    /** Returns the symbol for a {@code <csymbol>} that gives only a name. */
    public static Symbol<?> unspecified(String name) {
        return Exprs.symbol(OWN_BASE, UNSPECIFIED, name);
    }

    public static boolean isUnspecified(Symbol<?> symbol) {
        return symbol.dictionary().equals(UNSPECIFIED) && symbol.base().equals(OWN_BASE) && isToken(symbol.name());
    }

    /** Whether the text is not empty, and stays the same when MathML collapses its white space. */
    public static boolean isToken(String text) {
        return !text.isEmpty() && WhiteSpace.collapse(text).equals(text);
    }

    /** Percent-encodes white space and the characters that separate the parts of these URLs. */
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

    /** Decodes percent escapes. Text with a malformed escape is returned unchanged. */
    public static String unescape(String text) {
        try {
            return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return text;
        }
    }
}
