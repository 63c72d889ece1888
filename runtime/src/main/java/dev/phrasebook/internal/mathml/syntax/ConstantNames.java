package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The texts of {@code <cn type="constant">} that name a symbol. See "Rewrite: cn constant" in appendix F of MathML 4.
 */
public final class ConstantNames {
    private ConstantNames() {}

    /** The symbol that the text of a constant names, or null. */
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
