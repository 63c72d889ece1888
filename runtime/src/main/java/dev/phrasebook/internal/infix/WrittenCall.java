package dev.phrasebook.internal.infix;

import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The function call that a construct is written as, such as {@code diff(y, x)}. It is the inverse of
 * {@link CallForm#of}. A factory returns null if no call would read back as the same construct.
 */
record WrittenCall(CallForm form, List<Expr<?>> arguments) {
    static @Nullable WrittenCall of(Cases cases) {
        List<Expr<?>> arguments = new ArrayList<>();
        for (Branch branch : cases.branches()) {
            if (arguments.size() % 2 == 1) {
                return null;
            }
            arguments.add(branch.value());
            branch.condition().ifPresent(arguments::add);
        }
        return arguments.isEmpty() ? null : new WrittenCall(CallForm.PIECEWISE, arguments);
    }

    static WrittenCall of(Extremum extremum) {
        return new WrittenCall(
                extremum.kind() == Extremum.Kind.MINIMUM ? CallForm.MIN : CallForm.MAX,
                extremum.candidates().filter(listed -> listed.size() != 1).orElse(List.of(extremum.set())));
    }

    static @Nullable WrittenCall of(Derivative derivative) {
        return derivative instanceof OrdinaryDerivative ordinary
                ? binding(
                        CallForm.DIFF,
                        ordinary.operand(),
                        ordinary.differential().degree().stream().toList())
                : null;
    }

    static @Nullable WrittenCall of(Antiderivative integral) {
        return binding(CallForm.INTEGRAL, integral.integrand(), List.of());
    }

    static @Nullable WrittenCall of(DefiniteIntegral integral) {
        return overDomain(CallForm.INTEGRAL, integral.integrand(), integral.domain(), Bounds.Kind.ORIENTED);
    }

    static @Nullable WrittenCall of(SumOrProduct sum) {
        return overDomain(
                sum.kind() == SumOrProduct.Kind.SUM ? CallForm.SUM : CallForm.PRODUCT,
                sum.term(),
                sum.domain(),
                Bounds.Kind.INTEGERS);
    }

    static @Nullable WrittenCall of(LimitAt limit) {
        return limit.side().isEmpty() ? binding(CallForm.LIMIT, limit.term(), List.of(limit.point())) : null;
    }

    /** Writes the domain as its two ends if it is an interval of the usual kind for this form, and else as a set. */
    private static @Nullable WrittenCall overDomain(
            CallForm form, BoundExpression term, Domain domain, Bounds.Kind usual) {
        Expr<?> set = domain.toSet(term.variables());
        Optional<Bounds> ends = Bounds.match(set).filter(bounds -> bounds.kind() == usual);
        if (ends.isPresent()) {
            return binding(form, term, List.of(ends.get().lower(), ends.get().upper()));
        }
        // With a number as the set, sum(E, k, 5) would look like a range with one end missing.
        return Construct.of(set) instanceof Quantity ? null : binding(form, term, List.of(set));
    }

    /** Returns {@code form(body, variable, rest...)}, or null unless exactly one variable is bound. */
    private static @Nullable WrittenCall binding(CallForm form, BoundExpression term, List<? extends Expr<?>> rest) {
        if (term.variables().size() != 1) {
            return null;
        }
        List<Expr<?>> arguments = new ArrayList<>(
                List.of(term.expression(), term.variables().get(0).asExpr()));
        arguments.addAll(rest);
        return new WrittenCall(form, arguments);
    }
}
