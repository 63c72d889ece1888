package dev.phrasebook.internal.document;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.read.MathmlNames;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Extent;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.TreeBuilder;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * A web page that is not well-formed XML, parsed by jsoup and held in memory. It finds the page's islands, and copies
 * them into our own element tree for the readers.
 */
final class HtmlDocument {
    /**
     * How often the depth limit is checked while parsing. Measuring a depth takes a walk to the root, and a sample is
     * enough to stop a page that nests without end. Each formula is checked exactly later.
     */
    private static final int ELEMENTS_PER_DEPTH_CHECK = 1024;

    private static final Pattern CDATA_OR_MARKUP = Pattern.compile("(?s)<!\\[CDATA\\[(.*?)]]>|<!--.*?-->|<[A-Za-z/!]");

    private final String source;
    private final Document document;
    private final int linesBefore;
    private final Limits limits;

    HtmlDocument(Reader text, int linesBefore, Limits limits) throws IOException {
        StringWriter whole = new StringWriter();
        text.transferTo(whole);
        this.source = whole.toString();
        this.document = parse(source, limits);
        this.linesBefore = linesBefore;
        this.limits = limits;
    }

    String source() {
        return source;
    }

    Document document() {
        return document;
    }

    private static Document parse(String text, Limits limits) {
        // Browsers accept a self-closing tag such as <plus/> only under an unprefixed <math>. We accept it anywhere.
        TagSet tags = TagSet.Html().onNewTag(tag -> {
            if (!tag.isKnownTag()) {
                tag.set(Tag.SelfClose);
            }
            // HTML has CDATA only under an unprefixed <math>. Elsewhere, keep a string's raw text for decodeRawString.
            if (tag.namespace().equals(Parser.NamespaceHtml) && isString(tag)) {
                tag.set(Tag.Data);
            }
        });
        Parser parser = Parser.htmlParser()
                .tagSet(tags)
                .settings(ParseSettings.preserveCase)
                .setTrackPosition(true)
                .setMaxDepth((int) Math.min(Integer.MAX_VALUE, 2L * limits.markupDepth()));
        try (StreamParser stream = new StreamParser(parser).parse(text, "")) {
            long count = 0;
            for (Iterator<org.jsoup.nodes.Element> closed = stream.iterator(); closed.hasNext(); ) {
                org.jsoup.nodes.Element element = closed.next();
                if (++count % ELEMENTS_PER_DEPTH_CHECK == 0 && element.parents().size() > limits.markupDepth()) {
                    Range.Position start = element.sourceRange().start();
                    throw limits.exceeded(Limit.DEPTH).at(start.lineNumber(), start.columnNumber());
                }
            }
            return stream.document();
        }
    }

    FormulaSource formulas(MarkupReaders readers) {
        Iterator<org.jsoup.nodes.Element> islands = islands().iterator();
        return new SourceSequence() {
            @Override
            @Nullable
            FormulaSource nextSource() {
                if (!islands.hasNext()) {
                    return null;
                }
                OpenElements open = new OpenElements(readers.keepsEnclosing());
                Element island = copy(islands.next(), ancestor -> open.enter(() -> ancestor));
                return open.attachTo(SourceSequence.inTree(island, false, readers));
            }
        };
    }

    /** The outermost {@code <math>} and {@code <OMOBJ>} elements. */
    List<org.jsoup.nodes.Element> islands() {
        List<org.jsoup.nodes.Element> islands = new ArrayList<>();
        document.filter((node, depth) -> {
            String name = standardCase(Namespaces.local(node.nodeName()));
            if (node instanceof org.jsoup.nodes.Element element && (name.equals("math") || name.equals("OMOBJ"))) {
                islands.add(element);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        return islands;
    }

    /** Where each of the {@link #islands} stands in the source. */
    List<Extent> extents() {
        return islands().stream()
                .map(island -> {
                    Range.Position start = island.sourceRange().start();
                    return new Extent(
                            start.lineNumber() + linesBefore,
                            start.columnNumber(),
                            start.pos(),
                            island.endSourceRange().endPos(),
                            prefix -> declaredAround(island, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix));
                })
                .toList();
    }

    /** Returns an attribute's value on the nearest ancestor that has it, or null. */
    private static @Nullable String declaredAround(org.jsoup.nodes.Element island, String attribute) {
        return island.parents().stream()
                .filter(above -> above.hasAttr(attribute))
                .findFirst()
                .map(nearest -> nearest.attr(attribute))
                .orElse(null);
    }

    /** Returns the {@code cdbase} that an island inherits from its ancestors. */
    static InheritedBase baseAt(org.jsoup.nodes.Element island) {
        InheritedBase base = new InheritedBase();
        base.enter(declaredAround(island, InheritedBase.ATTRIBUTE));
        return base;
    }

    /** Copies an island into our own tree, with its namespaces resolved and its inherited {@code cdbase}. */
    Element copy(org.jsoup.nodes.Element island) {
        return copy(island, ancestor -> {});
    }

    /** Copies an island, and passes the start tags of its ancestors to {@code around}, outermost first. */
    private Element copy(org.jsoup.nodes.Element island, Consumer<Element> around) {
        Namespaces namespaces = new Namespaces();
        List<org.jsoup.nodes.Element> ancestors = island.parents();
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            around.accept(enter(ancestors.get(i), namespaces));
        }
        TreeBuilder builder = new TreeBuilder(limits);
        AtomicReference<Element> last = new AtomicReference<>();
        island.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof org.jsoup.nodes.Element element) {
                    Range.Position start = element.sourceRange().start();
                    Element entered = enter(element, namespaces)
                            .at(Math.max(1, start.lineNumber()) + linesBefore, Math.max(1, start.columnNumber()));
                    requireEndTag(element, entered);
                    builder.start(entered);
                } else {
                    builder.text(textOf(node).replace("\r\n", "\n"));
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof org.jsoup.nodes.Element) {
                    namespaces.leave();
                    last.set(builder.end());
                }
            }
        });
        return baseAt(island).applyTo(requireNonNull(last.get()));
    }

    /** Returns the text that a node contributes to a formula, which is "" for a comment. */
    private String textOf(Node node) {
        if (node instanceof TextNode text) {
            return text.getWholeText();
        }
        if (node instanceof DataNode data) {
            return isString(requireNonNull(data.parent()).tag()) ? decodeRawString(data) : data.getWholeData();
        }
        // HTML takes a CDATA section for a comment, which ends at its first >.
        if (!(node instanceof Comment comment)
                || !source.startsWith("<![CDATA[", node.sourceRange().startPos())) {
            return "";
        }
        if (!comment.getData().endsWith("]]")) {
            throw faultAt(
                    node, "HTML ends this CDATA section at its first >; write the text with &lt; and &gt; instead");
        }
        return comment.getData().substring("[CDATA[".length(), comment.getData().length() - "]]".length());
    }

    private static boolean isString(Tag tag) {
        return Set.of("OMSTR", "cs").contains(standardCase(Namespaces.local(tag.name())));
    }

    /**
     * Decodes the raw content of {@code <cs>} or {@code <OMSTR>}: expands references, unwraps CDATA sections and drops
     * comments. A tag in it is an error.
     */
    private String decodeRawString(DataNode data) {
        String typed = data.getWholeData();
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher markup = CDATA_OR_MARKUP.matcher(typed); markup.find(); done = markup.end()) {
            if (!markup.group().endsWith(">")) {
                throw faultAt(data, "a string holds text only, not markup; write < as &lt;");
            }
            text.append(Parser.unescapeEntities(typed.substring(done, markup.start()), false))
                    .append(TreeBuilder.orEmpty(markup.group(1)));
        }
        return text.append(Parser.unescapeEntities(typed.substring(done), false))
                .toString();
    }

    private Fault faultAt(Node node, String reason) {
        Range.Position start = node.sourceRange().start();
        return new Fault(reason).at(Math.max(1, start.lineNumber()) + linesBefore, Math.max(1, start.columnNumber()));
    }

    /**
     * Rejects an element of MathML or OpenMath that has no end tag. The HTML parser would close it and move what
     * follows, which would silently change the formula.
     */
    private static void requireEndTag(org.jsoup.nodes.Element parsed, Element element) {
        boolean mathematical = MathmlNames.isElement(element.name()) || OpenMathElements.includes(element.name());
        Range end = parsed.endSourceRange();
        org.jsoup.nodes.Element parent = parsed.parent();
        boolean endedByParent = parent != null && end.equals(parent.endSourceRange());
        if (mathematical && (!end.isTracked() || end.isImplicit() || endedByParent)) {
            throw element.fault("<" + element.name()
                    + "> has no end tag, or HTML within it has ended it; close it, and keep HTML out of the formula");
        }
    }

    private static Element enter(org.jsoup.nodes.Element element, Namespaces namespaces) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes()
                .forEach(attribute -> attributes.put(standardCase(attribute.getKey()), attribute.getValue()));
        Element entered = namespaces.enter(element.tagName(), attributes);
        return entered.rename(entered.namespace(), standardCase(entered.name()));
    }

    /**
     * Returns a name in the case of MathML or OpenMath, since HTML ignores case: "omv" gives "OMV", "CI" gives "ci".
     */
    private static String standardCase(String name) {
        if (name.equalsIgnoreCase("definitionURL")) {
            return "definitionURL";
        }
        String upper = name.toUpperCase(Locale.ROOT);
        return OpenMathElements.includes(upper) ? upper : name.indexOf(':') < 0 ? name.toLowerCase(Locale.ROOT) : name;
    }
}
