package dev.phrasebook.internal.edit;

import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Maps the nodes of a formula to the elements that they were read from. Nodes are compared by identity. Rewriting
 * reuses the nodes that it does not change, so this class can also tell which parts of a new formula come from the old
 * one.
 */
final class TermElements {
    /** How many levels below the replaced element {@link #equalNear} searches. */
    private static final int NEAR_LEVELS = 2;

    private final IdentityHashMap<SourceElement, Expr<?>> nodes;

    /** The elements of each node, inner ones first. A constant, or a term that is shared, has several. */
    private final IdentityHashMap<Expr<?>, List<SourceElement>> elements;

    private final IdentityHashMap<Expr<?>, Expr<?>> parents = new IdentityHashMap<>();
    private final IdentityHashMap<Expr<?>, Optional<Expr<?>>> origins = new IdentityHashMap<>();

    /** Caches {@link #partsOf}. A constant may have thousands of elements, so it is looked up through its parent. */
    private final Map<SourceElement, IdentityHashMap<Expr<?>, List<SourceElement>>> partsWithin = new HashMap<>();

    private final Expr<?> formula;

    TermElements(Expr<?> formula, SourceElement whole, SourceMarkup markup, SourceMap source) {
        this.formula = formula;
        this.nodes = new IdentityHashMap<>(source.placements().size());
        this.elements = new IdentityHashMap<>(source.placements().size());
        for (SourceMap.Placement placement : source.placements()) {
            SourceElement element = markup.elementAt(placement.position());
            if (element != null && whole.contains(element)) {
                nodes.put(element, placement.node());
                elements.computeIfAbsent(placement.node(), first -> new ArrayList<>(1))
                        .add(element);
            }
        }
    }

    /**
     * Returns the first element that was read as this node, or null if there is none or the node is a known symbol. For
     * a shared term it is the definition, not a reference.
     */
    @Nullable
    SourceElement elementOf(Expr<?> node) {
        List<SourceElement> found = isSharedSymbol(node) ? null : elements.get(node);
        return found == null ? null : found.get(0);
    }

    /** Whether the element was read as this very node, with or without annotations around it. */
    @SuppressWarnings("ReferenceEquality")
    boolean isElementOf(SourceElement element, Expr<?> node) {
        Expr<?> read = nodes.get(element);
        return read != null && Attribution.strip(read) == node;
    }

    /**
     * Returns the element of an operand inside {@code enclosing}, or null if it has none. For example, the lambda in a
     * sum over a {@code <bvar>} has no element.
     *
     * @param occurrence how many earlier operands are the same object, as in {@code pi + pi}
     */
    @Nullable
    SourceElement elementWithin(SourceElement enclosing, Expr<?> part, int occurrence) {
        List<SourceElement> candidates = isBranch(part) ? List.of() : elements.getOrDefault(part, List.of());
        if (candidates.size() > 1) {
            candidates = partsWithin.computeIfAbsent(enclosing, this::partsOf).getOrDefault(part, List.of());
        }
        SourceElement chosen =
                candidates.isEmpty() ? null : candidates.get(Math.min(occurrence, candidates.size() - 1));
        return chosen != null && enclosing.contains(chosen) && !chosen.equals(enclosing) ? chosen : null;
    }

    /**
     * Returns the old node from which a new node was probably made, or null. An old node is its own origin. Otherwise
     * the origin is an old node of the same kind that was the parent of a child's origin: if {@code a + b} becomes
     * {@code a + c}, the old sum is found through {@code a}.
     */
    @Nullable
    Expr<?> originOf(Expr<?> node) {
        if (isOld(node)) {
            return node;
        }
        Optional<Expr<?>> origin = origins.get(node);
        if (origin == null) {
            origin = Optional.empty();
            for (Expr<?> part : node.children()) {
                Expr<?> originOfPart = originOf(part);
                Expr<?> holder = originOfPart == null ? null : parents().get(originOfPart);
                if (holder != null && areOfOneKind(holder, node)) {
                    origin = Optional.of(holder);
                    break;
                }
            }
            origins.put(node, origin);
        }
        return origin.orElse(null);
    }

    /**
     * Finds an origin that {@link #originOf} misses because no child has one, as for the sine when {@code sin(x / y)}
     * becomes {@code sin(x * y^-1)}. It goes down to the first old term, and from there up the old formula to the
     * outermost node of the same kind below the replaced element. Returns null if there is none.
     */
    @Nullable
    Expr<?> distantOriginOf(Expr<?> node, SourceElement replaced) {
        Expr<?> found = null;
        for (Expr<?> old = firstOriginBelow(node); old != null; ) {
            old = parents().get(old);
            SourceElement element = old == null ? null : elementOf(old);
            if (element != null && (element.equals(replaced) || !replaced.contains(element))) {
                break;
            }
            found = old != null && element != null && areOfOneKind(old, node) ? old : found;
        }
        return found;
    }

    /**
     * Returns the element of an old term that equals the node, at or just below the replaced element, or null. This
     * finds constants such as pi, which {@link #originOf} cannot trace because every pi is the same object.
     */
    @Nullable
    SourceElement equalNear(Expr<?> node, SourceElement replaced) {
        return equalWithin(node, replaced, NEAR_LEVELS);
    }

    private @Nullable SourceElement equalWithin(Expr<?> node, SourceElement element, int levels) {
        SourceElement found = node.equals(nodes.get(element)) ? element : null;
        for (int i = 0; found == null && levels > 0 && i < element.children.size(); i++) {
            found = equalWithin(node, element.children.get(i), levels - 1);
        }
        return found;
    }

    /** Whether the markup of one node can become that of the other by changes to its parts alone. */
    static boolean areOfOneKind(Expr<?> old, Expr<?> wanted) {
        if (old instanceof Attribution<?> || wanted instanceof Attribution<?>) {
            return old instanceof Attribution<?>
                    && wanted instanceof Attribution<?>
                    && old.children().size() == wanted.children().size();
        }
        if (old.depth() == 0
                || wanted.depth() == 0
                || NumberForm.of(old).isPresent()
                || NumberForm.of(wanted).isPresent()) {
            return false;
        }
        Expr<?> oldHead = Attribution.strip(LeadingSymbol.headOf(old));
        Expr<?> head = Attribution.strip(LeadingSymbol.headOf(wanted));
        boolean haveLikeHeads = oldHead instanceof Variable<?>
                ? head instanceof Variable<?>
                : oldHead.equals(head) || areOfOneKind(oldHead, head);
        return (haveLikeHeads || (onlyWraps(old) && onlyWraps(wanted)))
                && old.getClass().equals(wanted.getClass());
    }

    /**
     * Whether the node applies a term to no arguments, as {@code <apply><ci>V</ci></apply>} does. Neither SBML nor
     * CellML can write such a wrapper, so an edit keeps it and changes what is inside.
     */
    static boolean onlyWraps(Expr<?> node) {
        return node instanceof Application<?> call
                && call.arguments().isEmpty()
                && !(Attribution.strip(call.head()) instanceof Symbol<?>);
    }

    private @Nullable Expr<?> firstOriginBelow(Expr<?> node) {
        for (Expr<?> part : node.children()) {
            Expr<?> origin = originOf(part);
            Expr<?> found = origin != null ? origin : firstOriginBelow(part);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private boolean isOld(Expr<?> node) {
        return !isSharedSymbol(node)
                && (elements.containsKey(node) || (node.depth() > 0 && parents().containsKey(node)));
    }

    /**
     * Whether the node is a known symbol. All uses of it are one object, so its identity tells nothing of its place.
     */
    private static boolean isSharedSymbol(Expr<?> node) {
        return node instanceof Symbol<?> symbol && symbol.declaration().isPresent();
    }

    /** Whether the node is a {@code <piece>} or an {@code <otherwise>}, which cannot be written by itself. */
    private static boolean isBranch(Expr<?> node) {
        return Branch.match(node).isPresent();
    }

    /**
     * Returns the elements of the outermost terms inside an element, by node. Wrappers and branches are looked into.
     */
    private IdentityHashMap<Expr<?>, List<SourceElement>> partsOf(SourceElement enclosing) {
        IdentityHashMap<Expr<?>, List<SourceElement>> parts = new IdentityHashMap<>();
        addParts(enclosing, parts);
        return parts;
    }

    private void addParts(SourceElement enclosing, IdentityHashMap<Expr<?>, List<SourceElement>> parts) {
        for (SourceElement child : enclosing.children) {
            Expr<?> node = nodes.get(child);
            if (node == null || isBranch(node)) {
                addParts(child, parts);
            } else {
                parts.computeIfAbsent(node, first -> new ArrayList<>(1)).add(child);
            }
        }
    }

    /** Returns the parent of each old node. The map is built on first use, since a renaming does not need it. */
    private IdentityHashMap<Expr<?>, Expr<?>> parents() {
        if (parents.isEmpty()) {
            Deque<Expr<?>> unvisited = new ArrayDeque<>(List.of(formula));
            while (!unvisited.isEmpty()) {
                Expr<?> node = unvisited.pop();
                for (Expr<?> part : node.children()) {
                    if (!isSharedSymbol(part) && parents.putIfAbsent(part, node) == null) {
                        unvisited.push(part);
                    }
                }
            }
        }
        return parents;
    }
}
