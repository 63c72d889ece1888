package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.Formula;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.openmath.popcorn.Operator.Grouping;
import dev.phrasebook.internal.openmath.popcorn.Operator.Level;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;

/** Writes Popcorn, with only the brackets that are needed to read the same object back. */
public final class PopcornWriter implements Encoder {
    private final ByteSink sink;
    private final Limits limits;

    public PopcornWriter(ByteSink sink, Limits limits) {
        this.sink = sink;
        this.limits = limits;
    }

    @Override
    public void write(Formula formula) {
        new Printer(sink).write(formula.expr(), Level.BLOCK);
        sink.write('\n');
    }

    private static boolean isNegativeNumber(Expr<?> expr) {
        return (expr instanceof IntegerValue integer && integer.value().signum() < 0)
                || (expr instanceof FloatValue real
                        && Double.isFinite(real.value())
                        && Math.copySign(1, real.value()) < 0);
    }

    /** Whether an object needs brackets as the left operand of this operator. */
    private static boolean isBracketedBefore(Expr<?> operand, Operator operator) {
        Operator own = Operator.of(operand);
        if (own != null) {
            return own.level.isLooserThan(operator.leftLevel())
                    || (own == operator && operator.grouping == Grouping.FLAT);
        }
        return operand instanceof UnaryMinus
                ? Level.SIGN.isLooserThan(operator.level)
                : operator == Operator.POWER && isNegativeNumber(operand);
    }

    /** Whether the operand needs brackets before a call, a binding or attributes. */
    private static boolean isBracketedAsHead(Expr<?> head) {
        return Operator.of(head) != null || head instanceof UnaryMinus;
    }

    /**
     * Whether a minus sign before the object would be read as part of its leading number. If so, its negation needs
     * brackets: {@code -(2*$x)} is another object than {@code -2*$x}.
     */
    private static boolean wouldAbsorbSign(Expr<?> expr) {
        Expr<?> first = expr;
        Operator following = null;
        while (first.depth() > 0) {
            following = Operator.of(first);
            first = first instanceof Attribution<?> attribution
                    ? attribution.target()
                    : first.children().get(following == null ? 0 : 1);
            if (following == null ? isBracketedAsHead(first) : isBracketedBefore(first, following)) {
                return false;
            }
        }
        return (first instanceof IntegerValue || first instanceof FloatValue)
                && !isNegativeNumber(first)
                && following != Operator.POWER;
    }

    /** Prints objects. The visitor methods add no brackets around their own node: {@link #write} decides on those. */
    private final class Printer implements ExprVisitor<Printer> {
        private final ByteSink out;

        Printer(ByteSink out) {
            this.out = out;
        }

        /**
         * Writes an object, in brackets if its operator is looser than the given level. What follows the object must
         * not bind more tightly, so left operands go through {@link #first}.
         */
        Printer write(Expr<?> expr, Level loosest) {
            if (expr instanceof UnaryMinus negation) {
                text("-");
                return wouldAbsorbSign(negation.operand())
                        ? bracketed(negation.operand())
                        : write(negation.operand(), loosest.afterSign());
            }
            Operator operator = Operator.of(expr);
            if (operator == null) {
                return expr.accept(this);
            }
            return operator.level.isLooserThan(loosest)
                    ? bracketed(expr)
                    : operation(operator, ((Application<?>) expr).arguments());
        }

        private Printer operation(Operator operator, List<Expr<?>> operands) {
            first(operands.get(0), isBracketedBefore(operands.get(0), operator));
            boolean tight = Level.SIGN.isLooserThan(operator.level) || operator == Operator.RANGE;
            String spelling =
                    tight ? operator.spelling : (operator == Operator.BLOCK ? "" : " ") + operator.spelling + " ";
            for (Expr<?> operand : operands.subList(1, operands.size())) {
                text(spelling).write(operand, operator.rightLevel());
            }
            return this;
        }

        private Printer first(Expr<?> expr, boolean inBrackets) {
            return inBrackets ? bracketed(expr) : write(expr, Level.BLOCK);
        }

        private Printer bracketed(Expr<?> expr) {
            return text("(").write(expr, Level.BLOCK).text(")");
        }

        @Override
        public Printer visitInteger(IntegerValue node) {
            return token(Numerals.digits(node));
        }

        @Override
        public Printer visitFloat(FloatValue node) {
            return text(
                    Double.isFinite(node.value())
                            ? Numerals.shortest(node.value()).replace('E', 'e')
                            : "0f" + Numerals.hex(node.value()));
        }

        @Override
        public Printer visitString(StringValue node) {
            limits.checkToken(node.value().length());
            return text(Quoting.quoted(node.value(), '"'));
        }

        @Override
        public Printer visitBytes(BytesValue node) {
            return text("%").token(Numerals.base64(node)).text("%");
        }

        @Override
        public Printer visitVariable(Variable<?> node) {
            return text("$").name(node.name());
        }

        @Override
        public Printer visitSymbol(Symbol<?> node) {
            if (BareNames.has(node)) {
                return text(node.name());
            }
            if (!node.base().equals(Symbol.STANDARD_BASE)) {
                text("<").delimited(node.base(), ">");
            }
            return name(node.dictionary()).text(".").name(node.name());
        }

        @Override
        public Printer visitReference(Reference node) {
            return node.href().startsWith("#")
                    ? text("#").name(node.href().substring(1))
                    : text("##").delimited(node.href(), "##");
        }

        @Override
        public Printer visitForeign(Foreign node) {
            return text("`").delimited(node.encoding(), ":").delimited(ForeignContent.toPayload(node, limits), "`");
        }

        @Override
        public Printer visitApplication(Application<?> node) {
            if (node.head().equals(List1.LIST)) {
                return text("[").items(node.arguments()).text("]");
            }
            if (node.head().equals(Set1.SET)) {
                return text("{").items(node.arguments()).text("}");
            }
            Statement statement = Statement.of(node);
            return statement == null
                    ? head(node.head()).text("(").items(node.arguments()).text(")")
                    : statement(statement, node.arguments());
        }

        private Printer statement(Statement statement, List<Expr<?>> parts) {
            for (int i = 0; i < parts.size(); i++) {
                text(i == 0 ? statement.opener() : statement.separators().get(i - 1))
                        .text(" ")
                        .write(parts.get(i), Level.BLOCK)
                        .text(" ");
            }
            return text(statement.closer());
        }

        @Override
        public Printer visitError(ErrorObject node) {
            return head(node.symbol()).text("!(").items(node.arguments()).text(")");
        }

        @Override
        public Printer visitBinding(Binding<?> node) {
            List<Expr<?>> children = node.children();
            head(node.binder()).text("[").items(children.subList(1, children.size() - 1));
            return text(children.size() > 2 ? " -> " : "-> ")
                    .write(node.body(), Level.BLOCK)
                    .text("]");
        }

        @Override
        public Printer visitAttribution(Attribution<?> node) {
            head(node.target());
            String separator = "{";
            for (Attribution.Pair pair : node.pairs()) {
                text(separator).visitSymbol(pair.key()).text(" -> ").write(pair.value(), Level.BLOCK);
                separator = ", ";
            }
            return text("}");
        }

        private Printer head(Expr<?> head) {
            return first(head, isBracketedAsHead(head));
        }

        private Printer items(List<Expr<?>> items) {
            for (int i = 0; i < items.size(); i++) {
                text(i == 0 ? "" : ", ").write(items.get(i), Level.BLOCK);
            }
            return this;
        }

        private Printer name(String name) {
            limits.checkToken(name.length());
            return text(PopcornText.name(name));
        }

        private Printer delimited(String content, String closer) {
            limits.checkToken(content.length());
            return text(PopcornText.isVerbatim(content, closer) ? content : Quoting.quoted(content, '"'))
                    .text(closer);
        }

        private Printer token(String text) {
            limits.checkToken(text.length());
            return text(text);
        }

        private Printer text(String text) {
            out.utf8(text);
            return this;
        }
    }
}
