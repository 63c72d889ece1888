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
 * A construct's object with a numbered hole for each part: {@code sum(integer_interval($0, $1), lambda[$2 -> $3])}. It is
 * what the construct builds when this mapper gives it holes for its parts.
 */
final class Template implements PartMapper {
    /** What the construct says of one part. */
    record Hole(Part.Kind kind, SortName sort, String role) {}

    private final Function<Symbol<?>, Optional<Signature>> signatures;
    private final List<Hole> holes = new ArrayList<>();

    Template(Function<Symbol<?>, Optional<Signature>> signatures) {
        this.signatures = signatures;
    }

    /** The number of the hole that a node of the template is, or -1. Scaffolding has no bare variable of its own. */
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

    /** The set R that stands in for a range which nobody named is not the formula's variable R. */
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
