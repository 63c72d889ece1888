package dev.phrasebook.internal.document;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.read.MathmlNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.TreeBuilder;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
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

/** Finds the formulas of a page that is not well-formed XML. The page is held in memory. */
final class Html {
    /** Finding a depth takes a walk to the root. A sample stops a runaway page; formulas are checked exactly later. */
    private static final int ELEMENTS_PER_DEPTH_CHECK = 1024;

    private Html() {}

    static Document parse(Reader text, Limits limits) {
        // Browsers honour <plus/> only under an unprefixed <math>, but authors mean it everywhere.
        TagSet tags = TagSet.Html().onNewTag(tag -> {
            if (!tag.isKnownTag()) {
                tag.set(Tag.SelfClose);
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

    static FormulaSource formulas(Document page, int linesBefore, MarkupReaders readers) {
        Iterator<org.jsoup.nodes.Element> islands = islands(page).iterator();
        return new SourceSequence() {
            @Override
            @Nullable
            FormulaSource nextSource() {
                return islands.hasNext()
                        ? SourceSequence.inTree(copy(islands.next(), linesBefore, readers.limits()), false, readers)
                        : null;
            }
        };
    }

    /** The outermost {@code <math>} and {@code <OMOBJ>} elements. */
    static List<org.jsoup.nodes.Element> islands(Document page) {
        List<org.jsoup.nodes.Element> islands = new ArrayList<>();
        page.filter((node, depth) -> {
            String name = conventional(Namespaces.local(node.nodeName()));
            if (node instanceof org.jsoup.nodes.Element element && (name.equals("math") || name.equals("OMOBJ"))) {
                islands.add(element);
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            return NodeFilter.FilterResult.CONTINUE;
        });
        return islands;
    }

    static Element copy(org.jsoup.nodes.Element island, int linesBefore, Limits limits) {
        Namespaces namespaces = new Namespaces();
        List<org.jsoup.nodes.Element> ancestors = island.parents();
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            enter(ancestors.get(i), namespaces);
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
                } else if (node instanceof TextNode text) {
                    builder.text(text.getWholeText().replace("\r\n", "\n"));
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
        return requireNonNull(last.get());
    }

    /** An HTML parser closes what is left open, and moves what follows; in a formula that changes the meaning. */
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
                .forEach(attribute -> attributes.put(conventional(attribute.getKey()), attribute.getValue()));
        Element entered = namespaces.enter(element.tagName(), attributes);
        return entered.rename(entered.namespace(), conventional(entered.name()));
    }

    /** HTML ignores case, so a name gets the case that MathML or OpenMath gives it. */
    private static String conventional(String name) {
        if (name.equalsIgnoreCase("definitionURL")) {
            return "definitionURL";
        }
        String upper = name.toUpperCase(Locale.ROOT);
        return OpenMathElements.includes(upper) ? upper : name.indexOf(':') < 0 ? name.toLowerCase(Locale.ROOT) : name;
    }
}
