package dev.phrasebook.internal.check;

import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature.Shape;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Infers the sort of one term from its symbol and the sorts of its operands. Usually that is just the result sort in
 * the symbol's signature: {@code a < b} is a truth value. The exceptions are notations that mathematicians overload:
 * {@code 2 * Z} is a set, and {@code sin + cos} is a function.
 */
final class SortInference {
    /**
     * The inferred sort of a term.
     *
     * @param sort the sort that the term normally has, which messages report
     * @param alternative a second sort that is also accepted, or else the same as {@code sort}. Vⁿ looks arithmetic
     *     but may be a set of tuples, and dy/dt may be used as a function
     * @param sortOfCall for a lambda, the sort of its body, which is the sort of a call of it. Otherwise unknown
     */
    record Inferred(TermSort sort, TermSort alternative, TermSort sortOfCall) {
        Inferred(TermSort sort) {
            this(sort, sort, TermSort.UNKNOWN);
        }
    }

    /** The arithmetic operators that also apply to sets and functions, element by element or point by point. */
    private static final Set<BundledSymbol> POINTWISE = EnumSet.of(
            BundledSymbol.ARITH1_PLUS,
            BundledSymbol.ARITH1_MINUS,
            BundledSymbol.ARITH1_UNARY_MINUS,
            BundledSymbol.ARITH1_TIMES,
            BundledSymbol.ARITH1_DIVIDE,
            BundledSymbol.ARITH1_POWER);

    private final KnownSymbols known;
    private final Function<Expr<?>, TermSort> sortOfVariable;
    private final boolean isJava;

    /** With {@code isJava}, arithmetic always has the sort "arithmetic", even if an operand is a set or a function. */
    SortInference(KnownSymbols known, Function<Expr<?>, TermSort> sortOfVariable, boolean isJava) {
        this.known = known;
        this.sortOfVariable = sortOfVariable;
        this.isJava = isJava;
    }

    /** Returns the sort of a term, given the sorts of its operands. */
    Inferred of(Decomposition term, List<Inferred> operands) {
        if (term.term().depth() == 0) {
            return new Inferred(declaredSort(term.term()));
        }
        Construct construct = term.construct();
        if (construct instanceof Derivative || construct instanceof Antiderivative) {
            return new Inferred(TermSort.ARITHMETIC, TermSort.FUNCTION, TermSort.UNKNOWN);
        }
        Expr<?> bare = Matching.THROUGH_ATTRIBUTIONS.open(term.term());
        TermSort declared = declaredSort(bare);
        if (bare instanceof Lambda) {
            return new Inferred(
                    declared,
                    declared,
                    operands.isEmpty() ? TermSort.UNKNOWN : operands.get(0).sort());
        }
        if (isJava || declared != TermSort.ARITHMETIC || !isPointwise(term)) {
            return new Inferred(declared);
        }
        // Arithmetic on a set or a function gives a set or a function.
        for (Inferred operand : operands) {
            if (operand.sort() == TermSort.SET || operand.sort() == TermSort.FUNCTION) {
                return new Inferred(operand.sort());
            }
        }
        // V^n may be a set of tuples and 2^S a power set, if nothing is known of V or S.
        boolean mayBeASet = bare instanceof Power power
                && operands.size() == 2
                && (operands.get(0).sort() == TermSort.UNKNOWN
                        || (power.base().equals(Literals.integer(2))
                                && operands.get(1).sort() == TermSort.UNKNOWN));
        return new Inferred(declared, mayBeASet ? TermSort.SET : declared, TermSort.UNKNOWN);
    }

    /**
     * Returns the sort of a literal or a variable, or the sort that the term's symbol declares. It ignores operands.
     */
    private TermSort declaredSort(Expr<?> bare) {
        if (bare instanceof IntegerValue || bare instanceof FloatValue) {
            return TermSort.ARITHMETIC;
        }
        if (bare instanceof StringValue || bare instanceof BytesValue) {
            return bare instanceof StringValue ? TermSort.STRING : TermSort.BYTES;
        }
        if (bare instanceof Variable<?>) {
            return sortOfVariable.apply(bare);
        }
        Declaration declaration = known.find(LeadingSymbol.headOf(bare));
        if (declaration == null) {
            return TermSort.UNKNOWN;
        }
        if (bare instanceof Symbol<?>) {
            return TermSort.ofSymbol(declaration);
        }
        Shape shape = bare instanceof Binding<?> ? Shape.BINDER : Shape.OPERATOR;
        return declaration.signature().shape() == shape
                ? TermSort.of(declaration.signature().result())
                : TermSort.UNKNOWN;
    }

    /** Whether the term's operator is one of {@link #POINTWISE}. */
    static boolean isPointwise(Decomposition term) {
        Symbol<?> operator = LeadingSymbol.ignoringAttributions(term.term());
        return operator != null && POINTWISE.contains(BundledSymbol.of(operator));
    }
}
