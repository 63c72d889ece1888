package dev.phrasebook.internal.objects;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.api.Test;

class BoundedExpansionTest {
    private static Expr<?> withoutSecant(String formula, Limits limits) {
        Expansion expansion = new Expansion(
                SymbolDefinitions.GENERATED, symbol -> symbol.name().equals("sec"), limits.nodes());
        return BoundedExpansion.apply(expansion, popcorn(formula), limits);
    }

    @Test
    void theResultMayReachTheLimits() {
        Limits limits = Limits.STANDARD.with(Limit.NODES, 11).with(Limit.DEPTH, 4);

        assertThat(withoutSecant("sec(sec($x))", limits)).isEqualTo(popcorn("1/cos(1/cos($x))"));
    }

    @Test
    void aResultWithTooManyNodesBlamesTheDefinitions() {
        assertThat(faultOf(() -> withoutSecant("sec(sec($x))", Limits.STANDARD.with(Limit.NODES, 10))))
                .isEqualTo(
                        "in: the formula, with references expanded, goes past the limit of 10 nodes; raise it with --max-nodes;"
                                + " each symbol that is written out counts as all of its definition");
    }

    @Test
    void aResultThatIsTooDeepIsRefused() {
        assertThat(faultOf(() -> withoutSecant("sec(sec($x))", Limits.STANDARD.with(Limit.DEPTH, 3))))
                .isEqualTo("in: nesting goes past the depth limit of 3; raise it with --max-depth");
    }

    @Test
    void aCallThatDoesNotFitTheDefinitionIsAFault() {
        assertThat(faultOf(() -> withoutSecant("sec($x, $y)", Limits.STANDARD)))
                .isEqualTo("in: transc1.sec is defined for 1 argument, not 2");
    }
}
