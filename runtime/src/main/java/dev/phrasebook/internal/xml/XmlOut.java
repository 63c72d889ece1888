package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.AsciiSet;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes XML in UTF-8, on one line or indented. Names are not checked, except in foreign content. Text and attribute
 * values are escaped, and a character that XML cannot hold gives a {@link Fault}.
 */
public final class XmlOut {
    /** Deeper levels are not indented further, or the output would grow with the square of the depth. */
    private static final int DEEPEST_INDENT = 60;

    private static final Set<String> VOID_IN_HTML = Set.of(
            "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr");

    private static final AsciiSet UNESCAPED = new AsciiSet(c -> c >= ' ' && c <= '~' && "<>&\"".indexOf(c) < 0);

    private final ByteSink out;
    private final boolean pretty;
    private final Limits limits;
    private boolean inPage;
    private @Nullable Consumer<String> idsWritten;
    /** Whether the last start tag still lacks its {@code >}, so that it can take attributes or become an empty tag. */
    private boolean tagIsOpen;

    private int depth;

    /** The depth of the outermost open element that has text, or 0. Indentation inside it would change that text. */
    private int inlineFrom;

    public XmlOut(ByteSink out, boolean pretty, Limits limits) {
        this.out = out;
        this.pretty = pretty;
        this.limits = limits;
    }

    /**
     * Sets whether the output goes into a web page. A browser may parse that as HTML, where only MathML and the void
     * elements can be self-closing. Any other element would enclose what follows it, so in a page it gets an end tag.
     */
    public XmlOut setInPage(boolean inPage) {
        this.inPage = inPage;
        return this;
    }

    /** Reports the value of each attribute {@code id} or {@code xml:id}. */
    public XmlOut reportIdsTo(Consumer<String> idsWritten) {
        this.idsWritten = idsWritten;
        return this;
    }

    /** Starts an element whose name is ASCII. */
    public XmlOut start(String name) {
        beginTag();
        out.write('<');
        out.ascii(name);
        return this;
    }

    public XmlOut start(XmlName name) {
        beginTag();
        out.write(name.startTag);
        return this;
    }

    /** Starts an element whose name need not be ASCII. End it with {@link #endAny}. */
    public XmlOut startAny(String name) {
        beginTag();
        out.write('<');
        out.utf8(name);
        return this;
    }

    /** Adds an attribute whose name is ASCII. */
    public XmlOut attribute(String name, String value) {
        out.write(' ');
        out.ascii(name);
        return value(name, value);
    }

    /** Adds an attribute that is not an id: it is not passed to {@link #reportIdsTo}. */
    public XmlOut attribute(XmlName name, String value) {
        out.write(name.attribute);
        escape(value, true);
        out.write('"');
        return this;
    }

    /** Adds an attribute whose name need not be ASCII. */
    public XmlOut attributeAny(String name, String value) {
        out.write(' ');
        out.utf8(name);
        return value(name, value);
    }

    /** Adds attributes, and declares their prefixes. */
    public XmlOut attributes(List<Markup.Attribute> attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            Markup.Attribute attribute = attributes.get(i);
            String prefix = attribute.prefix();
            if (prefix.isEmpty()) {
                attributeAny(attribute.name(), attribute.value());
                continue;
            }
            if (!prefix.equals("xml")
                    && (i == 0
                            || attributes.subList(0, i).stream()
                                    .noneMatch(earlier -> earlier.prefix().equals(prefix)))) {
                attributeAny("xmlns:" + prefix, attribute.namespace());
            }
            attributeAny(prefix + ":" + attribute.name(), attribute.value());
        }
        return this;
    }

    /** Writes text. Nothing within the current element is indented from here on. */
    public XmlOut text(String text) {
        if (inlineFrom == 0) {
            inlineFrom = depth;
        }
        if (!text.isEmpty()) {
            closeTag();
            escape(text, false);
        }
        return this;
    }

    public void end(String name) {
        if (beginEndTag(name)) {
            out.write('<', '/');
            out.ascii(name);
            out.write('>');
        }
    }

    public void end(XmlName name) {
        if (beginEndTag(name.text)) {
            out.write(name.endTag);
        }
    }

    public void endAny(String name) {
        if (beginEndTag()) {
            out.write('<', '/');
            out.utf8(name);
            out.write('>');
        }
    }

    /** Writes foreign content inside an element whose default namespace is given. */
    public void foreign(Foreign foreign, String namespace) {
        text("");
        Deque<Markup.Start> open = new ArrayDeque<>();
        for (Markup step : foreign.content()) {
            if (step instanceof Markup.Start tag) {
                if (!XmlSyntax.isName(tag.name()) || !XmlSyntax.canBeWritten(tag.attributes())) {
                    throw new Fault("XML cannot hold the name or the attributes of the foreign element "
                            + Fault.quote(tag.name()));
                }
                startAny(tag.name());
                if (!tag.namespace()
                        .equals(open.isEmpty() ? namespace : open.getFirst().namespace())) {
                    attribute("xmlns", tag.namespace());
                }
                attributes(tag.attributes());
                open.push(tag);
            } else if (step instanceof Markup.Text part) {
                foreignText(part.text(), open.peek());
            } else {
                if (inPage && !VOID_IN_HTML.contains(open.getFirst().name())) {
                    closeTag();
                }
                endAny(open.pop().name());
            }
        }
    }

    /**
     * Writes text of foreign content. HTML does not decode references in {@code <style>} and {@code <script>}, so in a
     * page their text is written unescaped whenever that is also valid XML.
     */
    private void foreignText(String text, Markup.@Nullable Start parent) {
        boolean code = inPage
                && parent != null
                && (parent.name().equals("style") || parent.name().equals("script"));
        if (code
                && !text.contains("]]>")
                && text.codePoints().allMatch(c -> c != '<' && c != '&' && XmlSyntax.isCharacter(c))) {
            closeTag();
            out.utf8(text);
        } else {
            text(text);
        }
    }

    private void beginTag() {
        closeTag();
        if (depth > 0) {
            indent();
        }
        tagIsOpen = true;
        depth++;
    }

    private boolean beginEndTag(String name) {
        if (inPage && tagIsOpen && OpenMathElements.includes(name)) {
            text("").closeTag();
        }
        return beginEndTag();
    }

    /**
     * Leaves the current element. Returns true if the caller must write an end tag, and false if it was self-closed.
     */
    private boolean beginEndTag() {
        boolean hasContent = !tagIsOpen;
        depth--;
        if (hasContent) {
            indent();
        } else {
            out.write('/', '>');
        }
        tagIsOpen = false;
        if (inlineFrom > depth) {
            inlineFrom = 0;
        }
        return hasContent;
    }

    private void closeTag() {
        if (tagIsOpen) {
            out.write('>');
            tagIsOpen = false;
        }
    }

    private void indent() {
        if (pretty && inlineFrom == 0) {
            out.ascii("\n" + "  ".repeat(Math.min(depth, DEEPEST_INDENT)));
        }
    }

    private XmlOut value(String name, String value) {
        if (idsWritten != null && (name.equals("id") || name.equals("xml:id"))) {
            idsWritten.accept(value);
        }
        out.write('=', '"');
        escape(value, true);
        out.write('"');
        return this;
    }

    private void escape(String text, boolean inAttribute) {
        limits.checkToken(text.length());
        if (!out.asciiWithin(UNESCAPED, text)) {
            out.utf8(escaped(text, inAttribute));
        }
    }

    private static String escaped(String text, boolean inAttribute) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            if (!XmlSyntax.isCharacter(c)) {
                throw new Fault(String.format(
                        Locale.ROOT,
                        "XML cannot hold the character U+%04X in %s; use binary, json or popcorn",
                        c,
                        Fault.quote(text)));
            }
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append(inAttribute ? "&quot;" : "\"");
                case '\n', '\r', '\t', 0x85, 0x2028, 0x2029 ->
                    escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(c);
            }
        });
        return escaped.toString();
    }
}
