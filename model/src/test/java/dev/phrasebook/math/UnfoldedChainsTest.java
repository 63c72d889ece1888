package dev.phrasebook.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class UnfoldedChainsTest {
    private static final Expr<?> FIRST = Exprs.symbol("test", "first");
    private static final Expr<?> MIDDLE = Exprs.symbol("test", "middle");
    private static final Expr<?> LAST = Exprs.symbol("test", "last");
    private static final Chain CHAIN = new Chain(Relation1.LT, List.of(FIRST, MIDDLE, LAST));

    private final UnfoldedChains<Object> chains = new UnfoldedChains<>();

    /** Requests the middle of {@code a < b < c} once for each comparison, and counts how often it is translated. */
    private int translationsOfTheMiddle(Supplier<Object> translation) {
        AtomicInteger count = new AtomicInteger();
        Supplier<Object> counted = () -> {
            count.incrementAndGet();
            return translation.get();
        };
        chains.within(CHAIN, () -> {
            chains.translateMember(MIDDLE, counted);
            return chains.translateMember(MIDDLE, counted);
        });
        return count.get();
    }

    @Test
    void onlyAMemberOfTwoLinksIsInner() {
        assertThat(chains.within(
                        CHAIN,
                        () -> CHAIN.members().stream()
                                .map(chains::isInnerMember)
                                .toList()))
                .isEqualTo(List.of(false, true, false));
    }

    @Test
    void aMemberThatHoldsAChainIsTranslatedOnce() {
        assertThat(translationsOfTheMiddle(() -> chains.within(CHAIN, () -> "text")))
                .isEqualTo(1);
    }

    @Test
    void aMemberWithNoChainIsTranslatedForEachLink() {
        assertThat(translationsOfTheMiddle(() -> "text")).isEqualTo(2);
    }

    @Test
    void aTranslatorThatWritesToABufferSeesTheMemberTwice() {
        assertThat(translationsOfTheMiddle(() -> chains.within(CHAIN, StringBuilder::new)))
                .isEqualTo(2);
    }

    @Test
    void aFailedTranslationLeavesNoMemberBehind() {
        assertThatIllegalStateException()
                .isThrownBy(() -> chains.within(CHAIN, () -> {
                    throw new IllegalStateException();
                }));
        assertThat(chains.isInnerMember(MIDDLE)).isFalse();
    }
}
