package dev.phrasebook.internal.check;

import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Signature.SortName;

/** The sort of a term, as far as the checker can tell: one of the model's sorts, or a kind that fits none of them. */
public enum TermSort {
    TRUTH("a truth value"),
    ARITHMETIC("arithmetic"),
    SET("a set"),
    FUNCTION("a function"),
    /** A term that may be anything, such as an undeclared variable. It is accepted everywhere. */
    UNKNOWN("of unknown sort"),
    /** A Java parameter of type {@code Expr<?>}. It is accepted only where no particular sort is required. */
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

    /**
     * Returns the sort of a symbol with no arguments: arithmetic for pi, and a function for sin in {@code diff(sin)}.
     */
    public static TermSort ofSymbol(Declaration declared) {
        return switch (declared.signature().shape()) {
            case CONSTANT, KEY -> of(declared.signature().result());
            case OPERATOR, BINDER, ERROR -> declared.role().equals("application") ? FUNCTION : UNKNOWN;
        };
    }

    /** Whether a term of this sort is accepted where the other is wanted, by the same rule as in the Java factories. */
    public boolean fits(TermSort wanted) {
        return wanted == UNKNOWN || this == UNKNOWN || this == wanted;
    }

    /** The words for this sort in a message, such as "a truth value". */
    public String words() {
        return words;
    }
}
