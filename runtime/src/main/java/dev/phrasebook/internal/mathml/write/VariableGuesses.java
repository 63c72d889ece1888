package dev.phrasebook.internal.mathml.write;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Guesses the variables of an expression that stands where a function belongs, and says so in a warning. See
 * "Use of Lambda Bindings" in section 3.2 of So and Watt.
 */
final class VariableGuesses {
    private VariableGuesses() {}

    /**
     * Guesses the variable of the last operand: {@code int(sin(x))} is taken for {@code int(lambda[x -> sin(x)])}. The
     * guess is x if that occurs, and otherwise the first variable.
     */
    static Optional<Idiom> ofLastOperand(Application<?> node) {
        List<Bindable> candidates = variablesOf(last(node));
        return candidates.stream()
                .filter(variable -> variable.name().equals("x"))
                .findFirst()
                .or(() -> candidates.stream().findFirst())
                .map(variable -> guess(node, List.of(variable), Idiom.instead(asFunctionOf(variable, node))));
    }

    /** Guesses the variables of a partial derivative. Its indices count them in order of first occurrence. */
    static Optional<Idiom> ofPartialDerivative(Partialdiff node) {
        List<Bindable> variables = variablesOf(node.function());
        Partialdiff guessed = Calculus1.partialdiff(node.indices(), Fns1.lambda(variables, node.function()));
        return Derivative.matchFunction(guessed)
                .map(derivative -> guess(
                        node,
                        variables,
                        Idiom.unchecked(BundledSymbol.CALCULUS1_PARTIALDIFF, Qualifiers.of(derivative))));
    }

    /**
     * Returns the free variables that are used as operands, in order. Returns none if the object is already a function.
     */
    private static List<Bindable> variablesOf(Expr<?> expr) {
        if (!(expr instanceof Application<?> application) || makesFunction(application)) {
            return List.of();
        }
        Set<String> noOperands = expr.descendants()
                .flatMap(node -> ImpliedSets.isUnspecifiedSet(node)
                        ? Stream.of((Bindable) node)
                        : FunctionCall.match(node).map(FunctionCall::function).stream())
                .map(Bindable::name)
                .collect(Collectors.toSet());
        return expr.freeVariables().stream()
                .filter(name -> !noOperands.contains(name))
                .<Bindable>map(Variables::any)
                .toList();
    }

    private static Expr<?> asFunctionOf(Bindable variable, Application<?> node) {
        List<Expr<?>> children = new ArrayList<>(node.children());
        children.set(children.size() - 1, Fns1.lambda(List.of(variable), last(node)));
        return node.withChildren(children);
    }

    private static Idiom guess(Application<?> node, List<Bindable> variables, Idiom idiom) {
        return new Idiom.Guess(
                idiom,
                node.head() + " is given an expression, not a function; guessed that it is one of "
                        + variables.stream().map(Bindable::name).collect(joining(", "))
                        + ". Use fns1.lambda to say which");
    }

    private static Expr<?> last(Application<?> node) {
        return node.arguments().get(node.arguments().size() - 1);
    }

    /**
     * Returns whether the application gives a function. Symbols of {@code fns1} count, even if their signature does not
     * say so.
     */
    private static boolean makesFunction(Application<?> application) {
        return application.head() instanceof Symbol<?> symbol
                && symbol.declaration()
                        .filter(declared ->
                                declared.signature().result() == Signature.SortName.FUNCTION || isOfFns1(symbol))
                        .isPresent();
    }

    private static boolean isOfFns1(Symbol<?> symbol) {
        return List.of(
                        Fns1.DOMAINOFAPPLICATION,
                        Fns1.DOMAIN,
                        Fns1.RANGE,
                        Fns1.IMAGE,
                        Fns1.IDENTITY,
                        Fns1.INVERSE,
                        Fns1.LAMBDA)
                .contains(symbol);
    }
}
