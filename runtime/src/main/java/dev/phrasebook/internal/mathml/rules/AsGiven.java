package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.List;

/**
 * Builds an application or a binding from its parts exactly as given. All other rules use the generated, typed
 * factories.
 *
 * <p>It is for operands that pass to their head unchanged, and for operands that are too many or too few for the
 * signature. Nothing is reordered or filled in. The result still has its symbol's generated class if the arity fits,
 * and {@code check} reports it if not.
 */
final class AsGiven {
    private AsGiven() {}

    /** {@code <apply><sin/>x</apply>} is {@code sin(x)}. See "Rewrite: element" in appendix F of MathML 4. */
    static Expr<?> application(Expr<?> head, List<? extends Expr<?>> operands) {
        return Exprs.apply(head, operands);
    }

    /** {@code <bind>B<bvar>x</bvar>E</bind>} is {@code B[x -> E]}. See "Bindings" in chapter 4 of MathML 4. */
    static Expr<?> binding(Expr<?> binder, List<Bindable> variables, Expr<?> body) {
        return Exprs.bind(binder, variables, body);
    }
}
