package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Popcorn's infix operators. The parser tries them in order, so {@code <=} must come before its prefix {@code <}. */
enum Operator {
    BLOCK(";", null, Level.BLOCK, Grouping.LEFT),
    ASSIGN(":=", null, Level.ASSIGN, Grouping.RIGHT),
    IMPLIES("==>", BundledSymbol.LOGIC1_IMPLIES, Level.IMPLICATION, Grouping.RIGHT),
    EQUIVALENT("<=>", BundledSymbol.LOGIC1_EQUIVALENT, Level.IMPLICATION, Grouping.RIGHT),
    OR("or", BundledSymbol.LOGIC1_OR, Level.OR, Grouping.LEFT),
    AND("and", BundledSymbol.LOGIC1_AND, Level.AND, Grouping.LEFT),
    LEQ("<=", BundledSymbol.RELATION1_LEQ, Level.RELATION, Grouping.NONE),
    GEQ(">=", BundledSymbol.RELATION1_GEQ, Level.RELATION, Grouping.NONE),
    NEQ("!=", BundledSymbol.RELATION1_NEQ, Level.RELATION, Grouping.NONE),
    NEQ_AS_ANGLES("<>", BundledSymbol.RELATION1_NEQ, Level.RELATION, Grouping.NONE),
    EQ("=", BundledSymbol.RELATION1_EQ, Level.RELATION, Grouping.NONE),
    LT("<", BundledSymbol.RELATION1_LT, Level.RELATION, Grouping.NONE),
    GT(">", BundledSymbol.RELATION1_GT, Level.RELATION, Grouping.NONE),
    RANGE("..", BundledSymbol.INTERVAL1_INTERVAL, Level.RANGE, Grouping.NONE),
    PLUS("+", BundledSymbol.ARITH1_PLUS, Level.SUM, Grouping.FLAT),
    MINUS("-", BundledSymbol.ARITH1_MINUS, Level.SUM, Grouping.LEFT),
    RATIONAL("//", BundledSymbol.NUMS1_RATIONAL, Level.RATIONAL, Grouping.NONE),
    TIMES("*", BundledSymbol.ARITH1_TIMES, Level.PRODUCT, Grouping.FLAT),
    DIVIDE("/", BundledSymbol.ARITH1_DIVIDE, Level.PRODUCT, Grouping.LEFT),
    POWER("^", BundledSymbol.ARITH1_POWER, Level.POWER, Grouping.RIGHT),
    COMPLEX("|", BundledSymbol.COMPLEX1_COMPLEX_CARTESIAN, Level.COMPLEX, Grouping.NONE);

    /** How tightly an operator binds, loosest first. */
    enum Level {
        BLOCK,
        ASSIGN,
        IMPLICATION,
        OR,
        AND,
        RELATION,
        RANGE,
        SUM,
        SIGN,
        PRODUCT,
        POWER,
        COMPLEX,
        RATIONAL,
        ATOM;

        private static final List<Level> ALL = List.of(values());

        boolean isLooserThan(Level other) {
            return compareTo(other) < 0;
        }

        Level tighter() {
            return ALL.get(ALL.indexOf(this) + 1);
        }

        /**
         * Returns the level at which to parse the operand of a unary minus that stands at this level. It is a whole
         * product, as in {@code -$a*$b}, unless this level is tighter, as in an exponent.
         */
        Level afterSign() {
            return isLooserThan(PRODUCT) ? PRODUCT : this;
        }
    }

    /**
     * How a chain of the same operator is grouped: to the left, to the right, flattened into one application as for
     * {@code $a + $b + $c}, or not allowed without brackets.
     */
    enum Grouping {
        LEFT,
        RIGHT,
        FLAT,
        NONE
    }

    static final List<Operator> ALL = List.of(values());

    final String spelling;
    final Level level;
    final Grouping grouping;

    /** Null for the symbols of {@code prog1}, which is not bundled. */
    private final @Nullable BundledSymbol bundled;

    Operator(String spelling, @Nullable BundledSymbol bundled, Level level, Grouping grouping) {
        this.spelling = spelling;
        this.bundled = bundled;
        this.level = level;
        this.grouping = grouping;
    }

    /** Returns the operator with which an object is written, or null if it is not written with one. */
    static @Nullable Operator of(Expr<?> expr) {
        if (expr instanceof Application<?> application && application.head() instanceof Symbol<?> head) {
            BundledSymbol bundled = BundledSymbol.of(head);
            int operands = application.arguments().size();
            for (Operator operator : ALL) {
                if (operator.bundled == bundled && operator.symbol().equals(head)) {
                    return operands == 2 || (operands > 2 && operator.grouping == Grouping.FLAT) ? operator : null;
                }
            }
        }
        return null;
    }

    Symbol<?> symbol() {
        return bundled != null ? bundled.symbol() : Exprs.symbol("prog1", this == BLOCK ? "block" : "assign");
    }

    /** Returns the loosest level that the left operand may have without brackets. */
    Level leftLevel() {
        return grouping == Grouping.LEFT || grouping == Grouping.FLAT ? level : level.tighter();
    }

    /** Returns the loosest level that the right operand may have without brackets. */
    Level rightLevel() {
        return grouping == Grouping.RIGHT ? level : level.tighter();
    }
}
