package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the attributions of an operator element to the symbol that its rule produced. For example, the class of
 * {@code <minus class="a"/>} with one operand goes on {@code unary_minus}. Appendix F of MathML 4 does not say where
 * they go.
 */
final class HeadAttributes {
    private HeadAttributes() {}

    /** Returns a rule's result, with the head's attributions on the symbol that the head became. */
    static Expr<?> carriedOver(Expr<?> head, Expr<?> result) {
        if (!(head instanceof Attribution<?>)) {
            return result;
        }
        if (result.depth() == 0) {
            return attributedLike(head, result);
        }
        List<Expr<?>> children = new ArrayList<>(result.children());
        int place = result instanceof ApplyToList || result instanceof PredicateOnList ? 1 : 0;
        Expr<?> symbol = children.get(place);
        children.set(
                place, symbol instanceof Application<?> ? carriedOver(head, symbol) : attributedLike(head, symbol));
        return result.withChildren(children);
    }

    private static Expr<?> attributedLike(Expr<?> model, Expr<?> core) {
        return model instanceof Attribution<?> attribution
                ? Exprs.attribute(attributedLike(attribution.target(), core), attribution.pairs())
                : core;
    }
}
