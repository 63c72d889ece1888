package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;

/** Keeps the attributions of an operator element, whatever its rule has made of it. */
public final class Heads {
    private Heads() {}

    /** The result of a rule, with the attributions of the head put on the symbol that came of it. */
    public static Expr<?> decorated(Expr<?> result, Expr<?> head) {
        if (!(head instanceof Attribution<?>)) {
            return result;
        }
        if (result.depth() == 0) {
            return wrapped(result, head);
        }
        List<Expr<?>> children = new ArrayList<>(result.children());
        boolean lifted = result instanceof ApplyToList || result instanceof PredicateOnList;
        int place = lifted ? 1 : 0;
        children.set(
                place,
                children.get(place) instanceof Application<?> inner
                        ? decorated(inner, head)
                        : wrapped(children.get(place), head));
        return result.withChildren(children);
    }

    private static Expr<?> wrapped(Expr<?> core, Expr<?> like) {
        return like instanceof Attribution<?> attribution
                ? Exprs.attribute(wrapped(core, attribution.target()), attribution.pairs())
                : core;
    }
}
