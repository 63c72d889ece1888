package dev.phrasebook.internal.document;

import dev.phrasebook.internal.io.PageCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes the encoding that a copied document declares to UTF-8, in which the copy is written. */
final class EncodingDeclarations {
    static final String META = "<meta charset=\"utf-8\"/>";

    private static final Pattern IN_XML =
            Pattern.compile("^(<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"'])(?!(?i:utf-8)[\"'])[^\"']*");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=/<>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s>]++)");
    private static final Pattern CONTENT_TYPE = Pattern.compile("(?i)[\\s/\"']http-equiv\\s*=\\s*[\"']?content-type");
    private static final Pattern LABEL = Pattern.compile("([^\\s\"']+)");

    private EncodingDeclarations() {}

    /** Returns the text with UTF-8 as the encoding of its XML declaration, if it starts with one that names another. */
    static String inProlog(String text) {
        return IN_XML.matcher(text).replaceFirst("$1UTF-8");
    }

    /**
     * Returns a {@code <meta>} start tag with utf-8 in place of any other encoding that it declares, whether by
     * {@code charset} or by {@code http-equiv="content-type"}.
     */
    static String inMeta(String tag) {
        boolean contentType = CONTENT_TYPE.matcher(tag).find();
        return ATTRIBUTE.matcher(tag).replaceAll(attribute -> {
            String name = attribute.group(1).toLowerCase(Locale.ROOT);
            String value = attribute.group(2);
            Matcher label = (name.equals("charset") ? LABEL : PageCharsets.IN_CONTENT).matcher(value);
            boolean declares = (name.equals("charset") || (contentType && name.equals("content"))) && label.find();
            return Matcher.quoteReplacement(
                    declares && !label.group(1).equalsIgnoreCase("utf-8")
                            ? tag.substring(attribute.start(), attribute.start(2) + label.start(1)) + "utf-8"
                                    + value.substring(label.end(1))
                            : attribute.group());
        });
    }
}
