package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import java.util.List;
import java.util.Set;

/**
 * A way to write Content MathML, given as a set of named decisions.
 *
 * @param fallback how to write an object that has no usable idiom
 * @param otherReaders the dialects, besides the standard one, that must read each operator element correctly
 */
public record WritingDialect(Fallback fallback, Set<Decision> decisions, List<MathmlDialect> otherReaders) {
    /** Content MathML as a person would write it. */
    public static final WritingDialect IDIOMATIC = new WritingDialect(
            Fallback.TERSE_STRICT,
            Set.of(
                    Decision.USES_IDIOMS,
                    Decision.USES_USERS_FORMS,
                    Decision.SHARES_TERMS,
                    Decision.ALLOWS_HREF,
                    Decision.ALLOWS_ENCODING_ON_OPERATORS),
            List.of());

    /** Strict Content MathML. */
    public static final WritingDialect STRICT =
            new WritingDialect(Fallback.STRICT, Set.of(Decision.SHARES_TERMS), List.of());

    /** Native MathML 2: the first strategy of So and Watt, in their section 3. */
    public static final WritingDialect NATIVE_MATHML2 = new WritingDialect(
            Fallback.CARRIER_WITH_NATIVE_TOKENS,
            Set.of(
                    Decision.USES_IDIOMS,
                    Decision.USES_USERS_FORMS,
                    Decision.KEEPS_MEANING_ONLY,
                    Decision.DOMAINS_ARE_MEMBERSHIPS,
                    Decision.CALCULUS_GIVES_FUNCTIONS),
            List.of(MathmlDialect.MATHML2));

    /** Encodes any object in six elements of MathML 2: the second strategy of So and Watt, in their section 4. */
    public static final WritingDialect CARRIER = new WritingDialect(Fallback.CARRIER, Set.of(), List.of());

    /** The plain forms, which can write any object without idioms. */
    public enum Fallback {
        STRICT,
        /** Strict markup, but numbers and symbols leave out what a reader would assume. */
        TERSE_STRICT,
        CARRIER,

        /** The carrier, but with MathML 2's own markup where that means the same. */
        CARRIER_WITH_NATIVE_TOKENS
    }

    /** One choice of a writer. */
    public enum Decision {
        /** Operator elements and qualifiers are written where they read back as the same object. */
        USES_IDIOMS,
        /**
         * An element is preferred to an external symbol even where it reads back as another object that means the
         * same.
         */
        KEEPS_MEANING_ONLY,
        /** A domain is written as the condition x ∈ S. */
        DOMAINS_ARE_MEMBERSHIPS,
        /** A derivative or an integral with a {@code <bvar>} stands for a function, not for its value. */
        CALCULUS_GIVES_FUNCTIONS,
        /** The forms that a user gave for symbols are written in their place. */
        USES_USERS_FORMS,
        /** A repeated term may be a {@code <share>}. */
        SHARES_TERMS,
        /** The schema has {@code href} on every element. */
        ALLOWS_HREF,
        /** The schema has {@code encoding} on an operator with no {@code definitionURL}. */
        ALLOWS_ENCODING_ON_OPERATORS
    }

    public WritingDialect {
        decisions = Set.copyOf(decisions);
        otherReaders = List.copyOf(otherReaders);
    }

    boolean has(Decision decision) {
        return decisions.contains(decision);
    }
}
