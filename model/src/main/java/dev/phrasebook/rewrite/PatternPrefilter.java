package dev.phrasebook.rewrite;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import java.util.function.Predicate;

/**
 * Builds a cheap test that at least one node of every match of a pattern passes. For {@code ?a / (?b + 1)} it looks for
 * a division by a sum. A walker skips terms with no such node, since decomposing a term costs far more than the test.
 */
final class PatternPrefilter {
    /** How many levels of the pattern the test looks at. */
    private static final int LEVELS = 3;

    private PatternPrefilter() {}

    static Predicate<Expr<?>> of(Pattern<?> pattern) {
        Expr<?> formula = pattern.formula();
        if (LeadingSymbol.ignoringAttributions(formula) != null || NumberValues.isNumber(formula)) {
            return shapeOf(formula, LEVELS);
        }
        Expr<?> first = LeadingSymbol.innermost(formula);
        return pattern.holeName(first) == null ? first::equals : node -> true;
    }

    /** Returns a test that a node has the same operators as this part of the pattern, for this many levels. */
    private static Predicate<Expr<?>> shapeOf(Expr<?> part, int levels) {
        if (NumberValues.isNumber(part)) {
            return NumberValues::isNumber;
        }
        Symbol<?> symbol = LeadingSymbol.ignoringAttributions(part);
        if (symbol == null) {
            return node -> true;
        }
        Predicate<Expr<?>> hasSymbol = node -> symbol.equals(LeadingSymbol.ignoringAttributions(node));
        if (levels == 1 || Operands.operatorOf(part) != null || !TermMatcher.isCall(Attribution.strip(part))) {
            return hasSymbol;
        }
        List<Predicate<Expr<?>>> children = Attribution.strip(part).children().stream()
                .map(child -> shapeOf(child, levels - 1))
                .toList();
        return node -> hasSymbol.test(node)
                && fitEach(children, Attribution.strip(node).children());
    }

    private static boolean fitEach(List<Predicate<Expr<?>>> shapes, List<Expr<?>> nodes) {
        if (shapes.size() != nodes.size()) {
            return false;
        }
        for (int i = 0; i < shapes.size(); i++) {
            if (!shapes.get(i).test(nodes.get(i))) {
                return false;
            }
        }
        return true;
    }
}
