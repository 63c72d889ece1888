package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;

/** The formulas that stand in a construct, which whoever takes it whole must still translate. */
final class Operands {
    private final List<Expr<?>> found = new ArrayList<>();

    private Operands() {}

    static List<Expr<?>> of(Construct construct) {
        Operands operands = new Operands();
        operands.collect(construct);
        return operands.found;
    }

    private void collect(Construct construct) {
        if (construct instanceof Chain chain) {
            found.addAll(chain.links());
        } else if (construct instanceof Cases cases) {
            for (Branch branch : cases.branches()) {
                found.add(branch.value());
                branch.condition().ifPresent(found::add);
            }
        } else if (construct instanceof Extremum extremum) {
            found.addAll(extremum.candidates().orElse(List.of(extremum.set())));
        } else if (construct instanceof Derivative derivative) {
            found.add(derivative.operand().expression());
            derivative.differentials().forEach(step -> step.degree().ifPresent(found::add));
        } else if (construct instanceof Antiderivative integral) {
            found.add(integral.integrand().expression());
        } else if (construct instanceof LimitAt limit) {
            found.addAll(List.of(limit.point(), limit.term().expression()));
        } else if (construct instanceof Quantification claim) {
            claim.condition().ifPresent(found::add);
            found.add(claim.claim());
        } else if (construct instanceof ConditionalBinding binding) {
            found.addAll(List.of(binding.condition(), binding.operand().expression()));
        } else {
            collectOverDomain(construct);
        }
    }

    private void collectOverDomain(Construct construct) {
        if (construct instanceof SumOrProduct sum) {
            add(sum.domain(), sum.term().expression());
        } else if (construct instanceof DefiniteIntegral integral) {
            add(integral.domain(), integral.integrand().expression());
        } else if (construct instanceof Comprehension values) {
            add(values.domain(), values.member().expression());
        } else if (construct instanceof LiftedOperator lifted) {
            add(lifted.domain(), lifted.operand().expression());
        } else if (construct instanceof RestrictedFunction function) {
            add(function.domain(), function.function().expression());
        } else if (construct instanceof RestrictedQuantification claim) {
            add(claim.domain(), claim.claim());
        } else if (construct instanceof Selection selection) {
            add(new Domain(selection.source().asSet()), selection.condition());
        }
    }

    /** An interval counts by its ends. */
    private void add(Domain domain, Expr<?> body) {
        found.addAll(Bounds.match(domain.set())
                .map(ends -> List.<Expr<?>>of(ends.lower(), ends.upper()))
                .orElse(List.of(domain.set())));
        domain.condition().ifPresent(found::add);
        found.add(body);
    }
}
