package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Temporary names for variables, which keep a rule from capturing one. Each holds a control character that no document can,
 * and is renamed again before a user sees it.
 */
final class VariableNames {
    private static final String PLACEHOLDER_MARK = "\0";
    private static final String INCOMING_MARK = "\1";
    private static final String STAND_IN_MARK = "\2";

    private VariableNames() {}

    /** The temporary name of a rule's private variable: of k in {@code sum(?f, k, 1, n)}, and of the i that it matched. */
    static String placeholder(String name) {
        return name + PLACEHOLDER_MARK;
    }

    static boolean isPlaceholder(String name) {
        return name.endsWith(PLACEHOLDER_MARK);
    }

    /** The temporary name of a free variable that a rule brings under a private variable of the same name. */
    static String incoming(String name) {
        return name + INCOMING_MARK;
    }

    /** The name of a variable that holds the place of one of a rule's {@link FixedTerms}. */
    static String standIn(int number) {
        return number + STAND_IN_MARK;
    }

    /** The name for which a temporary one stands. */
    static String original(String temporary) {
        return temporary.substring(0, temporary.length() - 1);
    }

    /** The names of all variables, free or bound, in the order in which they occur. */
    static Set<String> in(Expr<?> expr) {
        Set<String> names = new LinkedHashSet<>();
        // It changes nothing, but unlike descendants() it visits a shared term once.
        expr.rewrite(node -> {
            if (node instanceof Variable<?> variable) {
                names.add(variable.name());
            }
            return node;
        });
        return names;
    }
}
