package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.mathml.Types;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between {@code set1} and {@code multiset1}. */
public final class Multisets {
    private Multisets() {}

    public static Symbol<?> choose(Operator operator, Call call) {
        if (!operator.isSetOperator() || operator.is(BundledSymbol.SET1_EMPTYSET)) {
            return operator.symbol();
        }
        List<? extends Expr<?>> operands = call.operands();
        boolean membership =
                (operator.is(BundledSymbol.SET1_IN) || operator.is(BundledSymbol.SET1_NOTIN)) && operands.size() == 2;
        boolean multiset = call.isOnMultisets();
        for (Expr<?> operand : membership ? operands.subList(1, 2) : operands) {
            multiset |= operator.is(BundledSymbol.SET1_SET) ? Types.has(operand, "multiset") : isMultiset(operand);
        }
        return multiset ? operator.multisetSymbol() : operator.symbol();
    }

    static boolean isSetOrMultiset(Expr<?> expr) {
        return Types.has(expr, "set") || Types.has(expr, "multiset") || setMaker(expr) != null;
    }

    private static boolean isMultiset(Expr<?> expr) {
        Expr<?> bare = Attribution.strip(expr);
        Expr<?> head = bare instanceof Application<?> application ? Attribution.strip(application.head()) : bare;
        return Types.has(expr, "multiset")
                || (head instanceof Symbol<?> symbol
                        && ElementTable.isMultisetSymbol(symbol)
                        && setMaker(expr) != null);
    }

    /** The symbol whose signature says that the object is a set of some kind, or null. */
    private static @Nullable Symbol<?> setMaker(Expr<?> attributed) {
        Expr<?> expr = Attribution.strip(attributed);
        Signature.Shape shape = expr instanceof Application<?> ? Signature.Shape.OPERATOR : Signature.Shape.CONSTANT;
        Expr<?> head = expr instanceof Application<?> application ? Attribution.strip(application.head()) : expr;
        return head instanceof Symbol<?> symbol
                        && symbol.declaration()
                                .map(Declaration::signature)
                                .filter(signature ->
                                        signature.shape() == shape && signature.result() == Signature.SortName.SET)
                                .isPresent()
                ? symbol
                : null;
    }
}
