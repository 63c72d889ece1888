package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.math.Chain;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The binary operators, each with its precedence, its spellings and the object that it builds. */
enum InfixOperator {
    OR(Level.OR, "||", "or ∨"),
    AND(Level.AND, "&&", "and ∧"),
    EQ(Level.RELATION, "==", "="),
    NEQ(Level.RELATION, "!= <> ><", "≠"),
    LT(Level.RELATION, "<", ""),
    LEQ(Level.RELATION, "<=", "≤ ⩽"),
    GT(Level.RELATION, ">", ""),
    GEQ(Level.RELATION, ">=", "≥ ⩾"),
    PLUS(Level.SUM, "+", ""),
    MINUS(Level.SUM, "-", "− –"),
    TIMES(Level.PRODUCT, "*", "× · ⋅ ∙ ∗"),
    DIVIDE(Level.PRODUCT, "/", "÷ ∕"),
    REMAINDER(Level.PRODUCT, "%", ""),
    POWER(Level.POWER, "^", "**");

    /** One way to type an operator. */
    record Token(String text, InfixOperator operator, boolean inEveryDialect) {}

    /** All spellings by their first character. Longer ones come first, so that {@code <=} is tried before {@code <}. */
    private static final Map<Integer, List<Token>> TOKENS = new HashMap<>();

    static {
        for (InfixOperator operator : values()) {
            operator.register(operator.spellings, true);
            operator.register(operator.extraSpellings, false);
        }
    }

    private final Level level;
    /** The spellings of every dialect, separated by spaces. The first is the one that is written. */
    private final String spellings;
    /** The spellings that need {@link Choice#MORE_OPERATORS}. */
    private final String extraSpellings;

    /** The text that the printer writes, with any spaces around it. */
    final String written;

    InfixOperator(Level level, String spellings, String extraSpellings) {
        this.level = level;
        this.spellings = spellings;
        this.extraSpellings = extraSpellings;
        this.written = level == Level.POWER ? spellings : " " + spellings.split(" ", -1)[0] + " ";
    }

    private void register(String spellings, boolean inEveryDialect) {
        for (String text : spellings.isEmpty() ? new String[0] : spellings.split(" ", -1)) {
            List<Token> alike = TOKENS.computeIfAbsent((int) text.charAt(0), first -> new ArrayList<>());
            alike.add(text.length() > 1 ? 0 : alike.size(), new Token(text, this, inEveryDialect));
        }
    }

    /** Returns the operator that comes next, in the spelling of any dialect, or null. Consumes nothing. */
    static @Nullable Token at(Scanner in) {
        for (Token token : TOKENS.getOrDefault(in.peek(), List.of())) {
            boolean word = token.text.charAt(0) >= 'a' && token.text.charAt(0) <= 'z';
            if (word ? PlainNames.seesWord(in, token.text) : in.sees(token.text)) {
                return token;
            }
        }
        return null;
    }

    /**
     * Returns the next operator if it has spaces between its two characters, as in {@code ! =}, or else null. Consumes
     * nothing.
     */
    static @Nullable Token spacedAt(Scanner in) {
        for (Token token : TOKENS.getOrDefault(in.peek(), List.of())) {
            if (token.inEveryDialect && token.text.length() == 2) {
                int second = 1;
                while (in.peek(second) == ' ' || in.peek(second) == '\t') {
                    second++;
                }
                if (second > 1 && in.peek(second) == token.text.charAt(1)) {
                    StringBuilder typed = new StringBuilder();
                    IntStream.rangeClosed(0, second).forEach(ahead -> typed.append((char) in.peek(ahead)));
                    return new Token(typed.toString(), token.operator, true);
                }
            }
        }
        return null;
    }

    /** Returns the operator that writes a chain of this relation, as in {@code a < b < c}, or null if there is none. */
    static @Nullable InfixOperator chaining(Expr<?> relation) {
        for (InfixOperator operator : List.of(EQ, LT, LEQ, GT, GEQ)) {
            if (operator.relation().equals(relation)) {
                return operator;
            }
        }
        return null;
    }

    Level level(InfixDialect dialect) {
        return this == AND && !dialect.has(Choice.AND_BINDS_TIGHTER) ? Level.OR : level;
    }

    /**
     * Returns the lowest precedence that the right operand may have without brackets. A power groups to the right, and
     * its exponent may have a sign.
     */
    Level rightLevel(InfixDialect dialect) {
        return this == POWER ? Level.SIGN : level(dialect).tighter();
    }

    boolean isRelation() {
        return level == Level.RELATION;
    }

    /** Whether repeating the operator, as in {@code a + b + c}, gives one object with all the operands. */
    boolean isNary() {
        return this == OR || this == AND || this == PLUS || this == TIMES || (isRelation() && this != NEQ);
    }

    /** Applies the operator to two operands, or to more if it {@linkplain #isNary is n-ary}. */
    Expr<?> of(List<Expr<?>> operands) {
        if (isRelation() && operands.size() > 2) {
            return new Chain(relation(), operands).toExpr();
        }
        Expr<Sort.Arithmetic> left = operands.get(0).asArithmetic();
        Expr<Sort.Arithmetic> right = operands.get(1).asArithmetic();
        return switch (this) {
            case OR -> Logic1.or(castAll(operands, Expr::asTruth));
            case AND -> Logic1.and(castAll(operands, Expr::asTruth));
            case EQ -> Relation1.eq(left, right);
            case NEQ -> Relation1.neq(left, right);
            case LT -> Relation1.lt(left, right);
            case LEQ -> Relation1.leq(left, right);
            case GT -> Relation1.gt(left, right);
            case GEQ -> Relation1.geq(left, right);
            case PLUS -> Arith1.plus(castAll(operands, Expr::asArithmetic));
            case MINUS -> Arith1.minus(left, right);
            case TIMES -> Arith1.times(castAll(operands, Expr::asArithmetic));
            case DIVIDE -> Arith1.divide(left, right);
            case REMAINDER -> Integer1.remainder(left, right);
            case POWER -> Arith1.power(left, right);
        };
    }

    private Symbol<Sort.Function> relation() {
        return switch (this) {
            case EQ -> Relation1.EQ;
            case LT -> Relation1.LT;
            case LEQ -> Relation1.LEQ;
            case GT -> Relation1.GT;
            case GEQ -> Relation1.GEQ;
            default -> throw new IllegalStateException(this + " makes no chain");
        };
    }

    /** Casts each operand to a sort, with a method such as {@code Expr::asTruth}. */
    static <S extends Sort> List<Expr<S>> castAll(List<Expr<?>> operands, Function<Expr<?>, Expr<S>> sorted) {
        List<Expr<S>> all = new ArrayList<>(operands.size());
        for (Expr<?> operand : operands) {
            all.add(sorted.apply(operand));
        }
        return all;
    }
}
