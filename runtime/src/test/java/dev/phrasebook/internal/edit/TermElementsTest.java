package dev.phrasebook.internal.edit;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.SourceRecorder;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermElementsTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Expr<Sort.Arithmetic> ABSOLUTE = abs(X);
    private static final Expr<Sort.Arithmetic> SINE = sin(ABSOLUTE);
    private static final Expr<Sort.Arithmetic> FORMULA = plus(PI, SINE, PI);

    /** Each element's name says which node it was read as. */
    private static final String TEXT = "<sum><first/><sine><absolute><x/></absolute></sine><second/></sum>";

    private final SourceMarkup markup = new SourceMarkup(TEXT, 0, 1, 1);
    private final SourceRecorder positions = new SourceRecorder();
    private final InputContext context =
            new InputContext("d", Limits.STANDARD, Remedies.METHODS, warning -> {}).recordingPositionsIn(positions);
    private final SourceElement whole = markup.elementAt(context.at(1, 1));
    private TermElements terms;

    @BeforeEach
    void read() {
        List<String> names = List.of("first", "x", "absolute", "sine", "second", "sum");
        List<Expr<?>> nodes = List.of(PI, X, ABSOLUTE, SINE, PI, FORMULA);
        for (int i = 0; i < names.size(); i++) {
            context.located(nodes.get(i), 1, TEXT.indexOf("<" + names.get(i)) + 1);
        }
        terms = new TermElements(FORMULA, whole, markup, positions.take());
    }

    @Test
    void aConstantIsFoundByItsPlaceAmongItsLike() {
        assertThat(terms.elementWithin(whole, PI, 1).name).isEqualTo("second");
        assertThat(terms.elementOf(PI)).isNull();
    }

    @Test
    void aNewNodeComesFromOneOfItsKindThatHeldOneOfItsParts() {
        assertThat(terms.originOf(plus(SINE, 1))).isSameAs(FORMULA);
        assertThat(terms.originOf(times(SINE, 2))).isNull();
        assertThat(terms.originOf(numeric("x"))).isNull();
    }

    @Test
    void aNodeWithOnlyNewPartsComesFromOneAboveAnOldTerm() {
        assertThat(terms.distantOriginOf(sin(cos(X)), whole)).isSameAs(SINE);
        assertThat(terms.distantOriginOf(sin(cos(X)), terms.elementOf(ABSOLUTE)))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $a + $b            | $c + $d + $e                   | true
            $a + $b            | $a * $b                        | false
            $f($a)             | $g($b)                         | true
            $f($a)             | sin($a)                        | false
            $a{own.k -> 1}     | $b{own.k -> 2}                 | true
            $a{own.k -> 1}     | $a{own.k -> 1, own.other -> 2} | false
            $a{own.k -> 1}     | $a                             | false
            $a                 | $a{own.k -> 1}                 | false
            $f($a)             | $f[$a -> $a]                   | false
            """)
    void termsAreOfOneKindIfOnlyTheirPartsDiffer(String old, String wanted, boolean expected) {
        Phrasebook popcorn = Phrasebook.builder().from(Dialect.POPCORN).build();
        assertThat(TermElements.areOfOneKind(popcorn.read(old), popcorn.read(wanted)))
                .isEqualTo(expected);
    }

    @Test
    void aPartIsFoundOnlyStrictlyInsideTheEnclosingElement() {
        SourceElement absolute = terms.elementOf(ABSOLUTE);
        assertThat(terms.elementWithin(absolute, X, 0).name).isEqualTo("x");
        assertThat(terms.elementWithin(absolute, ABSOLUTE, 0)).isNull();
        assertThat(terms.elementWithin(absolute, SINE, 0)).isNull();
    }
}
