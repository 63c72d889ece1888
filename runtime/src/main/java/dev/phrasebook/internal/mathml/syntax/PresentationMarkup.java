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

/** Presentation markup that stands in or beside content, as the foreign object that an identifier carries. */
public final class PresentationMarkup {
    private PresentationMarkup() {}

    /** Part of a token's content, which must not be content markup. */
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

    /** The outermost elements of Content MathML within presentation, other than in its annotations. */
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

    /** Whether an attribute only serves sharing or parallel markup. */
    public static boolean isLink(Markup.Attribute attribute) {
        return attribute.namespace().isEmpty()
                && (attribute.name().equals("id") || attribute.name().equals("xref"));
    }

    /** Trims tokens as MathML does, and drops the ids and cross-references, whose other ends are dropped too. */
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

    /** Whether a token with this inside is valid, and is read as the same. */
    public static boolean fitsInToken(Foreign content) {
        return content.encoding().equals(MathmlEncodings.PRESENTATION)
                && content.hasElements()
                && content.content().stream()
                        .allMatch(step -> !(step instanceof Markup.Start tag)
                                || (tag.namespace().equals(XmlSyntax.MATHML)
                                        && ElementNames.isPresentation(tag.name())))
                && normalized(content).equals(content);
    }

    /** The name that it suggests for its identifier. */
    public static String name(Foreign presentation) {
        String text = presentation.text();
        return text.isEmpty() ? "_" : text;
    }
}
