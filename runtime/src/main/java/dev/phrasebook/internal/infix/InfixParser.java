package dev.phrasebook.internal.infix;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.io.RecursionGuard;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parses one infix formula by precedence climbing. Errors are thrown as {@link Fault}s with a position. */
final class InfixParser {
    private static final String SBML_NAMESPACE = "http://www.sbml.org/sbml/level3/version2/core";

    private final Scanner in;
    private final InputContext context;
    private final RecursionGuard guard;
    private final InfixDialect dialect;
    private final BuiltInNames builtIn;
    private final QualifiedNames qualified;
    private final OpenBrackets brackets;

    private final OwnNames own;

    /** The built-in names that the enclosing binders bind. They hide constants, but not functions. */
    private final Deque<String> bound = new ArrayDeque<>(0);

    /**
     * Warnings about text that may not mean what its author thinks. They are keyed by position and reported at the end,
     * since backtracking may read text twice.
     */
    private final Map<Scanner.Mark, String> warnings = new LinkedHashMap<>(0);

    /**
     * Units with no space before them, such as the x of {@code 2x}. They are reported at the end, like the warnings.
     */
    private final Map<Scanner.Mark, String> touchingUnits = new LinkedHashMap<>();

    /** The last operand that was read, from which {@link SyntaxErrors} chooses a hint. */
    private @Nullable Expr<?> lastAtom;

    /**
     * The first position of each hole, such as {@code ?x}, in the side of a rule that is being read. It is null in an
     * ordinary formula, where holes are errors.
     */
    private @Nullable Map<String, Scanner.Mark> holes;

    InfixParser(Scanner in, InputContext context, RecursionGuard guard, InfixSyntax syntax, boolean oneFormula) {
        this.in = in;
        this.context = context;
        this.guard = guard;
        this.dialect = syntax.dialect();
        this.builtIn = BuiltInNames.of(dialect);
        this.qualified = syntax.qualifiedNames();
        this.brackets = new OpenBrackets(in, oneFormula);
        this.own = syntax.ownNames();
    }

    /** Reads a pattern or a replacement, up to an arrow or the end, and adds its holes to the map. */
    Expr<?> withHoles(Map<String, Scanner.Mark> found) {
        holes = found;
        return formula();
    }

    /** Reads a whole formula, and then reports its warnings. */
    Expr<?> formula() {
        Expr<?> expr = expression(Level.OR);
        if (!in.atLineEnd() && !seesArrow()) {
            throw syntaxErrors().afterOperand("an operator or the end of the formula", lastAtom);
        }
        touchingUnits.forEach((place, name) -> context.doubt(
                place.line(),
                place.column(),
                Fault.quote(name) + " is read as the number's units; put a space before units, and * for a product"));
        warnings.forEach((place, message) -> context.warn(place.line(), place.column(), message));
        return expr;
    }

    private Expr<?> expression(Level loosest) {
        return expression(loosest, /* afterSign= */ false);
    }

    /**
     * Reads an expression, up to the first operator that binds more loosely than the given level.
     *
     * @param afterSign whether a unary minus comes just before, so that a second minus is not part of a number
     */
    private Expr<?> expression(Level loosest, boolean afterSign) {
        guard.enter();
        brackets.skipSpace();
        Scanner.Mark start = in.mark();
        try {
            Expr<?> left = located(operand(afterSign), start);
            for (InfixOperator.Token next = operator();
                    next != null && !next.operator().level(dialect).isLooserThan(loosest);
                    next = operator()) {
                left = located(next.operator().isRelation() ? relations(left, next) : operation(left, next), start);
            }
            guard.leave();
            return left;
        } catch (Fault fault) {
            throw fault.at(start.line(), start.column());
        }
    }

    /** Returns the next operator if this dialect has it, or else null. Consumes only white space. */
    private InfixOperator.@Nullable Token operator() {
        brackets.skipSpace();
        if (seesArrow()) {
            return null;
        }
        InfixOperator.Token spaced = dialect.has(Choice.SPACES_IN_OPERATORS) ? InfixOperator.spacedAt(in) : null;
        InfixOperator.Token token = spaced != null ? spaced : InfixOperator.at(in);
        return token != null && (token.inEveryDialect() || dialect.has(Choice.MORE_OPERATORS)) ? token : null;
    }

    private boolean seesArrow() {
        return holes != null && in.sees(InfixPatterns.ARROW);
    }

    private Expr<?> operation(Expr<?> left, InfixOperator.Token first) {
        return first.operator().of(operands(left, first));
    }

    /** Reads the right operand, and any further ones if an n-ary operator repeats. Returns them after the left one. */
    private List<Expr<?>> operands(Expr<?> left, InfixOperator.Token first) {
        InfixOperator operator = first.operator();
        List<Expr<?>> operands = new ArrayList<>(4);
        operands.add(left);
        for (InfixOperator.Token next = first;
                next != null && next.operator() == operator;
                next = operator.isNary() ? operator() : null) {
            in.take(next.text());
            operands.add(expression(operator.rightLevel(dialect)));
        }
        return operands;
    }

    /**
     * Reads comparisons in a row: {@code a < b < c} is one chain, and {@code a < b <= c} is {@code a < b && b <= c}.
     */
    private Expr<?> relations(Expr<?> left, InfixOperator.Token first) {
        List<Expr<?>> comparisons = new ArrayList<>(1);
        Expr<?> shared = left;
        for (InfixOperator.Token next = first; next != null && next.operator().isRelation(); next = operator()) {
            List<Expr<?>> members = operands(shared, next);
            comparisons.add(next.operator().of(members));
            shared = members.get(members.size() - 1);
        }
        return comparisons.size() == 1 ? comparisons.get(0) : InfixOperator.AND.of(comparisons);
    }

    /** Reads an atom, or a prefix operator with its operand. */
    private Expr<?> operand(boolean afterSign) {
        boolean more = dialect.has(Choice.MORE_OPERATORS);
        int c = in.peek();
        if ((c == '-' && !seesArrow()) || (more && (c == '−' || c == '–'))) {
            in.next();
            Expr<?> negative = afterSign ? null : negativeNumber();
            return negative != null
                    ? negative
                    : Arith1.unaryMinus(
                            expression(Level.SIGN, /* afterSign= */ true).asArithmetic());
        }
        if (c == '+') {
            in.next();
            return expression(Level.SIGN);
        }
        if (c == '!' || (more && c == '¬')) {
            in.next();
            return Logic1.not(expression(Level.SIGN).asTruth());
        }
        if (more && PlainNames.seesWord(in, "not") && !own.has("not")) {
            in.take("not");
            return Logic1.not(expression(Level.NOT).asTruth());
        }
        lastAtom = more && in.take("∞") ? Nums1.INFINITY : atom();
        return lastAtom;
    }

    /**
     * Reads the number after a minus sign as a negative number. Returns null and leaves the digits unread if the sign
     * is an operator, as in {@code -x}, {@code -0} and {@code -2^2}.
     */
    private @Nullable Expr<?> negativeNumber() {
        brackets.skipSpace();
        if (!NumberSyntax.starts(in)) {
            return null;
        }
        Scanner.Mark digits = in.mark();
        Expr<? extends Sort.Arithmetic> number = NumberSyntax.read(in, /* negative= */ true);
        lastAtom = withUnits(number);
        InfixOperator.Token next = operator();
        if (NumberSyntax.takesSign(number) && (next == null || next.operator() != InfixOperator.POWER)) {
            return lastAtom;
        }
        in.reset(digits);
        return null;
    }

    /** Reads a number, a name, a call, or an expression in brackets. */
    private Expr<?> atom() {
        if (NumberSyntax.starts(in)) {
            return withUnits(NumberSyntax.read(in, /* negative= */ false));
        }
        if (in.peek() != '(') {
            return named();
        }
        Rational fraction = dialect.has(Choice.SBML_NUMBERS) ? NumberSyntax.readRational(in) : null;
        if (fraction != null) {
            return withUnits(fraction);
        }
        brackets.open();
        Expr<?> inner = expression(Level.OR);
        close("an operator or ')'");
        return inner;
    }

    /** Reads the units that may follow a number in SBML, as in {@code 3 mole}. */
    private Expr<?> withUnits(Expr<? extends Sort.Arithmetic> number) {
        if (!dialect.has(Choice.SBML_NUMBERS)) {
            return number;
        }
        boolean touches = startsPlainName();
        in.skipSpace(false);
        if (!startsPlainName()) {
            return number;
        }
        Scanner.Mark start = in.mark();
        String name = plainName();
        if (touches) {
            touchingUnits.put(start, name);
        }
        return new Quantity(number, Optional.of(new Units(name, SBML_NAMESPACE, "sbml"))).toExpr();
    }

    /** Reads a variable, a constant, a {@code dictionary.name} or a hole, with its arguments if it is called. */
    private Expr<?> named() {
        Scanner.Mark start = in.mark();
        if (startsHole()) {
            String hole = hole();
            return startsCall() ? callOfVariable(hole, start) : Variables.any(hole);
        }
        boolean quoted = startsQuotedName();
        String name = name();
        if (in.peek() == '.' && dialect.has(Choice.ANY_NAME)) {
            in.next();
            if (!startsPlainName() && !startsQuotedName()) {
                throw in.expected("the name of a symbol after its dictionary and a point");
            }
            Symbol<?> symbol = qualified.resolve(name, name());
            return startsCall() ? furtherCalls(call(symbol, symbol.dictionary() + "." + symbol.name())) : symbol;
        }
        if (startsCall()) {
            return quoted || own.functions().contains(name) ? callOfVariable(name, start) : call(name, start);
        }
        if (!quoted && PlainNames.isOperator(name, dialect) && !own.has(name)) {
            in.reset(start);
            throw new Fault("expected an operand, but found the operator " + name
                    + "; a variable of that name stands in backquotes");
        }
        Symbol<?> constant = quoted ? null : builtIn.constant(name);
        return constant == null || hidesConstant(name) ? Variables.any(name) : constant;
    }

    private boolean hidesConstant(String name) {
        return bound.contains(name) || own.has(name);
    }

    /** Reads the arguments of an unquoted name, which is a built-in function or else a variable. */
    private Expr<?> call(String name, Scanner.Mark start) {
        if (bound.contains(name) && builtIn.isCallable(name)) {
            warnings.put(
                    start,
                    "this calls the built-in " + name + ", and not the variable that is bound here; to call that, "
                            + (dialect.has(Choice.ANY_NAME) ? "write `" + name + "`(...)" : "rename it"));
        }
        CallForm form = builtIn.form(name);
        if (form != null) {
            List<Expr<?>> arguments = arguments();
            form.argumentOrderWarning(name, arguments).ifPresent(doubt -> warnings.put(start, doubt));
            return context.typedAs(form.of(name, arguments, dialect), name, arguments);
        }
        Symbol<?> function = builtIn.function(name);
        if (function != null) {
            return function.equals(Fns1.LAMBDA) ? furtherCalls(call(function, name)) : call(function, name);
        }
        if (dialect.has(Choice.ANY_NAME) && builtIn.constant(name) != null && !hidesConstant(name)) {
            throw in.fault(
                    name
                            + " is a constant and takes no arguments; write * for a product, or put a function of that name in backquotes");
        }
        return callOfVariable(name, start);
    }

    private Expr<?> callOfVariable(String name, Scanner.Mark start) {
        return furtherCalls(Exprs.apply(located(Variables.any(name), start), arguments()));
    }

    /** Reads the arguments of a symbol, and checks their number. The name is for messages. */
    private Expr<?> call(Symbol<?> symbol, String name) {
        if (QualifiedNames.isBinder(symbol)) {
            return binding(symbol, name);
        }
        List<Expr<?>> arguments = arguments();
        Arity arity = Arity.of(symbol);
        if (!arity.accepts(arguments.size())) {
            boolean decimal = arity.most() == 1
                    && arguments.size() == 2
                    && arguments.stream().allMatch(IntegerValue.class::isInstance);
            Fault refusal = arity.wrongCount(name, arguments.size());
            throw decimal ? refusal.withHint(SyntaxErrors.DECIMAL_COMMA_HINT) : refusal;
        }
        return context.typedAs(Exprs.apply(symbol, arguments), name, arguments);
    }

    /** Reads any calls of a call's result, such as the {@code (2)} of {@code lambda(x, x + 1)(2)}. */
    private Expr<?> furtherCalls(Expr<?> first) {
        Expr<?> value = first;
        while (dialect.has(Choice.MORE_FUNCTIONS) && startsCall()) {
            value = context.limits().check(Exprs.apply(value, arguments()));
        }
        return value;
    }

    /** Reads the arguments of a binder, as in {@code forall(x, y, E)}. All but the last are bound variables. */
    private Expr<?> binding(Symbol<?> binder, String name) {
        brackets.open();
        List<Variable<?>> variables = new ArrayList<>();
        int outer = bound.size();
        for (Variable<?> variable = boundVariable(); variable != null; variable = boundVariable()) {
            variables.add(variable);
        }
        String usage = name + " takes variables and then one formula, as in " + name + "(x, y, E)";
        if (in.peek() == ')') {
            throw in.fault(usage);
        }
        Expr<?> body = expression(Level.OR);
        if (in.peek() == ',') {
            throw in.fault(usage);
        }
        close("an operator or ')'");
        while (bound.size() > outer) {
            bound.pop();
        }
        return context.typedAs(Exprs.bind(binder, variables, body), name, List.of(body));
    }

    /** Reads a name and the comma after it. If they do not come next, returns null and consumes nothing. */
    private @Nullable Variable<?> boundVariable() {
        Scanner.Mark start = in.mark();
        boolean quoted = startsQuotedName();
        String name = startsHole() ? hole() : quoted || startsPlainName() ? name() : null;
        brackets.skipSpace();
        if (name == null || !in.take(",")) {
            in.reset(start);
            return null;
        }
        // A bound variable counts towards the limits as an operand does.
        guard.enter();
        guard.leave();
        if ((builtIn.isCallable(name) || (!quoted && builtIn.constant(name) != null)) && !bound.contains(name)) {
            bound.push(name);
        }
        brackets.skipSpace();
        Variable<?> variable = Variables.any(name);
        located(variable, start);
        return variable;
    }

    private List<Expr<?>> arguments() {
        brackets.open();
        List<Expr<?>> arguments = new ArrayList<>(4);
        if (in.peek() != ')') {
            do {
                arguments.add(expression(Level.OR));
            } while (in.take(","));
        }
        close("an operator, ',' or ')'");
        return arguments;
    }

    private void close(String expected) {
        if (!brackets.close()) {
            throw syntaxErrors().afterOperand(expected, lastAtom);
        }
    }

    /** Whether an opening bracket follows on this line. One on the next line may start another formula. */
    private boolean startsCall() {
        in.skipSpace(false);
        return in.peek() == '(';
    }

    private boolean startsPlainName() {
        return PlainNames.starts(in.peekCodePoint(0), dialect);
    }

    private boolean startsHole() {
        return holes != null && in.peek() == '?';
    }

    /** Reads a hole, and returns its name with the question mark. */
    private String hole() {
        Scanner.Mark start = in.mark();
        in.next();
        if (!startsPlainName()) {
            throw in.expected("the name of a hole after ?, as in ?x");
        }
        String name = "?" + plainName();
        requireNonNull(holes).putIfAbsent(name, start);
        return name;
    }

    private boolean startsQuotedName() {
        return in.peek() == '`' && dialect.has(Choice.ANY_NAME);
    }

    private String name() {
        if (startsQuotedName()) {
            return Quoting.read(in, /* lineEnds= */ false);
        }
        if (!startsPlainName()) {
            throw syntaxErrors().noOperand();
        }
        return plainName();
    }

    private String plainName() {
        return in.takeWhile(c -> PlainNames.continues(c, dialect));
    }

    private SyntaxErrors syntaxErrors() {
        return new SyntaxErrors(in, dialect, context.remedies());
    }

    private Expr<?> located(Expr<?> expr, Scanner.Mark start) {
        return context.located(expr, start.line(), start.column());
    }
}
