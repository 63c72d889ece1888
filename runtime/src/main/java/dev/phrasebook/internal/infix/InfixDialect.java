package dev.phrasebook.internal.infix;

import java.util.EnumSet;
import java.util.Set;

/** A table of choices for the one grammar. The reader and the writer ask for a choice, and never which dialect it is. */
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
    /** The same with the functions of SBML's package distrib. Stored formulas may use their names, so it must be asked for. */
    SBML_DISTRIB(SBML, Choice.DISTRIBUTIONS);

    enum Choice {
        /** Otherwise {@code &&} and {@code ||} are one level, from the left. */
        AND_BINDS_TIGHTER,
        /** In built-in names. */
        CASE_SENSITIVE,
        /** {@code =}, {@code **}, the words {@code and}, {@code or} and {@code not}, and signs such as ≤. */
        MORE_OPERATORS,
        /** Calculus, quantifiers, and a call of any function, such as a lambda. */
        MORE_FUNCTIONS,
        /** Letters of any script, a name in backquotes, and {@code dictionary.name}. */
        ANY_NAME,
        /** {@code log(x)} has base 10. Otherwise it is refused, since in C and Python it has base e. */
        LOG_IS_DECIMAL,
        /** {@code time}, {@code avogadro}, {@code delay} and {@code rateOf}. */
        SBML_SYMBOLS,
        /** {@code 3 mole} has units, and {@code (1/2)} is one number. */
        SBML_NUMBERS,
        /** libSBML takes {@code (a < b) == c} for a chain, so it is written as a call. */
        CHAINS_IGNORE_BRACKETS,
        /** {@code a ! = b}, since libSBML reads an operator one character at a time. */
        SPACES_IN_OPERATORS,
        /** {@code normal(0, 1)} and its like. */
        DISTRIBUTIONS
    }

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Only a constructor changes it.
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
