package dev.phrasebook.math.internal;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Definitions of symbols that must be written in code, because a dictionary cannot state them. A definition in a
 * dictionary has a fixed number of arguments, and must hold for real numbers.
 *
 * <p>The processor's {@code CoverageProof} lists the symbols that {@link #ofMany} uses, and must be kept in step.
 */
public final class BuiltInDefinitions {
    private static final Set<BundledSymbol> OF_MANY = EnumSet.of(
            BundledSymbol.LOGIC1_NAND,
            BundledSymbol.LOGIC1_NOR,
            BundledSymbol.LOGIC1_XOR,
            BundledSymbol.LOGIC1_XNOR,
            BundledSymbol.MINMAX1_MIN,
            BundledSymbol.MINMAX1_MAX);

    private BuiltInDefinitions() {}

    /** Returns whether {@link #ofMany} can expand this symbol. */
    public static boolean takesMany(Symbol<?> symbol) {
        return OF_MANY.contains(BundledSymbol.of(symbol));
    }

    /**
     * Expands nand, nor, xor or xnor of any number of operands, or min or max of one or more. The result for xor uses
     * xor of two operands, which its dictionary defines.
     */
    public static Expr<?> ofMany(Symbol<?> symbol, List<? extends Expr<?>> operands) {
        List<Expr<Sort.Truth>> claims = operands.stream().map(Expr::asTruth).toList();
        return switch (Objects.requireNonNull(BundledSymbol.of(symbol))) {
            case LOGIC1_NAND -> of(Logic1.nand(claims));
            case LOGIC1_NOR -> of(Logic1.nor(claims));
            case LOGIC1_XNOR -> of(Logic1.xnor(claims));
            case LOGIC1_XOR ->
                claims.size() < 2 ? Logic1.or(claims) : byHalves(claims, (a, b) -> Exprs.apply(symbol, a, b));
            case MINMAX1_MIN -> byHalves(operands, (a, b) -> firstIf(Relation1.LEQ, a, b));
            case MINMAX1_MAX -> byHalves(operands, (a, b) -> firstIf(Relation1.GEQ, a, b));
            default -> throw new IllegalArgumentException(symbol + " has no expansion");
        };
    }

    /** Rewrites a complex number as a + b i. */
    public static Expr<? extends Sort.Arithmetic> of(ComplexCartesian number) {
        return Arith1.plus(number.real(), Arith1.times(number.imaginary(), Nums1.I));
    }

    /** Rewrites a complex number as r exp(θ i). */
    public static Expr<? extends Sort.Arithmetic> of(ComplexPolar number) {
        return Arith1.times(number.modulus(), Transc1.exp(Arith1.times(number.angle(), Nums1.I)));
    }

    public static Expr<? extends Sort.Truth> of(Nand claim) {
        return Logic1.not(Logic1.and(claim.operands()));
    }

    public static Expr<? extends Sort.Truth> of(Nor claim) {
        return Logic1.not(Logic1.or(claim.operands()));
    }

    public static Expr<? extends Sort.Truth> of(Xnor claim) {
        return Logic1.not(Logic1.xor(claim.operands()));
    }

    public static Expr<? extends Sort.Function> of(RightCompose function) {
        return Fns1.leftCompose(function.outer(), function.inner());
    }

    /**
     * Combines the operands as a balanced tree. Each combination repeats both its operands, so folding from the left
     * would double the size with every further operand.
     */
    private static Expr<?> byHalves(List<? extends Expr<?>> operands, BinaryOperator<Expr<?>> ofTwo) {
        int middle = (operands.size() + 1) / 2;
        return operands.size() == 1
                ? operands.get(0)
                : ofTwo.apply(
                        byHalves(operands.subList(0, middle), ofTwo),
                        byHalves(operands.subList(middle, operands.size()), ofTwo));
    }

    /** Builds "first if relation(first, second), and second otherwise". */
    private static Expr<?> firstIf(Symbol<?> relation, Expr<?> first, Expr<?> second) {
        return Piece1.piecewise(
                Piece1.piece(first, Exprs.apply(relation, first, second).asTruth()), Piece1.otherwise(second));
    }
}
