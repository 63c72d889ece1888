package dev.phrasebook.math.internal;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A {@link PartMapper} that replaces each part of a construct by a numbered hole. The construct then builds its tree
 * with the holes in it: {@code sum(integer_interval($0, $1), lambda[$2 -> $3])}. A hole is a variable whose name is its
 * number.
 */
final class Template implements PartMapper {
    /** What the construct stated about the part that a hole replaces. */
    record Hole(Part.Kind kind, SortName sort, String role) {}

    private final Function<Symbol<?>, Optional<Signature>> signatures;
    private final List<Hole> holes = new ArrayList<>();

    Template(Function<Symbol<?>, Optional<Signature>> signatures) {
        this.signatures = signatures;
    }

    /**
     * Returns the number of a hole, or -1 for any other node. Scaffolding has no bare variables, so each one is a hole.
     */
    static int numberOf(Expr<?> node) {
        return node instanceof Variable<?> hole ? Integer.parseInt(hole.name()) : -1;
    }

    List<Hole> holes() {
        return holes;
    }

    @Override
    public Expr<?> term(Expr<?> term, SortName sort, String role) {
        return isTerm(term) ? hole(Part.Kind.TERM, sort, role) : term;
    }

    /**
     * Returns false for foreign content, and for the placeholder of an unnamed set, which must not be mistaken for a
     * variable R of the formula.
     */
    static boolean isTerm(Expr<?> part) {
        return !(part instanceof Foreign || ImpliedSets.isUnspecifiedSet(part));
    }

    @Override
    public Expr<?> operator(Expr<?> operator, SortName sort) {
        return Attribution.strip(operator) instanceof Symbol<?> symbol
                ? symbol
                : hole(Part.Kind.OPERATOR, sort, "what is called");
    }

    @Override
    public Bindable privateVariable(Bindable variable, SortName sort) {
        return hole(Part.Kind.PRIVATE_VARIABLE, sort, "the variable");
    }

    @Override
    public Bindable sharedVariable(Bindable variable) {
        return hole(Part.Kind.SHARED_VARIABLE, SortName.ARITHMETIC, "the variable");
    }

    @Override
    public Optional<Signature> signatureOf(Symbol<?> symbol) {
        return signatures.apply(symbol);
    }

    private Variable<?> hole(Part.Kind kind, SortName sort, String role) {
        holes.add(new Hole(kind, sort, role));
        return Variables.any(Integer.toString(holes.size() - 1));
    }
}
