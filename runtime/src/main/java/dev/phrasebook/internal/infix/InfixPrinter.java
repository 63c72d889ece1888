package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.logic1.Not;
import dev.phrasebook.cd.logic1.Or;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.cd.relation1.Geq;
import dev.phrasebook.cd.relation1.Gt;
import dev.phrasebook.cd.relation1.Leq;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.relation1.Neq;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import dev.phrasebook.processor.Vocabulary;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints one formula as infix, with the fewest brackets with which it reads back as the same object. The vocabulary
 * below lists what has special syntax. Everything else goes to {@link #visitOutside}, which prints it by name.
 */
@Vocabulary(
        name = "Infix",
        symbols = {
            "arith1.plus",
            "arith1.minus",
            "arith1.unary_minus",
            "arith1.times",
            "arith1.divide",
            "arith1.power",
            "arith1.root",
            "transc1.log",
            "logic1.and",
            "logic1.or",
            "logic1.not",
            "relation1.eq",
            "relation1.neq",
            "relation1.lt",
            "relation1.leq",
            "relation1.gt",
            "relation1.geq"
        },
        constructs = {
            Chain.class,
            Cases.class,
            Extremum.class,
            Derivative.class,
            Antiderivative.class,
            DefiniteIntegral.class,
            SumOrProduct.class,
            LimitAt.class,
            RestrictedQuantification.class,
            ConditionalBinding.class
        })
final class InfixPrinter extends InfixTranslator<InfixPrinter> {
    private final ByteSink out;
    private final InfixDialect dialect;
    private final NameSpeller names;
    private final Omissions omissions;

    /** The context of the object that is being visited. Printing an operand overwrites it, so read it before that. */
    private OperandContext context = OperandContext.UNRESTRICTED;

    InfixPrinter(ByteSink out, NameSpeller names, Omissions omissions) {
        this.out = out;
        this.dialect = names.dialect();
        this.names = names;
        this.omissions = omissions;
    }

    InfixPrinter print(Expr<?> expr) {
        return print(expr, OperandContext.UNRESTRICTED);
    }

    private InfixPrinter print(Expr<?> expr, OperandContext where) {
        context = where;
        return translate(expr);
    }

    @Override
    public InfixPrinter visitNumber(Quantity quantity) {
        boolean sbml = dialect.has(Choice.SBML_NUMBERS);
        Expr<?> number = quantity.number();
        String text =
                sbml && number instanceof Rational ? NumberSyntax.rationalText(number) : NumberSyntax.text(number);
        if (quantity.units().isPresent() && !sbml) {
            omissions.leaveOutUnits();
        }
        if (text == null) {
            return visitOutside(number);
        }
        boolean bracketed = context.numberNeedsBrackets(text.startsWith("-"), NumberSyntax.takesSign(number));
        open(bracketed).ascii(names.number(text));
        if (sbml && quantity.units().isPresent()) {
            ascii(" ").ascii(names.units(quantity.units().get().name()));
        }
        return close(bracketed);
    }

    @Override
    public InfixPrinter visitVariable(Variable<?> variable) {
        return text(names.variable(variable.name()));
    }

    @Override
    public InfixPrinter visitAttribution(Attribution<?> attribution) {
        omissions.leaveOutAttributions(attribution);
        return super.visitAttribution(attribution);
    }

    @Override
    public InfixPrinter visitPlus(Plus node) {
        return node.terms().size() < 2 ? visitOutside(node) : operation(InfixOperator.PLUS, node.terms());
    }

    @Override
    public InfixPrinter visitMinus(Minus node) {
        return operation(InfixOperator.MINUS, node.arguments());
    }

    @Override
    public InfixPrinter visitTimes(Times node) {
        return node.factors().size() < 2 ? visitOutside(node) : operation(InfixOperator.TIMES, node.factors());
    }

    @Override
    public InfixPrinter visitDivide(Divide node) {
        return operation(InfixOperator.DIVIDE, node.arguments());
    }

    @Override
    public InfixPrinter visitPower(Power node) {
        return operation(InfixOperator.POWER, node.arguments());
    }

    @Override
    public InfixPrinter visitAnd(And node) {
        return node.operands().size() < 2 ? visitOutside(node) : operation(InfixOperator.AND, node.operands());
    }

    @Override
    public InfixPrinter visitOr(Or node) {
        return node.operands().size() < 2 ? visitOutside(node) : operation(InfixOperator.OR, node.operands());
    }

    @Override
    public InfixPrinter visitEq(Eq node) {
        return relation(InfixOperator.EQ, node.arguments());
    }

    @Override
    public InfixPrinter visitNeq(Neq node) {
        return relation(InfixOperator.NEQ, node.arguments());
    }

    @Override
    public InfixPrinter visitLt(Lt node) {
        return relation(InfixOperator.LT, node.arguments());
    }

    @Override
    public InfixPrinter visitLeq(Leq node) {
        return relation(InfixOperator.LEQ, node.arguments());
    }

    @Override
    public InfixPrinter visitGt(Gt node) {
        return relation(InfixOperator.GT, node.arguments());
    }

    @Override
    public InfixPrinter visitGeq(Geq node) {
        return relation(InfixOperator.GEQ, node.arguments());
    }

    @Override
    public InfixPrinter visitUnaryMinus(UnaryMinus node) {
        return prefixed("-", node.operand(), context.afterMinus());
    }

    @Override
    public InfixPrinter visitNot(Not node) {
        return prefixed("!", node.operand(), OperandContext.of(Level.SIGN));
    }

    @Override
    public InfixPrinter visitRoot(Root node) {
        return node.degree().equals(Literals.integer(2))
                ? call("sqrt", List.of(node.radicand()))
                : call("root", List.of(node.degree(), node.radicand()));
    }

    @Override
    public InfixPrinter visitLog(Log node) {
        List<Expr<?>> baseAndOperand = node.arguments();
        return baseAndOperand.get(0).equals(Literals.integer(10))
                ? call("log10", baseAndOperand.subList(1, 2))
                : call("log", baseAndOperand);
    }

    @Override
    public InfixPrinter visitChain(Chain chain) {
        InfixOperator relation = InfixOperator.chaining(Attribution.strip(chain.relation()));
        return relation == null || chain.members().size() < 3
                ? visitOutside(chain.toExpr())
                : relation(relation, chain.members());
    }

    @Override
    public InfixPrinter visitCases(Cases construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitExtremum(Extremum construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitDerivative(Derivative construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitAntiderivative(Antiderivative construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitDefiniteIntegral(DefiniteIntegral construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitSumOrProduct(SumOrProduct construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitLimitAt(LimitAt construct) {
        return call(construct, WrittenCall.of(construct));
    }

    @Override
    public InfixPrinter visitRestrictedQuantification(RestrictedQuantification construct) {
        return visitOutside(construct.toExpr());
    }

    @Override
    public InfixPrinter visitConditionalBinding(ConditionalBinding construct) {
        return visitOutside(construct.toExpr());
    }

    @Override
    public InfixPrinter visitCall(Application<?> call) {
        return visitOutside(call);
    }

    /** Prints an object that has no special syntax as a name or a call, or throws if infix cannot express it. */
    @Override
    public InfixPrinter visitOutside(Expr<?> node) {
        if (node instanceof Symbol<?> symbol) {
            return text(names.constant(symbol));
        }
        if (node instanceof Application<?> call) {
            return callee(call, /* calledAgain= */ false).arguments(call.arguments());
        }
        if (node instanceof Binding<?> binding) {
            return binding(binding, /* called= */ false);
        }
        throw names.refusal(describe(node));
    }

    private static String describe(Expr<?> unwritable) {
        if (unwritable instanceof FloatValue) {
            return "the float " + unwritable + " apart from the constant of that name";
        }
        if (unwritable instanceof StringValue) {
            return "a string";
        }
        if (unwritable instanceof BytesValue) {
            return "bytes";
        }
        return unwritable instanceof Reference ? "a reference" : "an error object";
    }

    /**
     * Prints what stands before a call's arguments. It must be a name or another call: the parser rejects
     * {@code (a)(b)}, which is more often a product that lacks its {@code *}.
     *
     * @param calledAgain whether the call's result is itself called. A built-in function then needs its dictionary's
     *     name
     */
    private InfixPrinter callee(Application<?> call, boolean calledAgain) {
        omissions.leaveOutAttributions(call.head());
        Expr<?> head = Attribution.strip(call.head());
        if (head instanceof Symbol<?> symbol) {
            String name = names.operator(symbol, call.arguments().size());
            return text(calledAgain ? names.qualified(symbol, "") : name);
        }
        if (head instanceof Variable<?> function) {
            return text(names.function(function.name()));
        }
        if (head instanceof Application<?> inner
                && (dialect.has(Choice.MORE_FUNCTIONS) || inner instanceof Calculus1Node)) {
            return callee(inner, /* calledAgain= */ true).arguments(inner.arguments());
        }
        if (head instanceof Binding<?> binding && dialect.has(Choice.MORE_FUNCTIONS)) {
            return binding(binding, /* called= */ true);
        }
        throw names.refusal("a call of anything but a named function");
    }

    private InfixPrinter binding(Binding<?> binding, boolean called) {
        omissions.leaveOutAttributions(binding.binder());
        if (!(Attribution.strip(binding.binder()) instanceof Symbol<?> binder)) {
            throw names.refusal("a binder that has arguments of its own");
        }
        String name = names.binder(binder);
        text(called && !binder.equals(Fns1.LAMBDA) ? names.qualified(binder, "") : name);
        List<Expr<?>> children = binding.children();
        names.within(binding.variables(), () -> arguments(children.subList(1, children.size())));
        return this;
    }

    /**
     * Prints a construct as the given call. If that is null or the dialect lacks it, prints the construct's symbols.
     */
    private InfixPrinter call(Construct construct, @Nullable WrittenCall call) {
        return call != null && (call.form().inEveryDialect() || dialect.has(Choice.MORE_FUNCTIONS))
                ? call(call.form().name().toLowerCase(Locale.ROOT), call.arguments())
                : visitOutside(construct.toExpr());
    }

    private InfixPrinter call(String name, List<? extends Expr<?>> arguments) {
        return ascii(name).arguments(arguments);
    }

    private InfixPrinter arguments(List<? extends Expr<?>> arguments) {
        ascii("(");
        for (int i = 0; i < arguments.size(); i++) {
            ascii(i == 0 ? "" : ", ").print(arguments.get(i));
        }
        return ascii(")");
    }

    /**
     * Prints a comparison with its operator, or as a call such as {@code eq(a < b, c)} if libSBML would misread that.
     */
    private InfixPrinter relation(InfixOperator relation, List<? extends Expr<?>> members) {
        boolean misread = dialect.has(Choice.CHAINS_IGNORE_BRACKETS) && mayJoinChain(members.get(0));
        return misread ? call(relation.name().toLowerCase(Locale.ROOT), members) : operation(relation, members);
    }

    /**
     * Whether libSBML may merge this first operand into a chain, in spite of brackets. It does so with a relation, and
     * with an {@code and} of relations.
     */
    private static boolean mayJoinChain(Expr<?> member) {
        Symbol<?> head = LeadingSymbol.ignoringAttributions(member);
        return head != null
                && Attribution.strip(member) instanceof Application<?>
                && (head.equals(Logic1.AND)
                        || head.equals(Fns2.PREDICATE_ON_LIST)
                        || head.dictionary().equals(Relation1.EQ.dictionary()));
    }

    private InfixPrinter operation(InfixOperator operator, List<? extends Expr<?>> operands) {
        boolean bracketed = context.needsBrackets(operator, dialect);
        open(bracketed).print(operands.get(0), OperandContext.ofFirstOperand(operator, dialect));
        OperandContext after = OperandContext.of(operator.rightLevel(dialect));
        for (int i = 1; i < operands.size(); i++) {
            ascii(operator.written).print(operands.get(i), after);
        }
        return close(bracketed);
    }

    private InfixPrinter prefixed(String sign, Expr<?> operand, OperandContext after) {
        boolean bracketed = context.signNeedsBrackets();
        return open(bracketed).ascii(sign).print(operand, after).close(bracketed);
    }

    private InfixPrinter open(boolean bracketed) {
        return bracketed ? ascii("(") : this;
    }

    private InfixPrinter close(boolean bracketed) {
        return bracketed ? ascii(")") : this;
    }

    private InfixPrinter ascii(String text) {
        out.ascii(text);
        return this;
    }

    private InfixPrinter text(String text) {
        out.utf8(text);
        return this;
    }
}
