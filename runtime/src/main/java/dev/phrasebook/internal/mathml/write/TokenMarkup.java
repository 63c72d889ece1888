package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Symbol;
import javax.xml.XMLConstants;

/** The tokens that every Content MathML writer spells alike. */
final class TokenMarkup {
    private TokenMarkup() {}

    static Element identifier(String name) {
        Element ci = Element.mathml("ci").setText(name);
        return WhiteSpace.collapse(name).equals(name)
                ? ci
                : ci.addAttribute(new Markup.Attribute(XMLConstants.XML_NS_URI, "xml", "space", "preserve"));
    }

    static Element number(String type, String text) {
        Element cn = Element.mathml("cn").setText(text);
        return type.isEmpty() ? cn : cn.addAttribute("type", type);
    }

    /** A symbol by its URL. Its name is never left out, which tells it from a marker. */
    static Element byUrl(Symbol<?> symbol, String url) {
        return Element.mathml("csymbol").addAttribute("definitionURL", url).setText(WhiteSpace.collapse(symbol.name()));
    }

    /** Foreign content in the annotation element that suits it. */
    static Element annotation(Foreign content) {
        return encoded(Element.mathml(content.hasElements() ? "annotation-xml" : "annotation"), content.encoding())
                .setForeign(content);
    }

    static Element encoded(Element annotation, String encoding) {
        return encoding.isEmpty() ? annotation : annotation.addAttribute("encoding", encoding);
    }
}
