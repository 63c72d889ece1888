package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A way to read MathML, given as the set of decisions in which it departs from appendix F of MathML 4. A rule tests a
 * single decision, never the dialect as a whole.
 */
public record MathmlDialect(Set<Decision> decisions) {
    /** Appendix F, with only the departures that docs/departures.md lists. */
    public static final MathmlDialect STANDARD = new MathmlDialect(Set.of());

    /** MathML 2, by the table of Carlisle et al., and for partial derivatives by So and Watt. */
    public static final MathmlDialect MATHML2 = new MathmlDialect(EnumSet.of(
            Decision.CHAINS_UNFOLD,
            Decision.EMPTY_OPERATIONS_HAVE_VALUES,
            Decision.ARITHMETIC_WORKS_ON_SETS,
            Decision.CALCULUS_GIVES_FUNCTIONS,
            Decision.PARTIAL_DERIVATIVES_LIST_INDICES,
            Decision.INTEGRAL_LIMITS_ARE_UNORIENTED,
            Decision.LIMITS_ARE_TWO_SIDED,
            Decision.MEMBERSHIP_GIVES_THE_SET,
            Decision.LIST_CONDITIONS_SELECT_FROM_LISTS,
            Decision.VECTORS_ARE_COLUMNS,
            Decision.INTERVAL_TYPE_IS_CLOSURE,
            Decision.DOMAIN_OF_APPLICATION_IS_A_FUNCTION,
            Decision.OPERATORS_IMPLY_THEIR_TYPES,
            Decision.TYPE_FN_IS_FUNCTION,
            Decision.OLD_DICTIONARY_URLS_COUNT));

    /** One departure from appendix F. */
    public enum Decision {
        /** a &lt; b &lt; c is {@code and(lt(a, b), lt(b, c))}, and so is a chain of {@code <approx/>}. */
        CHAINS_UNFOLD,
        /** With no operands, {@code <plus/>} and {@code <lcm/>} are zero, and {@code <gcd/>} is one. */
        EMPTY_OPERATIONS_HAVE_VALUES,
        /** On sets, {@code <plus/>} is a union and {@code <minus/>} a difference. */
        ARITHMETIC_WORKS_ON_SETS,
        /** A derivative or an indefinite integral is a function, unless one of its variables is bound around it. */
        CALCULUS_GIVES_FUNCTIONS,
        /** {@code <partialdiff/>} gives {@code partialdiff}, where its degrees are small numbers. */
        PARTIAL_DERIVATIVES_LIST_INDICES,
        /** The limits of an integral give {@code interval}, not {@code oriented_interval}. */
        INTEGRAL_LIMITS_ARE_UNORIENTED,
        /** A limit that names no side is from both. */
        LIMITS_ARE_TWO_SIDED,
        /** With no domain, x ∈ S among the conjuncts of a condition makes S the domain. */
        MEMBERSHIP_GIVES_THE_SET,
        /** The condition of a {@code <list>} gives {@code list1.suchthat}. */
        LIST_CONDITIONS_SELECT_FROM_LISTS,
        /** A {@code <vector>} is {@code linalg3.vector}, unless its type is {@code row}. */
        VECTORS_ARE_COLUMNS,
        /** An {@code <interval>} may give its closure in the attribute {@code type}. */
        INTERVAL_TYPE_IS_CLOSURE,
        /** {@code <domainofapplication>} may stand as an operand. */
        DOMAIN_OF_APPLICATION_IS_A_FUNCTION,
        /** A type that only repeats what an operator means, as {@code integer} on {@code <rem/>}, is dropped. */
        OPERATORS_IMPLY_THEIR_TYPES,
        /** The type {@code fn} is {@code function}. */
        TYPE_FN_IS_FUNCTION,
        /** A {@code definitionURL} may name a dictionary by its file, or by its old address. */
        OLD_DICTIONARY_URLS_COUNT,
        /** A quantifier with a condition gives a binder of {@code quant2}. See section 6 of Davenport and Kohlhase. */
        QUANTIFIERS_ARE_RESTRICTED,
        /** A condition and its body stay under one binding. See option 3 in section 5 of Davenport and Kohlhase. */
        CONDITIONS_STAY_BOUND
    }

    public MathmlDialect {
        // Decisions are tested at most nodes, and an EnumSet needs no hashing.
        Set<Decision> copy = EnumSet.noneOf(Decision.class);
        copy.addAll(decisions);
        decisions = Collections.unmodifiableSet(copy);
    }

    /** Returns the dialect for the options {@code --from} and {@code --conditions}. */
    public static MathmlDialect of(Dialect dialect, Conditions conditions) {
        MathmlDialect base = switch (dialect) {
            case AUTO, POPCORN, INFIX, SBML_INFIX -> STANDARD;
            case MATHML2 -> MATHML2;
        };
        return switch (conditions) {
            case STANDARD -> base;
            case RESTRICTED -> base.with(Decision.QUANTIFIERS_ARE_RESTRICTED);
            case BOUND -> base.with(Decision.CONDITIONS_STAY_BOUND);
        };
    }

    public boolean has(Decision decision) {
        return decisions.contains(decision);
    }

    MathmlDialect with(Decision decision) {
        Set<Decision> more = EnumSet.of(decision);
        more.addAll(decisions);
        return new MathmlDialect(more);
    }
}
