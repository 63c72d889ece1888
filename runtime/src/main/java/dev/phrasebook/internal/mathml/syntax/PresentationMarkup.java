package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.StartTag;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts presentation markup, found inside a token or beside content, to the {@link Foreign} object that annotates an
 * identifier.
 */
public final class PresentationMarkup {
    private PresentationMarkup() {}

    /** Converts the presentation markup inside a token. Throws a fault if a child is not presentation markup. */
    static Foreign inside(StartTag token, String text, List<Element> elements) {
        for (Element child : elements) {
            if (!ElementNames.isPresentation(child.name())) {
                throw child.fault(
                        "<" + token.name() + "> holds a name or its presentation, not <" + child.name() + ">");
            }
        }
        return normalized(ForeignContent.of(MathmlEncodings.PRESENTATION, text, elements, true));
    }

    public static Foreign of(Presentation node) {
        return normalized(ForeignContent.around(node.element(), MathmlEncodings.PRESENTATION));
    }

    /** Returns the outermost Content MathML elements inside presentation markup, ignoring its annotations. */
    public static List<Element> contentIn(List<Element> presentation) {
        List<Element> found = new ArrayList<>();
        presentation.forEach(root -> root.walk(element -> {
            boolean content =
                    ElementNames.isContent(element.name()) && !element.is(StructuralElement.SEMANTICS.element());
            if (content) {
                found.add(element);
            }
            return !content && !SemanticsBuilder.isAnnotation(element);
        }));
        return found;
    }

    /** Returns whether the attribute is {@code id} or {@code xref}, which serve only sharing and parallel markup. */
    public static boolean isLink(Markup.Attribute attribute) {
        return attribute.namespace().isEmpty()
                && (attribute.name().equals("id") || attribute.name().equals("xref"));
    }

    /**
     * Collapses white space in tokens as MathML does. Also drops {@code id} and {@code xref}, because the other ends of
     * those links are dropped too.
     */
    public static Foreign normalized(Foreign presentation) {
        List<Markup> steps = new ArrayList<>();
        for (Markup step : presentation.content()) {
            if (step instanceof Markup.Start tag) {
                steps.add(new Markup.Start(
                        tag.namespace(),
                        tag.name(),
                        tag.attributes().stream().filter(one -> !isLink(one)).toList()));
            } else {
                steps.add(step instanceof Markup.Text part ? new Markup.Text(WhiteSpace.collapse(part.text())) : step);
            }
        }
        return Foreign.of(presentation.encoding(), steps);
    }

    /**
     * Returns whether the content is valid inside a {@code <ci>} or {@code <csymbol>}, and would be read back
     * unchanged.
     */
    public static boolean fitsInToken(Foreign content) {
        return content.encoding().equals(MathmlEncodings.PRESENTATION)
                && content.hasElements()
                && content.content().stream()
                        .allMatch(step -> !(step instanceof Markup.Start tag)
                                || (tag.namespace().equals(XmlSyntax.MATHML)
                                        && ElementNames.isPresentation(tag.name())))
                && normalized(content).equals(content);
    }

    /** Returns the name for an identifier that is shown as this markup: its text, or {@code _} if it has none. */
    public static String name(Foreign presentation) {
        String text = presentation.text();
        return text.isEmpty() ? "_" : text;
    }
}
