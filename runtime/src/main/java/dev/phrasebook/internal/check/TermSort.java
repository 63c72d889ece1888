package dev.phrasebook.internal.check;

import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Signature.SortName;

/** What a term is known to be: one of the model's sorts, or something that fits none of them. */
public enum TermSort {
    TRUTH("a truth value"),
    ARITHMETIC("arithmetic"),
    SET("a set"),
    FUNCTION("a function"),
    /** It may be anything, so it fits everywhere. */
    UNKNOWN("of unknown sort"),
    /** Java's {@code Expr<?>}, which fits only where anything does. */
    UNSTATED("of no stated sort"),
    STRING("a string"),
    BYTES("bytes");

    private final String words;

    TermSort(String words) {
        this.words = words;
    }

    public static TermSort of(SortName sort) {
        return switch (sort) {
            case TRUTH -> TRUTH;
            case ARITHMETIC -> ARITHMETIC;
            case SET -> SET;
            case FUNCTION -> FUNCTION;
            case UNKNOWN -> UNKNOWN;
        };
    }

    /** The sort of a symbol that stands by itself, as pi does, or as sin does in {@code diff(sin)}. */
    public static TermSort ofSymbol(Declaration declared) {
        return switch (declared.signature().shape()) {
            case CONSTANT, KEY -> of(declared.signature().result());
            case OPERATOR, BINDER, ERROR -> declared.role().equals("application") ? FUNCTION : UNKNOWN;
        };
    }

    /** Whether the Java compiler takes a term of this sort where the other is wanted. */
    public boolean fits(TermSort wanted) {
        return wanted == UNKNOWN || this == UNKNOWN || this == wanted;
    }

    /** What a message calls it after "is". */
    public String words() {
        return words;
    }
}
