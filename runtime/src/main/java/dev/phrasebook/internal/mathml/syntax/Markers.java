package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.model.Symbol;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The markers of the dictionary {@code carrier}, by which MathML holds what it has no element for. A
 * marker is a {@code <csymbol>} with no content; an ordinary symbol is always written with its name.
 */
public final class Markers {
    private Markers() {}

    public static Csymbol of(Symbol<?> marker) {
        return new Csymbol(
                new Tag(StructuralElement.CSYMBOL).addAttribute("definitionURL", SymbolUrls.of(marker)), "", null);
    }

    /** The marker that the node is, or null. */
    public static @Nullable Symbol<?> in(ContentNode node) {
        if (!(node instanceof Csymbol symbol) || symbol.presentation() != null || !WhiteSpace.isBlank(symbol.text())) {
            return null;
        }
        String url = symbol.tag().token("definitionURL");
        return Stream.<Symbol<?>>of(
                        Carrier.STRING,
                        Carrier.BYTES,
                        Carrier.FLOAT,
                        Carrier.REFERENCE,
                        Carrier.FOREIGN,
                        Carrier.BINDING,
                        Carrier.ATTRIBUTION,
                        Carrier.ERROR)
                .filter(marker -> url.endsWith(marker.name()) && url.equals(SymbolUrls.of(marker)))
                .findAny()
                .orElse(null);
    }

    /** An identifier that spells any text, safe from trimming. */
    public static Ci encodeText(String text) {
        return new Ci(
                new Tag(StructuralElement.CI),
                SymbolUrls.escape(text, SymbolUrls.isToken(text) ? "%" : "% \t\r\n"),
                null);
    }

    /** The text that an operand of a marker spells. Any token will do. */
    public static String decodeText(ContentNode identifier) {
        String text = identifier instanceof Ci plain && plain.presentation() == null
                ? plain.text()
                : GeneralTree.of(identifier).textOnly();
        return SymbolUrls.unescape(WhiteSpace.collapse(text));
    }
}
