package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.carrier.CarrierRegistration;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The markers of the dictionary {@code carrier}, by which MathML holds what it has no element for. A
 * marker is a {@code <csymbol>} with no content; an ordinary symbol is always written with its name.
 */
public final class Markers {
    private static final String PREFIX = SymbolUrls.OWN_BASE + "/carrier#";

    private Markers() {}

    public static Element of(Symbol<?> marker) {
        return Element.mathml("csymbol").addAttribute("definitionURL", SymbolUrls.of(marker));
    }

    /** The marker that the element is, or null. */
    public static @Nullable Symbol<?> in(Element element) {
        String url = element.is("csymbol") && element.children().isEmpty() ? element.token("definitionURL") : "";
        if (!url.startsWith(PREFIX) || !WhiteSpace.isBlank(element.text())) {
            return null;
        }
        return CarrierRegistration.DICTIONARY
                .find(url.substring(PREFIX.length()))
                .map(Declaration::symbol)
                .orElse(null);
    }

    /** An identifier that spells any text, safe from trimming. */
    public static Element spelling(String text) {
        return Element.mathml("ci").setText(SymbolUrls.escape(text, SymbolUrls.isToken(text) ? "%" : "% \t\r\n"));
    }

    public static String spelledBy(Element identifier) {
        return SymbolUrls.unescape(WhiteSpace.collapse(identifier.textOnly()));
    }
}
