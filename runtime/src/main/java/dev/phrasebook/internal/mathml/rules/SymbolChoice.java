package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the symbol for an operator element that has several, such as {@code set1.union} or {@code multiset1.union}.
 */
public final class SymbolChoice {
    private SymbolChoice() {}

    /**
     * {@code <subset/>} is {@code multiset1.subset} if it or an operand says that it is a multiset. See "Rewrite the
     * set operators" in appendix F of MathML 4.
     */
    public static Symbol<?> setOrMultiset(Operator operator, Arguments arguments) {
        if (!operator.isSetOperator() || operator.is(BundledSymbol.SET1_EMPTYSET)) {
            return operator.symbol();
        }
        List<? extends Expr<?>> operands = arguments.operands();
        boolean membership =
                (operator.is(BundledSymbol.SET1_IN) || operator.is(BundledSymbol.SET1_NOTIN)) && operands.size() == 2;
        boolean multiset = arguments.isOnMultisets();
        for (Expr<?> operand : membership ? operands.subList(1, 2) : operands) {
            multiset |= operator.family() == Family.SET ? TypeNames.has(operand, "multiset") : isMultiset(operand);
        }
        return multiset ? operator.multisetSymbol() : operator.symbol();
    }

    /** Returns the symbol for a statistic of listed data ({@code s_data1}), rather than of a distribution. */
    static Symbol<?> ofData(Operator statistic) {
        return switch (statistic.own()) {
            case S_DIST1_MEAN -> SData1.MEAN;
            case S_DIST1_SDEV -> SData1.SDEV;
            case S_DIST1_VARIANCE -> SData1.VARIANCE;
            default -> statistic.symbol();
        };
    }

    /** Returns the symbol for an operator whose operands range over a domain. Those are data, never a distribution. */
    static Symbol<?> overRange(Operator operator, Arguments arguments) {
        return operator.family() == Family.STATISTIC ? ofData(operator) : setOrMultiset(operator, arguments);
    }

    static Extremum.Kind extremum(Operator operator) {
        return operator.is(BundledSymbol.MINMAX1_MIN) ? Extremum.Kind.MINIMUM : Extremum.Kind.MAXIMUM;
    }

    static boolean isSetOrMultiset(Expr<?> expr) {
        return TypeNames.has(expr, "set") || TypeNames.has(expr, "multiset") || setValuedSymbol(expr) != null;
    }

    private static boolean isMultiset(Expr<?> expr) {
        Symbol<?> maker = setValuedSymbol(expr);
        return TypeNames.has(expr, "multiset") || (maker != null && ElementTable.isMultisetSymbol(maker));
    }

    /** Returns the object's leading symbol if its signature says that the object is a set or multiset, or else null. */
    private static @Nullable Symbol<?> setValuedSymbol(Expr<?> attributed) {
        Expr<?> expr = Attribution.strip(attributed);
        Signature.Shape shape = expr instanceof Application<?> ? Signature.Shape.OPERATOR : Signature.Shape.CONSTANT;
        Symbol<?> symbol = LeadingSymbol.ignoringAttributions(expr);
        return symbol != null
                        && !(expr instanceof Binding<?> || expr instanceof ErrorObject)
                        && symbol.declaration()
                                .map(Declaration::signature)
                                .filter(signature ->
                                        signature.shape() == shape && signature.result() == Signature.SortName.SET)
                                .isPresent()
                ? symbol
                : null;
    }
}
