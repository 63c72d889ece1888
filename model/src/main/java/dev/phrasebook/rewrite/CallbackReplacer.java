package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.Construct;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.math.internal.replace.Replacer;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import java.util.function.UnaryOperator;

/** Implements {@link Rewrites#replace}: passes each term to the user's function, without its annotations. */
final class CallbackReplacer extends Replacer {
    /** Removes the attributions from a construct's operator, and leaves its other parts unchanged. */
    private static final PartMapper WITH_BARE_OPERATOR = new PartMapper() {
        @Override
        public Expr<?> term(Expr<?> term, Signature.SortName sort, String role) {
            return term;
        }

        @Override
        public Expr<?> operator(Expr<?> operator, Signature.SortName sort) {
            return Attribution.strip(operator);
        }

        @Override
        public Bindable privateVariable(Bindable variable, Signature.SortName sort) {
            return variable;
        }

        @Override
        public Bindable sharedVariable(Bindable variable) {
            return variable;
        }
    };

    private final UnaryOperator<Expr<?>> rule;

    CallbackReplacer(Expr<?> formula, UnaryOperator<Expr<?>> rule) {
        super(formula);
        this.rule = rule;
    }

    @Override
    protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
        if (term instanceof Bindable variable && scope().binds(variable.name())) {
            return term;
        }
        Expr<?> offered = original.isAnnotated()
                ? Construct.mapParts(Construct.of(term), WITH_BARE_OPERATOR).toExpr()
                : term;
        Expr<?> answer = requireNonNull(rule.apply(offered), "the rule returned null; return the term to keep it");
        return answer.equals(offered) ? term : answer;
    }
}
