package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Makes the temporary variable names that keep a rule from capturing a variable, and lists the names in a formula. A
 * temporary name ends in a control character that no document can contain, and is replaced before the rule returns its
 * result.
 */
final class VariableNames {
    private static final String PLACEHOLDER_MARK = "\0";
    private static final String INCOMING_MARK = "\1";
    private static final String STAND_IN_MARK = "\2";

    private VariableNames() {}

    /**
     * Returns the temporary name for a private variable of a rule. The k of {@code sum(?f, k, 1, n)} and the i that it
     * matches both get the placeholder of k.
     */
    static String placeholder(String name) {
        return name + PLACEHOLDER_MARK;
    }

    static boolean isPlaceholder(String name) {
        return name.endsWith(PLACEHOLDER_MARK);
    }

    /** Returns the temporary name for a free variable that a rule inserts where a private variable has its name. */
    static String incoming(String name) {
        return name + INCOMING_MARK;
    }

    /** Returns the name of the variable that stands in for one of a rule's {@link FixedTerms}. */
    static String standIn(int number) {
        return number + STAND_IN_MARK;
    }

    /** Returns the name from which a temporary name was made. */
    static String original(String temporary) {
        return temporary.substring(0, temporary.length() - 1);
    }

    /** Returns the names of all variables, free or bound, in order of first occurrence. */
    static Set<String> in(Expr<?> expr) {
        Set<String> names = new LinkedHashSet<>();
        // This rewrite changes nothing. Unlike descendants(), it visits a shared term only once.
        expr.rewrite(node -> {
            if (node instanceof Variable<?> variable) {
                names.add(variable.name());
            }
            return node;
        });
        return names;
    }
}
