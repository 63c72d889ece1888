package dev.phrasebook.internal.javasource;

import dev.phrasebook.internal.check.TermSort;
import java.util.Locale;

/** Spells sorts in Java source. */
public final class JavaSorts {
    private JavaSorts() {}

    /** Returns the simple name of a sort's type within {@code Sort}, such as {@code Truth}. */
    public static String typeName(TermSort sort) {
        return sort.name().charAt(0) + sort.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Returns the call that casts an expression to the sort without a check, such as {@code .asTruth()}. */
    public static String cast(TermSort sort) {
        return ".as" + typeName(sort) + "()";
    }
}
