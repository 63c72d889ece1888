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

/**
 * Splits a construct, such as a derivative or a set comprehension, into MathML's qualifiers and operands:
 * {@code <bvar>}, limits, conditions and so on. The result is the {@link Arguments} from which the reader would build
 * the construct again.
 */
final class Qualifiers {
    private Qualifiers() {}

    /**
     * Returns the arguments for an expression over a domain. An interval of the kind {@code limits} becomes a pair of
     * limits.
     */
    static Arguments over(BoundExpression operand, Domain domain, Bounds.Kind limits) {
        return addDomain(Arguments.of(operand), domain, limits);
    }

    static Arguments of(Comprehension values) {
        return over(values.member(), values.domain(), Bounds.Kind.UNSPECIFIED);
    }

    /**
     * Returns the arguments for {x | P}. A single variable is repeated as the operand. Several variables get no
     * operand.
     */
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

    /** Returns the arguments' only domain if it is an unspecified set, and the variables' types imply no other set. */
    static Optional<Bindable> unspecifiedSet(Arguments arguments) {
        return arguments.ranges().size() == 1
                        && arguments.ranges().get(0) instanceof Arguments.DomainSet domain
                        && ImpliedSets.isUnspecifiedSet(domain.set())
                        && ImpliedSets.impliedBy(arguments.variables()).isEmpty()
                ? Optional.of((Bindable) domain.set())
                : Optional.empty();
    }

    /**
     * Adds a domain's condition and set. The set is omitted if there is a condition and the variables' types imply the
     * set.
     */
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
