package dev.phrasebook.internal.display;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.notation.Alphabets;
import dev.phrasebook.internal.notation.PresentationSimplifier;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.internal.DeepStack;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies a formula's own Presentation MathML into an HTML page. Only the listed elements and layout attributes are
 * kept, so no link, script or CSS gets through. Elements that MathML Core lacks, such as {@code <mfenced>}, are
 * rewritten with those that it has.
 */
final class PresentationSanitizer {
    private static final Set<String> TOKENS = Set.of("mi", "mn", "mo", "mtext", "ms");

    /** The elements other than tokens that are copied under their own name. An unknown one becomes {@code <mrow>}. */
    private static final Set<String> CORE = Set.of(
            "mspace",
            "mrow",
            "mfrac",
            "msqrt",
            "mroot",
            "mstyle",
            "merror",
            "mpadded",
            "mphantom",
            "msub",
            "msup",
            "msubsup",
            "munder",
            "mover",
            "munderover",
            "mmultiscripts",
            "mprescripts",
            "mtable",
            "mtr",
            "mtd");

    /** The attributes that are copied. */
    private static final Set<String> LAYOUT = Set.of(
            "accent",
            "accentunder",
            "columnspan",
            "depth",
            "dir",
            "displaystyle",
            "fence",
            "form",
            "height",
            "largeop",
            "linethickness",
            "lspace",
            "mathsize",
            "maxsize",
            "minsize",
            "movablelimits",
            "rowspan",
            "rspace",
            "scriptlevel",
            "separator",
            "stretchy",
            "symmetric",
            "voffset",
            "width");

    /** The CSS for each {@code notation} of {@code <menclose>} that is drawn as a border. */
    private static final Map<String, String> BORDERS = Map.of(
            "box",
            "border:0.06em solid",
            "roundedbox",
            "border:0.06em solid;border-radius:0.3em",
            "circle",
            "border:0.06em solid;border-radius:50%",
            "top",
            "border-top:0.06em solid",
            "bottom",
            "border-bottom:0.06em solid",
            "left",
            "border-left:0.06em solid",
            "right",
            "border-right:0.06em solid",
            "actuarial",
            "border-top:0.06em solid;border-right:0.06em solid",
            "madruwb",
            "border-bottom:0.06em solid;border-right:0.06em solid",
            "longdiv",
            "border-top:0.06em solid;border-left:0.06em solid");

    /**
     * The direction of the CSS gradient for each {@code notation} that strikes through. Gradients are backgrounds, so
     * several can be combined.
     */
    private static final Map<String, String> STROKES = Map.of(
            "updiagonalstrike",
            "to bottom right",
            "updiagonalarrow",
            "to bottom right",
            "northeastarrow",
            "to bottom right",
            "downdiagonalstrike",
            "to top right",
            "horizontalstrike",
            "to top",
            "verticalstrike",
            "to right");

    private final XmlOut out;

    private PresentationSanitizer(XmlOut out) {
        this.out = out;
    }

    /** Returns the markup of a formula that is just an identifier with its own presentation, or else null. */
    static @Nullable Foreign findIn(Expr<?> formula) {
        return formula instanceof AttributedVariable<?> identifier
                        && identifier.pairs().get(0).value() instanceof Foreign content
                        && MathmlEncodings.holdsPresentation(content)
                ? content
                : null;
    }

    /** Writes the sanitized content of the markup. */
    static void write(Foreign presentation, XmlOut out, Limits limits) {
        Element content = PresentationSimplifier.simplified(presentation, limits);
        // Simplifying turns an <mstack> into a table, which is deeper than the recorded height says.
        DeepStack.run(3 * content.height(), () -> new PresentationSanitizer(out).children(content));
    }

    private void copy(Element element) {
        String name = element.name();
        if (TOKENS.contains(name) || name.equals("mglyph")) {
            token(element);
        } else if (name.equals("mfenced")) {
            fenced(element);
        } else if (name.equals("semantics") && !element.children().isEmpty()) {
            copy(element.child(0));
        } else {
            String core = CORE.contains(name) ? name : name.equals("mlabeledtr") ? "mtr" : "mrow";
            start(core, element);
            if (name.equals("menclose")) {
                out.attribute("style", enclosure(Objects.requireNonNullElse(element.attribute("notation"), "longdiv")));
            }
            children(element);
            out.end(core);
        }
    }

    /** Returns the CSS that draws an {@code <menclose>} with these space-separated notations. */
    private static String enclosure(String notation) {
        List<String> words = List.of(notation.split("\\s+", -1));
        String strokes = words.stream()
                .filter(STROKES::containsKey)
                .map(word -> "linear-gradient(" + STROKES.get(word) + ",#0000 47%,currentcolor 47% 53%,#0000 53%)")
                .collect(joining(","));
        return words.stream()
                        .filter(BORDERS::containsKey)
                        .map(word -> BORDERS.get(word) + ";")
                        .collect(joining()) + (strokes.isEmpty() ? "" : "background:" + strokes + ";")
                + "padding:0.1em";
    }

    private void token(Element token) {
        String name = token.is("mglyph") ? "mtext" : token.name();
        String variant = token.token("mathvariant");
        start(name, token);
        if (variant.equals("normal")) {
            out.attribute("mathvariant", variant);
        }
        out.text(Alphabets.styled(
                        token.token("alt") + ForeignContent.inside(token, "").text(), variant))
                .end(name);
    }

    /** Writes {@code <mfenced>} as a row with explicit delimiters and separators. The last separator repeats. */
    private void fenced(Element fenced) {
        int[] separators = WhiteSpace.withoutSpace(Objects.requireNonNullElse(fenced.attribute("separators"), ","))
                .codePoints()
                .toArray();
        out.start("mrow");
        operator(Objects.requireNonNullElse(fenced.attribute("open"), "("));
        for (int i = 0; i < fenced.children().size(); i++) {
            operator(
                    i == 0 || separators.length == 0
                            ? ""
                            : Character.toString(separators[Math.min(i, separators.length) - 1]));
            copy(fenced.child(i));
        }
        operator(Objects.requireNonNullElse(fenced.attribute("close"), ")"));
        out.end("mrow");
    }

    private void operator(String text) {
        if (!text.isEmpty()) {
            out.start("mo").text(text).end("mo");
        }
    }

    private void children(Element parent) {
        looseText(parent.text());
        for (Element child : parent.children()) {
            copy(child);
            looseText(child.tail());
        }
    }

    /** Wraps text that stands between elements in {@code <mtext>}, since a browser shows text only in a token. */
    private void looseText(String text) {
        if (!WhiteSpace.isBlank(text)) {
            out.start("mtext").text(text).end("mtext");
        }
    }

    private void start(String name, Element original) {
        out.start(name)
                .attributes(original.attributes().stream()
                        .filter(one -> one.prefix().isEmpty() && LAYOUT.contains(one.name()))
                        .toList());
    }
}
