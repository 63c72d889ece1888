package dev.phrasebook.internal.javasource;

import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the method of {@code Maths} that builds an object of several symbols, or with a default argument, in one step.
 * Examples are {@code derivative(y, t)} and {@code sqrt(x)}.
 */
final class MathsIdioms {
    /** A chain of calls, and the sort of its result. Only {@code when(..).otherwise(..)} has more than one call. */
    record Idiom(List<Call> calls, TermSort sort) {}

    record Call(String method, List<Operand> operands) {}

    /** An argument, and the sort that its parameter needs. */
    record Operand(Expr<?> expr, TermSort sort) {}

    /** javac recurses along a run of {@code when(..).when(..)}, so more cases go through the factories. */
    private static final int MOST_CASES = 20;

    private static final Map<Expr<?>, String> CHAINS = Map.of(
            Relation1.EQ, "eq", Relation1.LT, "lt", Relation1.LEQ, "leq", Relation1.GT, "gt", Relation1.GEQ, "geq");

    private static final Map<Expr<?>, String> LIMITS =
            Map.of(Limit1.NULL, "limit", Limit1.ABOVE, "limitFromAbove", Limit1.BELOW, "limitFromBelow");

    private MathsIdioms() {}

    /** Returns the calls that build exactly this object, or nothing if {@code Maths} has no shorthand for it. */
    static Optional<Idiom> of(Expr<?> expr) {
        if (!(expr instanceof Application<?>)) {
            return Optional.empty();
        }
        Construct construct = Construct.of(expr);
        // Recognition ignores some attributions, which the idiom would then lose.
        return construct.toExpr().equals(expr) ? Optional.ofNullable(propose(construct)) : Optional.empty();
    }

    private static @Nullable Idiom propose(Construct construct) {
        if (construct instanceof Plain plain) {
            return ofSymbol(plain.expr());
        }
        if (construct instanceof Chain chain) {
            return ofChain(chain);
        }
        if (construct instanceof Cases cases) {
            return cases.branches().size() > MOST_CASES ? null : ofCases(cases.branches());
        }
        if (construct instanceof Extremum extremum) {
            List<Expr<?>> candidates = extremum.candidates().orElse(List.of());
            return candidates.isEmpty()
                    ? null
                    : arithmetic(extremum.kind() == Extremum.Kind.MINIMUM ? "min" : "max", candidates);
        }
        if (construct instanceof FunctionCall call) {
            List<Operand> operands = new ArrayList<>(operands(call.arguments(), TermSort.UNKNOWN));
            operands.add(0, new Operand(call.function().asExpr(), TermSort.FUNCTION));
            return single("call", operands, TermSort.UNKNOWN);
        }
        return withVariable(construct);
    }

    private static @Nullable Idiom ofSymbol(Expr<?> node) {
        if (node instanceof UnaryMinus negative) {
            return arithmetic("minus", negative.arguments());
        }
        if (node instanceof Root root && root.degree().equals(Literals.integer(2))) {
            return arithmetic("sqrt", root.arguments().subList(0, 1));
        }
        return node instanceof Log log && log.base().equals(Literals.integer(10))
                ? arithmetic("log10", log.arguments().subList(1, 2))
                : null;
    }

    private static @Nullable Idiom ofChain(Chain chain) {
        String method = CHAINS.get(chain.relation());

        TermSort sort = chain.relation().equals(Relation1.EQ) ? TermSort.UNKNOWN : TermSort.ARITHMETIC;
        return method == null || chain.members().size() < 3
                ? null
                : single(method, operands(chain.members(), sort), TermSort.TRUTH);
    }

    /**
     * Returns the chain of {@code when} calls, or null if a value is not a number or "otherwise" is not the last of
     * several branches.
     */
    private static @Nullable Idiom ofCases(List<Branch> branches) {
        List<Call> calls = new ArrayList<>();
        for (Branch branch : branches) {
            Operand value = new Operand(branch.value(), TermSort.ARITHMETIC);
            if (!mayBeANumber(branch.value())) {
                return null;
            } else if (branch.condition().isPresent()) {
                calls.add(
                        new Call("when", List.of(new Operand(branch.condition().get(), TermSort.TRUTH), value)));
            } else if (!calls.isEmpty() && calls.size() == branches.size() - 1) {
                calls.add(new Call("otherwise", List.of(value)));
                return new Idiom(calls, TermSort.ARITHMETIC);
            } else {
                return null;
            }
        }
        calls.add(new Call("otherwiseUndefined", List.of()));
        return branches.isEmpty() ? null : new Idiom(calls, TermSort.ARITHMETIC);
    }

    private static boolean mayBeANumber(Expr<?> value) {
        Symbol<?> symbol = LeadingSymbol.ignoringAttributions(value);
        return symbol == null
                || symbol.declaration()
                        .map(declared ->
                                TermSort.of(declared.signature().result()).fits(TermSort.ARITHMETIC))
                        .orElse(true);
    }

    /** Returns the idiom for a derivative, an integral, a sum, a product or a limit, or else null. */
    private static @Nullable Idiom withVariable(Construct construct) {
        if (construct instanceof OrdinaryDerivative derivative) {
            return binding(
                    "derivative",
                    derivative.operand(),
                    operands(derivative.differential().degree().stream().toList(), TermSort.ARITHMETIC));
        }
        if (construct instanceof Antiderivative integral) {
            return binding("integral", integral.integrand(), List.of());
        }
        if (construct instanceof DefiniteIntegral integral) {
            return overDomain("integral", integral.integrand(), integral.domain(), Bounds.Kind.ORIENTED);
        }
        if (construct instanceof SumOrProduct series) {
            String method = series.kind() == SumOrProduct.Kind.SUM ? "sum" : "product";
            return overDomain(method, series.term(), series.domain(), Bounds.Kind.INTEGERS);
        }
        return construct instanceof LimitAt limit && LIMITS.containsKey(limit.direction())
                ? binding(
                        LIMITS.get(limit.direction()),
                        limit.term(),
                        List.of(new Operand(limit.point(), TermSort.ARITHMETIC)))
                : null;
    }

    /** Passes the domain as its two ends if it is an interval of the usual kind for this method, and else as a set. */
    private static @Nullable Idiom overDomain(String method, BoundExpression term, Domain domain, Bounds.Kind usual) {
        Expr<?> set = domain.toSet(term.variables());
        return binding(
                method,
                term,
                Bounds.match(set)
                        .filter(ends -> ends.kind() == usual)
                        .map(ends -> operands(List.of(ends.lower(), ends.upper()), TermSort.ARITHMETIC))
                        .orElse(List.of(new Operand(set, TermSort.SET))));
    }

    /**
     * Returns {@code method(body, variable, rest...)}, or null unless the term binds one variable with no attribution,
     * which is all that {@code Maths} can bind.
     */
    private static @Nullable Idiom binding(String method, BoundExpression term, List<Operand> rest) {
        if (term.variables().size() != 1 || !(term.variables().get(0) instanceof Variable<?> variable)) {
            return null;
        }
        List<Operand> operands = new ArrayList<>(operands(List.of(term.expression(), variable), TermSort.ARITHMETIC));
        operands.addAll(rest);
        return single(method, operands, TermSort.ARITHMETIC);
    }

    private static Idiom arithmetic(String method, List<Expr<?>> arguments) {
        return single(method, operands(arguments, TermSort.ARITHMETIC), TermSort.ARITHMETIC);
    }

    private static Idiom single(String method, List<Operand> operands, TermSort sort) {
        return new Idiom(List.of(new Call(method, operands)), sort);
    }

    private static List<Operand> operands(List<? extends Expr<?>> exprs, TermSort sort) {
        return exprs.stream().map(expr -> new Operand(expr, sort)).toList();
    }
}
