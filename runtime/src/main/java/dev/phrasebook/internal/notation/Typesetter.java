package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.LeadingSymbol;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Sets an object: by the user's notation, by its symbol's row in the table, or else by its kind. */
public final class Typesetter {
    private final UserNotations usersNotations;

    private final KindNotation kinds = new KindNotation(this);
    private final IdentityHashMap<Expr<?>, Phrase> done = new IdentityHashMap<>();

    private final LookAlikes looks;

    private Typesetter(UserNotations usersNotations, LookAlikes looks) {
        this.usersNotations = usersNotations;
        this.looks = looks;
    }

    public static Box layOut(Expr<?> formula, UserNotations usersNotations) {
        Expr<?> shown = formula.rewrite(KindNotation::withoutUnshownAttributes);
        LookAlikes looks = new LookAlikes();
        Box usual = new Typesetter(usersNotations, looks).box(shown);
        return looks.resolve() ? new Typesetter(usersNotations, looks).box(shown) : usual;
    }

    LookAlikes looks() {
        return looks;
    }

    public Phrase set(Expr<?> expr) {
        Phrase phrase = expr.depth() == 0 ? null : done.get(expr);
        if (phrase == null) {
            phrase = compose(expr);
            if (expr.depth() > 0) {
                done.put(expr, phrase);
            }
        }
        return phrase;
    }

    private Phrase compose(Expr<?> expr) {
        Optional<Recipe> recipe = usersNotations.recipeFor(expr);
        if (recipe.isPresent()) {
            return recipe.get().make(this);
        }
        BundledSymbol symbol = LeadingSymbol.of(expr);
        return symbol == null ? byKind(expr) : NotationTable.of(symbol).layout().apply(symbol.adopt(expr), this);
    }

    Phrase byKind(Expr<?> expr) {
        return expr.accept(kinds);
    }

    Box box(Expr<?> expr) {
        return set(expr).box();
    }

    List<Phrase> all(List<? extends Expr<?>> exprs) {
        List<Phrase> phrases = new ArrayList<>(exprs.size());
        for (Expr<?> expr : exprs) {
            phrases.add(set(expr));
        }
        return phrases;
    }

    /** By the symbol's own name, as a function if it is applied. */
    Phrase named(Expr<?> node) {
        return node instanceof Application<?> application && application.head() instanceof Symbol<?> head
                ? function(head.name(), application)
                : byKind(node);
    }

    Phrase function(String name, Application<?> node) {
        return Phrases.call(looks.name(node.head(), TokenPhrases.function(name)), all(node.arguments()));
    }

    /** With the sign between the operands. A sum or the like of one operand is that operand; else too few are named. */
    Phrase infix(Sign sign, Application<?> node) {
        if (node.arguments().size() == 1 && sign.grouping() == Sign.Grouping.BOTH) {
            return set(node.arguments().get(0));
        }
        return node.arguments().size() < 2 || !mayUse(node, sign.glyph())
                ? named(node)
                : Phrases.infix(sign, all(node.arguments()));
    }

    Phrase fenced(String open, Application<?> node, String close) {
        return mayUse(node, open + node.arguments().size() + close)
                ? Phrases.fenced(open, all(node.arguments()), close)
                : named(node);
    }

    private boolean mayUse(Application<?> node, String shape) {
        return looks.mayUse((Symbol<?>) node.head(), shape);
    }

    Phrase superscript(Expr<?> base, Box script) {
        return Phrases.superscript(set(base), script);
    }
}
