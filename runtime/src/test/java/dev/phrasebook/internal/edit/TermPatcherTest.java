package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spaces inside tags mark the old text: new markup has none, so they show which elements were kept. */
class TermPatcherTest {
    private static String math(String markup) {
        return "<math>" + markup + "</math>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            b -> 2             | <apply ><plus /><ci >a</ci><ci >b</ci></apply>            | <apply ><plus /><ci >a</ci><cn>2</cn></apply>
            a + b -> a * b     | <apply ><plus /><ci >a</ci><ci >b</ci></apply>            | <apply><times/><ci >a</ci><ci >b</ci></apply>
            a + b -> a + b + c | <apply ><plus /><ci >a</ci><ci >b</ci></apply>            | <apply ><plus /><ci >a</ci><ci >b</ci><ci>c</ci></apply>
            gcd(a, b) -> gcd(a) | <apply ><gcd /><ci >a</ci><ci >b</ci></apply>            | <apply><gcd/><ci >a</ci></apply>
            f(a) -> g(a, b)    | <apply ><ci >f</ci><ci >a</ci></apply>                    | <apply><ci>g</ci><ci >a</ci><ci>b</ci></apply>
            abs(sin(?x)) -> sin(?x) | <apply ><abs /><apply  ><sin  /><ci >a</ci></apply></apply> | <apply  ><sin  /><ci >a</ci></apply>
            n -> 9             | <apply ><sum /><bvar ><ci >k</ci></bvar><lowlimit ><cn >1</cn></lowlimit><uplimit ><ci >n</ci></uplimit><ci >k</ci></apply> | <apply ><sum /><bvar ><ci >k</ci></bvar><lowlimit ><cn >1</cn></lowlimit><uplimit ><cn>9</cn></uplimit><ci >k</ci></apply>
            x -> y             | <apply ><abs /><ci ><mi >x</mi></ci></apply>              | <apply ><abs /><ci ><mi >y</mi></ci></apply>
            """)
    void onlyTheElementsThatDifferAreReplaced(String rule, String before, String after) {
        assertThat(Edits.applying(rule, math(before))).isEqualTo(math(after));
    }

    @Test
    void anOperandIsAddedToAnOperatorWhoseSetHasNoElement() {
        assertThat(Edits.applying("max(a, b) -> max(a, b, c)", math("<apply ><max /><ci >a</ci><ci >b</ci></apply>")))
                .isEqualTo(math("<apply ><max /><ci >a</ci><ci >b</ci><ci>c</ci></apply>"));
    }

    @Test
    void aNameThatNeedsEscapingGetsANewElement() {
        assertThat(Edits.changing(x -> Variables.any("a<b"), math("<ci >x</ci>")))
                .isEqualTo(math("<ci>a&lt;b</ci>"));
    }

    @Test
    void aBindingThatGainsAVariableIsWrittenAgainAroundItsOldBody() {
        String before = math("<lambda ><bvar ><ci>x</ci></bvar><apply ><sin /><ci >x</ci></apply></lambda>");
        String after = Edits.changing(
                old -> Fns1.lambda(List.of(Variables.any("x"), Variables.any("y")), ((Lambda) old).body()), before);
        assertThat(after)
                .isEqualTo(
                        math(
                                "<lambda><bvar><ci>x</ci></bvar><bvar><ci>y</ci></bvar><apply ><sin /><ci >x</ci></apply></lambda>"));
    }

    @Test
    void operandsThatTheReaderReordersKeepTheirOwnText() {
        String before = math("<apply ><selector /><ci >v</ci><ci >i</ci></apply>");
        String after = Edits.changing(
                old -> Exprs.apply(Variables.any("f"), old.children().subList(1, 3)), before);
        assertThat(after).isEqualTo(math("<apply><ci>f</ci><ci >i</ci><ci >v</ci></apply>"));
    }
}
