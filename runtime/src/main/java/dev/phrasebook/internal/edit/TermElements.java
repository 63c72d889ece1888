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
 * Says which element each node of a formula was read from. Nodes are told apart by identity, and rewriting keeps the nodes that
 * it does not change. So this also recognises the old terms within a new formula.
 */
final class TermElements {
    private static final int NEAR_LEVELS = 2;

    private final IdentityHashMap<SourceElement, Expr<?>> nodes;

    /** The elements of each node, inner ones first. A constant, or a term that is shared, has several. */
    private final IdentityHashMap<Expr<?>, List<SourceElement>> elements;

    private final IdentityHashMap<Expr<?>, Expr<?>> parents = new IdentityHashMap<>();
    private final IdentityHashMap<Expr<?>, Optional<Expr<?>>> origins = new IdentityHashMap<>();

    /** A constant may have thousands of elements, so it is looked up by the element around it. */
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

    /** The first element that was read as this very node, or null. For a shared term that is its definition, and no reference. */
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
     * The element of a part, or null if it has none, as the lambda that a sum implies has not.
     *
     * @param occurrence how often the same object stands before it among the parts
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
     * The old node of which a new one is a changed form, or null. That is the node itself if it is old. Otherwise it is one of the
     * same kind that held one of its parts.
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
     * As {@link #originOf}, for a node all of whose parts are new, such as the sine once {@code sin(x / y)} has become
     * {@code sin(x * y^-1)}. It looks for one of the same kind above an old term, but only below the replaced element.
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
     * The element of an old term that equals a new one, at or just below the replaced element, or null. This finds constants such as
     * pi, which {@link #originOf} cannot: every pi is the same object.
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
     * Whether the node applies a term to no arguments, as {@code <apply><ci>V</ci></apply>} does. Neither SBML nor CellML can write
     * such a wrapper anew, so an edit keeps it and changes what is inside.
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

    /** A known symbol is one object wherever it stands, so it says nothing of where it came from. */
    private static boolean isSharedSymbol(Expr<?> node) {
        return node instanceof Symbol<?> symbol && symbol.declaration().isPresent();
    }

    /** A {@code <piece>} cannot be written by itself. */
    private static boolean isBranch(Expr<?> node) {
        return Branch.match(node).isPresent();
    }

    /** The elements of the terms within an element, but not of those within these. */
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

    /** Filled on first use, since a renaming needs none. */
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
