package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.OperatorRules;
import dev.phrasebook.internal.mathml.rules.Surroundings;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import java.util.List;

/**
 * Checks markup that the writer proposes, by running the reader's rules on it and comparing the result with the
 * original object.
 */
final class ReadBack {
    private static final OperatorRules STANDARD = rulesOf(MathmlDialect.STANDARD);

    private ReadBack() {}

    static boolean gives(Operator operator, Arguments arguments, Expr<?> expected) {
        return gives(STANDARD, operator, arguments, expected);
    }

    static boolean gives(Expr<?> head, Arguments arguments, Expr<?> expected) {
        try {
            return STANDARD.apply(head, arguments).equals(expected);
        } catch (Fault refused) {
            return false;
        }
    }

    /**
     * Returns whether the element with these operands is read as its default symbol applied to them, in the standard
     * dialect and in each of the others.
     */
    static boolean givesOwnSymbol(Operator operator, List<Expr<?>> operands, List<MathmlDialect> otherReaders) {
        for (int i = 0; i < otherReaders.size(); i++) {
            if (!givesOwnSymbol(rulesOf(otherReaders.get(i)), operator, operands)) {
                return false;
            }
        }
        return switch (operator.family()) {
            // The common case. These rules keep the operands unchanged, so there is no need to build the object again.
            case PLAIN, FIELD, CONSTRUCTOR -> !operator.isSetOperator() || givesOwnSymbol(STANDARD, operator, operands);
            // A first operand that is written as an interval would be taken for a qualifier.
            case INT, SUM -> operands.size() < 2;
            // With two operands these would read back here, but other programs expect <degree> or <logbase>.
            case ROOT, LOG -> false;
            default -> givesOwnSymbol(STANDARD, operator, operands);
        };
    }

    private static boolean givesOwnSymbol(OperatorRules rules, Operator operator, List<Expr<?>> operands) {
        return gives(rules, operator, Arguments.of(operands), Exprs.apply(operator.symbol(), operands));
    }

    private static boolean gives(OperatorRules rules, Operator operator, Arguments arguments, Expr<?> expected) {
        try {
            return rules.apply(operator, arguments).equals(expected);
        } catch (Fault refused) {
            return false;
        }
    }

    private static OperatorRules rulesOf(MathmlDialect dialect) {
        return new OperatorRules(dialect, new NoSurroundings());
    }

    /**
     * Makes the rules check a proposal in isolation, so it must state its domain. {@link Revisions} decides later
     * whether that domain can be omitted.
     */
    private record NoSurroundings() implements Surroundings {
        @Override
        public Expr<? extends Sort.Set> unspecifiedSet() {
            throw new Fault("the domain is missing");
        }

        @Override
        public boolean binds(String name) {
            return false;
        }
    }
}
