package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.CollectionKind;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.internal.NaryOperators;
import dev.phrasebook.model.Expr;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts set and list comprehensions, and n-ary operators whose operands range over a domain, such as the union of
 * A(i) for i in D. Names in quotes are rules in appendix F of MathML 4.
 */
record CollectionRules(MathmlDialect dialect, DomainRules domains) {
    /**
     * {@code <set><bvar>x</bvar><domainofapplication>D</domainofapplication>E</set>} is {@code map(lambda[x -> E], D)}.
     * See "Rewrite: n-ary setlist domainofapplication". There is no {@code map} for multisets, so a multiset applies
     * its constructor to a list, as in {@link #lifted}.
     */
    Expr<?> set(Operator operator, Arguments arguments) {
        return arguments.isOnMultisets()
                ? lift(LiftedOperator.Kind.OPERATION, operator, arguments, Bounds.Kind.UNSPECIFIED)
                : collection(CollectionKind.SET, narrowed(arguments), arguments);
    }

    /**
     * Converts a {@code <list>} as {@link #set} does a set, but with {@code list1.map}. Illustration 10 of Carlisle et
     * al. selects with {@code list1.suchthat} instead.
     */
    Expr<?> list(Arguments arguments) {
        Domain domain = narrowed(arguments);
        if (dialect.has(Decision.LIST_CONDITIONS_SELECT_FROM_LISTS)
                && domain.condition().isPresent()) {
            Selection selection = new Selection(
                    CollectionKind.LIST,
                    arguments.variables(),
                    domain.set(),
                    domain.condition().get());
            domain = new Domain(selection.toExpr().asSet());
        }
        return collection(CollectionKind.LIST, domain, arguments);
    }

    /**
     * {@code <apply><max/><bvar>x</bvar><domainofapplication>D</domainofapplication>E</apply>} is
     * {@code max(map(lambda[x -> E], D))}. See "Rewrite: n-ary unary domainofapplication".
     */
    @Nullable
    Expr<?> extremum(Operator operator, Arguments arguments) {
        if (!arguments.binds() || !arguments.isRestricted()) {
            return null;
        }
        Expr<?> values = collection(CollectionKind.SET, narrowed(arguments), arguments);
        return new Extremum(SymbolChoice.extremum(operator), values.asSet()).toExpr();
    }

    /**
     * {@code <apply><union/><bvar>x</bvar><domainofapplication>D</domainofapplication>E</apply>} is
     * {@code apply_to_list(union, list1.map(lambda[x -> E], D))}, and a relation uses {@code predicate_on_list}. See
     * "Rewrite: n-ary domainofapplication" and "Rewrite: n-ary relations bvar". The variable indexes the operands, so
     * limits give an interval of integers. Returns null if the operator is not n-ary or has nothing to range over.
     */
    @Nullable
    Expr<?> lifted(Operator operator, Arguments arguments) {

        boolean ranges = operator.isContainer() || (arguments.binds() && arguments.isRestricted());
        if (!ranges || !NaryOperators.includes(operator.symbol())) {
            return null;
        }
        LiftedOperator.Kind kind = NaryOperators.isRelation(operator.symbol())
                ? LiftedOperator.Kind.RELATION
                : LiftedOperator.Kind.OPERATION;
        return lift(kind, operator, arguments, Bounds.Kind.INTEGERS);
    }

    private Expr<?> lift(LiftedOperator.Kind kind, Operator operator, Arguments arguments, Bounds.Kind interval) {
        Domain domain = orAssumed(domains.narrowed(arguments, interval), arguments);
        return new LiftedOperator(
                        kind, SymbolChoice.overRange(operator, arguments).asFunction(), arguments.boundMember(), domain)
                .toExpr();
    }

    /**
     * Builds a comprehension. With no operand the result is the domain itself, if that is the right kind of collection.
     */
    private static Expr<?> collection(CollectionKind kind, Domain domain, Arguments arguments) {
        if (arguments.operands().isEmpty()) {
            Expr<?> members = domain.toSet(arguments.variables());
            if (CollectionKind.of(members) == kind) {
                return members;
            }
        }
        return new Comprehension(kind, arguments.boundMember(), domain).toShortestExpr();
    }

    private Domain narrowed(Arguments arguments) {
        return orAssumed(domains.narrowed(arguments, Bounds.Kind.UNSPECIFIED), arguments);
    }

    private Domain orAssumed(Optional<Domain> domain, Arguments arguments) {
        return domain.orElseGet(() -> new Domain(domains.assumedSet(arguments.variables())));
    }
}
