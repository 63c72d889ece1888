package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Applies the replacements that a user registered with {@code Phrasebook.Builder.mathmlForms}, and applies them again
 * to the symbols that those replacements introduce.
 */
final class UsersForms {
    private final List<Function<Expr<?>, Optional<Expr<?>>>> forms;
    private final TermIds kept;
    private final Limits limits;

    /** The objects that are fully replaced. A form contains its operands, and those must not be replaced twice. */
    private final Set<Expr<?>> finished = Collections.newSetFromMap(new IdentityHashMap<>());

    UsersForms(List<Function<Expr<?>, Optional<Expr<?>>>> forms, TermIds kept, Limits limits) {
        this.forms = forms;
        this.kept = kept;
        this.limits = limits;
    }

    Expr<?> in(Expr<?> formula) {
        return kept.rewrite(formula, node -> replaced(node, new ArrayList<>()));
    }

    /**
     * Replaces a node whose children are already finished.
     *
     * @param within the symbols whose forms are being expanded around this node
     */
    private Expr<?> replaced(Expr<?> node, List<Expr<?>> within) {
        Expr<?> symbol = LeadingSymbol.innermost(node);
        // A form may contain its own symbol, for example to swap the arguments, so a symbol is not replaced inside its
        // own form. That also stops forms that refer to each other in a cycle.
        Optional<Expr<?>> form = within.contains(symbol)
                ? Optional.empty()
                : forms.stream().flatMap(source -> source.apply(node).stream()).findFirst();
        Expr<?> result = node;
        if (form.isPresent()) {
            List<Expr<?>> inner =
                    Stream.concat(within.stream(), Stream.of(symbol)).toList();
            result = inForm(limits.check(form.get()), inner);
        }
        finished.add(result);
        return result;
    }

    private Expr<?> inForm(Expr<?> node, List<Expr<?>> within) {
        if (node.depth() > 0 && finished.contains(node)) {
            return node;
        }
        List<Expr<?>> children = new ArrayList<>();
        node.children().forEach(child -> children.add(inForm(child, within)));
        return replaced(children.equals(node.children()) ? node : node.withChildren(children), within);
    }
}
