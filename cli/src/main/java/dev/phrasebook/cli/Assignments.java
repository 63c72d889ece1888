package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.rewrite.Rewrites;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The values that {@code eval --set NAME=VALUE} gives to variables and functions. A value is infix, so it may be
 * {@code pi/2}, {@code true} or a lambda.
 */
final class Assignments {
    private static final String NAME = "--set";

    /** The value of each name: a float, a truth value or a lambda. If a name is set twice, the later value wins. */
    private final Map<String, Expr<?>> values = new LinkedHashMap<>();

    /** The values that are not lambdas, as the evaluator takes them: true is 1 and false is 0. */
    private final Map<String, Double> numbers = new HashMap<>();

    private final Map<String, Expr<?>> truths = new HashMap<>();
    private final List<ContentDictionary> dictionaries;
    private final Supplier<Evaluator.Builder> builders;

    /**
     * Parses and evaluates each {@code --set}, in order.
     *
     * @param builders supplies evaluator builders with the run's settings, to which this class adds the functions
     */
    Assignments(
            ParseResult options,
            List<ContentDictionary> dictionaries,
            Supplier<Evaluator.Builder> builders,
            Consumer<Diagnostic> warnings) {
        this.dictionaries = dictionaries;
        this.builders = builders;
        Map<String, String> lambdas = new LinkedHashMap<>();
        for (String assignment : options.<List<String>>matchedOptionValue(NAME, List.of())) {
            int sign = assignment.indexOf('=');
            if (sign < 0 || assignment.substring(0, sign).isBlank()) {
                throw Options.misuse(options, NAME + " needs NAME=VALUE, as in x=2.5, but has '" + assignment + "'");
            }
            try {
                String name = assignment.substring(0, sign).strip();
                String text = assignment.substring(sign + 1);
                Consumer<Diagnostic> located = warning ->
                        warnings.accept(new Diagnostic(new Position(NAME + " " + name, 0, 0, -1), warning.message()));
                assign(name, parse(text, located), located);
                lambdas.compute(name, (same, old) -> values.get(name) instanceof Lambda ? text : null);
            } catch (PhrasebookException e) {
                throw Options.misuse(options, NAME + " " + assignment + ": " + e.reason());
            }
        }
        lambdas.forEach(this::readAgain);
    }

    static OptionSpec spec() {
        return Options.repeatable(
                NAME,
                "NAME=VALUE",
                String.class,
                "Give a variable a value, such as 2.5, -INF, true or pi/2, or a function its lambda. May be repeated.");
    }

    /** Evaluates a formula with the values that were set. */
    Expr<?> valueOf(Expr<?> formula, Evaluator evaluator) {
        // Substitute truth values into the formula. Passed as a number, true would be printed as 1.
        return evaluator.evaluateToExpr(truths.isEmpty() ? formula : formula.substitute(truths), numbers);
    }

    /** Inlines the functions that were set, so that calls of them can be differentiated. */
    Expr<?> withFunctionsWrittenOut(Expr<?> formula, Evaluator evaluator) {
        Map<String, Expr<?>> functions = new HashMap<>(values);
        functions.values().removeIf(value -> !(value instanceof Lambda));
        if (functions.isEmpty()) {
            return formula;
        }
        try {
            // Inlining has no size limit, so evaluate first. The evaluator counts each call as the whole body of its
            // function, and throws if the total is too large.
            valueOf(formula, evaluator);
        } catch (LimitException e) {
            throw e;
        } catch (PhrasebookException e) {
            // The derivative may have a value where the formula has none. If not, evaluating it reports why.
        }
        try {
            return Rewrites.inline(formula, functions);
        } catch (IllegalArgumentException e) {
            throw new PhrasebookException(new Diagnostic(Position.UNKNOWN, String.valueOf(e.getMessage())), e);
        }
    }

    /** Makes the infix parser read each name that was set as the user's, even if it is also a built-in name. */
    Phrasebook.Builder withOwnNames(Phrasebook.Builder reading) {
        values.forEach((name, value) -> {
            if (value instanceof Lambda) {
                reading.ownFunction(name);
            } else {
                reading.ownVariable(name);
            }
        });
        return reading;
    }

    /** Returns an evaluator builder that knows the dictionaries and the functions set so far. */
    Evaluator.Builder builder() {
        Evaluator.Builder builder = builders.get();
        dictionaries.forEach(builder::dictionary);
        values.forEach((name, value) -> {
            if (value instanceof Lambda) {
                builder.function(name, value);
            }
        });
        return builder;
    }

    private void assign(String name, Expr<?> given, Consumer<Diagnostic> warnings) {
        Expr<?> value = given instanceof Lambda
                ? given
                : valueOf(given, builder().onWarning(warnings).build());
        values.put(name, value);
        numbers.remove(name);
        truths.remove(name);
        if (value instanceof FloatValue number) {
            numbers.put(name, number.value());
        } else if (!(value instanceof Lambda)) {
            numbers.put(name, value.equals(Logic1.TRUE) ? 1.0 : 0.0);
            truths.put(name, value);
        }
    }

    /**
     * Parses a function again once all names are known, since its body may use a name that was set after it. Its own
     * name is left out, so that in its body that name still means the built-in function.
     */
    private void readAgain(String name, String text) {
        values.remove(name);
        values.put(name, parse(text, saidBefore -> {}));
    }

    private Expr<?> parse(String text, Consumer<Diagnostic> warnings) {
        Phrasebook.Builder builder = Phrasebook.builder().flagsInMessages(true).onWarning(warnings);
        dictionaries.forEach(builder::dictionary);
        return withOwnNames(builder).build().parse(text);
    }
}
