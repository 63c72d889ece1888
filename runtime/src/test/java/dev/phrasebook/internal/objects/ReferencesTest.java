package dev.phrasebook.internal.objects;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesTest {
    private static final Expr<?> F = Variables.any("f");

    private final References references = new References(contextWith(Limits.STANDARD.with(Limit.DEPTH, 1)));

    @Test
    void aReferenceBecomesItsTargetEvenIfThatComesLater() {
        Expr<?> reference = references.reference("#a");
        Expr<?> target = references.define("a", popcorn("$x + 1"));

        Expr<?> resolved = references.resolve(Exprs.apply(F, reference, target));

        assertThat(resolved).isEqualTo(popcorn("$f($x + 1, $x + 1)"));
        assertThat(resolved.children().get(1)).isSameAs(resolved.children().get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#b", "a", "other.xml#a"})
    void aReferenceToAnythingElseStays(String href) {
        references.define("a", F);

        assertThat(references.resolve(references.reference(href))).isEqualTo(Exprs.reference(href));
    }

    @Test
    void anIdMayBeGivenTwiceToEqualObjects() {
        references.define("a", Literals.integer(1));
        references.define("a", Literals.integer(1));

        assertThat(references.resolve(references.reference("#a"))).isEqualTo(Literals.integer(1));
    }

    @Test
    void anIdOfTwoDifferentObjectsFailsOnlyWhenItIsUsed() {
        references.define("a", Literals.integer(1));
        references.define("a", Literals.integer(2));
        references.define("b", F);

        assertThat(references.resolve(references.reference("#b"))).isEqualTo(F);
        assertThat(faultOf(() -> references.resolve(references.reference("#a"))))
                .isEqualTo("in: the id 'a' is given twice, so a reference to it is ambiguous; rename one");
    }

    @Test
    void aCycleIsRefused() {
        references.define("a", Exprs.apply(F, references.reference("#b")));
        references.define("b", Exprs.apply(F, references.reference("#a")));

        assertThat(faultOf(() -> references.resolve(references.reference("#a"))))
                .isEqualTo("in: the references form a cycle: 'a' would contain itself");
    }

    @Test
    void aLongChainOfReferencesCountsAsNesting() {
        List<Expr<?>> chain = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) {
            chain.add(references.define("a" + i, references.reference("#a" + (i + 1))));
        }

        assertThat(faultOf(() -> references.resolve(Exprs.apply(F, chain))))
                .isEqualTo("in: nesting goes past the depth limit of 1; raise it with --max-depth");
    }
}
