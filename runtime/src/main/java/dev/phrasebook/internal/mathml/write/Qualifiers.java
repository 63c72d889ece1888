package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.PartialDerivative;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Spells constructs as the qualifiers and operands from which the rules would build them. */
final class Qualifiers {
    private Qualifiers() {}

    /** An expression over a domain, in which an interval of the given kind is a pair of limits. */
    static Arguments over(BoundExpression operand, Domain domain, Bounds.Kind limits) {
        return addDomain(Arguments.of(operand), domain, limits);
    }

    static Arguments of(Comprehension values) {
        return over(values.member(), values.domain(), Bounds.Kind.UNSPECIFIED);
    }

    /** A lone variable is also the operand. Several need none. */
    static Arguments of(Selection selection) {
        List<Bindable> variables = selection.variables();
        List<Expr<?>> member = variables.size() == 1 ? List.of(variables.get(0).asExpr()) : List.of();
        return addDomain(Arguments.of(member).addVariables(variables), selection.domain(), Bounds.Kind.UNSPECIFIED);
    }

    static Arguments of(Derivative derivative) {
        Arguments arguments = Arguments.of(List.of(derivative.operand().expression()));
        derivative.differentials().forEach(arguments::addBvar);
        if (derivative instanceof PartialDerivative partial) {
            partial.statedTotal().ifPresent(total -> arguments.set(Arguments.Setting.DEGREE, total));
        }
        return arguments;
    }

    static Arguments of(Quantification quantification) {
        Arguments arguments = Arguments.of(new BoundExpression(quantification.variables(), quantification.claim()));
        quantification.condition().ifPresent(arguments::addCondition);
        return arguments;
    }

    /** Sets a qualifier, unless it has the value that a reader assumes. */
    static Arguments setUnlessAssumed(
            Arguments arguments, Arguments.Setting setting, Expr<? extends Sort.Arithmetic> value, long assumed) {
        return value.equals(Literals.integer(assumed)) ? arguments : arguments.set(setting, value);
    }

    /** The one domain of the arguments, if it is a set that nobody named, and that their types would not replace. */
    static Optional<Bindable> unspecifiedSet(Arguments arguments) {
        return arguments.ranges().size() == 1
                        && arguments.ranges().get(0) instanceof Arguments.DomainSet domain
                        && ImpliedSets.isUnspecifiedSet(domain.set())
                        && ImpliedSets.impliedBy(arguments.variables()).isEmpty()
                ? Optional.of((Bindable) domain.set())
                : Optional.empty();
    }

    /** Beside a condition, the set that the variables' types imply goes without saying. */
    private static Arguments addDomain(Arguments arguments, Domain domain, Bounds.Kind limits) {
        if (domain.condition().isPresent()) {
            arguments.addCondition(domain.condition().get());
            if (ImpliedSets.isImpliedBy(domain.set(), arguments.variables())) {
                return arguments;
            }
        }
        Optional<Bounds> bounds = domain.bounds(Set.of(limits));
        return arguments.addRange(
                bounds.isPresent()
                        ? new Arguments.LimitPair(
                                bounds.get().lower(), bounds.get().upper())
                        : new Arguments.DomainSet(domain.set()));
    }
}
