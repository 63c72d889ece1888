package dev.phrasebook.internal.notation;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.MathmlGroupVisitor;
import dev.phrasebook.cd.SupplementGroupVisitor;
import dev.phrasebook.internal.notation.symbols.Notations;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Sets an object: by the user's notation, by its dictionary's visitor, or else by its kind. */
public final class Typesetter {
    private final UserNotations usersNotations;
    private final Notations notations = new Notations(this);
    private final Kinds kinds = new Kinds(this);
    private final IdentityHashMap<Expr<?>, Phrase> done = new IdentityHashMap<>();

    private Typesetter(UserNotations usersNotations) {
        this.usersNotations = usersNotations;
    }

    public static Box layOut(Expr<?> formula, UserNotations usersNotations) {
        return new Typesetter(usersNotations)
                .set(formula.rewrite(Kinds::withoutUnshownAttributes))
                .box();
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
        Optional<Phrase> known = MathmlGroupVisitor.visit(expr, notations);
        if (known.isEmpty()) {
            known = SupplementGroupVisitor.visit(expr, notations);
        }
        return known.isPresent() ? known.get() : expr.accept(kinds);
    }

    public Box box(Expr<?> expr) {
        return set(expr).box();
    }

    public List<Phrase> all(List<? extends Expr<?>> exprs) {
        List<Phrase> phrases = new ArrayList<>(exprs.size());
        for (Expr<?> expr : exprs) {
            phrases.add(set(expr));
        }
        return phrases;
    }

    /** By the symbol's own name, as a function if it is applied. */
    public Phrase named(Expr<?> node) {
        return node instanceof Application<?> application && application.head() instanceof Symbol<?> head
                ? function(head.name(), application)
                : node.accept(kinds);
    }

    public Phrase function(String name, Application<?> node) {
        return Phrases.call(Names.function(name), all(node.arguments()));
    }

    /** With the symbol's sign between the operands. A sum or the like of one operand is that operand; else too few are named. */
    public Phrase infix(Application<?> node) {
        Sign sign = requireNonNull(Signs.of(node.head()));
        if (node.arguments().size() == 1 && sign.grouping() == Sign.Grouping.BOTH) {
            return set(node.arguments().get(0));
        }
        return node.arguments().size() < 2 ? named(node) : Phrases.infix(sign, all(node.arguments()));
    }

    public Phrase fenced(String open, Application<?> node, String close) {
        return Phrases.fenced(open, all(node.arguments()), close);
    }

    /** The mean of the powers of the data, with the center under it unless that is zero. */
    public Phrase moment(Application<?> node) {
        List<Expr<?>> arguments = node.arguments();
        List<Phrase> data = all(arguments.subList(2, arguments.size()));
        Phrase powers = Phrases.superscript(
                data.size() == 1 ? data.get(0) : Phrases.fenced("(", data, ")"), box(arguments.get(0)));
        Phrase mean = Phrases.fenced("⟨", List.of(powers), "⟩");
        return arguments.get(1).equals(Literals.integer(0)) ? mean : Phrases.subscript(mean, box(arguments.get(1)));
    }

    public Phrase superscript(Expr<?> base, Box script) {
        return Phrases.superscript(set(base), script);
    }
}
