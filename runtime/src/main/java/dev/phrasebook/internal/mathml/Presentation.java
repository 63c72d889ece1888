package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Presentation markup that stands in or beside content. */
public final class Presentation {

    private Presentation() {}

    /** The presentation inside a token, or null if it holds text only. */
    public static @Nullable Foreign inside(Element token) {
        if (token.foreign() != null || token.children().isEmpty()) {
            return token.foreign();
        }
        return of(token, token.text(), token.children());
    }

    /** Part of a token's content, which must not be content markup. */
    public static Foreign of(Element token, String text, List<Element> elements) {
        for (Element child : elements) {
            if (!ElementNames.isPresentation(child.name())) {
                throw child.fault(
                        "<" + token.name() + "> holds a name or its presentation, not <" + child.name() + ">");
            }
        }
        return normalized(ForeignContent.of(MathmlEncodings.PRESENTATION, text, elements, true));
    }

    public static Foreign around(Element presentation) {
        return normalized(ForeignContent.around(presentation, MathmlEncodings.PRESENTATION));
    }

    /** Trims tokens as MathML does, and drops the ids and cross-references, whose other ends are dropped too. */
    public static Foreign normalized(Foreign presentation) {
        List<Markup> steps = new ArrayList<>();
        for (Markup step : presentation.content()) {
            if (step instanceof Markup.Start tag) {
                steps.add(new Markup.Start(
                        tag.namespace(),
                        tag.name(),
                        tag.attributes().stream()
                                .filter(one -> !PresentationMarkup.isLink(one))
                                .toList()));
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

    public static Attribution.Pair pair(Foreign presentation) {
        return new Attribution.Pair(Mathmlkeys.ALTERNATE_REPRESENTATION, presentation);
    }
}
