package dev.phrasebook.model.internal;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.Predicate;

/** A cheap search of a small tree. A walker uses it to skip a term without the cost of decomposing it. */
public final class NodeScan {
    /** A larger tree is not scanned, since the walker would repeat the scan at each of its levels. */
    private static final int MOST_NODES = 2000;

    private NodeScan() {}

    /** Returns whether some node passes the test. Returns true without looking if the tree is large or deep. */
    public static boolean mayFind(Expr<?> tree, Predicate<Expr<?>> test) {
        return tree.depth() > DeepStack.SHALLOW || tree.size() > MOST_NODES || finds(tree, test);
    }

    private static boolean finds(Expr<?> tree, Predicate<Expr<?>> test) {
        if (test.test(tree)) {
            return true;
        }
        if (tree.depth() == 0) {
            return false;
        }
        List<Expr<?>> children = tree.children();
        for (int i = 0; i < children.size(); i++) {
            if (finds(children.get(i), test)) {
                return true;
            }
        }
        return false;
    }
}
