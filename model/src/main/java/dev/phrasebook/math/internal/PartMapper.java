package dev.phrasebook.math.internal;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Optional;

/**
 * A callback through which a construct states its parts. The construct's {@code mapParts} passes each of its terms and
 * variables to one of these methods, and builds a new construct from what they return:
 *
 * <pre>{@code
 * new Bounds(kind, parts.number(lower, "the lower end"), parts.number(upper, "the upper end"))
 * }</pre>
 *
 * <p>Rewriting, checking and translating know a construct's parts only through that method. Whatever it does not pass
 * is scaffolding. A variable is in scope in the terms that the construct's {@code toExpr} puts under its binding.
 */
public interface PartMapper {
    /**
     * Maps a term.
     *
     * @param sort what the term must be
     * @param role what a message calls it, such as "the degree", or empty to call it by its position
     */
    Expr<?> term(Expr<?> term, SortName sort, String role);

    /** Maps the operator that is applied to the terms: a symbol, the name of a function, or a formula. */
    Expr<?> operator(Expr<?> operator, SortName sort);

    /** Maps a variable that means nothing outside the construct, such as the k of a sum. */
    Bindable privateVariable(Bindable variable, SortName sort);

    /** Maps a variable that the tree binds, but that is also free outside the construct, such as the t of dV/dt. */
    Bindable sharedVariable(Bindable variable);

    /**
     * Returns the signature that gives the sorts of a symbol's arguments. By default only generated symbols have one.
     */
    default Optional<Signature> signatureOf(Symbol<?> symbol) {
        return symbol.declaration().map(Declaration::signature);
    }

    /** Maps a term that must be a number. */
    default Expr<Sort.Arithmetic> number(Expr<?> term, String role) {
        return term(term, SortName.ARITHMETIC, role).asArithmetic();
    }

    /** Maps a term that must be a truth value. */
    default Expr<Sort.Truth> truth(Expr<?> term, String role) {
        return term(term, SortName.TRUTH, role).asTruth();
    }

    default List<Bindable> privateVariables(List<Bindable> variables, SortName sort) {
        return variables.stream()
                .map(variable -> privateVariable(variable, sort))
                .toList();
    }

    /** Maps terms that all have one sort, and that messages call by their position. */
    default List<Expr<?>> terms(List<Expr<?>> terms, SortName sort) {
        return terms.stream().<Expr<?>>map(term -> term(term, sort, "")).toList();
    }
}
