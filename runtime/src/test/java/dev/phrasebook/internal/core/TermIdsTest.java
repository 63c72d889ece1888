package dev.phrasebook.internal.core;

import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TermIdsTest {
    private final TermIds ids = new TermIds(Set.of("a", "b"));
    private final Expr<?> x = Variables.any("x");

    @Test
    void aSymbolsIdGoesToTheSameOccurrence() {
        ids.addOccurrence(Arith1.PLUS);
        ids.addOccurrence(Arith1.PLUS);
        ids.assign(Arith1.PLUS, "a");
        ids.addOccurrence(Arith1.PLUS);

        assertThat(Stream.generate(() -> ids.take(Arith1.PLUS)).limit(4)).containsExactly(null, "a", null, null);
    }

    @Test
    void anEqualTermElsewhereDoesNotGetTheId() {
        ids.assign(x, "a");

        assertThat(ids.take(Variables.any("x"))).isNull();
        assertThat(ids.take(x)).isEqualTo("a");
    }

    @Test
    void anOccurrenceKeepsItsFirstId() {
        ids.assign(x, "a");
        ids.assign(x, "b");

        assertThat(Stream.generate(() -> ids.take(x)).limit(2)).containsExactly("a", null);
    }

    @Test
    void anIdOfAnotherFormulaIsIgnored() {
        ids.assign(x, "elsewhere");

        assertThat(ids.take(x)).isNull();
    }

    @Test
    void idsFollowTheirTermsThroughARewrite() {
        Expr<?> call = Exprs.apply(Variables.any("f"), x);
        ids.assign(x, "a");
        ids.assign(call, "b");

        Expr<?> rewritten = ids.rewrite(call, node -> node.equals(x) ? Variables.any("y") : node);

        assertThat(rewritten).isEqualTo(popcorn("$f($y)"));
        assertThat(ids.take(rewritten)).isEqualTo("b");
        assertThat(ids.take(rewritten.children().get(1))).isEqualTo("a");
    }
}
