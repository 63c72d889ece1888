package dev.phrasebook.internal.mathml.syntax;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The elements of Content MathML that are not operators: tokens, qualifiers, and structure such as {@code <apply>}. */
public enum StructuralElement {
    CI,
    CN,
    CSYMBOL,
    CS,
    CBYTES,
    APPLY,
    RELN,
    BIND,
    FN,
    CERROR,
    SHARE,
    SEMANTICS,
    DECLARE,
    INTERVAL,
    PIECEWISE,
    PIECE,
    OTHERWISE,
    TENDSTO,
    BVAR,
    LOWLIMIT,
    UPLIMIT,
    CONDITION,
    DOMAINOFAPPLICATION,
    DEGREE,
    LOGBASE,
    MOMENTABOUT;

    private static final Map<String, StructuralElement> BY_NAME = new HashMap<>();

    static {
        for (StructuralElement each : values()) {
            BY_NAME.put(each.element, each);
        }
    }

    private final String element = name().toLowerCase(Locale.ROOT);

    public static @Nullable StructuralElement named(String element) {
        return BY_NAME.get(element);
    }

    public String element() {
        return element;
    }

    public boolean isQualifier() {
        return switch (this) {
            case BVAR, LOWLIMIT, UPLIMIT, CONDITION, DOMAINOFAPPLICATION, DEGREE, LOGBASE, MOMENTABOUT -> true;
            default -> false;
        };
    }
}
