package dev.phrasebook.internal.mathml.syntax;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tokens and empty elements with content that does not fit them. {@code MathmlTester} explains the notation. */
class LeafBuilderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <cs>a^<mi>b</mi></cs> | <cs> holds text only, not <mi>
            <cbytes>^<mi>b</mi></cbytes> | <cbytes> holds text only, not <mi>
            ^<tendsto>$x</tendsto> | <tendsto> must be empty, but holds <ci>
            ^<pi>3</pi> | <pi> cannot hold the text '3'; put it in an element
            <ci>^%1</ci> | <ci> holds a name or its presentation, not <cn>
            <cn type='rational'>1^<sep>$x</sep>2</cn> | <sep> must be empty, but holds <ci>
            """)
    void refusesTheContent(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
