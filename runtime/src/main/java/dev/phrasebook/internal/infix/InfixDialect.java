package dev.phrasebook.internal.infix;

import java.util.EnumSet;
import java.util.Set;

/**
 * A dialect of infix, defined as a set of {@link Choice}s. The parser and the printer test single choices, and never
 * which dialect they serve.
 */
public enum InfixDialect {
    /** What users of C, Python and calculators expect. */
    COMMON(
            "infix",
            EnumSet.of(
                    Choice.AND_BINDS_TIGHTER,
                    Choice.CASE_SENSITIVE,
                    Choice.MORE_OPERATORS,
                    Choice.MORE_FUNCTIONS,
                    Choice.ANY_NAME)),
    /** The Level 3 formulas of libSBML. */
    SBML(
            "sbml-infix",
            EnumSet.of(
                    Choice.LOG_IS_DECIMAL,
                    Choice.SBML_SYMBOLS,
                    Choice.SBML_NUMBERS,
                    Choice.CHAINS_IGNORE_BRACKETS,
                    Choice.SPACES_IN_OPERATORS)),
    /**
     * {@link #SBML} with the functions of SBML's distrib package. It is opt-in, since stored formulas may use those
     * names for functions of their own.
     */
    SBML_DISTRIB(SBML, Choice.DISTRIBUTIONS);

    /** A feature that a dialect has or lacks. */
    enum Choice {
        /** {@code &&} binds tighter than {@code ||}. Otherwise they have one precedence and group from the left. */
        AND_BINDS_TIGHTER,
        /** Built-in names are case-sensitive. Otherwise {@code SIN(x)} is {@code sin(x)}. */
        CASE_SENSITIVE,
        /** Adds {@code =}, {@code **}, the words {@code and}, {@code or} and {@code not}, and signs such as ≤. */
        MORE_OPERATORS,
        /**
         * Adds calculus, quantifiers and functions such as {@code gcd}, and allows a call of a lambda or a call's
         * result.
         */
        MORE_FUNCTIONS,
        /** Allows letters of any script in names, any name in backquotes, and {@code dictionary.name}. */
        ANY_NAME,
        /** {@code log(x)} has base 10. Otherwise it is refused, since in C and Python it has base e. */
        LOG_IS_DECIMAL,
        /** {@code time}, {@code avogadro}, {@code delay} and {@code rateOf} are SBML's symbols. */
        SBML_SYMBOLS,
        /** {@code 3 mole} has units, and {@code (1/2)} is one number. */
        SBML_NUMBERS,
        /** libSBML reads {@code (a < b) == c} as a chain despite the brackets, so write {@code eq(a < b, c)}. */
        CHAINS_IGNORE_BRACKETS,
        /** Allows spaces inside an operator, as in {@code a ! = b}, since libSBML reads one character at a time. */
        SPACES_IN_OPERATORS,
        /** {@code normal(0, 1)} and the other probability distributions are SBML's symbols. */
        DISTRIBUTIONS
    }

    /** The dialect's name on the command line and in messages. */
    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The set is changed only in a constructor.
    private final Set<Choice> choices;

    InfixDialect(String label, Set<Choice> choices) {
        this.label = label;
        this.choices = choices;
    }

    InfixDialect(InfixDialect plain, Choice added) {
        this(plain.label, EnumSet.copyOf(plain.choices));
        choices.add(added);
    }

    boolean has(Choice choice) {
        return choices.contains(choice);
    }
}
