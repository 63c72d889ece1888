package dev.phrasebook.internal.notation;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Foreign;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts the Presentation MathML that an identifier carries, as in {@code <ci><msub>...</msub></ci>}, to boxes. Only
 * its structure, text and letter style are kept, so no link, script or CSS can reach the output.
 */
final class IdentifierPresentation {
    /** An identifier whose markup nests more deeply than this is shown by its name. */
    private static final int MAX_DEPTH = 30;

    private IdentifierPresentation() {}

    /** Returns the markup as a phrase, with a precedence guessed from its top level, or null if it is too deep. */
    static @Nullable Phrase of(Foreign presentation) {
        Element content = PresentationSimplifier.simplified(presentation, Limits.STANDARD);
        if (content.height() > MAX_DEPTH) {
            return null;
        }
        Box box = row(content);
        boolean raised = box instanceof Box.Scripts scripts
                && scripts.upper() != null
                && scripts.placing() == Box.Placing.BESIDE;
        boolean hasOperator = box instanceof Box.Row row
                && row.boxes().stream()
                        .anyMatch(part -> part instanceof Box.Glyphs glyphs
                                && glyphs.role() == Box.Role.OPERATOR
                                && "+-−±=<>".contains(glyphs.text()));
        return Phrase.of(
                box,
                hasOperator
                        ? Level.RELATION
                        : raised ? Level.SCRIPT : box instanceof Box.Fraction ? Level.FRACTION : Level.ATOM);
    }

    private static Box box(Element element) {
        return switch (element.name()) {
            case "mi" -> identifier(text(element), element.token("mathvariant"));
            case "mn" -> new Box.Glyphs(Box.Role.NUMBER, text(element));
            case "mo" -> Box.operator(text(element));
            case "mtext", "ms" -> Box.text(text(element));
            case "mglyph" -> Box.text(element.token("alt"));
            case "mspace" -> Box.thinSpace();
            case "mphantom", "annotation", "annotation-xml", "none", "mprescripts" -> Box.NOTHING;
            case "mfrac" ->
                element.token("linethickness").matches("0+(\\.0*)?[a-z%]*")
                        ? new Box.Table(List.of(List.of(child(element, 0)), List.of(child(element, 1))), Box.Frame.NONE)
                        : new Box.Fraction(child(element, 0), child(element, 1));
            case "menclose" ->
                element.token("notation").equals("top")
                        ? new Box.Scripts(row(element), null, Box.OVERLINE, Box.Placing.STACKED)
                        : row(element);
            case "msqrt" -> new Box.Radical(row(element), null);
            case "mroot" -> new Box.Radical(child(element, 0), child(element, 1));
            case "msub" -> new Box.Scripts(child(element, 0), child(element, 1), null, Box.Placing.BESIDE);
            case "msup" -> new Box.Scripts(child(element, 0), null, child(element, 1), Box.Placing.BESIDE);
            case "msubsup" ->
                new Box.Scripts(child(element, 0), child(element, 1), child(element, 2), Box.Placing.BESIDE);
            case "munder" -> new Box.Scripts(child(element, 0), child(element, 1), null, Box.Placing.STACKED);
            case "mover" -> new Box.Scripts(child(element, 0), null, child(element, 1), Box.Placing.STACKED);
            case "munderover" ->
                new Box.Scripts(child(element, 0), child(element, 1), child(element, 2), Box.Placing.STACKED);
            case "mmultiscripts" -> multiscripts(element);
            case "mfenced" ->
                Phrases.fenced(
                                Objects.requireNonNullElse(element.attribute("open"), "("),
                                element.children().stream()
                                        .map(item -> Phrase.atom(box(item)))
                                        .toList(),
                                Objects.requireNonNullElse(element.attribute("close"), ")"))
                        .box();
            case "mtable" ->
                new Box.Table(
                        element.children().stream()
                                .map(row -> row.children().stream()
                                        .map(IdentifierPresentation::box)
                                        .toList())
                                .toList(),
                        Box.Frame.NONE);

            default -> row(element);
        };
    }

    private static Box identifier(String text, String variant) {
        return variant.equals("normal")
                ? Box.upright(text)
                : new Box.Glyphs(Box.Role.IDENTIFIER, Alphabets.styled(text, variant));
    }

    /**
     * Converts {@code <mmultiscripts>}. Its children are the base, pairs of lower and upper scripts to its right, and
     * after {@code <mprescripts/>} the pairs to its left.
     */
    private static Box multiscripts(Element element) {
        List<Box> boxes = new ArrayList<>(List.of(child(element, 0)));
        int before = -1;
        for (int i = 1; i < element.children().size(); i += 2) {
            if (element.child(i).is("mprescripts")) {
                before = 0;
                i--;
            } else {
                boxes.add(
                        before < 0 ? boxes.size() : before++,
                        new Box.Scripts(Box.NOTHING, child(element, i), child(element, i + 1), Box.Placing.BESIDE));
            }
        }
        return new Box.Row(boxes);
    }

    private static Box row(Element element) {
        List<Box> boxes = new ArrayList<>();
        addText(element.text(), boxes);
        for (Element child : element.children()) {
            boxes.add(box(child));
            addText(child.tail(), boxes);
        }
        return boxes.size() == 1 ? boxes.get(0) : new Box.Row(boxes);
    }

    private static void addText(String text, List<Box> boxes) {
        if (!WhiteSpace.isBlank(text)) {
            boxes.add(Box.text(WhiteSpace.collapse(text)));
        }
    }

    /** Converts the child at this index. A missing child is empty. */
    private static Box child(Element element, int index) {
        return index < element.children().size() ? box(element.child(index)) : Box.NOTHING;
    }

    private static String text(Element token) {
        return WhiteSpace.collapse(ForeignContent.inside(token, "").text());
    }
}
