package dev.phrasebook.math.internal;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;

/**
 * One part of a {@link Decomposition}.
 *
 * @param expr the part as it stands in the formula, with its attributions
 * @param sort the sort that the part must have, or {@code UNKNOWN} if it may have any
 * @param role what a message calls the part, such as "the degree", or empty to call it by its position
 * @param inScope whether the part is in the scope of the variables that the construct binds
 */
public record Part(Expr<?> expr, Kind kind, SortName sort, String role, boolean inScope) {
    /** The function of a part within its construct. */
    public enum Kind {
        /** An operand, such as the k² or the n of a sum. */
        TERM,
        /** The head of an application or a binding, if it is not a symbol: the f of f(x), or a lambda. */
        OPERATOR,
        /** The binding occurrence of a variable that is local to the construct, such as the k of a sum. */
        PRIVATE_VARIABLE,
        /** The binding occurrence of a variable that is also free outside, such as the t of dV/dt. */
        SHARED_VARIABLE,
        /** The argument that a derivative is applied to: the last t of {@code diff(lambda[t -> V])(t)}. */
        POINT,
        /** The value of an attribution. */
        ANNOTATION,
        /** The bare variable within an attributed one. */
        NAME
    }

    /** Returns the part that stands for a whole formula. */
    public static Part root(Expr<?> formula) {
        return new Part(formula, Kind.TERM, SortName.UNKNOWN, "", false);
    }

    /**
     * Returns whether the part is a term. An operator is one if it is a formula, such as a lambda, but not if it is a
     * name.
     */
    public boolean isTerm() {
        return kind == Kind.TERM || (kind == Kind.OPERATOR && !(expr instanceof Bindable));
    }

    /** Returns whether the part is the binding occurrence of a variable. */
    public boolean binds() {
        return kind == Kind.PRIVATE_VARIABLE || kind == Kind.SHARED_VARIABLE;
    }
}
