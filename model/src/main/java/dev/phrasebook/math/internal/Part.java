package dev.phrasebook.math.internal;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;

/**
 * One part of a {@link Decomposition}.
 *
 * @param expr the part as it stands in the formula, with its attributions
 * @param sort what it must be, or {@code UNKNOWN} if it may be anything
 * @param role what a message calls it, such as "the degree", or empty to call it by its position
 * @param inScope whether it stands under the construct's variables
 */
public record Part(Expr<?> expr, Kind kind, SortName sort, String role, boolean inScope) {
    /** What a part is to the whole. */
    public enum Kind {
        TERM,
        /** What is applied, unless that is a symbol: the f of f(x), or a lambda. */
        OPERATOR,
        /** The k of a sum, where it is bound. */
        PRIVATE_VARIABLE,
        /** The t of dV/dt, where it is bound. */
        SHARED_VARIABLE,
        /** The t at which dV/dt is taken. */
        POINT,
        /** The value of an attribution. */
        ANNOTATION,
        /** The bare variable within an attributed one. */
        NAME
    }

    /** A whole formula. */
    public static Part root(Expr<?> formula) {
        return new Part(formula, Kind.TERM, SortName.UNKNOWN, "", false);
    }

    /** Whether it is a term. An operator is one only if it is a formula, such as a lambda, and not just a name. */
    public boolean isTerm() {
        return kind == Kind.TERM || (kind == Kind.OPERATOR && !(expr instanceof Bindable));
    }

    /** Whether it is the occurrence that binds a variable. */
    public boolean binds() {
        return kind == Kind.PRIVATE_VARIABLE || kind == Kind.SHARED_VARIABLE;
    }
}
