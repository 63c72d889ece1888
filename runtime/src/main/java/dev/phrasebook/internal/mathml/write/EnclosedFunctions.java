package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the derivatives and antiderivatives whose own variable has the name of an enclosing bound variable, as in
 * {@code lambda[x -> diff(lambda[x -> E])]}. If such a function were written with a {@code <bvar>}, a reader would take
 * it for its value at the outer variable.
 */
final class EnclosedFunctions {
    private final Map<String, Integer> timesBound = new HashMap<>();
    private final Set<Expr<?>> found = new HashSet<>();

    private EnclosedFunctions() {}

    static Set<Expr<?>> in(Expr<?> formula) {
        EnclosedFunctions search = new EnclosedFunctions();
        search.visit(formula);
        return search.found;
    }

    private void visit(Expr<?> node) {
        if (node instanceof Binding<?> binding) {
            visit(binding.binder());
            binding.variables().forEach(variable -> timesBound.merge(variable.name(), 1, Integer::sum));
            binding.children().stream().skip(1).forEach(this::visit);
            binding.variables().forEach(variable -> timesBound.merge(variable.name(), -1, Integer::sum));
            return;
        }
        if (node instanceof Calculus1Node
                && ownVariables(node).stream().anyMatch(own -> timesBound.getOrDefault(own.name(), 0) > 0)) {
            found.add(node);
        }
        for (Expr<?> child : node.children()) {
            visit(child);
        }
    }

    private static List<Bindable> ownVariables(Expr<?> node) {
        return Derivative.matchFunction(node)
                .map(Derivative::operand)
                .or(() -> Antiderivative.matchFunction(node).map(Antiderivative::integrand))
                .map(BoundExpression::variables)
                .orElse(List.of());
    }
}
