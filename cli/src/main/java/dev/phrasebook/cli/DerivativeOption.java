package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The option {@code --derivative NAME} of {@code convert} and {@code eval}.
 *
 * @param variables the variables to differentiate by, in order
 */
record DerivativeOption(List<String> variables) {
    private static final String NAME = "--derivative";
    private static final String TIME = "time";

    static OptionSpec spec() {
        return Options.repeatable(
                NAME,
                "NAME",
                String.class,
                "Differentiate each formula by a variable, after the rules. May be repeated.");
    }

    static DerivativeOption of(ParseResult options) {
        List<String> variables = options.matchedOptionValue(NAME, List.of());
        for (String name : variables) {
            if (name.isBlank() || name.contains(",") || name.startsWith("`")) {
                throw Options.misuse(
                        options,
                        NAME + " takes the bare name of one variable; for two, write " + NAME + " x " + NAME + " y");
            }
        }
        return new DerivativeOption(variables);
    }

    /** Makes the builder differentiate each formula as it reads. */
    Phrasebook.Builder addTo(Phrasebook.Builder builder) {
        for (String name : variables) {
            builder.derivative(name);
        }
        return withOwnNames(builder);
    }

    /**
     * Makes the infix parser read each of the variables as a variable, even one named like a constant such as
     * {@code pi}. The exception is {@code time}, which stays SBML's symbol.
     */
    Phrasebook.Builder withOwnNames(Phrasebook.Builder builder) {
        for (String name : variables) {
            if (!name.equals(TIME)) {
                builder.ownVariable(name);
            }
        }
        return builder;
    }

    /**
     * Returns a function that differentiates a formula, or nothing if the option was not given.
     *
     * @param time the variable that SBML's time stands for
     */
    Optional<UnaryOperator<Expr<?>>> asFunction(ReadingSetup reading, String time) {
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        Phrasebook phrasebook = reading.builder().build();
        return Optional.of(formula -> applyTo(formula, phrasebook, time));
    }

    /**
     * Differentiation knows SBML's time only as "time". So under {@code --time t}, the two names are swapped before it
     * and back after it.
     */
    private Expr<?> applyTo(Expr<?> formula, Phrasebook phrasebook, String time) {
        Map<String, String> swap = time.equals(TIME) ? Map.of() : Map.of(time, TIME, TIME, time);
        Expr<?> derivative = Rewrites.rename(formula, swap);
        for (String variable : variables) {
            derivative = phrasebook.differentiate(derivative, swap.getOrDefault(variable, variable));
        }
        return requireKnown(Rewrites.rename(derivative, swap), formula);
    }

    /**
     * Refuses a result that still has a derivative, and names its function. The evaluator's refusal would only say
     * calculus1.diff.
     */
    private Expr<?> requireKnown(Expr<?> derivative, Expr<?> formula) {
        for (Expr<?> term : Rewrites.subterms(derivative).toList()) {
            if (Construct.of(term) instanceof OrdinaryDerivative left
                    && variables.contains(left.differential().variable().name())
                    && Attribution.strip(left.expression()) instanceof Application<?> call
                    && call.head().depth() == 0
                    // If the input already had this derivative, it is no sign of an unknown function.
                    && Rewrites.subterms(formula).noneMatch(term::equals)) {
                String reason = call.head() instanceof Variable<?> function
                        ? "no function is named '" + function.name() + "'; define it with --set 'NAME=lambda(x, ...)'"
                        : "no derivative is known for " + call.head();
                throw new PhrasebookException(new Diagnostic(Position.UNKNOWN, reason), null);
            }
        }
        return derivative;
    }
}
