package dev.phrasebook.internal.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Finds the character encoding of an HTML page as a browser does. The page declares a label such as "latin1" in a
 * {@code <meta>} element, and the WHATWG's Encoding Standard says which encoding each label means.
 */
public final class PageCharsets {
    /** Finds the label in a {@code content} attribute such as "text/html; charset=utf-8", as group 1. */
    public static final Pattern IN_CONTENT = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\\s;\"']+)");

    /**
     * One encoding on each line: Java's name for it, a space, and a regular expression for its labels. In the
     * expressions, ISO before a number is short for the spellings of "iso-8859-".
     *
     * <p>Browsers often use a superset of what the label names: {@code us-ascii} means Windows-1252, and {@code gb2312}
     * means GB 18030.
     */
    private static final String LABELS = """
            UTF-8 utf-?8|unicode(-1-1-utf-8|11utf8|20utf8|feff|fffe)?|x-unicode20utf8|utf-16(be|le)?|csunicode|(iso-10646-)?ucs-2
            windows-1252 (x-)?cp1252|windows-1252|(us-)?ascii|ansi_x3.4-1968|cp819|ibm819|ISO1(:1987)?|iso-ir-100|l1|(csiso)?latin1|x-user-defined
            windows-1254 (x-)?cp1254|windows-1254|ISO9(:1989)?|iso-ir-148|l5|(csiso)?latin5
            windows-1250 (x-)?cp1250|windows-1250
            windows-1251 (x-)?cp1251|windows-1251
            windows-1253 (x-)?cp1253|windows-1253
            windows-1255 (x-)?cp1255|windows-1255
            windows-1256 (x-)?cp1256|windows-1256
            windows-1257 (x-)?cp1257|windows-1257
            windows-1258 (x-)?cp1258|windows-1258
            x-windows-874 (dos|windows)-874|ISO11|tis-620
            ISO-8859-2 ISO2(:1987)?|iso-ir-101|l2|(csiso)?latin2
            ISO-8859-3 ISO3(:1988)?|iso-ir-109|l3|(csiso)?latin3
            ISO-8859-4 ISO4(:1988)?|iso-ir-110|l4|(csiso)?latin4
            ISO-8859-5 ISO5(:1988)?|iso-ir-144|(csisolatin)?cyrillic
            ISO-8859-6 ISO6(:1987|-[ei])?|iso-ir-127|(csisolatin)?arabic|asmo-708|csiso88596[ei]|ecma-114
            ISO-8859-7 ISO7(:1987)?|iso-ir-126|(csisolatin|sun_eu_)?greek|greek8|ecma-118|elot_928
            ISO-8859-8 ISO8(:1988|-[ei])?|iso-ir-138|(csisolatin)?hebrew|csiso88598[ei]|visual|logical
            ISO-8859-10 ISO10|iso-ir-157|l6|(csiso)?latin6
            ISO-8859-13 ISO13
            ISO-8859-14 ISO14
            ISO-8859-15 ISO15|l9|csisolatin9
            ISO-8859-16 ISO16
            IBM866 (cp|ibm|csibm)?866
            KOI8-R koi|koi8([-_]r)?|cskoi8r
            KOI8-U koi8-r?u
            x-MacRoman mac|(cs)?macintosh|x-mac-roman
            x-MacUkraine x-mac-(cyrillic|ukrainian)
            GB18030 gb18030|(x-)?gbk|(cs)?gb2312|gb_2312(-80)?|chinese|csiso58gb231280|iso-ir-58
            x-MS950-HKSCS (cs|cn-|x-x-)?big5|big5-hkscs
            x-eucJP-Open (x-)?euc-jp|cseucpkdfmtjapanese
            x-windows-iso2022jp iso-2022-jp|csiso2022jp
            windows-31j shift[-_]jis|csshiftjis|(x-)?sjis|ms932|ms_kanji|windows-31j
            x-windows-949 euc-kr|cseuckr|csksc56011987|ks_c_5601-198[79]|ksc_?5601|korean|iso-ir-149|windows-949
            """.replaceAll("ISO(?=\\d)", "iso[-_]?8859-?");

    private PageCharsets() {}

    /** Returns Java's name for the encoding that a label means, or null for a label that browsers ignore. */
    static @Nullable String javaName(String label) {
        String plain = label.strip().toLowerCase(Locale.ROOT);
        return LABELS.lines()
                .map(line -> line.split(" ", 2))
                .filter(row -> plain.matches(row[1]))
                .map(row -> row[0])
                .findFirst()
                .orElse(null);
    }

    /**
     * Returns Java's name for the encoding in the first {@code <meta>} that has a known label, or null. It peeks
     * further and further until it finds one or reaches the body.
     */
    static @Nullable String declaredByMeta(PeekedBytes bytes) throws IOException {
        int seen = 0;
        while (true) {
            // Use an HTML parser, since a <meta> inside a comment, a script or an attribute does not count. Each round
            // may block until it has twice the bytes. That is harmless, as a page is read to its end anyway.
            Document start = Jsoup.parse(
                    new String(bytes.start(Math.max(PeekedBytes.FIRST_PEEK, 2 * seen)), StandardCharsets.ISO_8859_1));
            seen = bytes.start().length;
            String name = declaredBy(start);
            if (name != null || start.body().childNodeSize() > 0 || !bytes.peekMore()) {
                return name;
            }
        }
    }

    private static @Nullable String declaredBy(Document page) {
        for (Element meta : page.getElementsByTag("meta")) {
            Matcher content = IN_CONTENT.matcher(meta.attr("content"));
            String name = meta.hasAttr("charset")
                    ? javaName(meta.attr("charset"))
                    : meta.attr("http-equiv").equalsIgnoreCase("content-type") && content.find()
                            ? javaName(content.group(1))
                            : null;
            if (name != null) {
                return name;
            }
        }
        return null;
    }
}
