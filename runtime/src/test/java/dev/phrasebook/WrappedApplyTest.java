package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests an {@code <apply>} whose only child is not a function, such as {@code <apply><pi/></apply>}. */
class WrappedApplyTest {
    private final List<Diagnostic> warnings = new ArrayList<>();

    private Expr<?> read(String markup, boolean lenient) {
        return Phrasebook.builder()
                .lenient(lenient)
                .onWarning(warnings::add)
                .build()
                .read(Terms.math(markup));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<apply><times/><ci>a</ci><ci>b</ci></apply>",
                "<apply><lt/><cn>0</cn><ci>a</ci><cn>1</cn></apply>",
                "<apply><diff/><bvar><ci>t</ci></bvar><ci>y</ci></apply>",
                "<cn type='e-notation'>1<sep/>3</cn>",
                "<pi/>",
                "<csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol>"
            })
    void isDoubtfulAndLenientlyItsHead(String head) {
        Expr<?> alone = read(head, false);

        assertThat(read("<apply>" + head + "</apply>", false)).isEqualTo(Exprs.apply(alone));
        assertThat(read("<apply><apply>" + head + "</apply></apply>", true)).isEqualTo(alone);
        assertThat(warnings).hasSize(3).allMatch(warning -> warning.message().contains("has no arguments"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ci>f</ci>",
                "<plus/>",
                "<apply><inverse/><ci>f</ci></apply>",
                "<apply><ci>f</ci><cn>1</cn></apply>"
            })
    void whatMayBeAFunctionIsCalled(String head) {
        assertThat(read("<apply>" + head + "</apply>", true)).isEqualTo(Exprs.apply(read(head, true)));
        assertThat(warnings).isEmpty();
    }
}
