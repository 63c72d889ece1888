package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Maths;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A built-in function that does more than apply one symbol to its arguments: {@code sqrt(x)} builds
 * {@code arith1.root(x, 2)}. Its name in a formula is the constant's name in lower case.
 */
enum CallForm {
    SQRT(1, 1, "sqrt(x)"),
    SQR(1, 1, "sqr(x)"),
    ROOT(1, 2, "root(degree, x)"),
    LOG(1, 2, "log(base, x)"),
    LOG10(1, 1, "log10(x)"),
    MINUS(1, 2, "minus(a, b)"),
    MIN(0, Arity.UNBOUNDED, "min(a, b)"),
    MAX(0, Arity.UNBOUNDED, "max(a, b)"),
    PIECEWISE(1, Arity.UNBOUNDED, "piecewise(value, condition, otherwise)"),
    EQ(2, Arity.UNBOUNDED, "eq(a, b)"),
    LT(2, Arity.UNBOUNDED, "lt(a, b)"),
    LEQ(2, Arity.UNBOUNDED, "leq(a, b)"),
    GT(2, Arity.UNBOUNDED, "gt(a, b)"),
    GEQ(2, Arity.UNBOUNDED, "geq(a, b)"),
    // libSBML lacks LOG2 and everything after it. inEveryDialect() relies on this order.
    LOG2(1, 1, "log2(x)"),
    CBRT(1, 1, "cbrt(x)"),
    DIFF(2, 3, "diff(E, x) or diff(E, x, degree)"),
    INTEGRAL(2, 4, "integral(E, x) or integral(E, x, from, to)"),
    SUM(3, 4, "sum(E, k, from, to)"),
    PRODUCT(3, 4, "product(E, k, from, to)"),
    LIMIT(3, 3, "limit(E, x, point)");

    private final int least;
    private final int most;
    private final String usage;

    CallForm(int least, int most, String usage) {
        this.least = least;
        this.most = most;
        this.usage = usage;
    }

    boolean inEveryDialect() {
        return compareTo(LOG2) < 0;
    }

    /**
     * Builds the object for a call of this function.
     *
     * @param name the function's name as it was typed, for messages
     * @throws Fault if the arguments do not fit
     */
    Expr<?> of(String name, List<Expr<?>> arguments, InfixDialect dialect) {
        Arity arity = new Arity(least, most);
        int count = arguments.size();
        if (!arity.accepts(count)) {
            throw arity.wrongCount(name, count).withHint("write " + usage);
        }
        if (this == LOG && count == 1 && !dialect.has(Choice.LOG_IS_DECIMAL)) {
            throw new Fault(
                    "this logarithm has no base, and programs disagree on it; write ln for base e, log10 for base 10, or "
                            + usage);
        }
        List<Expr<Sort.Arithmetic>> numbers = InfixOperator.castAll(arguments, Expr::asArithmetic);
        return switch (this) {
            case SQRT -> Maths.sqrt(numbers.get(0));
            case CBRT -> Maths.root(numbers.get(0), 3);
            case ROOT -> count == 1 ? Maths.sqrt(numbers.get(0)) : Maths.root(numbers.get(1), numbers.get(0));
            case SQR -> Maths.power(numbers.get(0), 2);
            case LOG, LOG10 -> count == 1 ? Maths.log10(numbers.get(0)) : Maths.log(numbers.get(0), numbers.get(1));
            case LOG2 -> Maths.log(2, numbers.get(0));
            case MINUS -> count == 1 ? Maths.minus(numbers.get(0)) : Maths.minus(numbers.get(0), numbers.get(1));
            // As in MathML, a single operand is taken for the set of candidates, as in min(S).
            case MIN -> count == 1 ? Minmax1.min(numbers.get(0).asSet()) : Maths.min(numbers);
            case MAX -> count == 1 ? Minmax1.max(numbers.get(0).asSet()) : Maths.max(numbers);
            case PIECEWISE -> cases(arguments);
            case EQ, LT, LEQ, GT, GEQ -> InfixOperator.valueOf(name()).of(arguments);
            case DIFF, INTEGRAL, SUM, PRODUCT, LIMIT ->
                binding(numbers.get(0), variable(name, numbers.get(1)), numbers.subList(2, count));
        };
    }

    /**
     * Returns a warning if the arguments of {@code log} or {@code root} look swapped, as in {@code log(x, 2)}. The base
     * comes first here, but last in Python and spreadsheets.
     */
    Optional<String> argumentOrderWarning(String name, List<Expr<?>> arguments) {
        if ((this != LOG && this != ROOT) || arguments.size() != 2) {
            return Optional.empty();
        }
        OptionalDouble first = Numbers.toDouble(arguments.get(0));
        OptionalDouble second = Numbers.toDouble(arguments.get(1));
        return second.isPresent() && (first.isEmpty() || first.getAsDouble() > second.getAsDouble())
                ? Optional.of(name + " takes the " + (this == LOG ? "base" : "degree") + " first, as in " + usage
                        + "; swap the arguments if the second is meant as that")
                : Optional.empty();
    }

    /**
     * Builds a form that binds {@code x} in the body. The remaining arguments are a degree, a point, a set or two ends.
     */
    private Expr<?> binding(Expr<Sort.Arithmetic> body, Variable<Sort.Arithmetic> x, List<Expr<Sort.Arithmetic>> rest) {
        if (rest.isEmpty()) {
            return this == DIFF ? Maths.derivative(body, x) : Maths.integral(body, x);
        }
        Expr<Sort.Arithmetic> first = rest.get(0);
        boolean overSet = rest.size() == 1;
        if (overSet && this != DIFF && this != LIMIT && NumberForm.of(first).isPresent()) {
            throw new Fault("this range has only one end; write " + usage);
        }
        return switch (this) {
            case DIFF -> Maths.derivative(body, x, first);
            case INTEGRAL ->
                overSet ? Maths.integral(body, x, first.asSet()) : Maths.integral(body, x, first, rest.get(1));
            case SUM -> overSet ? Maths.sum(body, x, first.asSet()) : Maths.sum(body, x, first, rest.get(1));
            case PRODUCT ->
                overSet ? Maths.product(body, x, first.asSet()) : Maths.product(body, x, first, rest.get(1));
            default -> Maths.limit(body, x, first);
        };
    }

    private Variable<Sort.Arithmetic> variable(String name, Expr<Sort.Arithmetic> argument) {
        if (argument instanceof Variable<Sort.Arithmetic> variable) {
            return variable;
        }
        throw new Fault("the second argument of " + name + " must be a variable; write " + usage);
    }

    /** Builds {@code piecewise(value, condition, ...)}. A last value with no condition is the "otherwise" case. */
    private static Expr<?> cases(List<Expr<?>> arguments) {
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i += 2) {
            Optional<Expr<? extends Sort.Truth>> condition =
                    i + 1 < arguments.size() ? Optional.of(arguments.get(i + 1).asTruth()) : Optional.empty();
            branches.add(new Branch(arguments.get(i), condition, List.of()));
        }
        return new Cases(branches).toExpr();
    }
}
