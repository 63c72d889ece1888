package dev.phrasebook.internal.objects;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Resolves the references within one formula. While it parses, a reader registers each object that has an id with
 * {@link #define}, and builds each reference with {@link #reference}. It then calls {@link #resolve}, so a reference
 * may come before its target.
 */
public final class References {
    private final InputContext context;
    private final Map<String, Expr<?>> targets = new HashMap<>();
    /** The ids that were given to two different objects. That is an error only if a reference uses one. */
    private final Set<String> ambiguous = new HashSet<>();
    /** The ids whose targets are being resolved. Meeting one of them again means a cycle. */
    private final Set<String> open = new HashSet<>();
    /** The result for each node visited, so that a shared node is resolved once. */
    private final IdentityHashMap<Expr<?>, Expr<?>> done = new IdentityHashMap<>(2);

    private boolean used;
    private int depth;

    public References(InputContext context) {
        this.context = context;
    }

    /** Registers an object under its id, and returns the object. */
    public Expr<?> define(String id, Expr<?> target) {
        Expr<?> earlier = targets.put(id, target);
        if (earlier != null && !earlier.equals(target)) {
            ambiguous.add(id);
        }
        return target;
    }

    public boolean isDefined(String id) {
        return targets.containsKey(id);
    }

    /** Returns a reference node, which {@link #resolve} replaces if its target is in this formula. */
    public Reference reference(String href) {
        used = true;
        return Exprs.reference(href);
    }

    /**
     * Replaces each reference of the form {@code #id} by its target, which is shared and not copied. A reference to
     * anything outside the formula stays as it is.
     *
     * @throws Fault for a cycle, an ambiguous id, or nesting beyond the depth limit
     */
    public Expr<?> resolve(Expr<?> root) {
        if (!used || targets.isEmpty()) {
            return root;
        }
        return DeepStack.call((int) Math.min(root.size(), context.limits().markupDepth()), () -> replace(root));
    }

    private Expr<?> replace(Expr<?> node) {
        if (node.depth() == 0 && !(node instanceof Reference)) {
            return node;
        }
        Expr<?> result = done.get(node);
        if (result == null) {
            if (++depth > context.limits().markupDepth()) {
                throw context.limits().exceeded(Limit.DEPTH);
            }
            result = node instanceof Reference reference ? follow(reference) : rebuild(node);
            depth--;
            done.put(node, result);
        }
        return result;
    }

    private Expr<?> rebuild(Expr<?> node) {
        List<Expr<?>> children = new ArrayList<>();
        for (Expr<?> child : node.children()) {
            children.add(replace(child));
        }
        return context.locatedAs(CompoundObjects.checked(() -> node.withChildren(children)), node);
    }

    private Expr<?> follow(Reference reference) {
        String id = reference.href().startsWith("#") ? reference.href().substring(1) : null;
        Expr<?> target = id == null ? null : targets.get(id);
        if (id == null || target == null) {
            return reference;
        }
        if (ambiguous.contains(id)) {
            throw ambiguity(id);
        }
        if (!open.add(id)) {
            throw cycle(id);
        }
        Expr<?> resolved = replace(target);
        open.remove(id);
        return resolved;
    }

    public static Fault cycle(String id) {
        return new Fault("the references form a cycle: " + Fault.quote(id) + " would contain itself");
    }

    public static Fault ambiguity(String id) {
        return new Fault(
                "the id " + Fault.quote(id) + " is given twice, so a reference to it is ambiguous; rename one");
    }
}
