package dev.phrasebook.processor.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SymbolPathsTest {
    private static SymbolPaths from(String start, Map<String, String> uses) {
        return new SymbolPaths(
                symbol(start),
                user -> uses.getOrDefault(user.name(), "")
                        .chars()
                        .mapToObj(c -> symbol(Character.toString(c)))
                        .toList());
    }

    private static Tree.Symbol symbol(String name) {
        return Tree.Symbol.standard("d." + name);
    }

    @Test
    void theWayIsAShortestOne() {
        assertThat(from("a", Map.of("a", "bc", "b", "e", "e", "f", "c", "f")).pathTo(symbol("f")))
                .isEqualTo("d.a -> d.c -> d.f");
    }

    @Test
    void theStartIsReachedOnlyFromWithinACircle() {
        Map<String, String> uses = Map.of("a", "b", "b", "c", "c", "b");
        assertThat(from("a", uses).reached()).containsExactly(symbol("b"), symbol("c"));
        assertThat(from("b", uses).pathTo(symbol("b"))).isEqualTo("d.b -> d.c -> d.b");
    }
}
