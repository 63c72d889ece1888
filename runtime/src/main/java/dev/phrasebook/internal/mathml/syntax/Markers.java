package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.model.Symbol;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds and recognizes the markers of the {@code carrier} dictionary, which encode objects that MathML has no element
 * for. For example, MathML 2 has no strings, so a string is the marker {@code string} applied to a {@code <ci>} that
 * holds the text.
 *
 * <p>A marker is an empty {@code <csymbol>}. An ordinary symbol is always written with its name as content, so the two
 * cannot be confused.
 */
public final class Markers {
    private Markers() {}

    public static Csymbol of(Symbol<?> marker) {
        return new Csymbol(
                new Tag(StructuralElement.CSYMBOL).addAttribute("definitionURL", SymbolUrls.of(marker)), "", null);
    }

    /** Returns the marker's symbol if the node is a marker, and otherwise null. */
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

    /** Returns a {@code <ci>} that holds arbitrary text, percent-encoded so that trimming cannot change it. */
    public static Ci encodeText(String text) {
        return new Ci(
                new Tag(StructuralElement.CI),
                SymbolUrls.escape(text, SymbolUrls.isToken(text) ? "%" : "% \t\r\n"),
                null);
    }

    /** Reverses {@link #encodeText}. The operand may be any token, not only a {@code <ci>}. */
    public static String decodeText(ContentNode identifier) {
        String text = identifier instanceof Ci plain && plain.presentation() == null
                ? plain.text()
                : GeneralTree.of(identifier).textOnly();
        return SymbolUrls.unescape(WhiteSpace.collapse(text));
    }
}
