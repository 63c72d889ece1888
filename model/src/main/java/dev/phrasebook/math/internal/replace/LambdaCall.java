package dev.phrasebook.math.internal.replace;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Inlines one call of a lambda, by substituting the arguments for the parameters in its body (beta reduction).
 *
 * <p>A parameter is local to the lambda, even if the body has a derivative by it. With
 * {@code f = lambda(x, diff(x * y, x))}, f(t) is {@code diff(t * y, t)}. But f(y) must not become
 * {@code diff(y * y, y)}: it is the derivative by x, at the point y.
 */
public final class LambdaCall implements Substitution.Values {
    private final Lambda function;
    private final Map<String, Expr<?>> arguments = new HashMap<>();

    private LambdaCall(Lambda function, List<Expr<?>> given) {
        this.function = function;
        for (int i = 0; i < given.size(); i++) {
            arguments.put(function.variables().get(i).name(), given.get(i));
        }
    }

    /**
     * Checks that a call has one argument for each parameter.
     *
     * @param subject the start of the message, such as "the function f takes"
     * @throws IllegalArgumentException if it has more or fewer
     */
    public static void requireArity(String subject, Lambda function, List<Expr<?>> given) {
        int wanted = function.variables().size();
        if (wanted != given.size()) {
            throw new IllegalArgumentException(
                    subject + " " + wanted + (wanted == 1 ? " argument" : " arguments") + ", not " + given.size());
        }
    }

    /** Returns the body of the function, with the arguments in place of its parameters. */
    public static Expr<?> writtenOut(Lambda function, List<Expr<?>> given) {
        LambdaCall call = new LambdaCall(function, given);
        Map<String, String> newNames = new HashMap<>();
        for (String parameter : call.parametersOfDerivatives()) {
            if (call.isInAnotherArgument(parameter, parameter)) {
                Expr<?>[] avoided = Stream.of(
                                given,
                                function.children(),
                                newNames.values().stream().map(Variables::any).toList())
                        .flatMap(List::stream)
                        .toArray(Expr<?>[]::new);
                newNames.put(parameter, Variables.fresh(parameter, avoided).name());
            }
        }
        newNames.forEach((old, name) -> call.arguments.put(name, requireNonNull(call.arguments.remove(old))));
        Expr<?> body = newNames.isEmpty() ? function.body() : new Renaming(function.body(), newNames).result();
        return new Substitution(body, call).result();
    }

    @Override
    public @Nullable Expr<?> of(String name, Set<String> held) {
        return arguments.get(name);
    }

    /**
     * A derivative by a parameter becomes one by the argument only if that is a variable, and is free neither in the
     * function nor in another argument. Otherwise the parameter is held.
     */
    @Override
    public boolean isHeld(String parameter) {
        Expr<?> argument = arguments.get(parameter);
        return argument instanceof Bindable variable
                ? function.freeVariables().contains(variable.name()) || isInAnotherArgument(variable.name(), parameter)
                : argument != null;
    }

    /** Returns whether the name is free in the argument of any parameter but the given one. */
    private boolean isInAnotherArgument(String name, String parameter) {
        return arguments.entrySet().stream()
                .anyMatch(other -> !other.getKey().equals(parameter)
                        && other.getValue().freeVariables().contains(name));
    }

    /**
     * Returns the parameters that the body differentiates or integrates by. If held, they stay bound in the result,
     * where they could capture a variable of another argument. So none is returned if there is no other argument.
     */
    private Set<String> parametersOfDerivatives() {
        return arguments.size() < 2
                ? Set.of()
                : new Subterms()
                        .of(function.body()).stream()
                                .flatMap(term -> Decomposition.of(term).parts().stream())
                                .filter(part -> part.kind() == Part.Kind.SHARED_VARIABLE)
                                .map(part -> ((Bindable) part.expr()).name())
                                .filter(arguments::containsKey)
                                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
