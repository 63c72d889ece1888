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

/** The encoding of a page, as browsers find it: by the labels of the WHATWG's Encoding Standard, and HTML's {@code <meta>}. */
public final class PageCharsets {
    /** Where a {@code content} attribute names an encoding. The label is the first group. */
    public static final Pattern IN_CONTENT = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\\s;\"']+)");

    /**
     * Each line has Java's name for what browsers decode with, and then a pattern of its labels. A label often means
     * more than it says: {@code us-ascii} is Windows-1252, and {@code gb2312} all of GB 18030.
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

    /** Java's name for the encoding of a label, or null for one that browsers ignore. */
    static @Nullable String javaName(String label) {
        String plain = label.strip().toLowerCase(Locale.ROOT);
        return LABELS.lines()
                .map(line -> line.split(" ", 2))
                .filter(row -> plain.matches(row[1]))
                .map(row -> row[0])
                .findFirst()
                .orElse(null);
    }

    /** Java's name for what the first {@code <meta>} with a known label declares, or null. All of the head is searched. */
    static @Nullable String declaredByMeta(PeekedBytes bytes) throws IOException {
        int seen = 0;
        while (true) {
            // Parsed, since one in a comment, a script or an attribute does not count.
            // A page is read to its end in any case, so each look may wait for twice as much.
            Document start = Jsoup.parse(
                    new String(bytes.start(Math.max(PeekedBytes.FIRST_LOOK, 2 * seen)), StandardCharsets.ISO_8859_1));
            seen = bytes.start().length;
            String name = declaredBy(start);
            if (name != null || start.body().childNodeSize() > 0 || !bytes.lookFurther()) {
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
