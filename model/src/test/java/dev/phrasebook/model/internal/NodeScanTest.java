package dev.phrasebook.model.internal;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeScanTest {
    @Test
    void aSmallTreeIsSearchedAndALargeOneIsTakenToHaveAnything() {
        Expr<? extends Sort.Arithmetic> tree = plus(numeric("x"), 1);
        assertThat(NodeScan.mayFind(tree, numeric("x")::equals)).isTrue();
        assertThat(NodeScan.mayFind(tree, numeric("y")::equals)).isFalse();

        for (int i = 0; i < 30; i++) {
            tree = plus(tree, tree);
        }
        assertThat(NodeScan.mayFind(tree, numeric("y")::equals)).isTrue();
    }

    @Test
    void aTreeIsScannedOnlyIfRecursionOnItIsSafe() {
        List<Expr<?>> nested = Stream.<Expr<?>>iterate(numeric("x"), inner -> Exprs.apply(inner))
                .limit(DeepStack.SHALLOW + 2)
                .toList();

        assertThat(NodeScan.mayFind(nested.get(DeepStack.SHALLOW), node -> false))
                .isFalse();
        assertThat(NodeScan.mayFind(nested.get(DeepStack.SHALLOW + 1), node -> false))
                .isTrue();
    }
}
