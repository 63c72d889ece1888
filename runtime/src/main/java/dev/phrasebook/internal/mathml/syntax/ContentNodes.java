package dev.phrasebook.internal.mathml.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Walks over nodes of any depth. */
public final class ContentNodes {
    private ContentNodes() {}

    /** Visits a node and then those that the visit gives as its children, and so on down, in document order. */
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
