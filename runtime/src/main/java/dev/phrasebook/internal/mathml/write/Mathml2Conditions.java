package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.Conjunctions;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Quantifier;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Expresses the range of a bound variable as a {@code <condition>}, as is usual in MathML 2: the domain S of x becomes
 * the condition x ∈ S. It does the same for binders that carry a condition of their own, which are
 * {@link ConditionalBinding} and {@link RestrictedQuantification} (from Davenport and Kohlhase).
 */
final class Mathml2Conditions {
    private Mathml2Conditions() {}

    /**
     * Proposes a {@code <condition>} for a conditional or restricted binder. Proposes nothing if the binder uses the
     * names of the bound variables, because moving it into their scope would capture them.
     */
    static Idiom propose(Binding<?> node) {
        if (node.variables().isEmpty()
                || !(node.binder() instanceof Application<?>)
                || BoundVariables.mentions(node.binder(), node.variables())) {
            return Idiom.NONE;
        }
        return ConditionalBinding.match(node)
                .map(Mathml2Conditions::conditional)
                .or(() -> RestrictedQuantification.match(node).map(Mathml2Conditions::quantifier))
                .orElse(Idiom.NONE);
    }

    /**
     * Replaces the domain S with the condition x ∈ S, where {@code MEMBERSHIP_GIVES_THE_SET} reads that back as the
     * domain. Otherwise returns the arguments unchanged.
     */
    static Arguments withMembership(Operator operator, Arguments arguments) {
        boolean readsMembership = switch (operator.family()) {
            case SET, LIST, SUM, INT, EXTREMUM -> !arguments.isOnMultisets();
            default -> false;
        };
        if (!readsMembership
                || arguments.bvars().size() != 1
                || arguments.ranges().size() != 1
                || Qualifiers.unspecifiedSet(arguments).isPresent()
                || !(arguments.ranges().get(0) instanceof Arguments.DomainSet domain)
                || BoundVariables.mentions(domain.set(), arguments.variables())) {
            return arguments;
        }
        List<Expr<? extends Sort.Truth>> conjuncts = BoundVariables.eachIn(arguments.variables(), domain.set());
        conjuncts.addAll(Conjunctions.opened(arguments.conditions()));
        return Arguments.of(arguments.operands())
                .addVariables(arguments.variables())
                .addCondition(Conjunctions.of(conjuncts));
    }

    private static Idiom conditional(ConditionalBinding binding) {
        Arguments arguments = Arguments.of(binding.operand()).addCondition(binding.condition());
        Operator operator = ElementTable.operatorFor(binding.operator());
        if (operator == null) {
            return new Idiom.Qualified(binding.operator(), arguments, true);
        }
        return Idiom.unchecked(
                operator, binding.operator().equals(Multiset1.MULTISET) ? arguments.markMultiset() : arguments);
    }

    private static Idiom quantifier(RestrictedQuantification restricted) {
        Domain domain = restricted.domain();
        List<Expr<? extends Sort.Truth>> conjuncts = domain.isUnspecified()
                ? new ArrayList<>()
                : BoundVariables.eachIn(restricted.variables(), domain.set());
        domain.condition().ifPresent(conjuncts::add);
        Quantification guarded = new Quantification(
                restricted.quantifier(),
                restricted.variables(),
                conjuncts.isEmpty() ? Optional.empty() : Optional.of(Conjunctions.of(conjuncts)),
                restricted.claim());
        return Idiom.unchecked(
                restricted.quantifier() == Quantifier.FORALL
                        ? BundledSymbol.QUANT1_FORALL
                        : BundledSymbol.QUANT1_EXISTS,
                Qualifiers.of(guarded));
    }
}
