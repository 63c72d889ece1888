package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ContentNodes;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.Presentation;
import dev.phrasebook.internal.mathml.syntax.Share;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.objects.References;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An index by id of the nodes in one {@code <math>}, for resolving {@code <share>} elements. */
final class ShareTargets {
    private final Map<String, ContentNode> targets = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    /** The ids that a {@code <share>} refers to, but that have not been read yet. */
    private final Set<String> missing = new HashSet<>();

    private final @Nullable ShareTargets outer;

    /** Whether any {@code <share>} has been indexed. */
    private boolean shared;

    private long nodes;

    ShareTargets() {
        this(null);
    }

    private ShareTargets(@Nullable ShareTargets outer) {
        this.outer = outer;
    }

    /**
     * Returns an index that looks in the given formula first, and then in this index. It is used to try out the
     * repaired version of a formula.
     */
    ShareTargets overriddenBy(ParsedFormula formula) {
        ShareTargets inner = new ShareTargets(this);
        inner.shared = shared;
        inner.nodes = nodes;
        inner.index(formula);
        return inner;
    }

    /** Records the ids in a formula, except those on presentation elements and inside foreign content. */
    void index(ParsedFormula formula) {
        if (!formula.linked()) {
            return;
        }
        ContentNodes.walk(formula.expression(), node -> {
            nodes++;
            String id = node.tag().attribute("id");
            if (id != null && !(node instanceof Presentation)) {
                missing.remove(id);
                if (targets.put(id, node) != null) {
                    ambiguous.add(id);
                }
            }
            if (node instanceof Share share) {
                noteShare(share);
            }
            return node.children();
        });
    }

    /** Returns whether the formula may refer to a node that has not been read yet. */
    boolean mayLackTargetOf(ParsedFormula formula) {
        return formula.linked() && !missing.isEmpty();
    }

    /** Returns the node for an address such as {@code #t1}, or null. Throws a fault if several nodes have that id. */
    @Nullable
    ContentNode at(String address) {
        String id = idIn(address);
        if (id != null && isAmbiguous(id)) {
            throw References.ambiguity(id);
        }
        return find(id);
    }

    /** Returns an upper bound on the recursion depth of converting the formula, following its references. */
    long depthBound(ParsedFormula formula) {
        return shared && formula.linked() ? nodes : formula.height();
    }

    /** Returns the formula and the nodes of other formulas that it refers to, directly or indirectly. */
    List<ContentNode> withSharedNodes(ContentNode formula) {
        List<ContentNode> roots = new ArrayList<>(List.of(formula));
        Set<Tag> seen = new HashSet<>();
        for (int i = 0; shared && i < roots.size(); i++) {
            List<ContentNode> pointedTo = new ArrayList<>();
            ContentNodes.walk(roots.get(i), node -> {
                ContentNode target = node instanceof Share share ? find(idIn(share.address())) : null;
                if (target != null) {
                    pointedTo.add(target);
                }
                return seen.add(node.tag()) ? node.children() : List.of();
            });
            pointedTo.stream().filter(target -> !seen.contains(target.tag())).forEach(roots::add);
        }
        return roots;
    }

    private void noteShare(Share share) {
        String id = idIn(share.address());
        shared = true;
        if (id != null && !targets.containsKey(id)) {
            missing.add(id);
        }
    }

    private boolean isAmbiguous(String id) {
        return ambiguous.contains(id) || (outer != null && outer.isAmbiguous(id));
    }

    private @Nullable ContentNode find(@Nullable String id) {
        ContentNode own = id == null ? null : targets.get(id);
        return own != null || outer == null ? own : outer.find(id);
    }

    private static @Nullable String idIn(@Nullable String address) {
        return address != null && address.startsWith("#") ? address.substring(1) : null;
    }
}
