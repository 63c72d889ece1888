package dev.phrasebook.internal.javasource;

import dev.phrasebook.internal.check.TermSort;
import java.util.Locale;

/** How sorts are written in Java. */
public final class JavaSorts {
    private JavaSorts() {}

    /** The name of a sort's type within {@code Sort}. */
    public static String typeName(TermSort sort) {
        return sort.name().charAt(0) + sort.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The call that gives an expression the sort on trust. */
    public static String cast(TermSort sort) {
        return ".as" + typeName(sort) + "()";
    }
}
