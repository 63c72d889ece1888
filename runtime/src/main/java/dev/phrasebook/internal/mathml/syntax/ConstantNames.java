package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Maps the text of a {@code <cn type="constant">}, such as π, to its symbol. See "Rewrite: cn constant" in appendix F
 * of MathML 4.
 */
public final class ConstantNames {
    private ConstantNames() {}

    /** Returns the symbol for the text, or null if the text is not a known constant. */
    public static @Nullable Symbol<?> symbolFor(String text) {
        return switch (text) {
            case "π" -> Nums1.PI;
            case "ⅇ" -> Nums1.E;
            case "ⅈ" -> Nums1.I;
            case "γ" -> Nums1.GAMMA;
            case "∞" -> Nums1.INFINITY;
            case "NaN" -> Nums1.NAN;
            case "true" -> Logic1.TRUE;
            case "false" -> Logic1.FALSE;
            default -> null;
        };
    }
}
