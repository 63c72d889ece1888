package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <ci> x </ci>                  | y   | <ci> y </ci>
            <ci><!-- x --> x<!--x--></ci> | y   | <ci><!-- x --> y<!--x--></ci>
            <ci> &#120; </ci>             | y   | <ci> y </ci>
            <OMV id='x' name='x' />       | y   | <OMV id='x' name='y' />
            <ci>x</ci>                    | a<b |
            <ci><mi>x</mi></ci>           | y   | <ci><mi>y</mi></ci>
            <ci><mi>x</mi><mi/></ci>      | y   |
            <ci><mi>x</mi></ci>           | a<b |
            <ci><![CDATA[x]]></ci>        | y   | <ci>y</ci>
            <ci><msub/></ci>              | y   |
            """)
    void onlyAPlainNameIsChangedInPlace(String before, String name, String after) {
        SourceElement element = MarkupScanner.scan(before, 0);
        TextEdits edits = new TextEdits();

        assertThat(VariableNames.rename(element, "x", name, edits) ? edits.applyTo(element) : null)
                .isEqualTo(after);
    }
}
