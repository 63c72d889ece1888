package dev.phrasebook.internal.edit;

import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.minmax1.Max;
import dev.phrasebook.cd.minmax1.Min;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.Set;

/**
 * Recognizes terms whose markup means the same wherever it stands and whatever its operands are: arithmetic, relations,
 * logic and piecewise functions. An edit that involves only such terms need not be read again as a check. Anything
 * written with a {@code <bvar>} is excluded.
 */
final class ContextFreeTerms {
    private static final Set<String> DICTIONARIES = Set.of(
            "arith1",
            "transc1",
            "relation1",
            "logic1",
            "piece1",
            "rounding1",
            "integer1",
            "nums1",
            "bigfloat1",
            "minmax1");

    private ContextFreeTerms() {}

    /** Whether this node is context-free. Its operands are not checked. */
    static boolean includes(Expr<?> node) {
        if (node instanceof Attribution<?>) {
            return node.children().size() == 3 && Units.of(node).isPresent();
        }
        if (!(node instanceof Application<?> call)) {
            return !(node instanceof Binding<?> || node instanceof ErrorObject);
        }
        // The max of a set with one member is written like the max of that member.
        if (call instanceof dev.phrasebook.cd.set1.Set) {
            return call.arguments().size() > 1;
        }
        return call.head() instanceof Variable<?>
                || (call.head() instanceof Symbol<?> operator
                        && DICTIONARIES.contains(operator.dictionary())
                        && !(call instanceof Sum || call instanceof Product)
                        && (!(call instanceof Min || call instanceof Max)
                                || call.arguments().get(0) instanceof dev.phrasebook.cd.set1.Set));
    }

    /** Whether the term and all its subterms are context-free. */
    static boolean includeAllOf(Expr<?> term) {
        if (!includes(term)) {
            return false;
        }
        for (Expr<?> part : Attribution.strip(term).children()) {
            if (!includeAllOf(part)) {
                return false;
            }
        }
        return true;
    }
}
