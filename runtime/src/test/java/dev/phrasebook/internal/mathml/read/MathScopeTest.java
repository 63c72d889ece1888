package dev.phrasebook.internal.mathml.read;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.mathml.MathmlTester;
import org.junit.jupiter.api.Test;

/** What stands beside a formula in its {@code <math>}. {@code MathmlTester} explains the notation. */
class MathScopeTest {
    @Test
    void thePunctuationOfTheSentenceIsNoFormula() {
        STANDARD.assertReads("<mspace/>$x<mo>,</mo><![CDATA[.]]>", "$x");
    }

    @Test
    void aRunOfPresentationCountsAgainstTheLimitOnNodes() {
        MathmlTester.of(Phrasebook.builder().limit(Limit.NODES, 2))
                .assertRefuses(
                        "^<mi>a</mi><mi>b</mi><mi>c</mi>",
                        "the formula, with references expanded, goes past the limit of 2 nodes;"
                                + " raise it with Phrasebook.builder().limit(Limit.NODES, ...)");
    }
}
