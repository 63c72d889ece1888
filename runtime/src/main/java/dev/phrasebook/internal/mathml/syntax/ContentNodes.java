package dev.phrasebook.internal.mathml.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Traverses syntax trees without recursion, so that their depth does not matter. */
public final class ContentNodes {
    private ContentNodes() {}

    /**
     * Visits nodes in document order, parents first.
     *
     * @param visit handles one node, and returns the children to descend into
     */
    public static void walk(ContentNode root, Function<ContentNode, List<? extends ContentNode>> visit) {
        Deque<ContentNode> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            List<? extends ContentNode> children = visit.apply(pending.pop());
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
    }

    static List<ContentNode> prepended(ContentNode first, List<? extends ContentNode> rest) {
        List<ContentNode> all = new ArrayList<>(rest.size() + 1);
        all.add(first);
        all.addAll(rest);
        return all;
    }
}
