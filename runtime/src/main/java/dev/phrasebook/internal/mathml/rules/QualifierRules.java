package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.interval1.IntervalCc;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.syntax.Bvar;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Interval;
import dev.phrasebook.internal.mathml.syntax.Malformed;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.mathml.syntax.Qualifier;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Separates the children after an operator into qualifiers and operands, and converts them to {@link Arguments}. See
 * "Qualifiers" in chapter 4 of MathML 4.
 */
final class QualifierRules {
    private QualifierRules() {}

    static Arguments sort(@Nullable Operator operator, List<ContentNode> parts, FormulaScope scope) {
        List<Expr<?>> operands = new ArrayList<>(parts.size());
        Arguments arguments = Arguments.of(operands);
        boolean takesInterval =
                operator != null && (operator.family() == Family.INT || operator.family() == Family.SUM);
        for (int i = 0; i < parts.size(); i++) {
            ContentNode part = parts.get(i);
            try {
                if (part instanceof Bvar bvar) {
                    addBvar(bvar, arguments, scope);
                } else if (part instanceof Qualifier qualifier) {
                    // Limits and domains stand outside the scope of the variables.
                    Expr<?> content = qualifier.kind() == StructuralElement.CONDITION
                            ? scope.scopes().within(arguments, () -> content(qualifier, scope))
                            : content(qualifier, scope);
                    addQualifier(qualifier.kind(), content, arguments);
                } else if (part instanceof Malformed malformed
                        && ElementNames.isQualifier(malformed.tag().name())) {
                    throw malformed.fault();
                } else if (part instanceof Interval
                        && operands.isEmpty()
                        && i < parts.size() - 1
                        && (arguments.binds() || (takesInterval && i == 0))) {
                    addInterval(scope.operand(part), arguments);
                } else {
                    operands.add(
                            arguments.binds()
                                    ? scope.scopes().within(arguments, () -> scope.operand(part))
                                    : scope.operand(part));
                }
            } catch (Fault fault) {
                throw fault.at(part.tag().line(), part.tag().column());
            }
        }
        return arguments;
    }

    private static void addBvar(Bvar bvar, Arguments arguments, FormulaScope scope) {
        if (!arguments.operands().isEmpty()) {
            throw new Fault("<bvar> must come before the operands");
        }
        if (arguments.binds() && !arguments.ranges().isEmpty()) {
            throw new Fault(
                    "limits and domains apply to all variables together, so each <bvar> must come before them; nest the operator to give each its own");
        }
        Bindable variable = CompoundObjects.bindable(
                scope.withIdOf(bvar.tag(), scope.attributed(scope.operand(bvar.variable()), bvar.tag())));
        Qualifier degree = bvar.degree();
        arguments.addBvar(new Differential(
                variable,
                degree == null
                        ? Optional.empty()
                        : Optional.of(content(degree, scope).asArithmetic())));
    }

    private static void addQualifier(StructuralElement kind, Expr<?> content, Arguments arguments) {
        switch (kind) {
            case LOWLIMIT -> arguments.addLimit(content.asArithmetic(), null);
            case UPLIMIT -> arguments.addLimit(null, content.asArithmetic());
            case DOMAINOFAPPLICATION -> arguments.addRange(new Arguments.DomainSet(content.asSet()));
            case CONDITION -> arguments.addCondition(content.asTruth());
            case DEGREE -> arguments.set(Setting.DEGREE, content.asArithmetic());
            case LOGBASE -> arguments.set(Setting.LOGBASE, content.asArithmetic());
            case MOMENTABOUT -> arguments.set(Setting.MOMENTABOUT, content.asArithmetic());
            default -> throw new IllegalArgumentException(kind + " is no qualifier");
        }
    }

    /**
     * Adds an {@code <interval>} that precedes the operands: as a pair of limits if it is closed, and otherwise as a
     * domain that keeps its closure. See "Rewrite: interval qualifier" in appendix F of MathML 4. That rule applies
     * only directly after a {@code <bvar>}; docs/departures.md lists the other positions that we accept.
     */
    private static void addInterval(Expr<?> interval, Arguments arguments) {
        arguments.addRange(
                interval instanceof IntervalCc closed
                        ? new Arguments.LimitPair(closed.lower(), closed.upper())
                        : new Arguments.DomainSet(interval.asSet()));
    }

    /** Converts a qualifier's child. The qualifier has no object of its own, so its attributes go on the child. */
    private static Expr<?> content(Qualifier qualifier, FormulaScope scope) {
        return scope.withIdOf(qualifier.tag(), scope.attributed(scope.operand(qualifier.content()), qualifier.tag()));
    }
}
