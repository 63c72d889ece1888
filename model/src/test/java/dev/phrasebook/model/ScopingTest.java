package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.model.internal.FreeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Checks the operations on bound variables against their textbook definitions, on random shared trees. */
class ScopingTest {
    private static final List<String> NAMES = List.of("x", "y", "x1");
    private static final int TRIALS = 400;

    private final Random random = new Random(1);

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Builds each node from earlier ones, so that subtrees are shared between scopes. */
    private Expr<?> randomTree(int steps) {
        List<Expr<?>> nodes = new ArrayList<>(NAMES.stream().map(Variables::any).toList());
        for (int step = 0; step < steps; step++) {
            Expr<?> last = nodes.get(nodes.size() - 1);
            List<Bindable> bound = List.of(any(pick(NAMES)).with(Sts.TYPE, pick(nodes)), any(pick(NAMES)));
            nodes.add(
                    switch (random.nextInt(4)) {
                        case 0 -> Exprs.apply(pick(nodes), last);
                        case 1 -> Exprs.apply(last, pick(nodes), pick(nodes));
                        case 2 -> lambda(any(pick(NAMES)), last);
                        default -> Exprs.bind(pick(nodes), bound, last);
                    });
        }
        return nodes.get(nodes.size() - 1);
    }

    /** Replaces each bound variable by the number of variables bound outside it, so that only free ones have names. */
    private static Expr<?> nameless(Expr<?> node, List<String> bound) {
        if (node instanceof Variable<?> variable && bound.contains(variable.name())) {
            return integer(bound.lastIndexOf(variable.name()));
        }
        List<String> inner = new ArrayList<>(bound);
        List<Expr<?>> children = new ArrayList<>();
        for (Expr<?> child : node.children()) {
            if (node instanceof Binding<?> binding
                    && !children.isEmpty()
                    && children.size() <= binding.variables().size()) {
                inner.add(((Bindable) child).name());
            }
            children.add(nameless(child, inner));
        }
        return node instanceof Binding<?> ? Exprs.apply(string("bind"), children) : node.withChildren(children);
    }

    @Test
    void theFreeVariablesAreThoseThatKeepTheirNames() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Expr<?> tree = randomTree(6);
            List<String> expected = nameless(tree, List.of())
                    .descendants()
                    .filter(Variable.class::isInstance)
                    .map(variable -> ((Variable<?>) variable).name())
                    .distinct()
                    .toList();

            assertThat(List.copyOf(tree.freeVariables())).as("%s", tree).isEqualTo(expected);
            assertThat(List.copyOf(new FreeNames(name -> true).of(tree)))
                    .as("%s", tree)
                    .isEqualTo(expected);
        }
    }

    @Test
    void substitutionReplacesJustTheFreeVariablesAndCapturesNothing() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Expr<?> tree = randomTree(5);
            Expr<?> forX = sin(any(pick(NAMES)));
            Expr<?> forY = any(pick(NAMES));
            Map<Expr<?>, Expr<?>> byVariable = Map.of(any("x"), forX, any("y"), forY);

            assertThat(nameless(tree.substitute(Map.of("x", forX, "y", forY)), List.of()))
                    .as("%s in %s", byVariable, tree)
                    .isEqualTo(nameless(tree, List.of()).rewrite(node -> byVariable.getOrDefault(node, node)));
        }
    }

    @Test
    void treesAreEqualUpToRenamingJustWhenTheyAreEqualWithoutNames() {
        int renamed = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Expr<?> tree = randomTree(3);
            Expr<?> from = any(pick(NAMES));
            Expr<?> to = any(pick(NAMES));
            Expr<?> other = tree.rewrite(node -> node.equals(from) ? to : node);
            boolean expected = nameless(tree, List.of()).equals(nameless(other, List.of()));

            assertThat(tree.equalsUpToRenaming(other))
                    .as("%s and %s", tree, other)
                    .isEqualTo(expected);
            renamed += expected && !tree.equals(other) ? 1 : 0;
        }
        assertThat(renamed).isGreaterThan(10);
    }
}
