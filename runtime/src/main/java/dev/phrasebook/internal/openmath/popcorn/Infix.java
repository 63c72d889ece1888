package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Popcorn's operators. Where one spelling starts another, the longer comes first. */
enum Infix {
    BLOCK(";", "prog1", "block", Level.BLOCK, Grouping.LEFT),
    ASSIGN(":=", "prog1", "assign", Level.ASSIGN, Grouping.RIGHT),
    IMPLIES("==>", "logic1", "implies", Level.IMPLICATION, Grouping.RIGHT),
    EQUIVALENT("<=>", "logic1", "equivalent", Level.IMPLICATION, Grouping.RIGHT),
    OR("or", "logic1", "or", Level.OR, Grouping.LEFT),
    AND("and", "logic1", "and", Level.AND, Grouping.LEFT),
    LEQ("<=", "relation1", "leq", Level.RELATION, Grouping.NONE),
    GEQ(">=", "relation1", "geq", Level.RELATION, Grouping.NONE),
    NEQ("!=", "relation1", "neq", Level.RELATION, Grouping.NONE),
    NEQ_AS_ANGLES("<>", "relation1", "neq", Level.RELATION, Grouping.NONE),
    EQ("=", "relation1", "eq", Level.RELATION, Grouping.NONE),
    LT("<", "relation1", "lt", Level.RELATION, Grouping.NONE),
    GT(">", "relation1", "gt", Level.RELATION, Grouping.NONE),
    RANGE("..", "interval1", "interval", Level.RANGE, Grouping.NONE),
    PLUS("+", "arith1", "plus", Level.SUM, Grouping.RUN),
    MINUS("-", "arith1", "minus", Level.SUM, Grouping.LEFT),
    RATIONAL("//", "nums1", "rational", Level.RATIONAL, Grouping.NONE),
    TIMES("*", "arith1", "times", Level.PRODUCT, Grouping.RUN),
    DIVIDE("/", "arith1", "divide", Level.PRODUCT, Grouping.LEFT),
    POWER("^", "arith1", "power", Level.POWER, Grouping.RIGHT),
    COMPLEX("|", "complex1", "complex_cartesian", Level.COMPLEX, Grouping.NONE);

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

        /** What a sign in this place takes as its operand: a product, unless the place itself is tighter. */
        Level afterSign() {
            return isLooserThan(PRODUCT) ? PRODUCT : this;
        }
    }

    /** What a row of the same operator means. A run is one application. */
    enum Grouping {
        LEFT,
        RIGHT,
        RUN,
        NONE
    }

    static final List<Infix> ALL = List.of(values());

    final String spelling;
    final Level level;
    final Grouping grouping;
    private final String dictionary;
    private final String symbolName;

    Infix(String spelling, String dictionary, String symbolName, Level level, Grouping grouping) {
        this.spelling = spelling;
        this.dictionary = dictionary;
        this.symbolName = symbolName;
        this.level = level;
        this.grouping = grouping;
    }

    /** The operator that writes the application, or null. */
    static @Nullable Infix of(Expr<?> expr) {
        if (expr instanceof Application<?> application
                && application.head() instanceof Symbol<?> head
                && head.base().equals(Symbol.STANDARD_BASE)) {
            int operands = application.arguments().size();
            for (Infix infix : ALL) {
                if (infix.symbolName.equals(head.name()) && infix.dictionary.equals(head.dictionary())) {
                    return operands == 2 || (operands > 2 && infix.grouping == Grouping.RUN) ? infix : null;
                }
            }
        }
        return null;
    }

    Symbol<?> symbol() {
        return Exprs.symbol(dictionary, symbolName);
    }

    Level leftLevel() {
        return grouping == Grouping.LEFT || grouping == Grouping.RUN ? level : level.tighter();
    }

    Level rightLevel() {
        return grouping == Grouping.RIGHT ? level : level.tighter();
    }
}
