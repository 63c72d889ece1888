package dev.phrasebook.cli;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code --set NAME=VALUE}. A value is infix, so it may be {@code pi/2}, {@code true} or a lambda. */
final class Assignments {
    private static final String NAME = "--set";

    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, Expr<?>> truths = new HashMap<>();

    /** The functions go to the builder. Of two values for one name, the later counts. */
    Assignments(ParseResult options, Evaluator.Builder builder) {
        for (String assignment : options.<List<String>>matchedOptionValue(NAME, List.of())) {
            int sign = assignment.indexOf('=');
            if (sign < 0 || assignment.substring(0, sign).isBlank()) {
                throw Options.misuse(options, NAME + " needs NAME=VALUE, as in x=2.5, but has '" + assignment + "'");
            }
            try {
                assign(assignment.substring(0, sign).strip(), assignment.substring(sign + 1), builder);
            } catch (PhrasebookException e) {
                throw Options.misuse(options, NAME + " " + assignment + ": " + e.reason());
            }
        }
    }

    static OptionSpec spec() {
        return OptionSpec.builder(NAME)
                .paramLabel("NAME=VALUE")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(
                        "Give a variable a value, such as 2.5, -INF, true or pi/2, or a function its lambda. May be repeated.")
                .build();
    }

    Expr<?> valueOf(Expr<?> formula, Evaluator evaluator) {
        // As a number, a variable that is true would be printed as 1.
        return evaluator.evaluateToExpr(truths.isEmpty() ? formula : formula.substitute(truths), numbers);
    }

    private void assign(String name, String text, Evaluator.Builder builder) {
        Expr<?> given = Phrasebook.builder().flagsInMessages(true).build().parse(text);
        if (given instanceof Lambda) {
            builder.function(name, given);
            return;
        }
        Expr<?> value = valueOf(given, builder.build());
        truths.remove(name);
        if (value instanceof FloatValue number) {
            numbers.put(name, number.value());
        } else {
            numbers.put(name, value.equals(Logic1.TRUE) ? 1.0 : 0.0);
            truths.put(name, value);
        }
    }
}
