package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.cd.transc1.Transc1Registration;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes random formulas of numbers and truth values, in the mathematics that SBML has. Any operand may be of either sort. */
final class FormulaGenerator {
    static final List<String> NAMES = List.of("x", "y", "e", "k_1");

    private static final List<Expr<?>> LEAVES = List.of(
            integer(0),
            integer(1),
            integer(2),
            integer(10),
            integer(-3),
            real(0.5),
            real(-2.0),
            real(1e-7),
            real(-0.0),
            Bigfloat1.bigfloat(real(-1.5), integer(10), integer(-2)),
            Bigfloat1.bigfloat(integer(3), integer(10), integer(1)),
            PI,
            E,
            TRUE,
            FALSE,
            INFINITY);

    private static final List<Symbol<?>> OF_ONE = Stream.<Symbol<?>>concat(
                    Stream.of(Arith1.ABS, Rounding1.FLOOR, Rounding1.CEILING, Integer1.FACTORIAL),
                    Transc1Registration.DICTIONARY.declarations().stream()
                            .map(Declaration::symbol)
                            .filter(symbol -> !symbol.equals(Transc1.LOG)))
            .toList();

    private static final List<Symbol<?>> OF_TWO = List.of(
            Arith1.MINUS,
            Arith1.DIVIDE,
            Arith1.POWER,
            Arith1.ROOT,
            Transc1.LOG,
            Integer1.QUOTIENT,
            Integer1.REMAINDER,
            Relation1.NEQ,
            Logic1.IMPLIES);

    private static final List<Symbol<?>> OF_ANY = List.of(Arith1.PLUS, Arith1.TIMES, Logic1.AND, Logic1.OR, Logic1.XOR);

    private static final List<Symbol<Sort.Function>> RELATIONS =
            List.of(Relation1.EQ, Relation1.LT, Relation1.LEQ, Relation1.GT, Relation1.GEQ);

    private final Random random;

    FormulaGenerator(Random random) {
        this.random = random;
    }

    static Arbitrary<Expr<?>> formulas() {
        return Arbitraries.randomValue(random -> new FormulaGenerator(random).next());
    }

    Expr<?> next() {
        return formula(1 + random.nextInt(4));
    }

    private Expr<?> formula(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 16)) {
            case 0 -> any(pick(NAMES));
            case 1 -> pick(LEAVES);
            case 2, 3 -> Exprs.apply(Arith1.UNARY_MINUS, parts(depth, 1));
            case 4 -> Exprs.apply(Logic1.NOT, parts(depth, 1));
            case 5 -> Exprs.apply(pick(OF_ONE), parts(depth, 1));
            case 6, 7, 8 -> Exprs.apply(pick(OF_TWO), parts(depth, 2));
            case 9, 10, 11 ->
                Exprs.apply(
                        pick(OF_ANY), parts(depth, random.nextInt(8) == 0 ? random.nextInt(2) : 2 + random.nextInt(2)));
            case 12 -> Exprs.apply(pick(RELATIONS), parts(depth, 2));
            case 13 -> new Chain(pick(RELATIONS), parts(depth, 3)).toExpr();
            case 14 ->
                Extremum.among(pick(List.of(Extremum.Kind.values())), parts(depth, 2))
                        .toExpr();
            default ->
                when(formula(depth - 1).asTruth(), formula(depth - 1).asArithmetic())
                        .otherwise(formula(depth - 1).asArithmetic());
        };
    }

    private List<Expr<?>> parts(int depth, int count) {
        return Stream.<Expr<?>>generate(() -> formula(depth - 1)).limit(count).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
