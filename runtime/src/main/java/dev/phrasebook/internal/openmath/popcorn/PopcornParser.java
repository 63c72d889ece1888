package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.RecursionGuard;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.internal.openmath.popcorn.Operator.Grouping;
import dev.phrasebook.internal.openmath.popcorn.Operator.Level;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one Popcorn formula by precedence climbing. */
final class PopcornParser {

    private final Scanner in;
    private final InputContext context;
    private final References references;
    private final AtomParser atoms;
    private final RecursionGuard guard;
    /** The positions of the open brackets, innermost first. */
    private final Deque<Scanner.Mark> brackets = new ArrayDeque<>();

    PopcornParser(Scanner in, InputContext context, RecursionGuard guard) {
        this.in = in;
        this.context = context;
        this.references = new References(context);
        this.atoms = new AtomParser(in, references, context.limits());
        this.guard = guard;
    }

    Expr<?> formula() {
        Expr<?> expr = expression(Level.BLOCK);
        if (!in.atLineEnd()) {
            throw in.expected(
                    Scanner.isDigit(in.peek()) || in.peek() == '$' || PopcornText.startsName(in.peek())
                            ? "an operator such as *, or ( before an argument"
                            : "an operator or the end of the line");
        }
        return references.resolve(expr);
    }

    /** Parses an expression, and stops before any operator that is looser than the given level. */
    private Expr<?> expression(Level loosest) {
        guard.enter();
        skip();
        Scanner.Mark start = in.mark();
        try {
            Expr<?> left = located(operand(loosest), start);
            for (Operator operator = operator();
                    operator != null && !operator.level.isLooserThan(loosest);
                    operator = operator()) {
                List<Expr<?>> parts = new ArrayList<>(List.of(operator.symbol(), left));
                do {
                    in.take(operator.spelling);
                    parts.add(expression(operator.rightLevel()));
                } while (operator.grouping == Grouping.FLAT && operator() == operator);
                left = located(CompoundObjects.application(parts), start);
                Operator following = operator();
                if (operator.grouping == Grouping.NONE && following != null && following.level == operator.level) {
                    throw in.fault(following.spelling + " cannot follow " + operator.spelling + " without brackets"
                            + (operator.level == Level.RELATION ? "; join two relations with and" : ""));
                }
            }
            guard.leave();
            return left;
        } catch (Fault fault) {
            throw fault.at(start.line(), start.column());
        }
    }

    /** Returns the operator that comes next, or null, without consuming it. */
    private @Nullable Operator operator() {
        skip();
        int c = in.peek();
        for (Operator operator : Operator.ALL) {
            if (operator.spelling.charAt(0) == c
                    && in.sees(operator.spelling)
                    && !in.sees("->")
                    && !(PopcornText.startsName(c) && PopcornText.continuesName(in.peek(operator.spelling.length())))) {
                return operator;
            }
        }
        return null;
    }

    private Expr<?> operand(Level loosest) {

        if (in.sees("->") || !in.take("-")) {
            return suffixes(primary());
        }
        skip();
        Scanner.Mark digits = in.mark();
        if (Scanner.isDigit(in.peek())) {
            Expr<?> negative = atoms.number(true);
            // The sign is part of the number, except that a power binds tighter than it.
            if (operator() != Operator.POWER || Level.POWER.isLooserThan(loosest)) {
                return suffixes(negative);
            }
            in.reset(digits);
        }
        return CompoundObjects.application(List.of(Arith1.UNARY_MINUS, expression(loosest.afterSign())));
    }

    private Expr<?> primary() {
        if (open("(")) {
            Expr<?> inner = expression(Level.BLOCK);
            close(")", "')'");
            return inner;
        }
        if (open("[")) {
            return CompoundObjects.application(items(List1.LIST, "]"));
        }
        for (Statement statement : Statement.ALL) {
            if (seesWord(statement.opener()) && open(statement.opener())) {
                return statement(statement);
            }
        }
        return open("{") ? CompoundObjects.application(items(Set1.SET, "}")) : atoms.read();
    }

    /** Parses the rest of an if or a while. Its first and last words act as brackets, so it may span several lines. */
    private Expr<?> statement(Statement statement) {
        List<Expr<?>> parts = new ArrayList<>(List.of(statement.symbol(), expression(Level.BLOCK)));
        for (String word : statement.separators()) {
            if (seesWord(word) && in.take(word)) {
                parts.add(expression(Level.BLOCK));
            } else if (parts.size() == 2) {
                throw in.expected("'" + word + "'");
            }
        }
        if (in.peek() != Scanner.END && !seesWord(statement.closer())) {
            throw in.expected("'" + statement.closer() + "'");
        }
        close(statement.closer(), "'" + statement.closer() + "'");
        return CompoundObjects.application(parts);
    }

    /**
     * Whether this keyword comes next. Followed by a point, as in {@code if.name}, it is a dictionary's name instead.
     */
    private boolean seesWord(String word) {
        if (!in.sees(word)) {
            return false;
        }
        int next = in.peek(word.length());
        return !PopcornText.continuesName(next) && (next != '.' || in.peek(word.length() + 1) == '.');
    }

    /** Parses what may follow an operand: arguments, the arguments of an error, a binding, attributes, or an id. */
    private Expr<?> suffixes(Expr<?> first) {
        Expr<?> expr = first;
        while (true) {
            skip();
            if (open("(")) {
                expr = CompoundObjects.application(items(expr, ")"));
            } else if (open("!(")) {
                expr = CompoundObjects.error(items(expr, ")"));
            } else if (open("[")) {
                expr = binding(expr);
            } else if (open("{")) {
                expr = attribution(expr);
            } else if (!in.sees(":=") && in.take(":")) {
                references.define(PopcornText.readName(in, "an id"), expr);
            } else {
                return expr;
            }
        }
    }

    /** Parses a comma-separated list and its closing bracket, and returns the head followed by the items. */
    private List<Expr<?>> items(Expr<?> head, String closer) {
        List<Expr<?>> parts = new ArrayList<>(List.of(head));
        commaSeparated(closer, parts);
        close(closer, "',' or '" + closer + "'");
        return parts;
    }

    private Expr<?> binding(Expr<?> binder) {
        List<Expr<?>> variables = new ArrayList<>();
        commaSeparated("->", variables);
        arrow();
        Expr<?> body = expression(Level.BLOCK);
        close("]", "']'");
        return CompoundObjects.binding(binder, variables, body);
    }

    private Expr<?> attribution(Expr<?> target) {
        List<Expr<?>> keysAndValues = new ArrayList<>();
        do {
            keysAndValues.add(expression(Level.BLOCK));
            arrow();
            keysAndValues.add(expression(Level.BLOCK));
        } while (in.take(","));
        close("}", "',' or '}'");
        return CompoundObjects.attribution(target, keysAndValues);
    }

    private void commaSeparated(String end, List<Expr<?>> items) {
        skip();
        if (!in.sees(end)) {
            do {
                items.add(expression(Level.BLOCK));
            } while (in.take(","));
        }
    }

    private void arrow() {
        if (!in.take("->")) {
            throw in.expected("'->'");
        }
    }

    private boolean open(String bracket) {
        if (!in.sees(bracket)) {
            return false;
        }
        brackets.push(in.mark());
        return in.take(bracket);
    }

    private void close(String bracket, String expected) {
        if (!in.take(bracket)) {
            Scanner.Mark opened = brackets.getFirst();
            if (in.peek() == Scanner.END) {
                throw new Fault("this bracket is never closed; expected '" + bracket + "'")
                        .at(opened.line(), opened.column());
            }
            throw in.expected(expected
                    + (opened.line() == in.mark().line() ? "" : " for the bracket opened on line " + opened.line()));
        }
        brackets.pop();
    }

    /** Skips spaces and comments. It skips line ends only inside brackets, since elsewhere they end the formula. */
    private void skip() {
        PopcornText.skipBlank(in, !brackets.isEmpty());
    }

    private Expr<?> located(Expr<?> expr, Scanner.Mark start) {
        return context.located(expr, start.line(), start.column());
    }
}
