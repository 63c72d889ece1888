package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts an operator with a {@code <condition>} under {@code --conditions bound}, which keeps the condition and the
 * body in one binding, so that the variable is bound only once.
 * {@code <apply>H<bvar>x</bvar><condition>P</condition>E</apply>} is {@code conditional(H)[x -> bodies(E, P)]}. A
 * domain becomes part of the condition. See option 3 in section 5 of Davenport and Kohlhase.
 */
final class BoundConditionRule {
    private BoundConditionRule() {}

    /**
     * Applies the rule to an operator element, or returns null if the standard rules must be used. A limit is excluded,
     * because its condition gives the limit point and is not a restriction.
     */
    static @Nullable Expr<?> apply(Operator operator, Arguments arguments) {
        if (operator.family() == Family.LIMIT || !arguments.settings().isEmpty()) {
            return null;
        }
        return apply(
                operator.family() == Family.INT ? Calculus1.DEFINT : SymbolChoice.overRange(operator, arguments),
                arguments);
    }

    /**
     * Applies the rule to any head, or returns null if the standard rules must be used, for example when there is no
     * condition or a free variable would be captured.
     */
    static @Nullable Expr<?> apply(Expr<?> head, Arguments arguments) {
        List<Bindable> variables = arguments.variables();
        if (!arguments.binds()
                || arguments.conditions().isEmpty()
                || arguments.operands().size() > 1
                || arguments.hasBvarDegree()
                || BoundVariables.mentions(head, variables)) {
            return null;
        }
        boolean quantifier = head.equals(Quant1.FORALL) || head.equals(Quant1.EXISTS);
        Expr<? extends Sort.Set> set =
                DomainRules.givenSet(arguments, DomainRules.intervalUnder(head)).orElse(null);
        if (quantifier ? arguments.operands().isEmpty() : set != null && BoundVariables.mentions(set, variables)) {
            return null;
        }
        List<Expr<? extends Sort.Truth>> restrictions = new ArrayList<>();
        if (set != null) {
            // A quantifier's domain contains each variable. Any other domain contains the tuple of the variables.
            restrictions.addAll(
                    quantifier || variables.size() == 1
                            ? BoundVariables.eachIn(variables, set)
                            : List.of(Set1.in(arguments.tupleOfVariables(), set)));
        }
        restrictions.addAll(arguments.conditions());
        return new ConditionalBinding(head, arguments.boundMember(), Conjunctions.of(restrictions)).toExpr();
    }
}
