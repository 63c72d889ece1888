package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An expression that is none of the other constructs, such as {@code sin(x)}, {@code a + b} or a variable.
 *
 * @param expr the expression. {@link Construct#of} removes the attributions around it and on its operator
 */
public record Plain(Expr<?> expr) implements Construct {
    @Override
    public Expr<?> toExpr() {
        return expr;
    }

    /**
     * Maps the operator and its arguments or body, with the sorts that the signature of the leading symbol gives them.
     */
    Plain mapParts(PartMapper parts) {
        if (expr.depth() == 0) {
            return this;
        }
        Optional<Signature> signature = Optional.ofNullable(LeadingSymbol.of(expr))
                .flatMap(parts::signatureOf)
                .filter(declared -> LeadingSymbol.fits(expr, declared));
        if (expr instanceof Binding<?> binding) {
            return new Plain(Exprs.bind(
                    parts.operator(binding.binder(), SortName.UNKNOWN),
                    parts.privateVariables(binding.variables(), SortName.UNKNOWN),
                    parts.term(binding.body(), sortOf(signature, 0, 1), "")));
        }
        List<Expr<?>> children = new ArrayList<>(expr.children());
        int last = children.size() - 1;
        children.set(0, parts.operator(children.get(0), SortName.FUNCTION));
        for (int i = 1; i <= last; i++) {
            if (!isImplied(i - 1)) {
                children.set(i, parts.term(children.get(i), sortOf(signature, i - 1, last), ""));
            }
        }
        return isSame(children) ? this : new Plain(expr.withChildren(children));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isSame(List<Expr<?>> children) {
        List<Expr<?>> own = expr.children();
        for (int i = 0; i < own.size(); i++) {
            if (children.get(i) != own.get(i)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether the argument is the 2 of a square root or the 10 of log10. Those are not written in the usual
     * notation, so they are not parts, and a rule that replaces a 2 or a 10 leaves them alone.
     */
    private boolean isImplied(int argument) {
        return (expr instanceof Root root && argument == 1 && root.degree().equals(Literals.integer(2)))
                || (expr instanceof Log log && argument == 0 && log.base().equals(Literals.integer(10)));
    }

    private static SortName sortOf(Optional<Signature> signature, int index, int arguments) {
        return signature.isEmpty() ? SortName.UNKNOWN : signature.get().argument(index, arguments);
    }
}
