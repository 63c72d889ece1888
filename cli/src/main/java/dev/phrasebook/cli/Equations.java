package dev.phrasebook.cli;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Optional;

/** Turns a symbol's definition into an equation such as {@code f(x) = 2 * x}, which is easier to read than a lambda. */
final class Equations {
    private Equations() {}

    /**
     * Returns {@code f(x) = E} for the meaning {@code lambda(x, E)}, and {@code c = E} for any other. If the result is
     * a truth value, the two sides are joined by {@code logic1.equivalent}.
     */
    static Expr<?> of(Symbol<?> symbol, Expr<?> meaning, Signature signature) {
        Expr<?> left = symbol;
        Expr<?> right = meaning;
        if (meaning instanceof Lambda function && signature.shape() == Signature.Shape.OPERATOR) {
            left = Exprs.apply(
                    symbol, function.variables().stream().map(Bindable::asExpr).toList());
            right = function.body();
        }
        return signature.result() == Signature.SortName.TRUTH
                ? Logic1.equivalent(left.asTruth(), right.asTruth())
                : Relation1.eq(left, right);
    }

    static Optional<Expr<?>> of(Declaration declared) {
        return declared.definition().map(meaning -> of(declared.symbol(), meaning, declared.signature()));
    }

    /**
     * Formats an equation as infix, or in prefix notation if infix cannot express it.
     *
     * @param dictionaries the user's dictionaries, whose symbols can then be written without their base
     */
    static String text(Expr<?> equation, List<ContentDictionary> dictionaries) {
        Phrasebook.Builder builder = Phrasebook.builder().onWarning(annotationLeftOut -> {});
        dictionaries.forEach(builder::dictionary);
        Phrasebook phrasebook = builder.build();
        try {
            List<Expr<?>> sides = ((Application<?>) equation).arguments();
            return phrasebook.write(sides.get(0), Format.INFIX) + " = " + phrasebook.write(sides.get(1), Format.INFIX);
        } catch (PhrasebookException e) {
            return equation.toString();
        }
    }
}
