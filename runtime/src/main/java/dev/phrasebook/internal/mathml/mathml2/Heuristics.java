package dev.phrasebook.internal.mathml.mathml2;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Guesses the variables of an expression that stands where a function belongs. */
final class Heuristics {
    private Heuristics() {}

    /** The free variables that are used as operands, in order; none if the object is a function as it stands. */
    static List<Bindable> variablesOf(Expr<?> expr) {
        if (!(expr instanceof Application<?> application) || makesFunction(application)) {
            return List.of();
        }
        Set<String> heads = new HashSet<>();
        expr.descendants().forEach(node -> {
            if (node instanceof Application<?> call && call.head() instanceof Bindable head) {
                heads.add(head.name());
            }
        });
        return expr.freeVariables().stream()
                .filter(name -> !heads.contains(name))
                .<Bindable>map(Variables::any)
                .toList();
    }

    /** The node with a lambda around its last argument if a variable can be guessed for that, and else the usual idiom. */
    static Idiom guessVariable(Application<?> node, Supplier<Idiom> usual) {
        List<Bindable> candidates = variablesOf(last(node));
        if (candidates.isEmpty()) {
            return usual.get();
        }
        return guess(
                node,
                List.of(candidates.stream()
                        .filter(variable -> variable.name().equals("x"))
                        .findFirst()
                        .orElse(candidates.get(0))));
    }

    static Idiom guess(Application<?> node, List<Bindable> variables) {
        List<Expr<?>> children = new ArrayList<>(node.children());
        children.set(children.size() - 1, Fns1.lambda(variables, last(node)));
        return new Idiom.Instead(
                node.withChildren(children),
                Optional.of(node.head() + " is given an expression, not a function; guessed that it is one of "
                        + variables.stream().map(Bindable::name).collect(joining(", "))
                        + ". Use fns1.lambda to say which"));
    }

    private static Expr<?> last(Application<?> node) {
        return node.arguments().get(node.arguments().size() - 1);
    }

    private static boolean makesFunction(Application<?> application) {
        return application.head() instanceof Symbol<?> symbol
                && (symbol.dictionary().equals("fns1")
                        || symbol.declaration()
                                .filter(declared -> declared.signature().result() == Signature.SortName.FUNCTION)
                                .isPresent());
    }
}
